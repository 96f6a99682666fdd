"""Expressions, from assignments down to primaries."""

from __future__ import annotations

from itertools import pairwise

from unsharp.syntax import limits, nodes
from unsharp.syntax.building import creations, functions, operators, patterns, queries, types
from unsharp.syntax.building.builder import Builder, between
from unsharp.syntax.context import Context

KEYWORD_VALUES = {"this": nodes.This, "base": nodes.Base, "...": nodes.OmittedExpression}


def expression(b: Builder, context: Context) -> nodes.Expression:
    if context.function:
        return functions.lambda_expression(b, context.function)
    left = operators.fold(b, context)
    if context.assigns:
        return _assignment(b.operator(context.assigns), left, expression(b, context.value))
    if context.whenTrue:
        when_true = expression(b, context.whenTrue)
        return nodes.Conditional(b.span(context), left, when_true, expression(b, context.value))
    return left


def optional(b: Builder, context: Context | None) -> nodes.Expression | None:
    return expression(b, context) if context else None


def _assignment(
    operator: str, target: nodes.Expression, value: nodes.Expression
) -> nodes.Expression:
    span = between(target, value)
    if isinstance(target, nodes.ConditionalAccess):
        access = _assignment(operator, target.access, value)
        return nodes.ConditionalAccess(span, target.target, access)
    return nodes.Assignment(span, operator, target, value)


def unary(b: Builder, context: Context) -> nodes.Expression:
    value: nodes.Expression
    if context.name:
        value = types.name(b, context.name, context.generics, context.aliased)
    elif context.literal:
        value = nodes.Literal(b.tokens.span(context.literal), *b.tokens.values[context.literal])
    elif context.head:
        value = primary(b, context.head)
    else:
        return _prefixed(b, context)
    return _with_suffixes(b, value, context) if context.suffixes else value


def _prefixed(b: Builder, context: Context) -> nodes.Expression:
    span, operator = b.span(context), b.tags[context.start]
    if operator == "..":
        return nodes.Range(span, None, unary(b, context.operand) if context.operand else None)
    if context.target:
        return nodes.Cast(span, types.type_of(b, context.target), unary(b, context.operand))
    if operator == "await":
        return nodes.Await(span, unary(b, context.operand))
    return nodes.Unary(span, operator, unary(b, context.operand))


def _with_suffixes(b: Builder, value: nodes.Expression, context: Context) -> nodes.Expression:
    if len(context.suffixes) > limits.CHAIN_LENGTH.most:  # `.F()` is two of them, but one call.
        later = [s for last, s in pairwise(context.suffixes) if not (s.arguments and last.name)]
        b.check_chain(context, [context.suffixes[0], *later])
    tested: list[nodes.Expression] = []
    for suffix in context.suffixes:
        span, tag = b.span_from(value, suffix.stop), b.tags[suffix.start]
        if suffix.name:
            kind = nodes.MemberAccess if tag == "." else nodes.PointerMemberAccess
            value = kind(span, value, types.name(b, suffix.name, suffix.generics))
        elif suffix.arguments:
            value = nodes.Invocation(span, value, arguments(b, suffix.arguments))
        elif suffix.indexes:
            value = nodes.ElementAccess(span, value, arguments(b, suffix.indexes))
        elif tag == "...":
            omitted = nodes.OmittedExpression(b.span(suffix))
            value = nodes.Invocation(span, omitted, [nodes.Argument(value.span, value)])
        elif tag == "?":
            tested.append(value)
            value = nodes.ConditionalReceiver(span)
        else:
            value = nodes.Postfix(span, tag, value)
    for target in reversed(tested):
        value = nodes.ConditionalAccess(between(target, value), target, value)
    return value


def arguments(b: Builder, context: Context | None) -> list[nodes.Argument]:
    return [_argument(b, item) for item in context.items] if context else []


def _argument(b: Builder, context: Context) -> nodes.Argument:
    inner = context.last
    value = expression(b, inner) if inner.rule == "expression" else declaration(b, inner)
    name, passing = context.name, context.passing
    return nodes.Argument(
        b.span(context), value, name and b.name(name), passing and b.tags[passing]
    )


def declaration(b: Builder, context: Context) -> nodes.Declaration:
    declared = types.type_of(b, context.declared)
    return nodes.Declaration(b.span(context), declared, patterns.designation(b, context.name))


def primary(b: Builder, outer: Context) -> nodes.Expression:
    context = outer.last
    span, keyword = b.span(context), b.tags[context.start]
    match context.rule:
        case "parenthesized":
            return parenthesized(b, context)
        case "keywordValue" if keyword in KEYWORD_VALUES:
            return KEYWORD_VALUES[keyword](span)
        case "keywordValue" if keyword == "null":
            return nodes.Literal(span, "null", None)
        case "keywordValue":
            return nodes.Literal(span, "bool", keyword == "true")
        case "predefinedType":
            return types.predefined(b, context)
        case "creation":
            return creations.creation(b, context)
        case "interpolatedString":
            return nodes.InterpolatedString(span, _string_parts(b, context))
        case "collection":
            return creations.collection(b, context)
        case "typeOperator":
            kind = nodes.TypeOf if keyword == "typeof" else nodes.SizeOf
            return kind(span, types.type_of(b, context.operand))
        case "defaultValue":
            return nodes.Default(span, types.optional_type(b, context.operand))
        case "checkedExpression":
            return nodes.CheckedExpression(span, keyword == "checked", expression(b, context.value))
        case "anonymousMethod":
            return functions.anonymous_method(b, context)
        case "deconstruction":
            var = types.name(b, context.start)
            return nodes.Declaration(span, var, patterns.designation(b, context.name))
        case "query":
            return queries.query(b, context)
    wrapper = nodes.ThrowExpression if keyword == "throw" else nodes.RefExpression
    return wrapper(span, expression(b, context.value))


def parenthesized(b: Builder, context: Context) -> nodes.Parenthesized | nodes.Tuple:
    elements = arguments(b, context)
    if len(elements) > 1:
        return nodes.Tuple(b.span(context), elements)
    value = elements[0].value
    if elements[0].modifier == "ref":
        value = nodes.RefExpression(elements[0].span, value)
    return nodes.Parenthesized(b.span(context), value)


def _string_parts(
    b: Builder, context: Context
) -> list[nodes.InterpolatedText | nodes.Interpolation]:
    parts: list[nodes.InterpolatedText | nodes.Interpolation] = []
    for part in context.items:
        if part.value:
            value, alignment = expression(b, part.value), optional(b, part.alignment)
            specifier = part.specifier and str(b.tokens.values[part.specifier][1])
            parts.append(nodes.Interpolation(b.span(part), value, alignment, specifier))
        elif text := str(b.tokens.values[part.start][1]):
            parts.append(nodes.InterpolatedText(b.span(part), text))
    return parts
