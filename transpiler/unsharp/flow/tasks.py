"""Whether a program's tasks can be plain coroutines, or must start when they are called."""

from __future__ import annotations

from unsharp.flow.dispatch import Dispatch
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import VOID, Type, is_named

# What asyncio does in the same way, when it is awaited at once.
_PLAIN_MEMBERS = {"Delay", "Yield", "Run", "ConfigureAwait", "DisposeAsync", "MoveNextAsync"}


def is_task(type_: Type) -> bool:
    return is_named(type_, "System.Threading.Tasks.Task", "System.Threading.Tasks.ValueTask")


def is_awaited_at_once(program: Program, task: bound.Expr) -> bool:
    match parent := program.parent(task):
        case bound.Await():
            return True
        case bound.Call(_, method) if method.is_library and method.name == "ConfigureAwait":
            return is_awaited_at_once(program, parent)
        case bound.Convert(kind=bound.ConversionKind.UPCAST):
            return is_awaited_at_once(program, parent)
    return False


def needs_started_tasks(program: Program) -> bool:
    """True when some task is kept, waited for or forgotten, rather than awaited at once."""
    if any(m.is_async and m.type == VOID for m in program.fact(Dispatch).methods):
        return True
    made: list[bound.Call | bound.DelegateCall] = [
        *program.nodes(bound.Call),
        *program.nodes(bound.DelegateCall),
    ]
    if any(is_task(access.type) for access in program.nodes(bound.PropertyAccess)):
        return True
    return any(
        not is_awaited_at_once(program, call) or not _is_plain(call)
        for call in made
        if is_task(call.type)
    )


def _is_plain(call: bound.Call | bound.DelegateCall) -> bool:
    is_library = isinstance(call, bound.Call) and call.method.is_library
    can_be_canceled = any(a.parameter.name == "cancellationToken" for a in call.arguments)
    return not is_library or (call.method.name in _PLAIN_MEMBERS and not can_be_canceled)
