"""Patterns, and the variables that they declare."""

from __future__ import annotations

from functools import partial, reduce

from unsharp.syntax import nodes
from unsharp.syntax.building import operators, types
from unsharp.syntax.building.builder import Builder, between
from unsharp.syntax.context import Context


def pattern(b: Builder, context: Context) -> nodes.Pattern:
    b.check_chain(context, context.items)
    first, *rest = [_primary(b, item) for item in context.items]
    alternatives = [first]
    for operator, operand in zip(context.operators, rest, strict=True):
        if b.name(operator) == "and":
            alternatives[-1] = _combined("and", alternatives[-1], operand)
        else:
            alternatives.append(operand)
    return reduce(partial(_combined, "or"), alternatives)


def _combined(operator: str, left: nodes.Pattern, right: nodes.Pattern) -> nodes.Pattern:
    return nodes.BinaryPattern(between(left, right), operator, left, right)


def _primary(b: Builder, outer: Context) -> nodes.Pattern:
    context = outer.last
    span = b.span(context)
    match context.rule:
        case "notPattern":
            return nodes.NotPattern(span, _primary(b, context.operand))
        case "varPattern":
            return nodes.VarPattern(span, designation(b, context.name))
        case "recursivePattern":
            return _recursive(b, context)
        case "listPattern":
            elements = [pattern(b, item) for item in context.items]
            return nodes.ListPattern(span, elements, context.name and designation(b, context.name))
        case "slicePattern":
            return nodes.SlicePattern(span, context.test and pattern(b, context.test))
        case "relationalPattern":
            bound = operators.fold(b, context.value)
            return nodes.RelationalPattern(span, b.tags[context.start], bound)
    if span.text == "_":
        return nodes.DiscardPattern(span)
    return nodes.ConstantPattern(span, operators.fold(b, context))


def _recursive(b: Builder, context: Context) -> nodes.Pattern:
    tested = context.tested and types.type_of(b, context.tested.last)
    positional = _subpatterns(b, context.positional)
    properties = _subpatterns(b, context.properties)
    variable = context.name and designation(b, context.name)
    if tested and positional is None and properties is None:
        return nodes.TypePattern(b.span(context), tested, variable)
    is_bare = not tested and not variable and properties is None
    if is_bare and positional and len(positional) == 1 and not positional[0].path:
        return positional[0].pattern
    return nodes.RecursivePattern(b.span(context), tested, positional, properties, variable)


def _subpatterns(b: Builder, context: Context | None) -> list[nodes.Subpattern] | None:
    if not context:
        return None
    return [
        nodes.Subpattern(
            b.span(item), [types.name(b, name) for name in item.names], pattern(b, item.test)
        )
        for item in context.items
    ]


def designation(b: Builder, context: Context) -> nodes.Designation:
    span = b.span(context)
    if b.tags[context.start] == "(":
        return nodes.TupleDesignation(span, [designation(b, item) for item in context.items])
    if span.text == "_":
        return nodes.DiscardDesignation(span)
    return nodes.VariableDesignation(span, b.name(context.start))
