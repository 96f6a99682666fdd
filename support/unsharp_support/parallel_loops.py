"""The loops of `Parallel`. They run in order, which is one of the orders that .NET allows."""

from collections.abc import Awaitable, Callable, Iterable
from typing import Any

from unsharp_support.tasks import Cancellation, Task, start_task, when_all

__all__ = ["LoopState", "fold_loop", "for_each_async", "run_loop"]


class LoopState:
    """Through it the body ends the loop. Afterwards it tells how the loop ended."""

    iteration = 0
    is_stopped = False
    broken_at: int | None = None

    @property
    def is_completed(self) -> bool:
        return not self.is_stopped and self.broken_at is None


def run_loop(items: Iterable[Any], body: Callable[[Any, LoopState], object]) -> LoopState:
    state = LoopState()
    for state.iteration, item in enumerate(items, items.start if isinstance(items, range) else 0):
        body(item, state)
        if not state.is_completed:
            break
    return state


def fold_loop(
    items: Iterable[Any],
    start: Callable[[], Any],
    body: Callable[[Any, LoopState, Any], Any],
    finish: Callable[[Any], object],
) -> LoopState:
    total = [start()]
    state = run_loop(items, lambda item, state: total.append(body(item, state, total.pop())))
    finish(total.pop())
    return state


def for_each_async(
    items: Iterable[Any], body: Callable[[Any, Cancellation], Awaitable[None]], most: int
) -> Task[Any]:
    """At most so many bodies are under way at once. A negative number is no limit."""
    waiting = list(items)[::-1]

    async def work() -> None:
        while waiting:
            await body(waiting.pop(), Cancellation())

    return when_all([start_task(work()) for _ in range(most if most > 0 else len(waiting))])
