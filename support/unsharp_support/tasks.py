"""Tasks that start when they are made, as in .NET, and that asyncio code can await.

A task runs on the caller's thread up to its first unfinished `await`, and from there on the thread
that finishes what it awaited. So a blocking wait is safe anywhere, also inside an event loop.
"""

import asyncio
import heapq
import threading
from collections.abc import AsyncIterator, Awaitable, Callable, Generator, Iterable
from concurrent.futures import Future, InvalidStateError
from enum import IntEnum
from functools import cached_property, partial, wraps
from itertools import count
from time import monotonic
from typing import Any, TypeVar

from unsharp_support.errors import (
    AggregateError,
    InvalidOperationError,
    OperationCanceledError,
    TaskCanceledError,
)

__all__ = [
    "Cancellation",
    "Task",
    "WorkTask",
    "current_task_id",
    "first_finished",
    "TaskStatus",
    "delay",
    "each_async",
    "eager",
    "finished_task",
    "fire_and_forget",
    "run_task",
    "start_task",
    "when_all",
    "when_any",
    "when_each",
]

_Outcome = TypeVar("_Outcome")

_stepping = threading.local()
_task_numbers = count(1)


class TaskStatus(IntEnum):
    CREATED = 0
    WAITING_FOR_ACTIVATION = 1
    WAITING_TO_RUN = 2
    RUNNING = 3
    RAN_TO_COMPLETION = 5
    CANCELED = 6
    FAULTED = 7

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class Task(Future[_Outcome]):
    def __init__(self) -> None:
        super().__init__()
        self.errors: list[Exception] = []
        self.phase = TaskStatus.WAITING_FOR_ACTIVATION  # Its status until it is done.
        self.state: Any = None

    @cached_property
    def id(self) -> int:
        return next(_task_numbers)

    def __await__(self) -> Generator[Any, None, _Outcome]:
        if self.done():
            pass
        elif getattr(_stepping, "is_active", False):
            yield self
        else:
            yield from asyncio.wrap_future(self).__await__()
        return self.result()

    def finish(self, result: Any = None, errors: Iterable[Exception] = ()) -> bool:
        """Only the first call counts."""
        self.errors = self.errors if self.done() else list(errors)
        try:
            self.set_exception(self.errors[0]) if self.errors else self.set_result(result)
        except InvalidStateError:
            return False
        return True

    @property
    def status(self) -> TaskStatus:
        if not self.done():
            return self.phase
        if not self.errors:
            return TaskStatus.RAN_TO_COMPLETION
        is_canceled = all(isinstance(error, OperationCanceledError) for error in self.errors)
        return TaskStatus.CANCELED if is_canceled else TaskStatus.FAULTED

    @property
    def failure(self) -> AggregateError | None:
        return AggregateError(self.errors) if self.status is TaskStatus.FAULTED else None

    def wait(self) -> _Outcome:
        """Unlike `await` and `result`, this raises all errors in one `AggregateError`."""
        if self.exception():
            raise self.failure or AggregateError([TaskCanceledError("A task was canceled.")])
        return self.result()

    def finishes_within(self, seconds: float) -> bool:
        either: list[Task[Any]] = [self, delay(seconds)]
        when_any(either).result()
        if self.done():
            self.wait()
        return self.done()

    def within(self, seconds: float, error: Exception) -> "Task[_Outcome]":
        """The same outcome, or else `error` once the time is up."""

        async def race() -> _Outcome:
            either: list[Task[Any]] = [self, delay(seconds)]
            if await when_any(either) is not self:
                raise error
            return self.result()

        return start_task(race())

    def unless_canceled(self, token: "Cancellation") -> "Task[_Outcome]":
        """The same outcome, unless the token is canceled first."""
        either: list[Task[Any]] = [self, delay(-1, token)]

        async def race() -> _Outcome:
            outcome: _Outcome = await (await when_any(either))
            return outcome

        return start_task(race())

    def continue_with(self, continuation: Callable[[Any], Any], options: int = 0) -> "Task[Any]":
        """`options` are `TaskContinuationOptions`, of which a bit rules out each ending."""

        async def run() -> Any:
            await when_any([self])
            endings = (TaskStatus.RAN_TO_COMPLETION, TaskStatus.FAULTED, TaskStatus.CANCELED)
            if options >> 16 + endings.index(self.status) & 1:
                raise TaskCanceledError("A task was canceled.")
            return continuation(self)

        return start_task(run())


def finished_task(result: Any = None, errors: Iterable[Exception] = ()) -> Task[Any]:
    task: Task[Any] = Task()
    task.finish(result, errors)
    return task


def start_task(work: Awaitable[_Outcome]) -> Task[_Outcome]:
    if isinstance(work, Task) or work is None:
        return work
    task: Task[_Outcome] = Task()
    _step_task(task, work.__await__())
    return task


def _step_task(task: Task[Any], steps: Generator[Any, None, Any], _: object = None) -> None:
    was_active, _stepping.is_active = getattr(_stepping, "is_active", False), True
    try:
        resume = partial(next(steps).add_done_callback, partial(_step_task, task, steps))
    except StopIteration as stop:
        resume = partial(task.finish, stop.value)
    except Exception as error:
        resume = partial(task.finish, None, [error])
    finally:
        _stepping.is_active = was_active
    resume()


def eager(method: Callable[..., Awaitable[_Outcome]]) -> Callable[..., Task[_Outcome]]:
    """An `async` function as a delegate: calling it starts it."""
    return lambda *arguments: start_task(method(*arguments))


