"""Patterns, and `is`."""

from __future__ import annotations

from unsharp.binding import type_names, variables
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import (
    converting,
    deconstruction,
    elements,
    members,
    untranslated,
    values,
)
from unsharp.binding.findings import Findings
from unsharp.binding.rules import constants, conversions, relations
from unsharp.diagnostics import expressions as errors
from unsharp.model import bound, types
from unsharp.model.types import UNKNOWN, ArrayType, Type, without_nullable
from unsharp.syntax import nodes as syntax


@expression_rule(syntax.Is)
def _is(ctx: Context, node: syntax.Is) -> bound.Expr:
    operand = values.value(ctx, node.value)
    pattern = bind(ctx, node.pattern, operand.type, is_plain_test=True)
    return bound.Is(operand, pattern, type=types.BOOL, span=node.span)


def bind(
    ctx: Context, node: syntax.Pattern, type_: Type, is_plain_test: bool = False
) -> bound.Pattern:
    """`is_plain_test` is for `x is T`, which is valid even if it can never be true."""
    span = node.span
    match node:
        case syntax.ConstantPattern(value=value):
            return _constant_or_type(ctx, value, type_, is_plain_test)
        case syntax.RelationalPattern(operator=operator, value=value):
            limit = constant(ctx, values.operand(ctx, value), type_)
            return bound.ConstantPattern(limit, operator, type=type_, span=span)
        case syntax.TypePattern(type=written, designation=designation):
            result = _type_test(ctx, written, type_, is_plain_test and designation is None)
            result.variable = variables.designated(ctx, designation, result.tested or UNKNOWN)
            result.span = span
            return result
        case syntax.VarPattern(designation=designation):
            return deconstruction.pattern_of(ctx, designation, type_)
        case syntax.NotPattern(pattern=inner):
            return bound.NotPattern(bind(ctx, inner, type_), type=type_, span=span)
        case syntax.BinaryPattern():
            return _combination(ctx, node, type_)
        case syntax.RecursivePattern():
            return _recursive(ctx, node, type_)
        case syntax.ListPattern():
            return _list(ctx, node, type_)
        case syntax.SlicePattern():
            ctx.report(errors.MISPLACED_SLICE, span)
    return bound.AnyPattern(type=type_, span=span)


def _combination(ctx: Context, node: syntax.BinaryPattern, type_: Type) -> bound.Pattern:
    chain = [node]
    while isinstance(chain[-1].left, syntax.BinaryPattern):
        chain.append(chain[-1].left)
    result = bind(ctx, chain[-1].left, type_)
    for link in reversed(chain):
        right = bind(ctx, link.right, _narrowed(result) if link.operator == "and" else type_)
        result = bound.BinaryPattern(link.operator, result, right, type=type_, span=link.span)
    return result


def _narrowed(pattern: bound.Pattern) -> Type:
    """The type that a value is known to have once it has matched."""
    match pattern:
        case bound.ObjectPattern(tested):
            return tested or without_nullable(pattern.type)
        case bound.ConstantPattern(value) if value.constant is not None:
            return pattern.type if relations.is_span(pattern.type) else value.type
        case bound.BinaryPattern("and", _, right):
            return _narrowed(right)
        case bound.BinaryPattern(_, left, right) if _narrowed(left) == _narrowed(right):
            return _narrowed(right)
    return pattern.type


def _check_possible(ctx: Context, source: Type, tested: Type, at: syntax.Expression) -> None:
    if source is not types.NULL and not conversions.may_match(source, tested):
        ctx.report(errors.PATTERN_NEVER_MATCHES, at.span, source=source, tested=tested)


def _type_test(
    ctx: Context, node: syntax.Expression, type_: Type, is_plain_test: bool
) -> bound.ObjectPattern:
    tested = type_names.resolve_type(ctx, node)
    untranslated.warn_of_type(ctx, tested, node.span)
    if not is_plain_test:
        _check_possible(ctx, type_, tested, node)
    return bound.ObjectPattern(tested, subject=object(), type=type_, span=node.span)


def _constant_or_type(
    ctx: Context, node: syntax.Expression, type_: Type, is_plain_test: bool
) -> bound.Pattern:
    trial = ctx._replace(findings=Findings())
    value = trial.resolve(node)
    if not constants.is_constant(value) and _names_type(ctx, node, value, type_):
        return _type_test(ctx, node, type_, is_plain_test)
    ctx.findings.absorb(trial.findings)
    value = constant(ctx, values.readable(ctx, value), type_)
    return bound.ConstantPattern(value, type=type_, span=node.span)


