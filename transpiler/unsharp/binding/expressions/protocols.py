"""What `foreach` and `await` need of a value."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.binding.context import Context, Region, expression_rule
from unsharp.binding.expressions import calls, untranslated, values
from unsharp.binding.rules import relations
from unsharp.diagnostics import statements as errors
from unsharp.diagnostics.expressions import NO_STATIC_MEMBER
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Method, MethodKind
from unsharp.model.types import UNKNOWN, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax


class Enumeration(NamedTuple):
    element: Type
    # The `GetEnumerator` that is used, when the input declares it.
    method: Method | None = None


def enumeration(ctx: Context, source: bound.Expr, is_await: bool = False) -> Enumeration:
    type_ = types.without_nullable(source.type)
    if relations.is_opaque(type_):
        return Enumeration(type_ if type_ is types.DYNAMIC else UNKNOWN)
    if is_await:
        stream = types.find_supertype(type_, relations.ASYNC_ENUMERABLE)
        listed = stream.arguments[0] if stream else None
    else:
        listed = relations.iterated_type(type_)
    if listed and types.user_definition(type_) is None:
        return Enumeration(listed)
    match = calls.find_method(ctx, type_, "GetAsyncEnumerator" if is_await else "GetEnumerator", [])
    if (
        match
        and isinstance(match.member, Method)
        and not match.member.is_library
        and not (listed and match.member.extends)
    ):
        return Enumeration(_current(ctx, match.result, source.span), match.member)
    sequences = {
        t for t in types.supertypes(type_) if types.is_named(t, relations.GENERIC_ENUMERABLE)
    }
    if len(sequences) > 1 and match is None:
        ctx.report(errors.SEVERAL_ELEMENT_TYPES, source.span, type=type_)
    if listed is None and match:
        if match.member.is_untranslated:
            untranslated.warn(ctx, match.member, source.span)
        listed = _current(ctx, match.result, source.span)
    if listed is None:
        _report_not_enumerable(ctx, source, is_await)
    return Enumeration(listed or UNKNOWN)


def _current(ctx: Context, enumerator: Type, span: Span) -> Type:
    index = ctx.compilation.members
    current = index.visible(enumerator, "Current", ctx.owner)
    moves = any(
        index.visible(enumerator, name, ctx.owner) for name in ("MoveNext", "MoveNextAsync")
    )
    if not (current and moves) and relations.is_fully_known(enumerator):
        ctx.report(errors.ENUMERATOR_INCOMPLETE, span, type=enumerator)
        ctx.report(
            NO_STATIC_MEMBER, span, type=enumerator, name="MoveNext" if current else "Current"
        )
    return current[0].type if current else UNKNOWN


def _report_not_enumerable(ctx: Context, source: bound.Expr, is_await: bool) -> None:
    type_ = source.type
    if type_ is types.NULL:
        ctx.report(errors.NULL_ENUMERATED, source.span)
    elif is_await and relations.iterated_type(type_):
        ctx.report(errors.NOT_ASYNC_ENUMERABLE, source.span, type=type_)
    elif relations.has_unknown_base(type_):
        return
    elif relations.package_base(type_):
        ctx.report(UNKNOWN_MEMBER, source.span, name=f"{type_}.GetEnumerator")
    else:
        ctx.report(errors.NOT_ENUMERABLE, source.span, type=type_)


def note_await(ctx: Context, span: Span) -> None:
    """Check that the code may await. Top-level statements become async by doing so."""
    method = ctx.method
    if Region.LOCK in ctx.regions:
        ctx.report(errors.AWAIT_IN_LOCK, span)
    if method is None or method.is_async:
        return
    if method in ctx.compilation.program.starts and method.is_implicit:
        method.modifiers |= {"async"}
    elif method.kind is MethodKind.LAMBDA:
        ctx.report(errors.AWAIT_IN_PLAIN_LAMBDA, span)
    else:
        is_void = method.type is types.VOID
        ctx.report(errors.AWAIT_IN_VOID_METHOD if is_void else errors.AWAIT_IN_PLAIN_METHOD, span)


@expression_rule(syntax.Await)
def _await(ctx: Context, node: syntax.Await) -> bound.Expr:
    operand = values.value(ctx, node.value)
    note_await(ctx, node.span)
    result = _awaited(ctx, operand)
    if ctx.method and not ctx.method.is_async:  # That has been reported.
        return bound.BadExpr(type=result, span=node.span)
    if _lends_a_task(ctx, operand.type):
        operand = calls.call_method(ctx, operand, "GetAwaiter", [], operand.span)
    return bound.Await(operand, type=result, span=node.span)


def _lends_a_task(ctx: Context, type_: Type) -> bool:
    """`TaskAwaiter GetAwaiter() => work.GetAwaiter();`. Awaiting it awaits that task."""
    found = (
        None if relations.task_result(type_) else calls.find_method(ctx, type_, "GetAwaiter", [])
    )
    if found is None or found.member.is_library:
        return False
    return types.is_named(found.result, "System.Runtime.CompilerServices.TaskAwaiter")


def _awaited(ctx: Context, operand: bound.Expr) -> Type:
    type_ = operand.type
    for candidate in types.supertypes(type_):
        if result := relations.task_result(candidate):
            return result
    if awaiter := calls.find_method(ctx, type_, "GetAwaiter", []):
        untranslated.warn_of_type(ctx, type_, operand.span)
        finish = calls.find_method(ctx, awaiter.result, "GetResult", [])
        return finish.result if finish else UNKNOWN
    if type_ is types.VOID:
        ctx.report(errors.AWAIT_OF_VOID, operand.span)
    elif relations.is_primitive(type_):
        ctx.suspect(errors.NOT_AWAITABLE, operand.span, "GetAwaiter", type=type_)
    return type_ if type_ is types.DYNAMIC else UNKNOWN
