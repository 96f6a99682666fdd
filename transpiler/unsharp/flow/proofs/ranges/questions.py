"""What lowering may ask about numbers and sizes. All of it holds where no run gets to."""

from __future__ import annotations

from unsharp.flow.graph.ssa import places
from unsharp.flow.graph.ssa.values import Loop, Size, Value
from unsharp.flow.graph.uses import library_use
from unsharp.flow.proofs.ranges import (
    arithmetic,
    functions,
    intervals,
    loops,
    reals,
    relations,
    restrictions,
    values,
)
from unsharp.flow.proofs.ranges.arithmetic import Arithmetic
from unsharp.flow.proofs.ranges.intervals import Interval
from unsharp.flow.proofs.ranges.system import System, is_real
from unsharp.model import bound
from unsharp.model.program import Program


class Ranges:
    def __init__(self, program: Program) -> None:
        self._system = System(program)

    def of(self, integer: Value) -> Interval:
        found = values.of(self._system, integer) or (1, 1)
        return intervals.UNBOUNDED if is_real(found) else found

    def of_real(self, number: bound.Expr) -> reals.Reals:
        """It may be NaN just when an end is infinite."""
        return values.of(self._system, number) or (1.0, 1.0)

    def is_reached(self, number: bound.Expr) -> bool:
        return values.of(self._system, number) is not None

    def is_nonzero(self, number: bound.Expr) -> bool:
        return restrictions.is_nonzero(self._system, number)

    def are_equal(self, first: Value, second: Value) -> bool:
        if relations.are_equal(self._system, first, second):
            return True
        are_whole = all(intervals.is_integral(values.type_of(each)) for each in (first, second))
        return are_whole and self.is_ordered(first, second) and self.is_ordered(second, first)

    def may_overflow(self, expr: Arithmetic) -> bool:
        return not arithmetic.is_on_integers(expr) or arithmetic.may_overflow(self._system, expr)

    def without_wrapping(self, expr: bound.Expr) -> Interval:
        """That of a sum or a product, were no part of it to wrap."""
        found = self.of(expr)
        if not isinstance(expr, Arithmetic) or found != intervals.limits(expr.type):
            return found
        is_modular = expr.operator in ("+", "-", "*") and not expr.is_checked
        if isinstance(expr, bound.Binary) and is_modular and arithmetic.is_on_integers(expr):
            left, right = map(self.without_wrapping, (expr.left, expr.right))
            return intervals.binary(expr.operator, left, right, expr.type)
        return intervals.UNBOUNDED

    def of_partial_sums(self, call: bound.Expr) -> Interval:
        """For `Sum` of LINQ, were it not to throw where it overflows."""
        use, limits = library_use(call), intervals.limits(call.type)
        return (
            (functions.total(self._system, use, limits) or (0, 0)) if use else intervals.UNBOUNDED
        )

    def expects_overflow(self, expr: Arithmetic) -> bool:
        """For arithmetic that may overflow, whether --relaxed must not assume that away."""
        return arithmetic.expects_overflow(self._system, expr)

    def trips(self, loop: Loop) -> int:
        return loops.trips_of(self._system, loop)

    def is_natural(self, *terms: tuple[int, Value]) -> bool:
        """Whether a sum of integers, sizes and plain numbers, each with a factor, is at least 0."""
        return relations.least(self._system, terms, 0) >= 0

    def is_ordered(self, low: Value, high: Value, gap: int = 0) -> bool:
        return self.is_natural((1, high), (-1, low), (-1, gap))

    def size(self, items: bound.Expr, axis: int = 0) -> Value:
        """For the other questions: the size that an operand has when its member is used."""
        items = places.same_object(items)
        known = None if items.constant is not None else self._system.ssa.size_at(items, axis)
        return known or Size(items, axis, places.has_fixed_size(items.type), items.span.end)

    def is_filled(self, items: bound.Expr) -> bool:
        return self.is_ordered(1, self.size(items))

    def is_inside(self, items: bound.Expr, index: bound.Expr, axis: int = 0) -> bool:
        return self.of(index)[0] >= 0 and self.is_ordered(index, self.size(items, axis), gap=1)

    def holds_part(self, items: bound.Expr, start: Value, count: Value = 0) -> bool:
        is_counted = self.is_ordered(0, start) and self.is_ordered(0, count)
        return is_counted and self.is_natural((1, self.size(items)), (-1, start), (-1, count))
