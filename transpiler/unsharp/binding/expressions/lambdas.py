"""Lambdas and anonymous methods.

The body is bound once for each list of parameter types that is tried. What it returns stays
pending, so that a trial serves every delegate type with those parameters.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from unsharp.binding import pending, type_names
from unsharp.binding.context import Context, Function, Region, expression_rule
from unsharp.binding.declarations import parameters as declared
from unsharp.binding.expressions import choices, converting, delegates, values
from unsharp.binding.findings import Findings
from unsharp.binding.rules import convertibility, inference, relations
from unsharp.binding.scopes import function_scope
from unsharp.binding.statements import blocks, bodies
from unsharp.diagnostics import calls as errors
from unsharp.diagnostics.statements import RETURN_NEEDS_VALUE
from unsharp.model import bound, types
from unsharp.model.symbols import Method, MethodKind, Parameter
from unsharp.model.types import UNKNOWN, VOID, Type, UnknownType
from unsharp.syntax import nodes as syntax

Body = bound.Block | bound.Expr
# Lambdas nested in calls of overloaded methods multiply the ways to bind them.
RETRY_LIMIT = 1000


class TooManyRetriesError(Exception):
    pass


@expression_rule(syntax.Lambda)
def _lambda(ctx: Context, node: syntax.Lambda) -> bound.Expr:
    written = node.parameters or []
    written_types = None
    if node.parameters is not None and all(parameter.type for parameter in written):
        written_types = tuple(type_names.resolve_type(ctx, p.type) for p in written if p.type)
    written_result = type_names.resolve_type(ctx, node.return_type) if node.return_type else None

    def bind_body(inner: Context) -> Body:
        if isinstance(node.body, syntax.Block):
            return blocks.block(inner, node.body)
        return values.operand(inner.nested(), node.body)

    @cache
    def attempt(given: tuple[Type, ...]) -> pending.Trial:
        if attempt.cache_info().currsize:
            _count_retry(ctx)
        method = Method(
            "lambda", UNKNOWN, kind=MethodKind.LAMBDA, span=node.span, whole_span=node.span
        )
        method.modifiers = frozenset(node.modifiers)
        if node.parameters is None:
            method.parameters = [Parameter("_", type_) for type_ in given]
        for parameter, type_ in zip(written, written_types or given, strict=False):
            method.parameters.append(declared.parameter(ctx, parameter, type_))
        declared.bind_defaults(ctx, written, method.parameters)
        is_named = node.parameters is not None
        return trial(
            ctx, method, declared.nameable(method.parameters) if is_named else [], bind_body
        )

    return pending.PendingLambda(
        None if node.parameters is None else tuple(map(declared.ref_kind, written)),
        written_types,
        written_result,
        "async" in node.modifiers,
        isinstance(node.body, syntax.Block) or bodies.can_stand_alone(node.body),
        attempt,
        type=pending.TYPELESS,
        span=node.span,
    )


def _count_retry(ctx: Context) -> None:
    function = ctx.function
    if function and function.is_lambda and next(function.retries) > RETRY_LIMIT:
        raise TooManyRetriesError


def trial(
    ctx: Context, method: Method, visible: list[Parameter], bind_body: Callable[[Context], Body]
) -> pending.Trial:
    """Bind a body in which the `visible` parameters can be named."""
    method.owner, method.enclosing = ctx.owner, ctx.method
    for parameter in (*method.parameters, *visible):
        parameter.function = method
    function, findings = Function(method, ctx.function, infers_result=True), Findings()
    function.is_in_loop = Region.LOOP in ctx.regions
    scope = function_scope(ctx.scope, visible, [])
    inner = ctx._replace(findings=findings, scope=scope, function=function, regions=(), switch=None)
    found = pending.Trial(method, findings, bind_body(inner), function.returns, None)
    return found._replace(result=_own_result(inner, found))


def _own_result(ctx: Context, found: pending.Trial) -> Type | None:
    returned = found.values
    result: Type | None
    if not returned or returned[0].type is VOID:
        result = VOID
    else:
        result = inference.common_type(returned) or choices.best_type(returned)
    if result is None or not found.method.is_async:
        return result
    return ctx.library_type(relations.TASK, *([] if result is VOID else [result]))


def finish(ctx: Context, function: pending.PendingLambda, target: Type) -> bound.Expr:
    signature = relations.signature_of(target)
    if signature is None:
        return _without_delegate_type(ctx, function, target)
    if not convertibility.takes_parameters(function, signature):
        _report_parameters(ctx, function, signature, target)
        return bound.BadExpr(type=UNKNOWN, span=function.span)
    found = function.attempt(signature.parameters)
    for parameter, wanted in zip(found.method.parameters, signature.invoke.parameters, strict=True):
        parameter.ref_kind = wanted.ref_kind
    found.method.ref_kind = signature.invoke.ref_kind
    return _settle(ctx, function, found, signature.result, target)


def _report_parameters(
    ctx: Context, function: pending.PendingLambda, signature: relations.Signature, target: Type
) -> None:
    kinds, span = function.ref_kinds or (), function.span
    if len(kinds) != len(signature.parameters):
        ctx.report(errors.LAMBDA_PARAMETER_COUNT, span, type=target, count=len(kinds))
        return
    written = function.written_types or signature.parameters
    for index, (keyword, type_) in enumerate(
        zip(signature.ref_kinds, signature.parameters, strict=True)
    ):
        if keyword and keyword != kinds[index]:
            ctx.report(errors.LAMBDA_KEYWORD_MISSING, span, number=index + 1, keyword=keyword)
        elif kinds[index] != keyword or not relations.same(written[index], type_):
            ctx.report(errors.LAMBDA_PARAMETER_TYPES, span, type=target)
            ctx.report(errors.LAMBDA_PARAMETER_TYPE, span, number=index + 1, type=type_)


def _without_delegate_type(
    ctx: Context, function: pending.PendingLambda, target: Type
) -> bound.Expr:
    if isinstance(target, UnknownType) or types.is_named(
        target, "System.Linq.Expressions.Expression"
    ):
        inner = next(filter(relations.is_delegate, relations.components(target)), None)
        if inner and convertibility.converts(function, inner):
            made = finish(ctx, function, inner)
            type_ = UNKNOWN if isinstance(target, UnknownType) else target
            return bound.Convert(made, bound.ConversionKind.UNKNOWN, type=type_, span=made.span)
        found = function.attempt(
            function.written_types or (UNKNOWN,) * len(function.ref_kinds or ())
        )
        return _settle(ctx, function, found, found.result or UNKNOWN, UNKNOWN)
    natural = delegates.natural_type(ctx, function)
    if natural and convertibility.converts(function, target):
        return finish(ctx, function, natural)
    if relations.is_reference_type(target) and types.is_named(
        target, "System.Object", "System.Delegate"
    ):
        return values.natural(ctx, function)
    return ctx.error(errors.LAMBDA_TO_OTHER_TYPE, function.span, type=target)


def _settle(
    ctx: Context, function: pending.PendingLambda, found: pending.Trial, result: Type, type_: Type
) -> bound.Expr:
    """Make the trial the lambda's real body."""
    ctx.findings.absorb(found.findings)
    method = found.method
    method.type = result
    wanted = convertibility.returned_type(result, function.is_async)
    if wanted is None:
        return ctx.error(errors.ASYNC_LAMBDA_RESULT, function.span, type=type_)
    if isinstance(found.body, bound.Expr):
        if isinstance(wanted, UnknownType) and found.body.type is VOID:
            wanted = VOID
        method.body = bodies.expression_body(ctx, found.body, wanted, function.is_statement)
    else:
        method.body = found.body
        for statement in found.returns:
            _convert_returned(ctx, statement, wanted)
    for value in _unconverted(found):
        ctx.report(errors.LAMBDA_RESULT, value.span, type=type_)
    return bound.Lambda(method, method.body, type=type_, span=function.span)


def _unconverted(found: pending.Trial) -> list[bound.Expr]:
    """The returned values for which no conversion was found."""
    assert found.method.body is not None
    statements = found.returns or found.method.body.statements[:1]
    returned = (s.value for s in statements if isinstance(s, bound.Return))
    return [value for value in returned if value and converting.was_refused(value)]


def _convert_returned(ctx: Context, statement: bound.Return, wanted: Type) -> None:
    if statement.value is None:
        if wanted is not VOID and not isinstance(wanted, UnknownType):
            ctx.report(RETURN_NEEDS_VALUE, statement.span, type=wanted)
    elif wanted is VOID:
        statement.value = ctx.error(errors.LAMBDA_RETURNS_VALUE, statement.span)
    else:
        statement.value = converting.convert(ctx, statement.value, wanted)
