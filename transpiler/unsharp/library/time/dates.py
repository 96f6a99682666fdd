"""`DateTime` (a naive `datetime`), `DateTimeOffset` (an aware one), `DateOnly` and `TimeOnly`."""

from datetime import datetime
from functools import partial
from typing import Any

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.library.numbers import refusals
from unsharp.library.text import strings
from unsharp.library.time import kinds
from unsharp.library.time.spans import UNITS, amount, most_ticks
from unsharp.library.time.tables import (
    DATES_AND_TIMES,
    date_only,
    date_time,
    time_only,
    with_offset,
)
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType

_DAY = "int year, int month, int day"
_CLOCKS = [
    f"int hour, int minute, int second{more}"
    for more in ("", ", int millisecond", ", int millisecond, int microsecond")
]
_FIELDS = ("year", "month", "day", "hour", "minute", "second")
_WEEKDAYS = ("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday")

day_of_week = LibraryType("enum System.DayOfWeek", "DayOfWeek")
for number, name in enumerate(_WEEKDAYS):
    day_of_week.add(f"{name} = {number}", f"DayOfWeek.{name.upper()}")


def _shows_error(call: LibraryCall) -> bool:
    """Python raises for a date out of range too, with another type and message."""
    return refusals.is_told_apart(call, "ArgumentOutOfRange")


def add_amount(call: LibraryCall, moment: str = "{self}") -> str:
    unit = call.member.name.removeprefix("Add").lower()
    value, operator = amount(call, "value"), "+"
    call.bind("value", value)
    if most_ticks(call, "value", unit) is None or _shows_error(call):
        return f"add_amount({moment}, {unit}={{value}})"
    match value:
        case core.Constant(int(number) | float(number)) if number < 0:
            call.bind("value", build.constant(-number))
            operator = "-"
    return f"{moment} {operator} timedelta({unit}={{value}})"


def _add_span(operator: str, call: LibraryCall) -> str:
    moment, name = ("{self}", "value") if "self" in call else ("{a}", "t")
    if not _shows_error(call):
        return f"{moment} {operator} {{{name}}}"
    return f"add_span({moment}, {{{name}}}, {name!r}{', sign=-1' * (operator == '-')})"


for name, table in DATES_AND_TIMES.items():
    if table is not time_only:
        for part in "Year", "Month", "Day":
            table.add(f"int {part} {{ get; }}", f"{{self}}.{part.lower()}")
        table.add("DayOfWeek DayOfWeek { get; }", "DayOfWeek.of({self})")
        table.add("int DayOfYear { get; }", "{self}.timetuple().tm_yday")
        table.add(f"{name} AddMonths(int months)", "add_months({self}, {months})")
        table.add(f"{name} AddYears(int value)", "add_years({self}, {value})")
    if table is not date_only:
        for part in "Hour", "Minute", "Second":
            table.add(f"int {part} {{ get; }}", f"{{self}}.{part.lower()}")
        table.add("int Millisecond { get; }", "{self}.microsecond // 1000")
        table.add("int Microsecond { get; }", "{self}.microsecond % 1000")
        table.add("int Nanosecond { get; }", "ticks_of({self}) % 10 * 100")
        table.add("long Ticks { get; }", "ticks_of({self})")

for name, table in ("DateTime", date_time), ("DateTimeOffset", with_offset):
    for unit in UNITS:
        table.add(f"{name} Add{unit}(double value)", add_amount)
    for method, operator in ("Add", "+"), ("Subtract", "-"):
        rule = partial(_add_span, operator)
        table.add(f"{name} {method}(TimeSpan value)", rule)
        table.add(f"static {name} operator {operator}({name} a, TimeSpan t)", rule)
    table.add(f"{name} AddTicks(long value)", "add_span({self}, span_from_ticks({value}))")
    table.add(f"TimeSpan Subtract({name} value)", "{self} - {value}")
    table.add(f"static TimeSpan operator -({name} a, {name} b)", "{a} - {b}")
    table.add("TimeSpan TimeOfDay { get; }", "time_of_day({self})")


