"""Binds the code of one member: its body, its initializer or its constant value."""

from __future__ import annotations

from unsharp.binding.context import Context
from unsharp.binding.declarations import parameters
from unsharp.binding.expressions import arguments, collections, creation, untranslated, values
from unsharp.binding.pending import Given
from unsharp.binding.rules import relations
from unsharp.binding.scopes import function_scope
from unsharp.binding.statements import bodies, local_declarations
from unsharp.diagnostics import declarations as errors
from unsharp.diagnostics.expressions import CIRCULAR_CONSTANT
from unsharp.model import bound, types
from unsharp.model.symbols import Event, Field, Method, MethodKind, Parameter, Property, TypeKind
from unsharp.model.types import NamedType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


def bind_method(
    ctx: Context,
    method: Method,
    written: list[syntax.Parameter],
    body: syntax.Block | syntax.Expression | None,
    chained: syntax.ConstructorInitializer | None = None,
) -> None:
    inner = bodies.enter(ctx, method)
    parameters.bind_defaults(inner, written, method.parameters)
    if method.kind is MethodKind.CONSTRUCTOR:
        inner = inner.nested()
        method.chained = _chained_call(inner, method, chained)
    if body is not None:
        method.body = bodies.bind_body(inner._replace(has_this=not method.is_static), method, body)


def _chained_call(
    ctx: Context, method: Method, node: syntax.ConstructorInitializer | None
) -> bound.New | None:
    owner = method.owner
    assert owner is not None
    span = node.span if node else method.span
    given = arguments.given(ctx, node.arguments) if node else []
    target = types.own_type(owner) if node and node.keyword == "this" else owner.base
    if target is None or (not given and _needs_no_call(owner.kind, target, node is not None)):
        return None
    if isinstance(target, NamedType) and not _copies_record(target, method, given):
        found = creation.call_constructor(ctx, target, given, span, span)
        if isinstance(found, bound.New):
            if found.constructor and found.constructor.is_untranslated:
                if untranslated.plain_exception(ctx, found):
                    return found
                if found.arguments:
                    untranslated.warn(ctx, found.constructor, span)
                found.constructor = None
            is_sure = not any(relations.mentions_unknown(each.value.type) for each in given)
            if found.constructor is method and is_sure:
                ctx.report(errors.CONSTRUCTOR_CALLS_ITSELF, span, name=owner.name)
            return found
    return _unresolved_call(ctx, target, given, span)


def _needs_no_call(kind: TypeKind, target: Type, is_written: bool) -> bool:
    if kind is TypeKind.STRUCT:
        return not is_written
    is_tabled = isinstance(target, NamedType) and target.definition.is_library
    return target == types.OBJECT or (
        isinstance(target, NamedType) and is_tabled and not target.definition.named(".ctor")
    )


def _copies_record(base: NamedType, method: Method, given: Given) -> bool:
    """Whether it calls the copy constructor that the compiler makes for a record."""
    if not base.definition.is_record or len(given) != 1 or base.definition is method.owner:
        return False
    is_declared = any(
        isinstance(member, Method)
        and [p.type for p in member.parameters] == [types.own_type(base.definition)]
        for member in base.definition.named(".ctor")
    )
    return not is_declared and given[0].value.type == types.own_type(
        method.owner or base.definition
    )


def _unresolved_call(ctx: Context, target: Type, given: Given, span: Span) -> bound.New:
    passed = [
        bound.Argument(
            each.value,
            Parameter(each.name or "", each.value.type),
            each.ref_kind,
            bool(each.name),
            span=each.span,
        )
        for each in arguments.unbound(ctx, given)
    ]
    return bound.New(None, passed, type=target, span=span)


def bind_initializer(
    ctx: Context, member: Field | Property | Event, node: syntax.Expression, is_inferred: bool
) -> None:
    assert member.owner is not None
    primary = [m for m in member.owner.named(".ctor") if isinstance(m, Method) and m.is_primary]
    visible = primary[0].parameters if primary and not member.is_static else []
    inner = ctx._replace(scope=function_scope(ctx.scope, visible, [])).nested()
    if member.owner.kind is TypeKind.STRUCT and not (
        member.is_static or member.owner.named(".ctor")
    ):
        ctx.report(errors.STRUCT_NEEDS_CONSTRUCTOR, member.owner.span, type=member.owner)
    if is_inferred:
        if member.owner is not ctx.loose:
            ctx.report(errors.VAR_MISPLACED, member.whole_span)
        member.initializer = local_declarations.inferred_value(inner, node)
        member.type = member.initializer.type
    else:
        member.initializer = collections.initial_value(inner, node, member.type)


def bind_constant(ctx: Context, member: Field, node: syntax.Expression | None) -> None:
    if node is None:
        return
    bind_initializer(ctx, member, node, is_inferred=False)
    assert member.initializer is not None
    member.constant = local_declarations.constant_value(ctx, member.name, member.initializer)


def bind_enum_member(ctx: Context, index: int, node: syntax.Expression | None) -> None:
    member, owner = ctx.member, ctx.owner
    assert isinstance(member, Field) and owner is not None
    number = relations.underlying(member.type)
    value: object = 0
    if node is not None:
        inner = ctx._replace(scope=function_scope(ctx.scope, [], []))
        member.initializer = values.converted(inner, node, number)
        value = local_declarations.constant_value(ctx, member.name, member.initializer)
    elif index:
        previous = owner.members[index - 1]
        assert isinstance(previous, Field)
        if previous in ctx.compilation.in_progress:
            ctx.report(CIRCULAR_CONSTANT, previous.span, name=previous.name)
        # In order, so that a long enum needs no deep recursion.
        for earlier in owner.members[: index if previous in ctx.compilation.deferred else 0]:
            ctx.compilation.complete(earlier)
        value = previous.constant + 1 if isinstance(previous.constant, int) else None
        if isinstance(value, int) and value > types.INTEGER_LIMITS[number][1]:
            ctx.report(errors.ENUM_VALUE_TOO_LARGE, member.span, name=member.name, type=number)
    member.constant = index if value is None else value
