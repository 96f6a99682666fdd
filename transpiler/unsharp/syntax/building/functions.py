"""What methods, local functions and lambdas share: attributes, parameters and bodies."""

from __future__ import annotations

from unsharp.syntax import nodes
from unsharp.syntax.building import expressions, statements, types
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.context import Context


def attributes(b: Builder, sections: list[Context]) -> list[nodes.Attribute]:
    return [
        nodes.Attribute(
            b.span(item),
            section.target and b.name(section.target),
            types.type_of(b, item.name),
            expressions.arguments(b, item.arguments),
        )
        for section in sections
        for item in section.items
    ]


def parameters(b: Builder, context: Context) -> list[nodes.Parameter]:
    """A `...` among them is left out."""
    return [_parameter(b, item) for item in context.items if item.name]


def _parameter(b: Builder, context: Context) -> nodes.Parameter:
    return nodes.Parameter(
        b.span(context),
        attributes(b, context.attributes),
        b.keywords(context.modifiers),
        types.optional_type(b, context.declared),
        *b.named(context.name),
        expressions.optional(b, context.value),
    )


def type_parameters(b: Builder, context: Context | None) -> list[nodes.TypeParameter]:
    return [
        nodes.TypeParameter(
            b.span(item), b.name(item.name), item.variance and b.tags[item.variance]
        )
        for item in (context.items if context else [])
        if item.name
    ]


def constraints(b: Builder, clauses: list[Context]) -> list[nodes.Constraint]:
    return [
        nodes.Constraint(
            b.span(clause),
            b.name(clause.name),
            [b.name(item.keyword) for item in clause.items if item.keyword],
            [types.type_of(b, item.bound) for item in clause.items if item.bound],
        )
        for clause in clauses
    ]


def body(b: Builder, context: Context) -> nodes.Block | nodes.Expression | None:
    if context.statements:
        return statements.block(b, context.statements)
    if context.omission:
        return nodes.Block(b.span(context), [nodes.Omitted(b.span(context))])
    return expressions.optional(b, context.value)


def method(
    b: Builder, outer: Context, return_type: nodes.Type, interface: nodes.Type | None = None
) -> nodes.Method:
    """`outer` holds the attributes and modifiers, and ends with the rest."""
    context = outer.last
    return nodes.Method(
        b.span(outer),
        attributes(b, outer.attributes),
        b.keywords(outer.modifiers),
        *b.named(context.name),
        return_type,
        interface,
        type_parameters(b, context.generics),
        parameters(b, context.parameters),
        constraints(b, context.constraints),
        body(b, context.body),
    )


def lambda_expression(b: Builder, context: Context) -> nodes.Lambda:
    declared = parameters(b, context)
    if context.name:
        name, span = b.named(context.name)
        declared = [nodes.Parameter(span, [], [], None, name, span, None)]
    inner = context.last
    return nodes.Lambda(
        b.span(context),
        [b.tags[modifier] for modifier in context.modifiers],
        types.optional_type(b, context.result),
        declared,
        statements.inner_block(b, inner)
        if inner.rule == "block"
        else expressions.expression(b, inner),
    )


def anonymous_method(b: Builder, context: Context) -> nodes.Lambda:
    modifiers = [b.tags[modifier] for modifier in context.modifiers]
    declared = context.parameters and parameters(b, context.parameters)
    block = statements.inner_block(b, context.body)
    return nodes.Lambda(b.span(context), modifiers, None, declared, block)
