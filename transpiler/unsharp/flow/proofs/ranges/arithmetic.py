"""The ranges of the built-in operators and conversions."""

from __future__ import annotations

import math

from unsharp.flow.graph.uses import library_use
from unsharp.flow.numbers.overflow import OverflowEvidence
from unsharp.flow.proofs.ranges import intervals, reals, relations, steps, values
from unsharp.flow.proofs.ranges.intervals import SIZE, UNBOUNDED, widened_operand
from unsharp.flow.proofs.ranges.system import Range, System, is_real, limits_of
from unsharp.model import bound, types

Arithmetic = bound.Unary | bound.Binary

# For --relaxed: a bound below this is a real one, not just some fraction of the limit of its type.
_KNOWN_SIZE = 2**21


def operands(expr: Arithmetic) -> list[bound.Expr]:
    return [expr.operand] if isinstance(expr, bound.Unary) else [expr.left, expr.right]


def is_on_integers(expr: object) -> bool:
    return (
        isinstance(expr, Arithmetic)
        and expr.method is None
        and all(intervals.is_integral(each.type) for each in (expr, *operands(expr)))
    )


def fitted(system: System, expr: Arithmetic, limits: Range) -> Range | None:
    if is_real(limits):
        return _on_reals(system, expr)
    if not is_on_integers(expr):
        return limits
    return limits if wraps(system, expr) else unwrapped(system, expr)


def unwrapped(system: System, expr: Arithmetic) -> Range | None:
    found = system.ask(_unwrapped, expr)
    return found and intervals.meet(found, UNBOUNDED)


def may_overflow(system: System, expr: Arithmetic) -> bool:
    found = unwrapped(system, expr)
    return found is not None and not intervals.within(found, intervals.limits(expr.type))


def wraps(system: System, expr: Arithmetic) -> bool:
    """Whether its result may be another than the true one. One that throws gives none."""
    is_throwing = (expr.is_checked and expr.operator != "<<") or expr.operator == "/"
    return not is_throwing and may_overflow(system, expr) and expects_overflow(system, expr)


def expects_overflow(system: System, expr: Arithmetic) -> bool:
    """--relaxed takes arithmetic without evidence of overflow to stay in range."""
    program = system.program
    if program.is_exact or program.fact(OverflowEvidence).is_against(expr):
        return True
    found = (values.of(system, operand) or (0, 0) for operand in operands(expr))
    return not is_small_step(expr) and all(_is_known_size(system, each) for each in found)


def is_small_step(expr: Arithmetic) -> bool:
    is_sum = expr.operator in ("+", "-")
    return is_sum and isinstance(expr, bound.Binary) and expr.right.constant in (1, 2)


def _is_known_size(system: System, operand: Range) -> bool:
    size = intervals.magnitude(operand)
    return size < _KNOWN_SIZE or operand[0] == operand[1] or size + 1 in system.moduli


def _unwrapped(system: System, expr: Arithmetic) -> Range | None:
    if isinstance(expr, bound.Unary):
        operand = values.of(system, expr.operand)
        return operand and intervals.unary(expr.operator, operand, expr.type)
    left, right = values.of(system, expr.left), values.of(system, expr.right)
    if left is None or right is None:
        return None
    if is_square(system, expr):
        left = right = intervals.absolute(left)
    found = intervals.binary(expr.operator, left, right, expr.type)
    if expr.operator in ("+", "-"):
        return _sum(system, expr, steps.capped(system, expr, found))
    return found


def is_square(system: System, expr: bound.Binary) -> bool:
    return expr.operator == "*" and relations.are_equal(system, expr.left, expr.right)


def _sum(system: System, expr: bound.Binary, found: Range) -> Range | None:
    """Where the ends of the operands leave the sign or the fit open, their relations may not."""
    (low, high), (least, most) = found, intervals.limits(expr.type)
    sign = 1 if expr.operator == "+" else -1
    if low < 0 <= high or low < least:
        low = max(low, relations.least(system, [(1, expr.left), (sign, expr.right)], 0))
    if high > min(most, SIZE[1]) and low >= least and high <= 2 * most + 1:
        terms = [(-1, expr.left), (-sign, expr.right)]
        high = min(high, -relations.least(system, terms, -SIZE[1]))
    return (low, high) if low <= high else None


def _on_reals(system: System, expr: Arithmetic) -> Range | None:
    if any(operand.type != expr.type for operand in operands(expr)):
        return reals.ANY
    if isinstance(expr, bound.Unary):
        operand = values.of(system, expr.operand)
        return operand and ((-operand[1], -operand[0]) if expr.operator == "-" else operand)
    left, right = values.of(system, expr.left), values.of(system, expr.right)
    if left is None or right is None:
        return None
    if is_square(system, expr):
        left = right = reals.absolute(left)
    return reals.rounded(reals.binary(expr.operator, left, right), expr.type)


def converted(system: System, cast: bound.Convert, limits: Range) -> Range | None:
    found = values.of(system, cast.operand)
    if found is None:
        return None
    if is_real(limits):
        is_same = limits_of(cast.operand.type) == limits and cast.type != types.FLOAT
        return found if is_same else as_real(found, cast.type)
    if is_real(found):
        found = reals.whole(found, UNBOUNDED, math.trunc)
        found = (max(found[0], 0), found[1]) if _is_root(cast.operand) else found
        if limits[1] >= SIZE[1]:  # A wide type stops at its limits.
            return min(max(found[0], limits[0]), limits[1]), max(
                min(found[1], limits[1]), limits[0]
            )
    return found if cast.is_checked or intervals.within(found, limits) else limits


def as_real(found: Range, type_: types.Type) -> Range:
    if is_real(found):
        is_cut = type_ == types.DECIMAL  # It keeps 7 digits of a `float`.
        return reals.rounded(reals.padded(found, 1e-6 if is_cut else 1e-15), type_)
    low = -math.inf if found[0] == UNBOUNDED[0] else float(found[0])
    high = math.inf if found[1] == UNBOUNDED[1] else float(found[1])
    is_exact = intervals.magnitude(found) <= 2**24
    return (low, high) if is_exact else reals.rounded(reals.padded((low, high), 1e-15), type_)


def _is_root(real: bound.Expr) -> bool:
    """That of a negative number is NaN, which a cast makes zero."""
    use = library_use(widened_operand(real))
    if use and use.contract.computes in ("floor", "ceiling", "round"):
        return _is_root(next(iter(use.operands.values())))
    return use is not None and use.contract.computes == "sqrt"
