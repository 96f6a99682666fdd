"""Folds a flat list of operations into a tree, by precedence."""

from __future__ import annotations

from unsharp.syntax import nodes
from unsharp.syntax.building import creations, expressions, patterns, types
from unsharp.syntax.building.builder import Builder, between
from unsharp.syntax.context import Context

LOOSEST_FIRST = (
    "??",
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== !=",
    "< > <= >= is as",
    "<< >> >>>",
    "+ -",
    "* / %",
    "switch with",
    "..",
)
PRECEDENCE = {
    operator: level for level, row in enumerate(LOOSEST_FIRST) for operator in row.split()
}


def fold(b: Builder, context: Context) -> nodes.Expression:
    """For a rule with the labels `first` and `operations`."""
    value = expressions.unary(b, context.first)
    if not context.operations:
        return value
    b.check_chain(context, context.operations)
    # Left operands, each with the operator that waits for its right one.
    waiting: list[tuple[nodes.Expression, str]] = []
    for operation in context.operations:
        operator = b.tokens.texts[operation.start]
        if operation.symbol:
            operator = b.operator(operation.symbol)
        # Only `??` groups to the right.
        level = PRECEDENCE[operator] + (operator == "??")
        while waiting and PRECEDENCE[waiting[-1][1]] >= level:
            value = _binary(*waiting.pop(), value)
        if operation.right:
            waiting.append((value, operator))
            value = expressions.unary(b, operation.right)
        else:
            value = _postfix(b, value, operator, operation)
    while waiting:
        value = _binary(*waiting.pop(), value)
    return value


def _binary(left: nodes.Expression, operator: str, right: nodes.Expression) -> nodes.Expression:
    if operator == "..":
        return nodes.Range(between(left, right), left, right)
    return nodes.Binary(between(left, right), operator, left, right)


def _postfix(
    b: Builder, value: nodes.Expression, operator: str, operation: Context
) -> nodes.Expression:
    span, operand = b.span_from(value, operation.stop), operation.last
    match operator:
        case "is":
            return nodes.Is(span, value, patterns.pattern(b, operand))
        case "as":
            return nodes.As(span, value, types.type_of(b, operand.last))
        case "with":
            return nodes.With(span, value, creations.initializer(b, operand, is_object=True))
        case "switch":
            return nodes.SwitchExpression(span, value, [_arm(b, arm) for arm in operand.items])
    return nodes.Range(span, value, None)


def _arm(b: Builder, context: Context) -> nodes.SwitchArm:
    span = b.span(context)
    if context.test:
        test = patterns.pattern(b, context.test)
        guard = fold(b, context.guard) if context.guard else None
        arm = nodes.SwitchArm(span, test, guard, expressions.expression(b, context.value))
    else:
        arm = nodes.SwitchArm(span, nodes.DiscardPattern(span), None, nodes.OmittedExpression(span))
    return b.comments.give(arm, context.start, context.stop + (b.tags[context.stop] == ","))
