"""What a read may be traced to. A bound expression stands for its own latest result."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from unsharp.model import bound
from unsharp.model.symbols import Variable
from unsharp.model.types import Type

Value = Hashable
Loop = bound.While | bound.DoWhile | bound.For | bound.ForEach

NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Passed:
    """What the caller gave a parameter."""

    def __init__(self, variable: Variable) -> None:
        self.variable = variable
        self.type = variable.type


class Unseen:
    """What no expression gave the place: an `out` argument, a pattern, or code elsewhere."""

    def __init__(self, place: bound.Expr, position: int) -> None:
        self.place = place
        self.type = place.type
        self.position = position


class Size:
    """The number of items of a value, along one axis."""

    def __init__(self, of: Value, axis: int, is_fixed: bool, position: int) -> None:
        self.of = of
        self.axis = axis
        # That of an array, a string, or a collection as it was made: the same wherever it is read.
        self.is_fixed = is_fixed
        self.position = position


class Resized:
    """An earlier size, changed by an amount within `change`."""

    def __init__(self, source: Value, change: tuple[int, int], position: int) -> None:
        self.source = source
        self.change = change
        self.position = position


class Join:
    """Any one of its sources. At the head of a `loop`, the first is the value on entry."""

    def __init__(
        self, type_: Type, sources: list[Value], position: int, loop: Loop | None = None
    ) -> None:
        self.type = type_
        self.sources = sources
        self.position = position
        self.loop = loop
        # The loop turned out to leave it alone.
        self.is_unchanged = False


class Comparison(NamedTuple):
    left: Value
    operator: str
    right: Value
    # It only follows from a test that failed, and so says nothing if either side is NaN.
    is_inferred: bool = False

    def mirrored(self) -> Comparison:
        return Comparison(self.right, MIRRORED[self.operator], self.left, self.is_inferred)

    def negated(self) -> Comparison:
        return Comparison(self.left, NEGATED[self.operator], self.right, self.operator != "!=")


class Guard:
    """The value `source`, after `condition` had this outcome. A call that returned was true.

    `read` is where the condition read the value, on the left of each of the `comparisons`.
    """

    def __init__(
        self,
        source: Value,
        condition: bound.Expr,
        outcome: bool,
        read: Value = None,
        comparisons: tuple[Comparison, ...] = (),
    ) -> None:
        self.source = source
        self.origin: Value = unguarded(source)
        self.depth: int = source.depth + 1 if isinstance(source, Guard) else 1
        self.condition = condition
        self.outcome = outcome
        self.read = read
        self.comparisons = comparisons
        # After `a || b`: the value passed one of these guards.
        self.options: list[Value] = []


def unguarded(value: Value) -> Value:
    return value.origin if isinstance(value, Guard) else value


def shared_guard(first: Value, second: Value) -> Value:
    """Of two guarded forms of one value, the latest that both have passed through."""
    while first is not second:
        if isinstance(first, Guard) and first.depth >= getattr(second, "depth", 0):
            first = first.source
        else:
            assert isinstance(second, Guard)
            second = second.source
    return first
