"""A clock that can be passed around, so that a test can stand in for it."""

from datetime import UTC, datetime, timedelta
from time import perf_counter_ns

__all__ = ["Clock", "FakeClock"]


class Clock:
    def get_utc_now(self) -> datetime:
        return datetime.now(UTC)

    def get_timestamp(self) -> int:
        return perf_counter_ns()

    def elapsed(self, timestamp: int) -> timedelta:
        return timedelta(microseconds=(self.get_timestamp() - timestamp) // 1000)


class FakeClock(Clock):
    """It stands still until `now` is changed."""

    def __init__(self, now: datetime = datetime(2000, 1, 1, tzinfo=UTC)) -> None:
        self.now = now

    def get_utc_now(self) -> datetime:
        return self.now.astimezone(UTC)

    def get_timestamp(self) -> int:
        return (self.now - datetime.min.replace(tzinfo=UTC)) // timedelta(microseconds=1) * 1000
