"""Lift the statements out of an expression. They are appended to `out`, and a value remains."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, cast

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.rewrites import suites
from unsharp.rewrites.hoisting import closures, spilling, statements, walrus
from unsharp.tree import CHILD_FIELDS, children, clone, replace_children

Suite = list[core.Stmt]
Lifted = tuple[Suite, core.Expr]


def lift(expr: core.Expr, out: Suite) -> core.Expr:
    kind = type(expr)
    if not CHILD_FIELDS[kind]:
        return expr
    if kind in _RULES:
        return _RULES[kind](expr, out)
    operands = cast(list[core.Expr], children(expr))
    values = lift_all(operands, out)
    if values != operands:
        remaining = iter(values)
        replace_children(expr, lambda _: next(remaining))
    return expr


def lift_all(operands: list[core.Expr], out: Suite) -> list[core.Expr]:
    lifted: list[Lifted] = []
    has_statements = False
    for operand in operands:
        own: Suite = []
        lifted.append((own, lift(operand, own)))
        has_statements = has_statements or bool(own)
    return spilling.in_order(lifted, out) if has_statements else [value for _, value in lifted]


def lift_in_place(expr: core.Expr, out: Suite) -> Lifted:
    """For an expression that is not always evaluated, or not just once.

    Only what does nothing goes to `out`. The statements that `:=` cannot say are given back.
    """
    own: Suite = []
    value = lift(expr, own)
    if not own:
        return own, value
    out += [statement for statement in own if is_inert(statement)]
    own = [statement for statement in own if not is_inert(statement)]
    folded = walrus.fold(own, value)
    return ([], folded) if folded else (own, value)


def is_inert(statement: core.Stmt) -> bool:
    if isinstance(statement, core.Function):
        return statement.variable.is_temporary and not any(p.default for p in statement.parameters)
    return isinstance(statement, core.Declare)


def _sequence(expr: core.Sequence, out: Suite) -> core.Expr:
    out += statements.hoist(expr.statements)
    value = lift(expr.value, out)
    value.type = value.type or expr.type
    return value


def _walrus(expr: core.Walrus, out: Suite) -> core.Expr:
    expr.value = lift(expr.value, out)
    return expr


def lift_operands(expr: core.Logical, out: Suite) -> list[Lifted]:
    """Runs of operands that need no statements between them, each with those that it needs."""
    neutral = expr.operator == "and"
    runs: list[tuple[Suite, list[core.Expr]]] = []
    for operand in _with_steps_merged(expr.operands, neutral):
        own, value = lift_in_place(operand, out) if runs else ([], lift(operand, out))
        if own or not runs:
            runs.append((own, []))
        runs[-1][1].append(value)
    return [
        (own, run[0] if len(run) == 1 else core.Logical(expr.operator, run)) for own, run in runs
    ]


def _with_steps_merged(operands: list[core.Expr], neutral: bool) -> list[core.Expr]:
    """`(steps; True) and b` is `(steps; b)`."""
    merged: list[core.Expr] = []
    for operand in operands:
        previous = merged[-1] if merged else None
        if isinstance(previous, core.Sequence) and build.is_constant(previous.value, neutral):
            merged[-1] = build.sequence(previous.statements, operand)
        else:
            merged.append(operand)
    return merged


def _logical(expr: core.Logical, out: Suite) -> core.Expr:
    return join_runs(expr, lift_operands(expr, out), out)


def join_runs(expr: core.Logical, runs: list[Lifted], out: Suite) -> core.Expr:
    (_, first), *rest = runs
    if not rest:
        first.type = expr.type
        return first
    result = build.hold(first, "matches", out)
    result.type = expr.type
    for own, value in rest:
        test = result if expr.operator == "and" else build.negate(result)
        out.append(core.If(test, _then_assign(own, result, value)))
    return result


def _then_assign(own: Suite, target: core.Name, value: core.Expr) -> Suite:
    return own if suites.ends_in_jump(own) else [*own, build.assign(target, value)]


def _conditional(expr: core.Conditional, out: Suite) -> core.Expr:
    if isinstance(expr.condition, core.Logical) and statements.needs_steps(expr.condition):
        result = build.temporary(build.name_for(expr, "value"))
        result.type = expr.type
        body, otherwise = ([build.assign(result, v)] for v in (expr.when_true, expr.when_false))
        out += statements.hoist([core.If(expr.condition, [*body], [*otherwise])])
        return result
    expr.condition = lift(expr.condition, out)
    if_true, expr.when_true = lift_in_place(expr.when_true, out)
    if_false, expr.when_false = lift_in_place(expr.when_false, out)
    if not if_true and not if_false:
        return expr
    if suites.ends_in_jump(if_true):
        out += [core.If(expr.condition, if_true), *if_false]
        return expr.when_false
    if suites.ends_in_jump(if_false):
        out += [core.If(build.negate(expr.condition), if_false), *if_true]
        return expr.when_true
    result = build.temporary(build.name_for(expr))
    result.type = expr.type
    if_true = _then_assign(if_true, result, expr.when_true)
    out.append(core.If(expr.condition, if_true, _then_assign(if_false, result, expr.when_false)))
    return result


def _compare(expr: core.Compare, out: Suite) -> core.Expr:
    """Only the first two operands of a chain are always evaluated."""
    if len(expr.operands) == 2 or not suites.contains(core.Sequence, *expr.operands[2:]):
        expr.operands = lift_all(expr.operands, out)
        return expr
    first, middle, *rest = expr.operands
    held = build.temporary(build.name_for(middle))
    head = core.Compare([first, core.Walrus(middle, held)], expr.operators[:1])
    tail = core.Compare([clone(held), *rest], expr.operators[1:])
    return lift(core.Logical("and", [head, tail], type=expr.type), out)


_RULES: dict[type, Callable[[Any, Suite], core.Expr]] = {
    core.Sequence: _sequence,
    core.Walrus: _walrus,
    core.Logical: _logical,
    core.Conditional: _conditional,
    core.Compare: _compare,
    core.Lambda: lambda expr, out: closures.lift_lambda(expr, out),
    core.Comprehension: lambda expr, out: closures.lift_comprehension(expr, out),
}
