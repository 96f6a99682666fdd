"""Calendar arithmetic that `datetime` lacks."""

import calendar
from datetime import date, datetime, time, timedelta
from typing import NamedTuple, TypeVar

from unsharp_support.enumerations import OpenEnum
from unsharp_support.errors import ArgumentOutOfRangeError

__all__ = [
    "DayOfWeek",
    "add_months",
    "add_to_time",
    "checked_datetime",
    "checked_sum",
    "span_parts",
]

_Day = TypeVar("_Day", bound=date)


class DayOfWeek(OpenEnum):
    SUNDAY = 0
    MONDAY = 1
    TUESDAY = 2
    WEDNESDAY = 3
    THURSDAY = 4
    FRIDAY = 5
    SATURDAY = 6

    @classmethod
    def of(cls, day: date) -> "DayOfWeek":
        return cls(day.isoweekday() % 7)

    def __str__(self) -> str:
        return self.name.capitalize()


class SpanParts(NamedTuple):
    days: int
    hours: int
    minutes: int
    seconds: int
    milliseconds: int


def span_parts(span: timedelta) -> SpanParts:
    """Each part has the sign of the whole span."""
    size, sign = abs(span), -1 if span.days < 0 else 1
    minutes, seconds = divmod(size.seconds, 60)
    parts = size.days, *divmod(minutes, 60), seconds, size.microseconds // 1000
    return SpanParts(*(sign * part for part in parts))


def add_months(day: _Day, months: int) -> _Day:
    """A day that the new month lacks becomes its last one."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return day.replace(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def add_to_time(clock: time, span: timedelta) -> time:
    """Wraps around at midnight."""
    return (datetime.combine(date.min, clock) + span % timedelta(days=1)).time()


def checked_datetime(
    year: int, month: int, day: int, hour: int = 0, minute: int = 0, second: int = 0
) -> datetime:
    parts = "Year, Month, and Day"
    try:
        midnight = datetime(year, month, day)
        parts = "Hour, Minute, and Second"
        return midnight.replace(hour=hour, minute=minute, second=second)
    except ValueError:
        message = f"{parts} parameters describe an un-representable DateTime."
        raise ArgumentOutOfRangeError(message) from None


def checked_sum(day: _Day, span: timedelta) -> _Day:
    try:
        return day + span
    except OverflowError:
        message = "The added or subtracted value results in an un-representable DateTime."
        raise ArgumentOutOfRangeError(f"{message} (Parameter 'value')") from None
