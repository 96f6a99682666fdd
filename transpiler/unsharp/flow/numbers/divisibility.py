"""Divisions for which it makes no difference whether they round down or towards zero."""

from __future__ import annotations

from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.proofs.ranges.intervals import widened_operand
from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.places import is_same_place, symbol_of
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.tree import walk


def is_same_value(first: bound.Expr, second: bound.Expr) -> bool:
    if first.constant is not None:
        return bool(first.constant == second.constant)
    first, second = widened_operand(first), widened_operand(second)
    is_computed = isinstance(first, bound.PropertyAccess) and not (
        first.member.is_library or first.member.is_auto
    )
    return symbol_of(first) is not None and not is_computed and is_same_place(first, second)


def leaves_no_remainder(program: Program, quotient: bound.Binary) -> bool:
    """As `n / 2` does behind `n % 2 == 0`."""
    dividend, divisor = quotient.left, widened_operand(quotient.right)
    parent = program.parent(quotient)
    if isinstance(dividend, bound.Placeholder) and isinstance(parent, bound.CompoundAssign):
        dividend = parent.target

    def divides(condition: bound.Expr, outcome: bool) -> bool:
        match condition:
            case bound.Binary("==" | "!=" as operator, bound.Binary("%", left, right), zero):
                is_zero = zero.constant == 0 and outcome == (operator == "==")
                return is_zero and is_same_value(left, dividend) and is_same_value(right, divisor)
        return False

    ssa = program.fact(Ssa)
    changing = [operand for operand in (dividend, divisor) if operand.constant is None]
    closures = program.fact(Captures).assigned_by_closures
    return bool(changing) and all(
        isinstance(use, bound.VariableUse)
        and use.variable not in closures
        and ssa.has_passed(use, divides)
        for use in changing
    )


def is_only_matched_with_zero(program: Program, value: bound.Expr) -> bool:
    """As in `(n % 3, n % 5) switch { (0, 0) => ..., (0, _) => ... }`."""
    parent = program.parent(value)
    if isinstance(parent, bound.TupleLiteral):
        parent = program.parent(parent)
    patterns: list[bound.Pattern]
    match parent:
        case bound.Is(_, pattern):
            patterns = [pattern]
        case bound.SwitchExpr(_, arms):
            patterns = [arm.pattern for arm in arms]
        case bound.Switch(_, sections):
            patterns = [c.pattern for section in sections for c in section.cases if c.pattern]
        case _:
            return False
    return all(map(_ignores_sign, walk(*patterns, stop_at=bound.ConstantPattern)))


def _ignores_sign(pattern: object) -> bool:
    if isinstance(pattern, bound.ConstantPattern):
        return pattern.operator == "==" and pattern.value.constant == 0
    return isinstance(pattern, bound.Pattern) and getattr(pattern, "variable", None) is None
