"""The bodies of methods, accessors and local functions."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.context import Context, Function
from unsharp.binding.expressions import converting, values
from unsharp.binding.rules import convertibility, relations
from unsharp.binding.scopes import function_scope
from unsharp.binding.statements import blocks, conditional_calls
from unsharp.diagnostics import statements as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Method
from unsharp.model.types import OBJECT, UNKNOWN, VOID, NamedType, Type, UnknownType
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk

_ITERATOR_TYPES = (
    *(relations.ENUMERABLE, relations.GENERIC_ENUMERABLE, relations.ASYNC_ENUMERABLE),
    *("System.Collections.IEnumerator", "System.Collections.Generic.IEnumerator"),
    "System.Collections.Generic.IAsyncEnumerator",
)


def enter(ctx: Context, method: Method) -> Context:
    """The context in which the method's parameters can be named."""
    scope = function_scope(ctx.scope, method.parameters, method.type_parameters)
    return ctx._replace(
        scope=scope, function=Function(method, ctx.function), regions=(), switch=None
    )


def bind_body(ctx: Context, method: Method, node: syntax.Block | syntax.Expression) -> bound.Block:
    """`ctx` has entered the method."""
    if isinstance(node, syntax.Block) and yielded_type(method):
        inner = walk(node, stop_at=(syntax.Expression, syntax.LocalFunction))
        method.is_iterator = any(
            isinstance(n, syntax.YieldReturn | syntax.YieldBreak) for n in inner
        )
    if method.is_async and not (method.is_iterator or _can_be_async(method.type)):
        ctx.report(errors.ASYNC_RESULT, method.span)
    if method.is_iterator or method.is_async:
        for parameter in method.parameters:
            if parameter.ref_kind:
                code = (
                    errors.ITERATOR_BY_REFERENCE
                    if method.is_iterator
                    else errors.ASYNC_BY_REFERENCE
                )
                ctx.report(code, parameter.span)
    if isinstance(node, syntax.Block):
        return blocks.block(ctx, node)
    value = values.operand(ctx.nested(), node)
    return expression_body(ctx, value, returned_type(method), can_stand_alone(node))


def _can_be_async(result: Type) -> bool:
    is_custom_task = types.user_definition(result) is not None
    return is_custom_task or convertibility.returned_type(result, is_async=True) is not None


def returned_type(method: Method) -> Type:
    """What the method's `return` statements give."""
    return convertibility.returned_type(method.type, method.is_async) or UNKNOWN


def yielded_type(method: Method) -> Type | None:
    """What the method would yield, if its result allows it to be an iterator."""
    if isinstance(method.type, UnknownType):
        return UNKNOWN
    if isinstance(method.type, NamedType) and types.is_named(method.type, *_ITERATOR_TYPES):
        return method.type.arguments[0] if method.type.arguments else OBJECT
    return None


def can_stand_alone(node: syntax.Expression) -> bool:
    """Whether an expression can be a statement."""
    match node:
        case syntax.Invocation() | syntax.Assignment() | syntax.ObjectCreation() | syntax.Await():
            return True
        case syntax.Unary(operator=operator) | syntax.Postfix(operator=operator) if operator in (
            "++",
            "--",
        ):
            return True
        case syntax.ConditionalAccess(access=inner) | syntax.Postfix(operand=inner):
            return can_stand_alone(inner)
    return isinstance(node, syntax.OmittedExpression | syntax.ThrowExpression)


def expression_body(
    ctx: Context, value: bound.Expr, result: Type, is_statement: bool
) -> bound.Block:
    span = value.span
    if result is not VOID:
        value = converting.convert(ctx, value, result)
    elif not is_statement:
        value = ctx.error(errors.NOT_A_STATEMENT, span)
    elif isinstance(value, pending.PendingValue):
        value = value.finish(VOID)
    else:
        value = values.natural(ctx, value)
    only: bound.Stmt
    if isinstance(value, bound.ThrowExpr):
        only = bound.Throw(value.exception, span=span)
    elif result is VOID:
        only = conditional_calls.as_statement(ctx, value, span)
    else:
        only = bound.Return(value, span=span)
    return bound.Block([only], span=span)
