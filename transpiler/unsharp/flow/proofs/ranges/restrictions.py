"""What a test leaves of the range of a value that it reads.

if (i + 1 < n) ...              // i <= n - 2, if the sum cannot wrap
while (d * d <= n) ...          // d <= the root of n, if the product cannot
"""

from __future__ import annotations

import math

from unsharp.flow.graph.ssa.values import Comparison, Guard, Value
from unsharp.flow.graph.uses import library_use
from unsharp.flow.proofs.ranges import arithmetic, intervals, reals, values
from unsharp.flow.proofs.ranges.intervals import UNBOUNDED, widened_operand
from unsharp.flow.proofs.ranges.system import Range, System, is_real
from unsharp.model import bound, types
from unsharp.tree import walk


def of_guard(system: System, guard: Guard, limits: Range) -> Range | None:
    if guard.options:
        return intervals.hull(values.of_number(system, each, limits) for each in guard.options)
    found = values.of_number(system, guard.source, limits)
    for comparison in guard.comparisons:
        allowed = found and _left_side(system, comparison)
        allowed = allowed and _inverted(system, comparison.left, allowed, guard.read)
        found = found and allowed and intervals.meet(found, allowed)
    return found


def _left_side(system: System, comparison: Comparison) -> Range | None:
    left, right = values.of(system, comparison.left), values.of(system, comparison.right)
    if left is None or right is None or is_real(left) != is_real(right):
        return right and left
    if is_real(left):
        return reals.restricted(left, comparison.operator, right, comparison.is_inferred)
    return intervals.restricted(left, comparison.operator, right)


def _inverted(system: System, side: Value, allowed: Range, read: Value) -> Range | None:
    """The values of `read` for which `side` can be in `allowed`."""
    if side is read:
        if isinstance(side, bound.CompoundAssign) and side.is_postfix:
            return _after_step(side, allowed)
        return allowed
    inner: tuple[Value, Range | None] | None = None
    if isinstance(side, bound.Convert) and side.method is None:
        inner = _of_conversion(side, allowed)
    elif isinstance(side, bound.Binary) and arithmetic.is_on_integers(side):
        inner = None if arithmetic.wraps(system, side) else _of_operand(system, side, allowed, read)
    elif (signed := _under_abs(side)) and allowed[1] < UNBOUNDED[1]:
        inner = signed, (-allowed[1], allowed[1])
    if inner is None:
        return reals.ANY
    operand, possible = inner
    return possible and _inverted(system, operand, possible, read)


def _under_abs(size: Value) -> bound.Expr | None:
    use = library_use(size) if isinstance(size, bound.Call) else None
    return next(iter(use.operands.values())) if use and use.contract.computes == "abs" else None


def _after_step(step: bound.CompoundAssign, old: Range) -> Range:
    """In `while (n-- > 0)`, the test is about the value before the step."""
    change = step.value
    if isinstance(change, bound.Binary) and arithmetic.is_on_integers(change):
        moved = intervals.binary(change.operator, old, (1, 1), change.type)
        return moved if intervals.within(moved, intervals.limits(step.type)) else reals.ANY
    return reals.ANY


def _of_conversion(cast: bound.Convert, allowed: Range) -> tuple[Value, Range] | None:
    source = cast.operand.type
    if widened_operand(cast) is not cast:
        return cast.operand, allowed
    if intervals.is_integral(source) and cast.type == types.DOUBLE:
        low, high = allowed
        low = math.ceil(low) if abs(low) < 2**53 else UNBOUNDED[0]
        return cast.operand, (low, math.floor(high) if abs(high) < 2**53 else UNBOUNDED[1])
    return None


def _of_operand(
    system: System, side: bound.Binary, allowed: Range, read: Value
) -> tuple[Value, Range | None] | None:
    is_left = any(found is read for found in walk(side.left))
    operand, rest = (side.left, side.right) if is_left else (side.right, side.left)
    own, other = values.of(system, operand), values.of(system, rest)
    if own is None or other is None:
        return operand, None
    low, high = allowed
    match side.operator:
        case "+":
            return operand, (low - other[1], high - other[0])
        case "-" if is_left:
            return operand, (low + other[0], high + other[1])
        case "-":
            return operand, (other[0] - high, other[1] - low)
        case "*" if arithmetic.is_square(system, side):
            root = math.isqrt(max(high, 0))
            return operand, (-root, root)
        case "*" if own[0] >= 0 and other[0] > 0:
            return operand, (-(-low // other[1]), high // other[0])
        case "/" if is_left and own[0] >= 0 and other[0] > 0:
            return operand, (low * other[0], (high + 1) * other[1] - 1)
    return None


def is_nonzero(system: System, value: Value) -> bool:
    """An interval cannot say so of a value that may have either sign."""
    found = values.of(system, value)
    if found is None or not intervals.contains(found, 0):
        return True
    for guard in system.ssa.guards(value):
        if any(_excludes_zero(system, each, guard.read) for each in guard.comparisons):
            return True
    match system.ssa.origin(value):
        case bound.Convert(operand, method=None) as cast if intervals.is_integral(operand.type):
            is_kept = is_real(found) or widened_operand(cast) is not cast
            return is_kept and is_nonzero(system, operand)
        case bound.Unary("-", operand, None):
            return is_nonzero(system, operand)
        case bound.Binary("*", left, right, None) if is_real(found):
            factors = [(a, values.of(system, b)) for a, b in ((left, right), (right, left))]
            return any(
                f and reals.absolute(f)[0] >= 1 and is_nonzero(system, a) for a, f in factors
            )
    return False


def _excludes_zero(system: System, comparison: Comparison, read: Value) -> bool:
    left = comparison.left
    if getattr(read, "is_postfix", False):
        return False
    if left is read:
        return comparison.operator == "!=" and values.of(system, comparison.right) == (0, 0)
    return _under_abs(left) is read and (_left_side(system, comparison) or (1, 1))[0] > 0
