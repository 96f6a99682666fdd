"""The equations of the range analysis, as the solver sees them."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from typing import Any, cast

from unsharp.flow.graph.solver import Solver
from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.proofs.ranges import intervals, reals
from unsharp.flow.proofs.ranges.intervals import SIZE, UNBOUNDED
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind

# Of two integers, or of two floats. None stands for a value that no run gives.
Range = tuple[Any, Any]
Equation = Callable[..., Range | None]

_GROWTHS_BEFORE_WIDENING = 2
# 46,340 is the greatest number whose square is an `int`.
_RISING = [-1, 0, 1, 255, 46_340, 2**24, 2**30, SIZE[1], 2**31 - 1, 2**63 - 1, UNBOUNDED[1]]
_FALLING = [1, 0, -1, -(2**24), -SIZE[1], -(2**31), -(2**63), UNBOUNDED[0]]
# Adding any ordinary number to it changes nothing, so a sum of reals comes to rest there.
_ABSORBING = 2.0**120


class System:
    """An unknown is a function with its arguments."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.ssa = program.fact(Ssa)
        self.moduli = {b.right.constant for b in program.nodes(bound.Binary) if b.operator == "%"}
        large = sorted(m - 1 for m in self.moduli if isinstance(m, int) and m > 2**21)[:4]
        self._rising = sorted([*_RISING, *large])
        self._falling = sorted([*_FALLING, *(-most for most in large)], reverse=True)
        self._solver: Solver[Range] = Solver(self)
        # The equations that every cycle passes through. The others need no widening.
        self._merging: set[Equation] = set()
        # The ranges of values that were found without reading one that may still change.
        self.settled: dict[Hashable, Range | None] = {}

    @property
    def open_reads(self) -> int:
        return self._solver.open_reads

    def ask(self, equation: Equation, *subjects: Hashable) -> Range | None:
        return self._solver.solve((equation, *subjects))

    def ask_merged(self, equation: Equation, *subjects: Hashable) -> Range | None:
        self._merging.add(equation)
        return self._solver.solve((equation, *subjects))

    def evaluate(self, unknown: Hashable) -> Range | None:
        equation, *subjects = cast(tuple[Any, ...], unknown)
        return cast(Equation, equation)(self, *subjects)

    def worst(self, unknown: Hashable) -> Range:
        return reals.ANY

    def covers(self, outer: Range, inner: Range) -> bool:
        return intervals.within(inner, outer)

    def grown(self, unknown: Hashable, old: Range, new: Range, times: int) -> Range:
        low, high = min(old[0], new[0]), max(old[1], new[1])
        is_merging = cast(tuple[Any, ...], unknown)[0] in self._merging
        if times > (_GROWTHS_BEFORE_WIDENING if is_merging else 40):
            is_real = isinstance(low, float)
            if low < old[0]:
                stops = (1.0, 0.0, -_ABSORBING) if is_real else self._falling
                low = next((stop for stop in stops if stop <= low), -math.inf)
            if high > old[1]:
                stops = (0.0, 1.0, _ABSORBING) if is_real else self._rising
                high = next((stop for stop in stops if stop >= high), math.inf)
        return low, high


def limits_of(type_: types.Type) -> Range | None:
    """None for a type that is no number."""
    type_ = types.without_nullable(type_)
    if (limits := intervals.limits(type_)) is not UNBOUNDED or intervals.is_big(type_):
        return limits
    if isinstance(type_, types.NamedType) and type_.definition.kind is TypeKind.ENUM:
        return intervals.limits(type_.definition.enum_underlying or types.INT)
    return reals.LIMITS.get(type_)


def is_real(found: Range) -> bool:
    return isinstance(found[0], float)
