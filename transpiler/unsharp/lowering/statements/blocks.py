"""Blocks, expression statements and `if`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context, statement_rule
from unsharp.lowering.expressions.storage import places, variables
from unsharp.lowering.values.copies import stored_value
from unsharp.model import bound
from unsharp.model.symbols import Method
from unsharp.source import Trivia
from unsharp.tree import children, walk

_ENDS = (bound.Return, bound.Throw, bound.YieldBreak, bound.Break, bound.Continue, bound.Goto)
# The statements whose expression declares its variables in the block around them.
_LEAKING = (bound.Evaluate, bound.Declare, bound.If, bound.Switch, bound.Lock, bound.YieldReturn)


@statement_rule(bound.Block)
def _block(ctx: Context, block: bound.Block) -> list[core.Stmt]:
    statements = _with_later_functions(block.statements)
    if not any(isinstance(statement, bound.Labeled) for statement in statements):
        return ctx.statements(*_defined_before_use(statements))
    shared = [statement for statement in statements if may_be_skipped(ctx, statement)]
    return [
        *set_up_inline(ctx, statements),
        *set_up(ctx, shared),
        *without_set_up(ctx, statements, shared),
    ]


def _with_later_functions(statements: list[bound.Stmt]) -> list[bound.Stmt]:
    """A `using` declaration holds the rest of its block, with functions that are in scope here."""
    match statements:
        case [*before, bound.Using(body=bound.Block() as body) as using]:
            functions = {s.method: s for s in _declared_under(body)}
            users = bound.Block([*before, bound.Evaluate(using.resource)])
            if functions and (needed := _take_needed(users, functions)):
                return [*before, *needed, _without(using, needed)]
    return statements


def _declared_under(body: bound.Stmt) -> Iterator[bound.LocalFunction]:
    for statement in body.statements if isinstance(body, bound.Block) else ():
        if isinstance(statement, bound.LocalFunction):
            yield statement
        elif isinstance(statement, bound.Using):
            yield from _declared_under(statement.body)


def _without(statement: bound.Stmt, functions: list[bound.LocalFunction]) -> bound.Stmt:
    if not (isinstance(statement, bound.Using) and isinstance(statement.body, bound.Block)):
        return statement
    kept = [_without(s, functions) for s in statement.body.statements if s not in functions]
    return replace(statement, body=replace(statement.body, statements=kept))


def may_be_skipped(ctx: Context, statement: bound.Stmt) -> bool:
    """Whether it makes something that must exist even if a jump passes over it, or repeats it."""
    if not isinstance(statement, bound.Declare):
        return isinstance(statement, bound.LocalFunction)
    local = statement.variable
    return not local.ref_kind and (
        local in ctx.fact(Captures).captured
        or variables.plain_name(ctx, local) is None
        or (statement.value is None and variables.is_filled_in_parts(ctx, local))
    )


def set_up(ctx: Context, shared: list[bound.Stmt]) -> list[core.Stmt]:
    """Declare some variables, without their values, and define some functions, ahead of time."""
    declared: list[core.Stmt] = []
    for statement in shared:
        if isinstance(statement, bound.Declare) and statement.variable.role != "const":
            declared += variables.declare(ctx, statement.variable, None)
    return [*declared, *ctx.statements(*filter(_is_whole, shared))]


def set_up_inline(ctx: Context, statements: list[bound.Stmt]) -> list[core.Stmt]:
    """Declare ahead of time the captured variables that `out var` and patterns put in the block."""
    declared: list[core.Stmt] = []
    heads = (part for s in statements if isinstance(s, _LEAKING) for part in children(s)[:1])
    for found in walk(*heads, stop_at=(bound.Lambda, bound.Arm)):
        is_use = isinstance(found, bound.VariableUse) and not found.declares
        local = None if is_use else getattr(found, "variable", None)
        if local in ctx.fact(Captures).captured:
            declared += variables.declare(ctx, local, None)
            ctx.plan(variables.declared_ahead).add(local)
    return declared


def _is_whole(statement: bound.Stmt) -> bool:
    return not isinstance(statement, bound.Declare) or statement.variable.role == "const"


def without_set_up(
    ctx: Context, statements: list[bound.Stmt], shared: list[bound.Stmt]
) -> list[core.Stmt]:
    """Lower statements after `set_up`: of the shared ones, only assignments are left."""
    lowered: list[core.Stmt] = []
    for statement in statements:
        if statement not in shared:
            lowered += ctx.statements(statement)
        elif isinstance(statement, bound.Declare) and not _is_whole(statement):
            stores: list[core.Stmt] = []
            if statement.value:
                place = bound.VariableUse(statement.variable, type=statement.variable.type)
                stores = places.store(ctx, place, stored_value(ctx, statement.value))
            lowered += annotate(stores, statement.span, statement.trivia)
    return lowered


def _defined_before_use(statements: list[bound.Stmt]) -> list[bound.Stmt]:
    """Move each local function up to just before the first statement that needs it."""
    waiting = {s.method: s for s in statements if isinstance(s, bound.LocalFunction)}
    ordered: list[bound.Stmt] = []
    for statement in statements:
        if not isinstance(statement, bound.LocalFunction):
            needed = _take_needed(statement, waiting) if waiting else []
            if isinstance(statement, _ENDS):
                needed += waiting.values()
                waiting.clear()
            ordered += [*sorted(needed, key=lambda function: function.span.start), statement]
        elif waiting.pop(statement.method, None):
            needed = [statement, *_take_needed(statement, waiting)]
            ordered += sorted(needed, key=lambda function: function.span.start)
    return ordered


def _take_needed(
    user: bound.Stmt, waiting: dict[Method, bound.LocalFunction]
) -> list[bound.LocalFunction]:
    needed: list[bound.LocalFunction] = []
    users = [user]
    for current in users:  # Grows while it is read.
        for found in walk(current):
            if isinstance(found, bound.Call | bound.MethodGroup) and found.method in waiting:
                needed.append(waiting.pop(found.method))
                users.append(needed[-1])
    return needed


@statement_rule(bound.Evaluate)
def _evaluate(ctx: Context, statement: bound.Evaluate) -> list[core.Stmt]:
    return ctx.effect(statement.value)


@statement_rule(bound.If)
def _if(ctx: Context, statement: bound.If) -> list[core.Stmt]:
    """An `else if` chain may be long, so it is followed in a loop."""
    first = last = _branch(ctx, statement)
    while isinstance(statement.otherwise, bound.If):
        statement = statement.otherwise
        branch = _branch(ctx, statement)
        last.otherwise = annotate([branch], statement.span, statement.trivia)
        last = branch
    last.otherwise = ctx.statements(statement.otherwise)
    return [first]


def _branch(ctx: Context, statement: bound.If) -> core.If:
    branch = core.If(ctx.condition(statement.condition), ctx.statements(statement.then))
    match branch.body:
        case [core.Goto(trivia=Trivia(leading=[]) as remark) as jump]:
            # The jump may vanish, and its remark is as true of the test.
            branch.trivia, jump.trivia = remark, None
    return branch
