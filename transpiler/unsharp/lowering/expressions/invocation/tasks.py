"""`await`, and the start of an `async` method."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.flow.members.dispatch import Dispatch
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, value_rule
from unsharp.model import bound
from unsharp.model.types import user_definition
from unsharp.representation.tasks import (
    is_awaited_at_once,
    is_task,
    needs_started_tasks,
)


@value_rule(bound.Await)
def _await(ctx: Context, waiting: bound.Await) -> core.Expr:
    if user_definition(waiting.operand.type):
        return untranslated.untranslated(ctx, waiting.span, "awaiting a type with its own awaiter")
    match task := ctx.value(waiting.operand):
        case core.Call(core.Global("finished_task"), [result]) if not isinstance(
            result, core.Keyword
        ):
            return result
    return core.Await(task)


def started(ctx: Context, call: bound.Call | bound.DelegateCall, result: core.Expr) -> core.Expr:
    """An `async` method runs when it is called; a coroutine only when it is awaited."""
    if not is_task(call.type) or is_awaited_at_once(ctx.program, call):
        return result
    if not ctx.fact(needs_started_tasks):
        return result
    is_known = isinstance(call, bound.Call) and ctx.fact(Dispatch).stands_alone(call.method)
    if is_known and not call.method.is_async:
        return result
    return build.call("start_task", result, effect=Effect.WRITES)


def as_delegate(
    ctx: Context, made: bound.Lambda | bound.MethodGroup, function: core.Expr
) -> core.Expr:
    """The library may call it, and keep what it returns as a task."""
    method = made.method
    may_be_async = method.is_async or (isinstance(made, bound.MethodGroup) and method.body is None)
    if not (may_be_async and is_task(method.type) and ctx.fact(needs_started_tasks)):
        return function
    argument = ctx.program.parent(made)
    call = ctx.program.parent(argument) if isinstance(argument, bound.Argument) else None
    if isinstance(call, bound.Call) and call.method.is_library and call.method.name == "Run":
        return function
    return build.call("eager", function, effect=Effect.NONE)
