"""Operators and conversions that the program or the library declares."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.lowering.context import Context, ready
from unsharp.lowering.expressions import unbound
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.expressions.invocation.library_calls import lower_library_operator
from unsharp.model import bound, types
from unsharp.model.symbols import Method
from unsharp.tree import clone


def apply(ctx: Context, node: bound.Expr, method: Method, operands: list[bound.Expr]) -> core.Expr:
    if method.is_untranslated:
        return unbound.operator(ctx, node, method, operands)
    if method.is_library:
        return lower_library_operator(ctx, node, method, operands)
    return members.operator(ctx, node, method, operands)


def binary(ctx: Context, expr: bound.Binary, method: Method) -> core.Expr:
    if expr.operator not in ("&&", "||"):
        return apply(ctx, expr, method, [expr.left, expr.right])
    # `x && y` is `x` if that is false, or else `x & y`.
    name = "op_False" if expr.operator == "&&" else "op_True"
    owners = types.supertypes(expr.left.type)
    decides = next(m for t in owners for m in t.definition.named(name) if isinstance(m, Method))
    statements: list[core.Stmt] = []
    left = build.reusable(ctx.value(expr.left), "left", statements)
    tested, first = (ready(clone(left), expr.left.type) for _ in range(2))
    test = bound.Unary(name.removeprefix("op_").lower(), tested, decides, type=types.BOOL)
    eager = bound.Binary(expr.operator[0], first, expr.right, method, type=expr.type)
    return build.sequence(statements, core.Conditional(ctx.value(test), left, ctx.value(eager)))
