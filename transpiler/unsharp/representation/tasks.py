"""Whether a program's tasks can be plain coroutines, or must start when they are called."""

from __future__ import annotations

from unsharp.flow.members.dispatch import Dispatch
from unsharp.model import bound
from unsharp.model.contracts import contract_of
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


def is_run_by_entry_point(program: Program, task: bound.Expr) -> bool:
    """`Main` blocks on an `async` method where no event loop runs, and cannot see how it failed."""
    entry = program.entry_point
    if not (isinstance(task, bound.Call) and task.method.is_async and entry) or entry.is_async:
        return False
    around = (bound.Try, bound.Lambda, bound.LocalFunction)
    return (
        _blocked_on(program.parent(task)) is task
        and program.member_of(task) is entry
        and not any(isinstance(outer, around) for outer in program.ancestors(task))
    )


def _blocked_on(use: bound.Bound | None) -> bound.Expr | None:
    match use:
        case bound.Call(task, member, _, []) | bound.PropertyAccess(task, member, _, []):
            is_blocking = member.is_library and member.name in ("Wait", "Result", "GetAwaiter")
            return task if is_blocking and task and is_task(task.type) else None
    return None


def needs_started_tasks(program: Program) -> bound.Bound | None:
    """A task that is kept, waited for or forgotten, rather than awaited at once."""
    for method in program.fact(Dispatch).methods:
        if method.is_async and method.type == VOID:
            return method.body
    kinds: list[type[bound.Expr]] = [
        bound.Call,
        bound.DelegateCall,
        bound.PropertyAccess,
        bound.New,
    ]
    for use in (use for kind in kinds for use in program.nodes(kind)):
        task = _blocked_on(use) or (use if is_task(use.type) else None)
        if task and not is_run_by_entry_point(program, task):
            is_plain = task is use and _is_plain(task) and is_awaited_at_once(program, task)
            if not is_plain:
                return task
    return None


def _is_plain(task: bound.Expr) -> bool:
    if isinstance(task, bound.Call) and task.method.is_library:
        can_be_canceled = any(a.parameter.name == "cancellationToken" for a in task.arguments)
        is_plain = "awaitable" in contract_of(task.method).returns
        return (is_plain or task.method.name in _PLAIN_MEMBERS) and not can_be_canceled
    return isinstance(task, bound.Call | bound.DelegateCall)
