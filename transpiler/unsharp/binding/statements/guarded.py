"""`try`, `throw`, `using` and `lock`."""

from __future__ import annotations

from collections.abc import Sequence

from unsharp.binding import variables
from unsharp.binding.context import Context, Region, statement_rule
from unsharp.binding.expressions import choices, protocols, untranslated, values
from unsharp.binding.rules import conversions, relations
from unsharp.binding.statements import blocks, local_declarations
from unsharp.binding.type_names import resolve_type
from unsharp.diagnostics import statements as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Local
from unsharp.model.types import Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


@statement_rule(syntax.Throw)
def _throw(ctx: Context, node: syntax.Throw) -> list[bound.Stmt]:
    if node.value:
        return [bound.Throw(choices.exception(ctx, node.value))]
    handlers = [region for region in ctx.regions if region in (Region.CATCH, Region.FINALLY)]
    if Region.CATCH not in handlers:
        ctx.report(errors.RETHROW_OUTSIDE_CATCH, node.span)
    elif handlers[-1] is Region.FINALLY:
        ctx.report(errors.RETHROW_IN_FINALLY, node.span)
    return [bound.Throw(None)]


@statement_rule(syntax.Try)
def _try(ctx: Context, node: syntax.Try) -> list[bound.Stmt]:
    body = blocks.block(ctx.within(Region.TRY_WITH_CATCH) if node.catches else ctx, node.body)
    catches: list[bound.Catch] = []
    for written in node.catches:
        catch = _catch(ctx.nested().within(Region.CATCH), written)
        _check_order(ctx, catches, catch, (written.type or written).span)
        catches.append(catch)
    last = (
        blocks.block(ctx.within(Region.FINALLY), node.finally_body) if node.finally_body else None
    )
    return [bound.Try(body, catches, last)]


def _catch(ctx: Context, node: syntax.Catch) -> bound.Catch:
    caught = variable = None
    if node.type:
        caught = resolve_type(ctx, node.type)
        untranslated.warn_of_type(ctx, caught, node.type.span)
        if not conversions.standard(caught, ctx.library_type("System.Exception")):
            ctx.report(errors.NOT_AN_EXCEPTION, node.type.span, type=caught)
        variable = variables.designated(ctx, node.variable, caught)
    filter_ = values.condition(ctx, node.filter) if node.filter else None
    return bound.Catch(
        caught, variable, filter_, blocks.block(ctx, node.body), node.trivia, span=node.span
    )


def _check_order(ctx: Context, earlier: list[bound.Catch], catch: bound.Catch, at: Span) -> None:
    for wider in (each.exception_type for each in earlier if each.filter is None):
        if wider is None:
            ctx.report(errors.CATCH_AFTER_GENERAL, catch.span)
            return
        if catch.exception_type and relations.is_subtype(catch.exception_type, wider):
            ctx.report(errors.ALREADY_CAUGHT, at, type=wider)
            return


@statement_rule(syntax.Lock)
def _lock(ctx: Context, node: syntax.Lock) -> list[bound.Stmt]:
    operand = values.value(ctx, node.value)
    if types.is_value_type(operand.type):
        ctx.report(errors.LOCK_ON_VALUE, operand.span, type=operand.type)
    return [bound.Lock(operand, blocks.embedded(ctx.within(Region.LOCK), node.body))]


@statement_rule(syntax.Using)
def _using(ctx: Context, node: syntax.Using) -> list[bound.Stmt]:
    inner = ctx.nested()
    resources: Sequence[bound.Declare | bound.Expr]
    if isinstance(node.resource, syntax.LocalDeclaration):
        local_declarations.reserve_locals(inner, node.resource)
        resources = local_declarations.declarations(inner, node.resource, "using")
    else:
        resources = [values.value(inner, node.resource)]
    return [using(ctx, resources, blocks.embedded(inner, node.body), node.is_await, node.span)]


def using(
    ctx: Context,
    resources: Sequence[bound.Declare | bound.Expr],
    body: bound.Stmt,
    is_await: bool,
    span: Span,
) -> bound.Stmt:
    if is_await:
        protocols.note_await(ctx, span)
    for resource in reversed(resources):
        variable: Local | None = None
        if isinstance(resource, bound.Declare):
            variable = resource.variable
            value = resource.value or bound.BadExpr(type=variable.type, span=variable.span)
        else:
            value = resource
        type_ = variable.type if variable else value.type
        if not _may_be_disposable(ctx, types.without_nullable(type_), is_await):
            code = errors.NOT_ASYNC_DISPOSABLE if is_await else errors.NOT_DISPOSABLE
            ctx.report(code, resource.span, type=type_)
        body = bound.Using(variable, value, body, is_await, span=span)
    return body


def _may_be_disposable(ctx: Context, type_: Type, is_await: bool) -> bool:
    if relations.is_opaque(type_) or type_ is types.NULL or relations.has_unknown_base(type_):
        return True
    if is_await or (isinstance(type_, types.NamedType) and "ref" in type_.definition.modifiers):
        name = "DisposeAsync" if is_await else "Dispose"
        if ctx.compilation.members.named(type_, name):
            return True
    if types.find_supertype(type_, "System.IAsyncDisposable" if is_await else "System.IDisposable"):
        return True
    return relations.package_base(type_) is not None
