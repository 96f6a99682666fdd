"""Calendar arithmetic that `datetime` lacks."""

import calendar
import math
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from typing import Any, NamedTuple, TypeVar

from unsharp_support.enumerations import OpenEnum
from unsharp_support.errors import ArgumentOutOfRangeError
from unsharp_support.ticks import (
    MAX_DATE_TICKS,
    TICKS_PER,
    span_from_ticks,
    ticks_of,
    time_from_ticks,
)

__all__ = [
    "DayOfWeek",
    "GregorianCalendar",
    "add_amount",
    "add_months",
    "add_span",
    "add_to_time",
    "add_years",
    "calendar_of",
    "checked_date",
    "checked_year",
    "days_in_month",
    "iso_week_day",
    "span_parts",
    "time_between",
    "week_of_year",
]

_Day = TypeVar("_Day", bound=date)
_Result = TypeVar("_Result")
_NO_SUCH_DATE = "The added or subtracted value results in an un-representable DateTime."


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
    microseconds: int
    nanoseconds: int


def span_parts(span: timedelta) -> SpanParts:
    """Each part has the sign of the whole span."""
    ticks = ticks_of(span)
    parts, rest = [], abs(ticks)
    for size in TICKS_PER.values():
        part, rest = divmod(rest, size)
        parts.append(part)
    return SpanParts(*(-part if ticks < 0 else part for part in (*parts, rest * 100)))


def _out_of_range(rule: str, name: str) -> ArgumentOutOfRangeError:
    return ArgumentOutOfRangeError(f"{rule} (Parameter '{name}')")


def add_months(day: _Day, months: int, name: str = "months") -> _Day:
    """A day that the new month lacks becomes its last one."""
    if abs(months) > 120000:
        raise _out_of_range("Months value must be between +/-120000.", name)
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if not 1 <= year <= 9999:
        raise _out_of_range(_NO_SUCH_DATE, name)
    return day.replace(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def add_years(day: _Day, years: int) -> _Day:
    if abs(years) > 10000:
        raise _out_of_range("Years value must be between +/-10000.", "value")
    return add_months(day, 12 * years, "value")


def add_span(moment: _Day, span: timedelta, name: str = "value", sign: int = 1) -> _Day:
    """With .NET's error for a date out of range."""
    try:
        return moment + span if sign > 0 else moment - span
    except OverflowError:
        raise _out_of_range(_NO_SUCH_DATE, name) from None


def add_amount(moment: _Day, **amounts: float) -> _Day:
    """`add_amount(start, hours=2.3)`. What is less than a tick is cut off."""
    ((unit, amount),) = amounts.items()
    if abs(amount) > MAX_DATE_TICKS // TICKS_PER[unit]:
        raise _out_of_range("Value to add was out of range.", "value")
    fraction, whole = (0, 0) if math.isnan(amount) else math.modf(amount)
    ticks = int(whole) * TICKS_PER[unit] + int(fraction * TICKS_PER[unit])
    return add_span(moment, span_from_ticks(ticks))


def add_to_time(clock: time, span: timedelta) -> time:
    """Wraps around at midnight."""
    return time_from_ticks((ticks_of(clock) + ticks_of(span)) % TICKS_PER["days"])


def time_between(start: time, end: time) -> timedelta:
    """Forwards, past midnight if need be."""
    return span_from_ticks((ticks_of(end) - ticks_of(start)) % TICKS_PER["days"])


def checked_date(make: Callable[..., _Result], *arguments: object) -> _Result:
    """Call something that makes a date or a time, with .NET's error if there is no such one."""
    try:
        return make(*arguments)
    except (ValueError, OverflowError) as error:
        if str(error).startswith("microsecond"):
            rule = "Valid values are between 0 and 999, inclusive."
            raise _out_of_range(rule, "millisecond") from None
        is_clock = str(error).startswith(("hour", "minute", "second"))
        parts = "Hour, Minute, and Second" if is_clock else "Year, Month, and Day"
        message = f"{parts} parameters describe an un-representable DateTime."
        raise ArgumentOutOfRangeError(
            message if isinstance(make, type) else _NO_SUCH_DATE
        ) from None


def checked_year(year: int) -> int:
    if not 1 <= year <= 9999:
        raise _out_of_range("Year must be between 1 and 9999.", "year")
    return year


def days_in_month(year: int, month: int) -> int:
    if not 1 <= month <= 12:
        rule = "Month must be between one and twelve. (Parameter 'month')"
        raise ArgumentOutOfRangeError(f"{rule}\nActual value was {month}.")
    return calendar.monthrange(checked_year(year), month)[1]


def iso_week_day(year: int, week: int, weekday: int) -> datetime:
    """Sunday is 0 or 7. Unlike `fromisocalendar`, it takes week 53 of any year."""
    if not 1 <= week <= 53:
        raise _out_of_range("The week parameter must be in the range 1 through 53.", "week")
    first = datetime.fromisocalendar(checked_year(year), 1, 1)
    return add_span(first, timedelta(weeks=week - 1, days=(weekday or 7) - 1))


def week_of_year(day: datetime, rule: int, first_weekday: int) -> int:
    """By each rule, one day of a week decides which year it starts: the last, first or fourth."""
    anchor = day.toordinal() + (6, 0, 3)[rule] - (day.isoweekday() - first_weekday) % 7
    year = day.year - (anchor < date(day.year, 1, 1).toordinal())
    return (anchor - date(max(year, 1), 1, 1).toordinal()) // 7 + 1


class GregorianCalendar:
    dotnet_name = "System.Globalization.GregorianCalendar"
    last_short_year = 2049

    def full_year(self, year: int) -> int:
        """For a year of two digits."""
        return year if year > 99 else self.last_short_year - (self.last_short_year - year) % 100


def calendar_of(style: Any) -> GregorianCalendar:
    """That of a `DateFormat`."""
    if style.calendar != "GregorianCalendar":
        raise NotImplementedError(f"the {style.calendar}")
    return GregorianCalendar()
