"""A clock that can be stopped and started again."""

from datetime import timedelta
from time import perf_counter_ns

__all__ = ["Stopwatch"]


class Stopwatch:
    def __init__(self, is_running: bool = False) -> None:
        self.restart(is_running)

    def restart(self, is_running: bool = True) -> None:
        self.is_running = is_running
        self._counted = 0
        self._since = perf_counter_ns()

    def start(self) -> None:
        self._counted, self._since = self.nanoseconds, perf_counter_ns()
        self.is_running = True

    def stop(self) -> None:
        self._counted = self.nanoseconds
        self.is_running = False

    @property
    def nanoseconds(self) -> int:
        return self._counted + (perf_counter_ns() - self._since if self.is_running else 0)

    @property
    def elapsed(self) -> timedelta:
        return timedelta(microseconds=self.nanoseconds // 1000)