def _names_type(ctx: Context, node: syntax.Expression, value: bound.Expr, matched: Type) -> bool:
    if isinstance(value, bound.UnboundName):
        return matched != types.STRING and not types.is_value_type(matched)
    return isinstance(type_names.find_meaning(ctx._replace(findings=Findings()), node), Type)


def constant(ctx: Context, value: bound.Expr, matched: Type) -> bound.Expr:
    plain = without_nullable(matched)
    value = values.natural(ctx, value)
    if bound.is_null(value):
        if types.can_be_null(matched):
            return value
        return converting.convert(ctx, value, matched)
    if relations.is_enum(plain) or (relations.is_primitive(plain) and plain != types.OBJECT):
        value = converting.convert(ctx, value, plain)
    if constants.is_constant(value) or values.is_unsure(value):
        return value
    return ctx.error(errors.CONSTANT_PATTERN_EXPECTED, value.span, type=matched)


def _recursive(ctx: Context, node: syntax.RecursivePattern, type_: Type) -> bound.Pattern:
    result = bound.ObjectPattern(subject=object(), type=type_, span=node.span)
    known = without_nullable(type_)
    if node.type:
        result.tested = known = type_names.resolve_type(ctx, node.type)
        untranslated.warn_of_type(ctx, known, node.type.span)
        _check_possible(ctx, type_, known, node.type)
    if node.positional is not None:
        pieces: list[Type] = [types.OBJECT] * len(node.positional)
        if known != types.OBJECT and not types.is_named(
            known, "System.Runtime.CompilerServices.ITuple"
        ):
            pieces, result.deconstruct = deconstruction.split(ctx, known, len(pieces), node.span)
        pairs = zip(node.positional, pieces, strict=True)
        result.positional = [bind(ctx, part.pattern, piece) for part, piece in pairs]
    for part in node.properties or ():
        if part.path:
            result.members.append(_member(ctx, part.path, part.pattern, result.subject, known))
        else:
            ctx.report(errors.SUBPATTERN_NEEDS_NAME, part.span)
    result.variable = variables.designated(ctx, node.designation, known)
    return result


def _member(
    ctx: Context, path: list[syntax.Name], node: syntax.Pattern, subject: object, holder: Type
) -> bound.MemberPattern:
    name = path[0]
    receiver = bound.Placeholder(subject, type=holder, span=name.span)
    value = values.natural(
        ctx, values.readable(ctx, members.instance_member(ctx, receiver, name, name.span))
    )
    if len(path) == 1:
        return bound.MemberPattern(value, bind(ctx, node, value.type), span=name.span)
    nested = bound.ObjectPattern(subject=object(), type=value.type, span=node.span)
    nested.members.append(
        _member(ctx, path[1:], node, nested.subject, without_nullable(value.type))
    )
    return bound.MemberPattern(value, nested, span=name.span)


def _list(ctx: Context, node: syntax.ListPattern, type_: Type) -> bound.Pattern:
    known = without_nullable(type_)
    element, part = _element_and_slice(ctx, known)
    if element is None:
        if relations.is_fully_known(known):
            ctx.report(errors.NOT_A_LIST, node.span, type=known)
        element = types.element_type(known) or UNKNOWN
    items: list[bound.Pattern] = []
    for item in node.elements:
        if isinstance(item, syntax.SlicePattern):
            inner = bind(ctx, item.pattern, part) if item.pattern else None
            items.append(bound.SlicePattern(inner, type=part, span=item.span))
        else:
            items.append(bind(ctx, item, element))
    variable = variables.designated(ctx, node.designation, known)
    return bound.ListPattern(items, variable, type=type_, span=node.span)


def _element_and_slice(ctx: Context, list_: Type) -> tuple[Type | None, Type]:
    if isinstance(list_, ArrayType):
        return list_.element, list_
    if relations.is_opaque(list_) or relations.has_unknown_base(list_):
        return UNKNOWN, UNKNOWN
    by_index = ctx.compilation.members.named(list_, "this[]")
    indexer, slicer = elements.int_indexer(ctx, list_), elements.slicer(ctx, list_)
    element = indexer.result if indexer else by_index[0].type if by_index else None
    return element, slicer.result if slicer else list_
