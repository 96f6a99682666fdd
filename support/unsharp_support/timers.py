"""Timers that fire again and again."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from time import monotonic

from unsharp_support.tasks import Cancellation, Task, delay, start_task, when_any

__all__ = ["EventTimer", "RepeatingTimer", "Ticker"]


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


class EventTimer:
    """While it is running, it calls `elapsed` with itself and the time after each interval."""

    def __init__(self, milliseconds: float = 100.0) -> None:
        self.elapsed: Callable[[EventTimer, datetime], object] | None = None
        self.repeats = True
        self._milliseconds, self._is_running = milliseconds, False
        self._timer = RepeatingTimer(self._fire, -1, -1)

    @property
    def milliseconds(self) -> float:
        return self._milliseconds

    @milliseconds.setter
    def milliseconds(self, value: float) -> None:
        self._milliseconds = value
        self._restart()

    @property
    def is_running(self) -> bool:
        return self._is_running

    @is_running.setter
    def is_running(self, value: bool) -> None:
        if value != self._is_running:
            self._is_running = value
            self._restart()

    def _restart(self) -> None:
        seconds = self._milliseconds / 1000 if self._is_running else -1
        self._timer.change(seconds, seconds)

    def _fire(self) -> None:
        self.is_running = self.is_running and self.repeats
        if self.elapsed:
            self.elapsed(self, datetime.now())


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
