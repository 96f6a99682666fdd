"""`a[i]`, `^i` and `i..j`."""

from __future__ import annotations

from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import (
    arguments,
    calls,
    converting,
    members,
    mismatches,
    untranslated,
    values,
)
from unsharp.binding.pending import Given
from unsharp.binding.rules import convertibility, overloads, relations
from unsharp.diagnostics import expressions as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Method, Property
from unsharp.model.types import INT, ArrayType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

INDEX, RANGE = "System.Index", "System.Range"


@expression_rule(syntax.ElementAccess)
def _element_access(ctx: Context, node: syntax.ElementAccess) -> bound.Expr:
    made = node.target
    is_bare = isinstance(made, syntax.ArrayCreation) and made.span.start == node.span.start
    if is_bare and isinstance(made, syntax.ArrayCreation) and made.initializer is None:
        return ctx.error(errors.SIZE_OF_INNER_ARRAY, node.arguments[0].span)
    receiver = values.value(ctx, made)
    return element(ctx, receiver, arguments.given(ctx, node.arguments), node.span)


def element(ctx: Context, receiver: bound.Expr, given: Given, span: Span) -> bound.Expr:
    type_ = receiver.type
    if isinstance(type_, ArrayType):
        return _array_element(ctx, receiver, type_, [argument.value for argument in given], span)
    if relations.is_opaque(type_):
        return calls.unbound_call(ctx, receiver, given, span, is_index=True)
    indexers = ctx.compilation.members.visible(type_, "this[]", ctx.owner)
    resolution = overloads.resolve(indexers, given)
    if resolution.best:
        match = calls.choose(ctx, resolution.best, given, span)
        assert isinstance(match.member, Property) and match.owner is not None
        passed = arguments.passed(ctx, match, given, span)
        read = bound.PropertyAccess(
            receiver, match.member, match.owner, passed, type=match.result, span=span
        )
        return untranslated.carried(ctx, read)
    if len(given) == 1 and (counted := _from_index_or_range(ctx, receiver, given[0].value, span)):
        return counted
    if indexers:
        receiver = mismatches.report(ctx, resolution, given, span) or receiver
    elif relations.is_fully_known(type_):
        receiver = ctx.error(errors.NOT_INDEXABLE, span, type=type_)
    else:
        members.missing(ctx, receiver, "this[]", span, span)
    return calls.unbound_call(ctx, receiver, given, span, is_index=True)


def _array_element(
    ctx: Context, receiver: bound.Expr, array: ArrayType, indices: list[bound.Expr], span: Span
) -> bound.Expr:
    if len(indices) != array.rank:
        return ctx.error(errors.WRONG_INDEX_COUNT, span, count=array.rank)
    if array.rank == 1 and types.is_named(indices[0].type, INDEX, RANGE):
        index = values.natural(ctx, indices[0])
        type_ = array if types.is_named(index.type, RANGE) else array.element
        return bound.IndexedFromRange(receiver, index, type=type_, span=span)
    converted = [values.index(ctx, index) for index in indices]
    return bound.ArrayElement(receiver, converted, type=array.element, span=span)


def _from_index_or_range(
    ctx: Context, receiver: bound.Expr, index: bound.Expr, span: Span
) -> bound.Expr | None:
    length = length_of(ctx, receiver.type)
    if length is None or not types.is_named(index.type, INDEX, RANGE):
        return None
    if types.is_named(index.type, INDEX):
        match = int_indexer(ctx, receiver.type)
        type_ = match.result if match else None
    else:
        match = slicer(ctx, receiver.type)
        is_tabled = types.user_definition(receiver.type) is None
        type_ = match.result if match else receiver.type if is_tabled else None
    if type_ is None:
        return None
    member = match.member if match and isinstance(match.member, Property | Method) else None
    index = values.natural(ctx, index)
    if missing := next((each for each in (member, length) if each and each.is_untranslated), None):
        given, signature = arguments.positional(index), untranslated.warn(ctx, missing, span)
        return bound.UnboundCall(receiver, given, True, signature, type=type_, span=span)
    return bound.IndexedFromRange(receiver, index, length, member, type=type_, span=span)


def length_of(ctx: Context, type_: Type) -> Property | None:
    for name in ("Length", "Count"):
        for found in ctx.compilation.members.visible(type_, name, ctx.owner):
            if isinstance(found.member, Property) and found.type == INT:
                return found.member
    return None


def int_indexer(ctx: Context, type_: Type) -> overloads.Match | None:
    indexers = ctx.compilation.members.visible(type_, "this[]", ctx.owner)
    given = arguments.positional(bound.Default(type=INT))
    return next(iter(overloads.resolve(indexers, given).best), None)


def slicer(ctx: Context, type_: Type) -> overloads.Match | None:
    given = arguments.positional(bound.Default(type=INT), bound.Default(type=INT))
    return calls.find_method(ctx, type_, "Substring" if type_ == types.STRING else "Slice", given)


def from_end(ctx: Context, node: syntax.Unary) -> bound.Expr:
    offset = values.converted(ctx, node.operand, INT)
    return bound.FromEnd(offset, type=ctx.library_type(INDEX), span=node.span)


@expression_rule(syntax.Range)
def _range(ctx: Context, node: syntax.Range) -> bound.Expr:
    def limit(written: syntax.Expression | None) -> bound.Expr | None:
        if written is None:
            return None
        value = values.operand(ctx, written)
        target = INT if convertibility.converts(value, INT) else ctx.library_type(INDEX)
        return converting.convert(ctx, value, target)

    return bound.Range(
        limit(node.start), limit(node.end), type=ctx.library_type(RANGE), span=node.span
    )