@date_time.rule(
    f"DateTime({_DAY})",
    f"DateTime({_DAY}, Calendar calendar)",
    *(
        f"DateTime({_DAY}, {clock}{calendar}{kind})"
        for clock in _CLOCKS
        for calendar in ("", ", Calendar calendar")
        for kind in ("", ", DateTimeKind kind")
        if not (calendar and kind and clock == _CLOCKS[0])
    ),
)
@with_offset.rule(
    *(f"DateTimeOffset({_DAY}, {clock}, TimeSpan offset)" for clock in _CLOCKS),
    *(f"DateTimeOffset({_DAY}, {c}, Calendar calendar, TimeSpan offset)" for c in _CLOCKS[1:]),
)
@date_only.rule(f"DateOnly({_DAY})", f"DateOnly({_DAY}, Calendar calendar)")
@time_only.rule("TimeOnly(int hour, int minute)", *(f"TimeOnly({clock})" for clock in _CLOCKS))
def from_fields(call: LibraryCall) -> str:
    fields = [f"{{{field}}}" for field in _FIELDS if field in call]
    if "millisecond" in call and (call.constant("millisecond") != 0 or "microsecond" in call):
        finest = (
            f" + {strings.count_of(call, 'microsecond', '999')}" if "microsecond" in call else ""
        )
        fields.append("{millisecond} * 1000" + finest)
    elif "second" in call and call.constant("second") == 0:
        fields.pop()
    class_ = {"DateOnly": "date", "TimeOnly": "time"}.get(str(call.node.type), "datetime")
    is_checked = _shows_error(call) and not _is_surely_valid(call)
    made = f"checked_date({class_}, " if is_checked else f"{class_}("
    made += f"{', '.join(fields)})"
    if "offset" in call:
        return f"with_offset({made}, {{offset}})"
    return kinds.marked(call, made, "{kind}") if "kind" in call else made


def _is_surely_valid(call: LibraryCall) -> bool:
    parts: Any = [call.constant(name) if name in call else 1 for name in (*_FIELDS, "millisecond")]
    try:
        return bool(datetime(*parts[:-1]).replace(microsecond=parts[-1] * 1000))
    except (TypeError, ValueError, OverflowError):
        return False


for signature, python in {
    "static readonly DateTime MinValue": "datetime.min",
    "static readonly DateTime MaxValue": "MAX_DATE",
    "DateTime(long ticks)": "date_from_ticks({ticks})",
    "DateTime(long ticks, DateTimeKind kind)": "with_kind(date_from_ticks({ticks}), {kind})",
    "DateTime(DateOnly date, TimeOnly time)": "combine_date({date}, {time})",
    "DateTime(DateOnly date, TimeOnly time, DateTimeKind kind)": (
        "with_kind(combine_date({date}, {time}), {kind})"
    ),
    "DateTime Date { get; }": "{self}.replace(hour=0, minute=0, second=0, microsecond=0)",
    "DateTime ToUniversalTime()": "to_kind({self}, DateTimeKind.UTC)",
    "DateTime ToLocalTime()": "to_kind({self}, DateTimeKind.LOCAL)",
    "DateTimeKind Kind { get; }": "kind_of_date({self})",
    "static DateTime SpecifyKind(DateTime value, DateTimeKind kind)": "with_kind({value}, {kind})",
    "bool IsDaylightSavingTime()": (
        "kind_of_date({self}) != DateTimeKind.UTC and is_daylight_time(LOCAL_ZONE, {self})"
    ),
    "long ToBinary()": "date_to_binary({self})",
    "double ToOADate()": "date_to_ole({self})",
    "long ToFileTime()": "date_to_file_time(to_kind({self}, DateTimeKind.UTC))",
    "long ToFileTimeUtc()": "date_to_file_time({self})",
    "static DateTime FromBinary(long dateData)": "date_from_binary({dateData})",
    "static DateTime FromOADate(double d)": "date_from_ole({d})",
    "static DateTime FromFileTimeUtc(long fileTime)": "date_from_file_time({fileTime})",
    "static DateTime FromFileTime(long fileTime)": (
        "to_kind(date_from_file_time({fileTime}), DateTimeKind.LOCAL)"
    ),
}.items():
    date_time.add(signature, python)


