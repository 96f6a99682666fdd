"""Calendar arithmetic that `datetime` lacks."""

import calendar
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from typing import NamedTuple, TypeVar

from unsharp_support.enumerations import OpenEnum
from unsharp_support.errors import ArgumentOutOfRangeError

__all__ = [
    "DayOfWeek",
    "add_months",
    "add_to_time",
    "checked_date",
    "span_parts",
]

_Day = TypeVar("_Day", bound=date)
_Result = TypeVar("_Result")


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


def checked_date(make: Callable[..., _Result], *arguments: object) -> _Result:
    """Call something that makes a date or a time, with .NET's error if there is no such one."""
    try:
        return make(*arguments)
    except (ValueError, OverflowError) as error:
        is_clock = str(error).startswith(("hour", "minute", "second"))
        parts = "Hour, Minute, and Second" if is_clock else "Year, Month, and Day"
        message = f"{parts} parameters describe an un-representable DateTime."
        if not isinstance(make, type):
            message = "The added or subtracted value results in an un-representable DateTime."
        raise ArgumentOutOfRangeError(message) from None
