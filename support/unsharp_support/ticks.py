"""Times to a tick, which is a tenth of Python's microsecond.

A value gets a class of this module only if it needs the last digit, and mixes with the plain ones.
"""

import math
import operator
from collections.abc import Callable
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Any, Self, cast

from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError

__all__ = [
    "MAX_DATE",
    "MAX_SPAN",
    "MAX_TIME",
    "MIN_SPAN",
    "checked_span",
    "combine_date",
    "date_from_ticks",
    "divide_span",
    "span_from_ticks",
    "span_of",
    "span_text",
    "span_times",
    "ticks_of",
    "time_from_ticks",
    "time_of_day",
]

TICKS_PER = {
    "days": 864 * 10**9,
    "hours": 36 * 10**9,
    "minutes": 6 * 10**8,
    "seconds": 10**7,
    "milliseconds": 10**4,
    "microseconds": 10,
}
MAX_DATE_TICKS = 3652059 * TICKS_PER["days"] - 1
_MICROSECOND = timedelta(microseconds=1)
_TOO_LONG = "TimeSpan overflowed because the duration is too long."


def ticks_of(value: Any) -> int:
    """Of a span, of a time of day, or of a date as its own clock shows it."""
    if type(value) is FineSpan:
        return value.ticks
    tenths: int = getattr(value, "tenths", 0)
    if isinstance(value, datetime):
        value = datetime.combine(value.date(), value.time()) - datetime.min
    elif isinstance(value, time):
        value = datetime.combine(date.min, value) - datetime.min
    return int(value // _MICROSECOND) * 10 + tenths


def _compared(
    test: Callable[[Any, Any], bool], kind: type, key: Callable[[Any], int] = ticks_of
) -> Callable[[Any, Any], Any]:
    return lambda one, other: (
        test(key(one), key(other)) if isinstance(other, kind) else NotImplemented
    )


def _comparisons(kind: type, key: Callable[[Any], int] = ticks_of) -> list[Any]:
    tests = operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge
    return [_compared(test, kind, key) for test in tests]


class FineSpan:
    """It only passes for a `timedelta`. `moment + span` would not ask a real subclass."""

    dotnet_name = "System.TimeSpan"

    def __init__(self, ticks: int) -> None:
        self.ticks = ticks

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        return timedelta

    __eq__, __ne__, __lt__, __le__, __gt__, __ge__ = _comparisons(timedelta)

    def __hash__(self) -> int:
        return hash(self.ticks)

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        return span_from_ticks, (self.ticks,)

    def __repr__(self) -> str:
        return f"span_from_ticks({self.ticks})"

    def __add__(self, other: Any) -> Any:
        if isinstance(other, datetime):
            return FineDateTime.combine(other.date(), other.timetz()) + self
        return span_from_ticks(self.ticks + ticks_of(other))

    __radd__ = __add__

    def __sub__(self, other: timedelta) -> timedelta:
        return span_from_ticks(self.ticks - ticks_of(other))

    def __rsub__(self, other: Any) -> Any:
        return FineSpan(-self.ticks) + other

    def __neg__(self) -> timedelta:
        if self.ticks == -(2**63):
            raise OverflowError(
                "Negating the minimum value of a twos complement number is invalid."
            )
        return span_from_ticks(-self.ticks)

    def __abs__(self) -> timedelta:
        if self.ticks == -(2**63):
            raise OverflowError(
                "The duration cannot be returned for TimeSpan.MinValue because the absolute value"
                " of TimeSpan.MinValue exceeds the value of TimeSpan.MaxValue."
            )
        return span_from_ticks(abs(self.ticks))

    def __mul__(self, factor: float) -> timedelta:
        return span_times(cast(timedelta, self), factor)

    __rmul__ = __mul__

    def __truediv__(self, other: timedelta) -> float:
        quotient = float(self.ticks) / ticks_of(other)
        most = 2**63 // 10**4  # .NET keeps the total of milliseconds within the whole ones.
        return max(-most, min(quotient, most)) * 1.0 if ticks_of(other) == 10**4 else quotient

    def __rtruediv__(self, other: timedelta) -> float:
        return float(ticks_of(other)) / self.ticks

    def total_seconds(self) -> float:
        return float(self.ticks) / TICKS_PER["seconds"]


def span_from_ticks(ticks: int) -> timedelta:
    if not -(2**63) <= ticks < 2**63:
        raise OverflowError(_TOO_LONG)
    return cast(timedelta, FineSpan(ticks)) if ticks % 10 else timedelta(microseconds=ticks // 10)


def span_text(span: timedelta) -> str:
    """`-1.02:03:04.5000000`, without the days or the fraction if they are zero."""
    seconds, fraction = divmod(abs(ticks := ticks_of(span)), 10**7)
    days, seconds = divmod(seconds, 86400)
    clock = f"{seconds // 3600:02d}:{seconds // 60 % 60:02d}:{seconds % 60:02d}"
    return "-" * (ticks < 0) + f"{days}." * bool(days) + clock + f".{fraction:07d}" * bool(fraction)


def checked_span(span: timedelta) -> timedelta:
    return span_from_ticks(ticks_of(span))


def _span_near(ticks: float, to_whole: Callable[[float], int]) -> timedelta:
    if not abs(ticks) <= 2**63:
        raise OverflowError(_TOO_LONG)
    return span_from_ticks(min(to_whole(ticks), 2**63 - 1))


def _a_number(amount: float) -> float:
    if math.isnan(amount):
        raise ArgumentError("TimeSpan does not accept floating point Not-a-Number values.")
    return amount


def span_of(**amounts: float) -> timedelta:
    """Like `timedelta(hours=2.3)`, but what is less than a tick is cut off."""
    ticks = sum(_a_number(amount) * TICKS_PER[unit] for unit, amount in amounts.items())
    if isinstance(ticks, int) and not -(2**63) <= ticks < 2**63:
        raise ArgumentOutOfRangeError(_TOO_LONG)
    return _span_near(ticks, int)


def span_times(span: timedelta, factor: float) -> timedelta:
    return _span_near(ticks_of(span) * float(_a_number(factor)), round)


def divide_span(span: timedelta, divisor: Any) -> Any:
    """By a number, or by another span."""
    ticks, is_ratio = float(ticks_of(span)), isinstance(divisor, timedelta)
    size = ticks_of(divisor) if is_ratio else _a_number(divisor)
    quotient = ticks / size if size else ticks * math.inf
    return quotient if is_ratio else _span_near(quotient, round)


def _instant(moment: datetime) -> int:
    return ticks_of(moment) - ticks_of(moment.utcoffset() or timedelta())


class FineTime(time):
    dotnet_name = "System.TimeOnly"
    tenths = 0
    __eq__, __ne__, __lt__, __le__, __gt__, __ge__ = _comparisons(time)
    __hash__ = time.__hash__


class FineDateTime(datetime):
    dotnet_name = "System.DateTime"
    tenths = 0
    __eq__, __ne__, __lt__, __le__, __gt__, __ge__ = _comparisons(datetime, _instant)
    __hash__ = datetime.__hash__

    @classmethod
    def like(cls, moment: datetime, tenths: int) -> Self:
        made = cls.combine(moment.date(), moment.timetz())
        made.tenths = tenths
        return made

    def __add__(self, span: Any) -> Self:
        microseconds, tenths = divmod(self.tenths + ticks_of(span), 10)
        return self.like(super().__add__(timedelta(microseconds=microseconds)), tenths)

    def __sub__(self, other: Any) -> Any:
        if isinstance(other, datetime):
            return span_from_ticks(_instant(self) - _instant(other))
        return self + FineSpan(-ticks_of(other))

    def __rsub__(self, other: datetime) -> timedelta:
        return span_from_ticks(_instant(other) - _instant(self))

    def replace(self, *parts: Any, **named: Any) -> Self:
        tenths = 0 if "microsecond" in named else self.tenths
        return self.like(super().replace(*parts, **named), tenths)

    def astimezone(self, tz: tzinfo | None = None) -> Self:
        return self.like(super().astimezone(tz), self.tenths)

    def time(self) -> time:
        return _with_tenths(super().time(), self.tenths)


def _with_tenths(clock: time, tenths: int) -> time:
    if tenths:
        clock = FineTime(clock.hour, clock.minute, clock.second, clock.microsecond)
        clock.tenths = tenths
    return clock


def date_from_ticks(ticks: int) -> datetime:
    if not 0 <= ticks <= MAX_DATE_TICKS:
        rule = "Ticks must be between DateTime.MinValue.Ticks and DateTime.MaxValue.Ticks."
        raise ArgumentOutOfRangeError(f"{rule} (Parameter 'ticks')")
    return datetime.min + span_from_ticks(ticks)


def time_from_ticks(ticks: int) -> time:
    if not 0 <= ticks < TICKS_PER["days"]:
        rule = "Ticks must be between 0 and and TimeOnly.MaxValue.Ticks."
        raise ArgumentOutOfRangeError(f"{rule} (Parameter 'ticks')")
    return date_from_ticks(ticks).time()


def time_of_day(moment: datetime | time) -> timedelta:
    """How long it is since midnight."""
    return span_from_ticks(ticks_of(moment) % TICKS_PER["days"])


def combine_date(day: date, clock: time) -> datetime:
    """Unlike `datetime.combine`, it keeps the last tick."""
    return datetime.combine(day, time()) + span_from_ticks(ticks_of(clock))


MAX_SPAN = span_from_ticks(2**63 - 1)
MIN_SPAN = span_from_ticks(-(2**63))
MAX_DATE = date_from_ticks(MAX_DATE_TICKS)
MAX_TIME = MAX_DATE.time()