def _has_valid_year(call: LibraryCall) -> bool:
    """The `calendar` module takes any."""
    return intervals.within(call.ctx.fact(Ranges).of(call.arguments["year"]), (1, 9999))


@date_time.rule("static bool IsLeapYear(int year)")
def _is_leap_year(call: LibraryCall) -> str:
    return f"calendar.isleap({'{year}' if _has_valid_year(call) else 'checked_year({year})'})"


@date_time.rule("static int DaysInMonth(int year, int month)")
def _days_in_month(call: LibraryCall) -> str:
    is_plain = not _shows_error(call) and _has_valid_year(call)
    return (
        "calendar.monthrange({year}, {month})[1]" if is_plain else "days_in_month({year}, {month})"
    )


date_time.add("static readonly DateTime UnixEpoch", kinds.of_kind("datetime(1970, 1, 1)", "UTC"))
for name, reading, kind in (
    ("Now", "datetime.now()", "LOCAL"),
    ("UtcNow", "datetime.now(UTC).replace(tzinfo=None)", "UTC"),
    ("Today", "datetime.combine(date.today(), time())", "LOCAL"),
):
    date_time.add(
        f"static DateTime {name} {{ get; }}", kinds.of_kind(reading, kind), changes="world"
    )
with_offset.add(
    "static DateTimeOffset Now { get; }", "datetime.now().astimezone()", changes="world"
)
with_offset.add("static DateTimeOffset UtcNow { get; }", "datetime.now(UTC)", changes="world")
_SINCE_EPOCH = "({self} - datetime(1970, 1, 1, tzinfo=UTC))"
for signature, python in {
    "DateTimeOffset(DateTime dateTime, TimeSpan offset)": "with_offset({dateTime}, {offset})",
    "DateTimeOffset(long ticks, TimeSpan offset)": (
        "with_offset(date_from_ticks({ticks}), {offset})"
    ),
    "DateTimeOffset(DateOnly date, TimeOnly time, TimeSpan offset)": (
        "with_offset(combine_date({date}, {time}), {offset})"
    ),
    "DateTimeOffset(DateTime dateTime)": "in_time_zone({dateTime})",
    "static implicit operator DateTimeOffset(DateTime dateTime)": "in_time_zone({dateTime})",
    "static DateTimeOffset FromUnixTimeSeconds(long seconds)": "date_from_unix(seconds={seconds})",
    "static DateTimeOffset FromUnixTimeMilliseconds(long milliseconds)": (
        "date_from_unix(milliseconds={milliseconds})"
    ),
    "static DateTimeOffset FromFileTime(long fileTime)": (
        "to_local_offset(in_time_zone(date_from_file_time({fileTime})))"
    ),
    "long ToFileTime()": "date_to_file_time({self}.astimezone(UTC))",
    "long ToUnixTimeSeconds()": f"ticks_of{_SINCE_EPOCH} // 10**7",
    "long ToUnixTimeMilliseconds()": f"ticks_of{_SINCE_EPOCH} // 10**4",
    "static readonly DateTimeOffset UnixEpoch": "datetime(1970, 1, 1, tzinfo=UTC)",
    "static readonly DateTimeOffset MinValue": with_offset.default,
    "static readonly DateTimeOffset MaxValue": "MAX_DATE.replace(tzinfo=UTC)",
    "TimeSpan Offset { get; }": "{self}.utcoffset()",
    "int TotalOffsetMinutes { get; }": "{self}.utcoffset() // timedelta(minutes=1)",
    "long UtcTicks { get; }": "ticks_of({self}.astimezone(UTC))",
    "bool EqualsExact(DateTimeOffset other)": (
        "{self} == {other} and {self}.utcoffset() == {other}.utcoffset()"
    ),
    "DateTime DateTime { get; }": "{self}.replace(tzinfo=None)",
    "DateTime LocalDateTime { get; }": "with_kind(to_local_offset({self}), DateTimeKind.LOCAL)",
    "DateTime UtcDateTime { get; }": "with_kind({self}.astimezone(UTC), DateTimeKind.UTC)",
    "DateTime Date { get; }": "datetime({self}.year, {self}.month, {self}.day)",
    "DateTimeOffset ToOffset(TimeSpan offset)": "to_offset({self}, {offset})",
    "DateTimeOffset ToLocalTime()": "to_local_offset({self})",
    "DateTimeOffset ToUniversalTime()": "{self}.astimezone(UTC)",
}.items():
    with_offset.add(signature, python)