def fire_and_forget(method: Callable[..., Awaitable[None]]) -> Callable[..., None]:
    """An `async void` method: nobody can await it, so its error is raised at once."""

    @wraps(method)
    def start(*arguments: Any, **named: Any) -> None:
        start_task(method(*arguments, **named)).add_done_callback(Task.result)

    return start


class WorkTask(Task[_Outcome]):
    """It runs a function once it is started. The function gets `state`, if there is one."""

    def __init__(self, work: Callable[..., Any], *state: Any, token: "Cancellation | None" = None):
        super().__init__()
        self.phase, self.state = TaskStatus.CREATED, state[0] if state else None
        self._work, self._token = partial(work, *state), token

    def start(self, is_synchronous: bool = False, unwraps: bool = False) -> "WorkTask[_Outcome]":
        if self.phase is not TaskStatus.CREATED:
            raise InvalidOperationError(
                "Start may not be called on a task that was already started."
            )
        self.phase = TaskStatus.WAITING_TO_RUN
        step = partial(_step_task, self, self._run(unwraps).__await__())
        step() if is_synchronous else threading.Thread(target=step, daemon=True).start()
        return self

    async def _run(self, unwraps: bool) -> Any:
        if self._token and self._token.is_requested:
            raise TaskCanceledError("A task was canceled.")
        outer, _stepping.task, self.phase = (
            getattr(_stepping, "task", None),
            self,
            TaskStatus.RUNNING,
        )
        try:
            result = self._work()
        finally:
            _stepping.task = outer
        if not (unwraps and isinstance(result, Awaitable)):
            return result
        self.phase = TaskStatus.WAITING_FOR_ACTIVATION
        return await result


def run_task(work: Callable[[], Any], token: "Cancellation | None" = None) -> Task[Any]:
    """Run a function on a thread of its own. If it gives a task, that is awaited too."""
    return WorkTask[Any](work, token=token).start(unwraps=True)


def current_task_id() -> int | None:
    task = getattr(_stepping, "task", None)
    return task.id if task else None


def first_finished(tasks: list[Task[Any]], seconds: float) -> int:
    """The index of a task that finishes in time, or -1."""
    when_any([*tasks, delay(seconds)]).result()
    return next((index for index, task in enumerate(tasks) if task.done()), -1)


def when_any(tasks: Iterable[Task[_Outcome]]) -> Task[Task[_Outcome]]:
    first: Task[Task[_Outcome]] = Task()
    for task in list(tasks):
        task.add_done_callback(first.finish)
    return first


async def each_async(items: Iterable[_Outcome]) -> AsyncIterator[_Outcome]:
    for item in items:
        yield item


async def when_each(tasks: Iterable[Task[_Outcome]]) -> AsyncIterator[Task[_Outcome]]:
    pending = list(tasks)
    while pending:
        finished = await when_any(pending)
        pending.remove(finished)
        yield finished


def when_all(tasks: Iterable[Task[_Outcome]]) -> Task[list[_Outcome]]:
    started, whole = list(tasks), Task[list[_Outcome]]()

    async def gather() -> None:
        for task in started:
            await when_any([task])
        failed = [task for task in started if task.failure] or started
        errors = [error for task in failed for error in task.errors]
        whole.finish(None if errors else [task.result() for task in started], errors)

    start_task(gather())
    return whole


class _Timers:
    """Fires in the order of the deadlines, however late the machine is."""

    def __init__(self) -> None:
        self._due: list[tuple[float, int, Callable[[], object]]] = []
        self._order = count()
        self._changed = threading.Condition()

    def call_later(self, seconds: float, callback: Callable[[], object]) -> None:
        with self._changed:
            order = next(self._order)
            heapq.heappush(self._due, (monotonic() + seconds, order, callback))
            self._changed.notify()
            if order == 0:
                threading.Thread(target=self._run, daemon=True).start()

    def _run(self) -> None:
        while True:
            with self._changed:
                while (left := self._due[0][0] - monotonic() if self._due else 60) > 0:
                    self._changed.wait(left)
                callback = heapq.heappop(self._due)[2]
            # A callback that blocks must not hold up the next one for long.
            worker = threading.Thread(target=callback, daemon=True)
            worker.start()
            worker.join(0.02)


_timers = _Timers()


def delay(seconds: float, token: "Cancellation | None" = None) -> Task[None]:
    """A negative time never passes."""
    task: Task[None] = Task()
    if token:
        token.register(lambda: task.finish(None, [TaskCanceledError("A task was canceled.")]))
    if seconds == 0:
        task.finish()
    elif seconds > 0:
        _timers.call_later(seconds, task.finish)
    return task


class Cancellation:
    """Both a `CancellationTokenSource` and its token."""

    def __init__(self, seconds: float = -1) -> None:
        self.is_requested = False
        self._callbacks: list[Callable[[], object]] = []
        self.cancel_after(seconds)

    def cancel(self) -> None:
        self.is_requested = True
        while self._callbacks:
            self._callbacks.pop()()

    def cancel_after(self, seconds: float) -> None:
        delay(seconds).add_done_callback(lambda _: self.cancel())

    def register(self, callback: Callable[[], object]) -> None:
        self._callbacks.append(callback)
        if self.is_requested:
            self.cancel()

    def raise_if_requested(self) -> None:
        if self.is_requested:
            raise OperationCanceledError("The operation was canceled.")
