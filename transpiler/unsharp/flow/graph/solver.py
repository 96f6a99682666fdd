"""Solves a system of equations, as far as one question needs it.

An equation is a function that asks the solver for the values that it depends on, so the
dependencies are found on the way. A cycle is settled as a whole, starting from "no value", before
anything outside it reads it.
"""

from __future__ import annotations

import heapq
from collections.abc import Hashable
from typing import Generic, Protocol, TypeVar

V = TypeVar("V")

# An unknown this far down a chain of questions gets the worst value, since each link takes a few
# calls through C, and Python 3.12 on Windows allows only 1,500.
_MOST_DEPTH = 300
_MOST_NARROWINGS = 3


class Equations(Protocol[V]):
    """None is the least value: no run gets there."""

    def evaluate(self, unknown: Hashable) -> V | None: ...

    def worst(self, unknown: Hashable) -> V: ...

    def covers(self, outer: V, inner: V) -> bool: ...

    def grown(self, unknown: Hashable, old: V, new: V, times: int) -> V:
        """A value that covers both. As `times` rises, it must come to rest."""


class _Open:
    """An unknown whose cycle is not settled yet."""

    __slots__ = ("growths", "narrowings", "position", "readers", "unknown")

    def __init__(self, unknown: Hashable, position: int) -> None:
        self.unknown = unknown
        self.position = position
        self.readers: set[int] = set()
        self.growths = self.narrowings = 0


class Solver(Generic[V]):
    def __init__(self, equations: Equations[V]) -> None:
        self._equations = equations
        self._values: dict[Hashable, V | None] = {}
        self._open: dict[Hashable, _Open] = {}
        # As in Tarjan's algorithm: the open unknowns, and the earliest that was read.
        self._stack: list[_Open] = []
        self._earliest = 0
        # A heap of the negated positions of those that have read a value that has since changed.
        self._stale: list[int] = []
        self._reading: list[int] = []
        # How often it has given a value that may still change.
        self.open_reads = 0

    def solve(self, unknown: Hashable) -> V | None:
        if unknown not in self._values:
            self._discover(unknown)
        if entry := self._open.get(unknown):
            self.open_reads += 1
            entry.readers.add(self._reading[-1])
            self._earliest = min(self._earliest, entry.position)
        return self._values[unknown]

    def _discover(self, unknown: Hashable) -> None:
        if len(self._reading) >= _MOST_DEPTH:
            self._values[unknown] = self._equations.worst(unknown)
            return
        start = len(self._stack)
        entry = self._open[unknown] = _Open(unknown, start)
        self._stack.append(entry)
        self._values[unknown] = None
        outer, self._earliest = self._earliest, start
        try:
            self._update(entry, may_shrink=False)
            if entry.readers:
                self._settle(start)
        except Exception:
            self._forget_open()
            raise
        if self._earliest == start:
            for settled in self._stack[start:]:
                del self._open[settled.unknown]
            del self._stack[start:]
        self._earliest = min(outer, self._earliest)

    def _settle(self, start: int) -> None:
        """First the values only grow, by leaps. Then they give back what was too much."""
        for may_shrink in False, True:
            if may_shrink and self._earliest == start:
                for entry in self._stack[start:]:
                    if entry.growths:
                        heapq.heappush(self._stale, -entry.position)
            while self._earliest == start and self._stale and -self._stale[0] >= start:
                self._update(self._next_stale(), may_shrink)

    def _next_stale(self) -> _Open:
        """The latest found comes first, since inputs are found after their readers."""
        position = heapq.heappop(self._stale)
        while self._stale and self._stale[0] == position:
            heapq.heappop(self._stale)
        return self._stack[-position]

    def _update(self, entry: _Open, may_shrink: bool) -> None:
        equations, unknown = self._equations, entry.unknown
        self._reading.append(entry.position)
        new = equations.evaluate(unknown)
        self._reading.pop()
        old = self._values[unknown]
        if new is None or new == old:
            return
        if old is not None and equations.covers(old, new):
            if not may_shrink or entry.narrowings == _MOST_NARROWINGS:
                return
            entry.narrowings += 1
        elif old is not None:
            entry.growths += 1
            new = equations.grown(unknown, old, new, entry.growths)
        self._values[unknown] = new
        for reader in entry.readers:
            heapq.heappush(self._stale, -reader)

    def _forget_open(self) -> None:
        """After a fault, no half-found value may pass for an answer."""
        for entry in self._stack:
            del self._values[entry.unknown]
        for pending in self._open, self._stack, self._stale, self._reading:
            pending.clear()
