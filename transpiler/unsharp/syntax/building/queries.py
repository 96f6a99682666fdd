"""Query expressions."""

from __future__ import annotations

from unsharp.syntax import nodes
from unsharp.syntax.building import expressions, types
from unsharp.syntax.building.builder import Builder
from unsharp.syntax.context import Context


def query(b: Builder, context: Context) -> nodes.Query:
    clauses = []
    for opening, body in zip([context.head, *context.clauses], context.parts, strict=True):
        clauses += [opening, *(item.last for item in body.items), body.end.last]
    b.check_chain(context, clauses)
    return nodes.Query(b.span(context), [_clause(b, clause) for clause in clauses])


def _clause(b: Builder, context: Context) -> nodes.QueryClause:
    def value(inner: Context) -> nodes.Expression:
        return expressions.expression(b, inner)

    span = b.span(context)
    match context.rule:
        case "fromClause":
            declared = types.optional_type(b, context.declared)
            return nodes.FromClause(span, declared, *b.named(context.name), value(context.source))
        case "letClause":
            return nodes.LetClause(span, *b.named(context.name), value(context.value))
        case "whereClause":
            return nodes.WhereClause(span, value(context.value))
        case "joinClause":
            return nodes.JoinClause(
                span,
                types.optional_type(b, context.declared),
                *b.named(context.name),
                value(context.source),
                value(context.outerKey),
                value(context.innerKey),
                context.group and b.name(context.group.name),
            )
        case "orderByClause":
            return nodes.OrderByClause(span, [_ordering(b, item) for item in context.items])
        case "selectClause":
            return nodes.SelectClause(span, value(context.value))
        case "omittedClauses":
            return nodes.WhereClause(span, nodes.OmittedExpression(span))
        case "omittedEnd":
            return nodes.SelectClause(span, nodes.OmittedExpression(span))
        case "groupClause":
            return nodes.GroupClause(span, value(context.value), value(context.key))
    return nodes.IntoClause(span, *b.named(context.name))


def _ordering(b: Builder, context: Context) -> nodes.Ordering:
    descending = bool(context.direction) and b.name(context.direction) == "descending"
    return nodes.Ordering(b.span(context), expressions.expression(b, context.key), descending)
