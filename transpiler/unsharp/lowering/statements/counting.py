"""A counting `for` as a loop over `range`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.numbers import counters
from unsharp.flow.numbers.counters import Counter
from unsharp.flow.proofs.ranges import intervals
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context
from unsharp.lowering.expressions.storage import variables
from unsharp.lowering.statements import item_loops, jumps
from unsharp.model import bound
from unsharp.model.types import CHAR, is_integer
from unsharp.tree import clone


def as_range_loop(ctx: Context, loop: bound.For) -> list[core.Stmt] | None:
    counter = counters.counter_of(ctx.program, loop)
    index = counter and variables.plain_name(ctx, counter.variable)
    if not counter or not index:
        return None
    limit, stride = ctx.value(counter.limit), ctx.value(counter.stride)
    if effects.writes(limit, stride):
        return None
    before = ctx.statements(*counter.preparation)
    start = ctx.value(counter.start)
    if counter.variable.type == CHAR:
        start = build.call("ord", start)
    with jumps.in_loop(ctx):
        result = core.For(_range(counter, start, limit, stride), index, ctx.statements(loop.body))
    if counter.variable.type == CHAR:
        result.source = build.call("map", build.known("chr"), result.source)
    declared = (s.variable for s in loop.initializers if isinstance(s, bound.Declare))
    if counter.variable not in declared:
        return [*before, result]
    item_loops.take_items(ctx, loop.body, counter.variable, result)
    if not effects.mentions(index.variable, *result.body) and result.target is index:
        result.target = variables.discard(ctx)
    is_named_still = effects.mentions(index.variable, result.target)
    return [*before, *([core.Declare(clone(index))] if is_named_still else []), result]


def as_repetition(ctx: Context, loop: bound.While) -> list[core.Stmt] | None:
    """`while (n-- > 0)` runs `n` times, which is all there is to it if nothing else reads `n`."""
    match loop.condition:
        case bound.Binary(
            ">",
            bound.CompoundAssign(bound.VariableUse(variable) as count, "--", _, lowered, True),
            bound.Expr(constant=0),
        ) if is_integer(count.type) and not variable.ref_kind:
            uses = ctx.fact(Captures).uses[variable]
        case _:
            return None
    if variable in ctx.fact(Captures).captured or getattr(lowered, "is_checked", False):
        return None
    if any(use is not count and use.span.start >= loop.span.start for use in uses):
        return None
    for outer in ctx.program.ancestors(loop):
        is_loop = isinstance(outer, bound.While | bound.DoWhile | bound.For | bound.ForEach)
        if is_loop and not outer.span.start < variable.span.start < loop.span.start:
            return None
        if isinstance(outer, bound.For) and variable.span.start < outer.body.span.start:
            return None
    if ctx.program.nodes(bound.Goto) or variable.function and variable.function.is_primary:
        return None
    times = build.call("range", ctx.value(count))
    with jumps.in_loop(ctx):
        return [core.For(times, variables.discard(ctx), ctx.statements(loop.body))]


def _range(counter: Counter, start: core.Expr, limit: core.Expr, stride: core.Expr) -> core.Expr:
    direction = 1 if counter.is_rising else -1
    stop = build.offset(limit, direction if counter.includes_limit else 0)
    is_unit = build.is_constant(stride, 1)
    if counter.may_wrap:
        step = [stride] * (not is_unit) if counter.is_rising else [core.Unary("-", stride)]
        return build.call(f"int{intervals.bits(counter.variable.type)}_range", start, stop, *step)
    if counter.is_rising:
        arguments = [start, stop] if is_unit else [start, stop, stride]
        return build.call("range", *arguments[is_unit and build.is_constant(start, 0) :])
    is_one_below = isinstance(start, core.Binary) and start.operator == "-"
    if is_unit and counter.limit.constant is not None and counter.includes_limit and is_one_below:
        bounds = [limit] if counter.limit.constant else []
        return build.call("reversed", build.call("range", *bounds, build.offset(start, 1)))
    if isinstance(stride, core.Constant) and isinstance(stride.value, int):
        return build.call("range", start, stop, build.constant(-stride.value))
    return build.call("range", start, stop, core.Unary("-", stride))
