"""Declares locals, and reports names that clash."""

from __future__ import annotations

from unsharp.binding.context import Context
from unsharp.diagnostics import statements as errors
from unsharp.model import bound
from unsharp.model.symbols import Local, Method, Variable
from unsharp.model.types import SpecialType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

# The type of a local whose block has been entered, but whose declaration has not been reached.
NOT_YET_DECLARED = SpecialType("not yet declared")


def declare(ctx: Context, symbol: Variable | Method) -> None:
    name, scope = symbol.name, ctx.locals
    around = scope.enclosing()[1:]
    if name in scope.names:
        ctx.report(errors.DUPLICATE_LOCAL, symbol.span, name=name)
        return
    if any(name in outer.names for outer in around):
        ctx.report(errors.SHADOWED_LOCAL, symbol.span, name=name)
    elif name in scope.nested:
        ctx.report(errors.SHADOWED_LOCAL, scope.nested[name], name=name)
    scope.names[name] = symbol
    for outer in around:
        outer.nested[name] = symbol.span
    if ctx.function:
        ctx.function.local_names.add(name)


def declare_local(ctx: Context, name: str, span: Span, type_: Type, role: str = "") -> Local:
    local = Local(name, type_, span=span, function=ctx.method, role=role)
    declare(ctx, local)
    return local


def designated(ctx: Context, node: syntax.Designation | None, type_: Type) -> Local | None:
    """The local of a pattern or a `catch`, unless it is a discard or absent."""
    if isinstance(node, syntax.VariableDesignation):
        return declare_local(ctx, node.name, node.span, type_)
    return None


def declared_place(
    ctx: Context, node: syntax.Designation, type_: Type
) -> bound.VariableUse | bound.Discard:
    if local := designated(ctx, node, type_):
        return bound.VariableUse(local, declares=True, type=type_, span=node.span)
    return bound.Discard(type=type_, span=node.span)


def settle(place: bound.Expr, type_: Type) -> bound.Expr:
    """Give `var x` or a discard the type that was found for it."""
    place.type = type_
    if isinstance(place, bound.VariableUse):
        place.variable.type = type_
    return place
