"""Timers that fire again and again."""

from collections.abc import Callable
from functools import partial
from time import monotonic

from unsharp_support.tasks import Cancellation, Task, delay, start_task, when_any

__all__ = ["RepeatingTimer", "Ticker"]


class RepeatingTimer:
    """Calls a function after a time, and then at every period. A negative time never passes."""

    def __init__(self, callback: Callable[[], object], first: float, period: float) -> None:
        self._callback = callback
        self.change(first, period)

    def change(self, first: float, period: float) -> bool:
        self._schedule = schedule = object()
        delay(first or 1e-6).add_done_callback(partial(self._fire, schedule, period))
        return True

    def _fire(self, schedule: object, period: float, _: object) -> None:
        if schedule is self._schedule:
            delay(period or -1).add_done_callback(partial(self._fire, schedule, period))
            self._callback()


class Ticker:
    """Its ticks can be awaited. Those that are missed count as one."""

    def __init__(self, period: float) -> None:
        self._period, self._due = period, monotonic() + period
        self._stopped: Task[None] = Task()

    def stop(self) -> None:
        self._stopped.finish()

    def next_tick(self, token: Cancellation | None = None) -> Task[bool]:
        async def wait() -> bool:
            await (await when_any([self._stopped, delay(max(self._due - monotonic(), 0), token)]))
            missed = max((monotonic() - self._due) // self._period, 0)
            self._due += (missed + 1) * self._period
            return not self._stopped.done()

        return start_task(wait())