def _add_deconstruct(table: LibraryType, parts: dict[str, str]) -> None:
    """`parts` has the value of each parameter."""
    targets = ", ".join(f"{{{part.split()[1]}}}" for part in parts)
    parameters = ", ".join(f"out {part}" for part in parts)
    values = ", ".join(f"{{self}}.{value}" for value in parts.values())
    table.add(f"void Deconstruct({parameters})", f"{targets} = {values}", changes="")


_HALVES = {"DateOnly date": "date()", "TimeOnly time": "time()"}
_add_deconstruct(date_time, _HALVES)
_add_deconstruct(with_offset, _HALVES | {"TimeSpan offset": "utcoffset()"})
for table in date_time, date_only:
    _add_deconstruct(table, {f"int {field}": field for field in _FIELDS[:3]})
_CLOCK_PARTS = [
    *((f"int {field}", field) for field in _FIELDS[3:]),
    ("int millisecond", "microsecond // 1000"),
    ("int microsecond", "microsecond % 1000"),
]
for count in range(2, 6):
    _add_deconstruct(time_only, dict(_CLOCK_PARTS[:count]))

date_only.add("DateOnly AddDays(int value)", add_amount)
for signature, python in {
    "static DateOnly MinValue { get; }": "date.min",
    "static DateOnly MaxValue { get; }": "date.max",
    "int DayNumber { get; }": "{self}.toordinal() - 1",
    "static DateOnly FromDayNumber(int dayNumber)": (
        'date.fromordinal(checked_count({dayNumber}, "dayNumber", 3_652_058) + 1)'
    ),
    "static DateOnly FromDateTime(DateTime dateTime)": "{dateTime}.date()",
    "DateTime ToDateTime(TimeOnly time)": "combine_date({self}, {time})",
    "DateTime ToDateTime(TimeOnly time, DateTimeKind kind)": (
        "with_kind(combine_date({self}, {time}), {kind})"
    ),
}.items():
    date_only.add(signature, python)
for signature, python in {
    "static TimeOnly MinValue { get; }": "time.min",
    "static TimeOnly MaxValue { get; }": "MAX_TIME",
    "TimeOnly(long ticks)": "time_from_ticks({ticks})",
    "static TimeOnly FromDateTime(DateTime dateTime)": "{dateTime}.time()",
    "static TimeOnly FromTimeSpan(TimeSpan timeSpan)": "time_from_ticks(ticks_of({timeSpan}))",
    "TimeSpan ToTimeSpan()": "time_of_day({self})",
    "bool IsBetween(TimeOnly start, TimeOnly end)": (
        "{start} <= {self} < {end} if {start} <= {end} else not {end} <= {self} < {start}"
    ),
    "static TimeSpan operator -(TimeOnly a, TimeOnly b)": "time_between({b}, {a})",
}.items():
    time_only.add(signature, python)
for head, added in {
    "Add(TimeSpan": "{value}",
    "AddHours(double": "span_of(hours={value})",
    "AddMinutes(double": "span_of(minutes={value})",
}.items():
    moved = f"add_to_time({{self}}, {added})"
    time_only.add(f"TimeOnly {head} value)", moved)
    time_only.add(
        f"TimeOnly {head} value, out int wrappedDays)",
        f"{{wrappedDays}} = (ticks_of({{self}}) + ticks_of({added})) // 864_000_000_000\n{moved}",
    )
