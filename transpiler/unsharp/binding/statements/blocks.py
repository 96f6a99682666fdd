"""Blocks, and lists of statements."""

from __future__ import annotations

from collections.abc import Iterable

from unsharp.binding.context import Context, statement_rule
from unsharp.binding.expressions import values
from unsharp.binding.statements import (
    bodies,
    conditional_calls,
    jumps,
    local_declarations,
    using_jumps,
)
from unsharp.diagnostics import statements as errors
from unsharp.model import bound
from unsharp.model.types import UNKNOWN
from unsharp.source import NOWHERE
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk


def block(ctx: Context, node: syntax.Block) -> bound.Block:
    inner = ctx.nested()
    reserve(inner, node.statements)
    return bound.Block(statement_list(inner, node.statements), span=node.span, trivia=node.trivia)


def reserve(ctx: Context, nodes: Iterable[syntax.Statement]) -> None:
    """Declare what is in scope in the whole block: labels, locals and local functions."""
    for node in nodes:
        while isinstance(node, syntax.Labeled):
            jumps.reserve_label(ctx, node)
            node = node.statement
        if isinstance(node, syntax.LocalDeclaration):
            local_declarations.reserve_locals(ctx, node)
        elif isinstance(node, syntax.LocalFunction):
            local_declarations.reserve_function(ctx, node)
        elif isinstance(node, syntax.Broken):
            ctx.compilation.broken_names.update(node.names)


def statement_list(ctx: Context, nodes: Iterable[syntax.Statement]) -> list[bound.Stmt]:
    stretches: list[list[bound.Stmt]] = [[]]
    for node in nodes:
        found = statement(ctx, node)
        stretches[-1] += found
        if found and isinstance(found[-1], bound.Using) and _is_using_declaration(node):
            stretches.append(_innermost_body(found[-1]))
    if len(stretches) > 1:
        using_jumps.check(ctx, stretches)
    return stretches[0]


def _is_using_declaration(node: syntax.Statement) -> bool:
    while isinstance(node, syntax.Labeled):
        node = node.statement
    return isinstance(node, syntax.LocalDeclaration)


def _innermost_body(using: bound.Stmt) -> list[bound.Stmt]:
    while isinstance(using, bound.Using):
        using = using.body
    assert isinstance(using, bound.Block)
    return using.statements


def statement(ctx: Context, node: syntax.Statement) -> list[bound.Stmt]:
    found = statement_rule[type(node)](ctx, node)
    if node.trivia and not (found and found[0].trivia is node.trivia):
        if not found or found[0].trivia:
            found.insert(0, bound.Block([]))
        found[0].trivia = node.trivia
    for each in found:
        if each.span is NOWHERE:
            each.span = node.span
    return found


def embedded(ctx: Context, node: syntax.Statement) -> bound.Stmt:
    """The body of an `if`, a loop and their kin."""
    if isinstance(node, syntax.Block):
        return block(ctx, node)
    inner = ctx.nested()
    reserve(inner, [node])
    found = statement(inner, node)
    return found[0] if len(found) == 1 else bound.Block(found, span=node.span)


@statement_rule(syntax.Block)
def _block(ctx: Context, node: syntax.Block) -> list[bound.Stmt]:
    return [block(ctx, node)]


@statement_rule(syntax.Empty)
def _empty(ctx: Context, node: syntax.Empty) -> list[bound.Stmt]:
    return [bound.Block([])]


@statement_rule(syntax.Checked)
def _checked(ctx: Context, node: syntax.Checked) -> list[bound.Stmt]:
    return [block(ctx._replace(is_checked=node.checked), node.body)]


@statement_rule(syntax.Unsafe)
def _unsafe(ctx: Context, node: syntax.Unsafe) -> list[bound.Stmt]:
    if any(isinstance(inner, syntax.PointerType) for inner in walk(node)):
        return [bound.BadStmt("code that uses pointers")]
    return [block(ctx, node.body)]


@statement_rule(syntax.Fixed)
def _fixed(ctx: Context, node: syntax.Fixed) -> list[bound.Stmt]:
    return [bound.BadStmt("a fixed statement")]


@statement_rule(syntax.Broken)
def _broken(ctx: Context, node: syntax.Broken) -> list[bound.Stmt]:
    return [bound.BadStmt()]


@statement_rule(syntax.Omitted)
def _omitted(ctx: Context, node: syntax.Omitted) -> list[bound.Stmt]:
    return [bound.Evaluate(bound.Omitted(type=UNKNOWN, span=node.span))]


@statement_rule(syntax.ExpressionStatement)
def _expression(ctx: Context, node: syntax.ExpressionStatement) -> list[bound.Stmt]:
    if node.bare:
        return [bound.Evaluate(values.loosely(ctx, values.operand(ctx, node.value)))]
    return [conditional_calls.as_statement(ctx, effect(ctx, node.value))]


def effect(ctx: Context, node: syntax.Expression) -> bound.Expr:
    """An expression that stands as a statement."""
    if bodies.can_stand_alone(node):
        return values.value(ctx, node)
    found = ctx.resolve(node)
    if isinstance(found, bound.UnboundName):  # A snippet's stand-in for a statement.
        return found
    return ctx.error(errors.NOT_A_STATEMENT, node.span)
