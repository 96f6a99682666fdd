"""`while`, `do` and `for`."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import falls_through
from unsharp.lowering.context import Context, Rule, statement_rule
from unsharp.lowering.expressions.collections import stepping
from unsharp.lowering.statements import counting, enum_loops, jumps
from unsharp.lowering.values import integers
from unsharp.model import bound


def loop_rule(kind: type) -> Callable[[Rule], Rule]:
    """As `statement_rule`. The sums that the loop has left unwrapped are wrapped after it."""

    def enter(rule: Rule) -> Rule:
        statement_rule(kind)(lambda ctx, loop: rule(ctx, loop) + integers.wraps_after(ctx, loop))
        return rule

    return enter


@loop_rule(bound.While)
def _while(ctx: Context, loop: bound.While) -> list[core.Stmt]:
    if counted := counting.as_repetition(ctx, loop):
        return counted
    match loop.condition:
        case bound.Call(bound.Expr() as iterator) if item := stepping.current(ctx, loop.condition):
            with jumps.in_loop(ctx):
                return [core.For(ctx.value(iterator), item, ctx.statements(loop.body))]
    condition = ctx.condition(loop.condition)
    with jumps.in_loop(ctx):
        return [core.While(condition, ctx.statements(loop.body))]


@loop_rule(bound.DoWhile)
def _do_while(ctx: Context, loop: bound.DoWhile) -> list[core.Stmt]:
    test: list[core.Stmt] = []
    if loop.condition.constant is False:
        test = [core.Break()]
    elif loop.condition.constant is not True:
        test = [core.If(build.negate(ctx.condition(loop.condition)), [core.Break()])]
    return [core.While(build.constant(True), _body_then(ctx, loop.body, test))]


@loop_rule(bound.For)
def _for(ctx: Context, loop: bound.For) -> list[core.Stmt]:
    if counted := counting.as_range_loop(ctx, loop) or enum_loops.as_member_loop(ctx, loop):
        return counted
    start = ctx.statements(*loop.initializers)
    condition = ctx.condition(loop.condition) if loop.condition else build.constant(True)
    steps = [step for iterator in loop.iterators for step in ctx.effect(iterator)]
    return [*start, core.While(condition, _body_then(ctx, loop.body, steps))]


def _body_then(ctx: Context, body: bound.Stmt, ending: list[core.Stmt]) -> list[core.Stmt]:
    """A loop's body, and what ends each turn even after `continue`."""
    next_turn = jumps.Exit("skip")
    with jumps.in_loop(ctx, next_turn if ending else None):
        statements = [*ctx.statements(body), *next_turn.label()]
    return [*statements, *ending] if falls_through(statements) else statements
