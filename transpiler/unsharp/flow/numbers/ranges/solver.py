"""Solves a system of equations over intervals, as far as one question needs it."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple

from unsharp.flow.numbers.ranges import intervals
from unsharp.flow.numbers.ranges.intervals import Interval

_GROWTHS_BEFORE_WIDENING = 3
_NARROWING_ROUNDS = 2


class Equation(NamedTuple):
    """A value is `compute` of its inputs, or without that their hull, cut to `limits`."""

    limits: Interval
    inputs: Sequence[Hashable] = ()
    compute: Callable[..., Interval | None] | None = None


def fixed(value: Interval) -> Equation:
    return Equation(value, (), lambda: value)


class Solver:
    def __init__(self, equation_of: Callable[[Hashable], Equation]) -> None:
        self._equation_of = equation_of
        self._equations: dict[Hashable, Equation] = {}
        self._values: dict[Hashable, Interval | None] = {}

    def solve(self, unknown: Hashable) -> Interval | None:
        """None where no run gives it a value."""
        if unknown not in self._values:
            for cycle in self._components(unknown):
                self._settle(cycle)
        return self._values[unknown]

    def _components(self, root: Hashable) -> Iterator[list[Hashable]]:
        """The unsolved strongly connected components that `root` needs, inputs first (Tarjan)."""
        order: dict[Hashable, int] = {}
        lowest: dict[Hashable, int] = {}
        path: list[tuple[Hashable, Iterator[Hashable], int]] = []
        finished: list[Hashable] = []

        def enter(unknown: Hashable) -> None:
            order[unknown] = lowest[unknown] = len(order)
            equation = self._equations[unknown] = self._equation_of(unknown)
            path.append((unknown, iter(equation.inputs), len(finished)))

        enter(root)
        while path:
            current, inputs, start = path[-1]
            for needed in inputs:
                if needed not in self._values:
                    if needed not in order:
                        enter(needed)
                        break
                    lowest[current] = min(lowest[current], order[needed])
            else:
                path.pop()
                finished.append(current)
                if lowest[current] == order[current]:
                    yield finished[start:]
                    del finished[start:]
                else:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[current])

    def _settle(self, cycle: list[Hashable]) -> None:
        self._values |= dict.fromkeys(cycle)
        if len(cycle) > 1:
            self._grow(cycle)
        for unknown in cycle * (_NARROWING_ROUNDS if len(cycle) > 1 else 1):
            self._values[unknown] = self._evaluate(unknown)

    def _grow(self, cycle: list[Hashable]) -> None:
        users = defaultdict(list)
        for unknown in cycle:
            for needed in self._equations[unknown].inputs:
                users[needed].append(unknown)
        growths = dict.fromkeys(cycle, 0)
        pending, queued = deque(cycle), set(cycle)
        while pending:
            unknown = pending.popleft()
            queued.remove(unknown)
            old, equation = self._values[unknown], self._equations[unknown]
            new = intervals.hull([old, self._evaluate(unknown)])
            if new != old:
                growths[unknown] += 1
                # Every cycle passes a join, so only joins need to be widened.
                is_join = equation.compute is None and len(equation.inputs) > 1
                if old and new and is_join and growths[unknown] > _GROWTHS_BEFORE_WIDENING:
                    new = _widened(old, new, equation.limits)
                self._values[unknown] = new
                waking = [user for user in dict.fromkeys(users[unknown]) if user not in queued]
                pending += waking
                queued.update(waking)

    def _evaluate(self, unknown: Hashable) -> Interval | None:
        limits, inputs, compute = self._equations[unknown]
        values = [self._values[needed] for needed in inputs]
        if compute is None:
            result = intervals.hull(values)
        else:
            result = None if None in values else compute(*values)
        return result and intervals.meet(result, limits)


def _widened(old: Interval, new: Interval, limits: Interval) -> Interval:
    """Move each end that grew to the next of the few values that decide anything."""
    low, high = new
    stops = [limits[0], -1, 0, 1, 2**30, limits[1]]
    if low < old[0]:
        low = max(stop for stop in stops if stop <= low)
    if high > old[1]:
        high = min(stop for stop in stops if stop >= high)
    return low, high
