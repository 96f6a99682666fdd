"""The value of each place at one point of a function. None is a point that no run reaches."""

from __future__ import annotations

from collections.abc import Hashable

from unsharp.flow.graph.ssa.places import Place
from unsharp.flow.graph.ssa.values import Guard, Join, Value, shared_guard, unguarded
from unsharp.model import types
from unsharp.model.symbols import Variable

# Every call is held against each of them, so the oldest are let go.
_MOST_PLACES = 48


class State:
    """Of a place that is absent, nothing is known."""

    __slots__ = ("places", "values")

    def __init__(self) -> None:
        self.values: dict[Hashable, Value] = {}
        # The places that can change without being named: all but the function's own variables.
        self.places: dict[Hashable, Place] = {}

    def copy(self) -> State:
        twin = State()
        twin.values, twin.places = self.values.copy(), self.places.copy()
        return twin

    def follow(self, place: Place, value: Value) -> None:
        self.values[place.key] = value
        self.places[place.key] = place
        if len(self.places) > _MOST_PLACES:
            self.forget(next(iter(self.places)))

    def forget(self, key: Hashable) -> None:
        self.values.pop(key, None)
        self.places.pop(key, None)

    def forget_paths_from(self, variable: Variable) -> None:
        for place in [place for place in self.places.values() if variable in place.variables]:
            self.forget(place.key)

    def type_of(self, key: Hashable) -> types.Type:
        if isinstance(key, Variable):
            return key.type
        place = self.places[key]
        return place.expr.type if place.axis is None else types.INT


def joined(position: int, *states: State | None, keep_options: bool = False) -> State | None:
    """With `keep_options`, a value remembers that it passed one test or the other."""
    live = [state for state in states if state is not None]
    if len(live) < 2:
        return live[0].copy() if live else None
    merged = live[0].copy()
    differing = {
        key: None
        for other in live[1:]
        for key, value in merged.values.items()
        if other.values.get(key) is not value
    }
    for key in differing:
        sources = list(dict.fromkeys(state.values.get(key) for state in live))
        if None in sources:
            merged.forget(key)
        elif any(unguarded(source) is not unguarded(sources[0]) for source in sources):
            merged.values[key] = Join(merged.type_of(key), sources, position)
        else:
            merged.values[key] = _either(sources, keep_options)
    return merged


def _either(sources: list[Value], keep_options: bool) -> Value:
    shared = first = sources[0]
    for source in sources[1:]:
        shared = shared_guard(shared, source)
    if not keep_options or shared in sources:
        return shared
    assert isinstance(first, Guard)
    either = Guard(shared, first.condition, first.outcome)
    either.options = sources
    return either
