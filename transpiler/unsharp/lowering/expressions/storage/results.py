"""Take a value to where it is going. A branching value is delivered in each of its branches."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.storage.references import References
from unsharp.lowering.context import Context, statement_rule
from unsharp.lowering.expressions.operators import conditionals
from unsharp.lowering.expressions.patterns import switch_expressions
from unsharp.lowering.expressions.storage import references, variables
from unsharp.lowering.values import copies
from unsharp.model import bound
from unsharp.tree import walk

Destination = Callable[[core.Expr], list[core.Stmt]]

_LONGEST_CONDITIONAL = 2


def kept(ctx: Context, expr: bound.Expr) -> core.Expr:
    """A value that is stored, passed or returned: a struct is copied, a reference is not."""
    if isinstance(expr, bound.RefOf):
        return references.cell_of(ctx, expr.place)
    return copies.stored_value(ctx, expr)


def branches(expr: bound.Expr) -> bool:
    """Whether Python says it better with statements."""
    length = 0
    while isinstance(expr, bound.Conditional) and not references.returns_cell(expr):
        length += 1
        if length > _LONGEST_CONDITIONAL or branches(expr.when_true) or _has_steps(expr):
            return True
        expr = expr.when_false
    if isinstance(expr, bound.Coalesce):
        return isinstance(expr.right, bound.ThrowExpr)
    return isinstance(expr, bound.SwitchExpr | bound.ThrowExpr)


def _has_steps(choice: bound.Conditional) -> bool:
    arms = walk(choice.when_true, choice.when_false, stop_at=(bound.Lambda, bound.Conditional))
    return any(isinstance(part, bound.CompoundAssign) for part in arms)


def deliver(ctx: Context, expr: bound.Expr, destination: Destination) -> list[core.Stmt]:
    match expr:
        case bound.SwitchExpr():
            return switch_expressions.deliver(ctx, expr, destination)
        case bound.ThrowExpr():
            return ctx.effect(expr)
        case bound.Conditional() if branches(expr):
            return _deliver_conditional(ctx, expr, destination)
        case bound.Coalesce(right=bound.ThrowExpr()):
            statements, value = conditionals.null_guard(ctx, expr)
            return statements + destination(value)
    return destination(kept(ctx, expr))


def _deliver_conditional(
    ctx: Context, expr: bound.Expr, destination: Destination
) -> list[core.Stmt]:
    if not isinstance(expr, bound.Conditional):
        return deliver(ctx, expr, destination)
    test, first, second = ctx.condition(expr.condition), expr.when_true, expr.when_false
    if isinstance(second, bound.ThrowExpr):
        guard = core.If(build.negate(test), ctx.effect(second))
        return [guard, *deliver(ctx, first, destination)]
    body = deliver(ctx, first, destination)
    return either(test, body, _deliver_conditional(ctx, second, destination))


def either(test: core.Expr, body: list[core.Stmt], rest: list[core.Stmt]) -> list[core.Stmt]:
    """`if` and `else`, without the `else` after a branch that leaves."""
    if body and isinstance(body[-1], core.Return | core.Raise):
        return [core.If(test, body), *rest]
    return [core.If(test, body, rest)]


@statement_rule(bound.Return)
def _return(ctx: Context, statement: bound.Return) -> list[core.Stmt]:
    if statement.value is None:
        return [returning(ctx, None)]
    return deliver(ctx, statement.value, lambda value: [returning(ctx, value)])


def returning(ctx: Context, value: core.Expr | None) -> core.Return:
    """Return a value, followed by those of the `ref` and `out` parameters that are returned."""
    values = [value] if value else []
    if method := ctx.frame.method:
        values += [variables.read(ctx, p) for p in ctx.fact(References).returned(method)]
    if len(values) > 1:
        return core.Return(build.display("tuple", *values))
    return core.Return(values[0] if values else None)
