"""`DateTime` (a naive `datetime`), `DateTimeOffset` (an aware one), `DateOnly` and `TimeOnly`."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.text.strings import checks_range
from unsharp.library.time import kinds
from unsharp.library.time.spans import TICK_COUNT, UNITS, amount, from_ticks
from unsharp.library.time.tables import (
    DATES_AND_TIMES,
    date_only,
    date_time,
    time_only,
    with_offset,
)
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.model.catalog import LibraryType

_DAY = "int year, int month, int day"
_CLOCK = "int hour, int minute, int second"
_SINCE_MIDNIGHT = "datetime.combine(date.min, {}) - datetime.min"
_FIELDS = ("year", "month", "day", "hour", "minute", "second")
_WEEKDAYS = ("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday")

day_of_week = LibraryType("enum System.DayOfWeek", "DayOfWeek")
for number, name in enumerate(_WEEKDAYS):
    day_of_week.add(f"{name} = {number}", f"DayOfWeek.{name.upper()}")


def _add_amount(call: LibraryCall) -> str:
    unit = call.member.name.removeprefix("Add").lower()
    value, operator = amount(call, "value"), "+"
    match value:
        case core.Constant(int(number) | float(number)) if number < 0:
            value, operator = build.constant(-number), "-"
    call.bind("value", value)
    if checks_range(call):
        function = "operator.add" if operator == "+" else "operator.sub"
        return f"checked_date({function}, {{self}}, timedelta({unit}={{value}}))"
    return f"{{self}} {operator} timedelta({unit}={{value}})"


def _checked(function: str, arguments: str, after: str = "") -> Callable[[LibraryCall], str]:
    """A call whose Python error for a date out of range is not .NET's."""
    plain, checked = f"{function}({arguments})", f"checked_date({function}, {arguments})"
    return lambda call: (checked if checks_range(call) else plain) + after


for name, table in DATES_AND_TIMES.items():
    if table is not with_offset:
        table.add(f"static {name} MinValue {{ get; }}", f"{table.python}.min")
        table.add(f"static {name} MaxValue {{ get; }}", f"{table.python}.max")
    if table is not time_only:
        for part in ("Year", "Month", "Day"):
            table.add(f"int {part} {{ get; }}", f"{{self}}.{part.lower()}")
        table.add("DayOfWeek DayOfWeek { get; }", "DayOfWeek.of({self})")
        table.add("int DayOfYear { get; }", "{self}.timetuple().tm_yday")
        table.add(f"{name} AddMonths(int months)", _checked("add_months", "{self}, {months}"))
        table.add(f"{name} AddYears(int value)", _checked("add_months", "{self}, 12 * {value}"))
    if table is not date_only:
        for part in ("Hour", "Minute", "Second"):
            table.add(f"int {part} {{ get; }}", f"{{self}}.{part.lower()}")
        table.add("int Millisecond { get; }", "{self}.microsecond // 1000")
        table.add("int Microsecond { get; }", "{self}.microsecond % 1000")

for name, table in (("DateTime", date_time), ("DateTimeOffset", with_offset)):
    for unit in UNITS:
        table.add(f"{name} Add{unit}(double value)", _add_amount)
    table.add(f"{name} Add(TimeSpan value)", "{self} + {value}")
    table.add(f"{name} Subtract(TimeSpan value)", "{self} - {value}")
    table.add(f"TimeSpan Subtract({name} value)", "{self} - {value}")
    table.add(f"static {name} operator +({name} a, TimeSpan b)", "{a} + {b}")
    table.add(f"static {name} operator -({name} a, TimeSpan b)", "{a} - {b}")
    table.add(f"static TimeSpan operator -({name} a, {name} b)", "{a} - {b}")
    table.add("TimeSpan TimeOfDay { get; }", _SINCE_MIDNIGHT.format("{self}.time()"))


@date_time.rule(
    f"DateTime({_DAY})",
    f"DateTime({_DAY}, {_CLOCK})",
    f"DateTime({_DAY}, {_CLOCK}, DateTimeKind kind)",
    f"DateTime({_DAY}, {_CLOCK}, int millisecond)",
    f"DateTime({_DAY}, {_CLOCK}, int millisecond, DateTimeKind kind)",
)
@date_only.rule(f"DateOnly({_DAY})")
def _new(call: LibraryCall) -> str:
    made = _from_fields(call)
    return kinds.marked(call, made, "{kind}") if "kind" in call else made


def _from_fields(call: LibraryCall) -> str:
    fields = [f"{{{field}}}" for field in _FIELDS if field in call]
    if "millisecond" in call:
        fields.append("{millisecond} * 1000")
    elif "second" in call and call.constant("second") == 0:
        fields.pop()
    class_ = "date" if str(call.node.type) == "DateOnly" else "datetime"
    return _checked(class_, ", ".join(fields))(call)


for signature, python in {
    "DateTime(DateOnly date, TimeOnly time)": "datetime.combine({date}, {time})",
    "DateTime Date { get; }": "{self}.replace(hour=0, minute=0, second=0, microsecond=0)",
    "long Ticks { get; }": TICK_COUNT.format("({self} - datetime.min)"),
    "static bool IsLeapYear(int year)": "calendar.isleap({year})",
    "static int Compare(DateTime t1, DateTime t2)": "({t1} > {t2}) - ({t1} < {t2})",
    "DateTime ToUniversalTime()": "to_kind({self}, DateTimeKind.UTC)",
    "DateTime ToLocalTime()": "to_kind({self}, DateTimeKind.LOCAL)",
    "DateTimeKind Kind { get; }": "kind_of_date({self})",
    "static DateTime SpecifyKind(DateTime value, DateTimeKind kind)": "with_kind({value}, {kind})",
}.items():
    date_time.add(signature, python)
date_time.add(
    "static int DaysInMonth(int year, int month)",
    _checked("calendar.monthrange", "{year}, {month}", "[1]"),
)
date_time.add("DateTime(long value)", lambda call: f"datetime.min + {from_ticks(call)}")
date_time.add("DateTime AddTicks(long value)", lambda call: f"{{self}} + {from_ticks(call)}")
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
    "DateTime LocalDateTime { get; }",
    kinds.of_kind("{self}.astimezone().replace(tzinfo=None)", "LOCAL"),
)
with_offset.add(
    "DateTime UtcDateTime { get; }",
    kinds.of_kind("{self}.astimezone(UTC).replace(tzinfo=None)", "UTC"),
)
with_offset.add(
    "static DateTimeOffset Now { get; }", "datetime.now().astimezone()", changes="world"
)
with_offset.add("static DateTimeOffset UtcNow { get; }", "datetime.now(UTC)", changes="world")
for signature, python in {
    f"DateTimeOffset({_DAY}, {_CLOCK}, TimeSpan offset)": (
        "datetime({year}, {month}, {day}, {hour}, {minute}, {second}, tzinfo=timezone({offset}))"
    ),
    "DateTimeOffset(DateTime dateTime, TimeSpan offset)": (
        "datetime.combine({dateTime}, {dateTime}.time(), timezone({offset}))"
    ),
    "DateTimeOffset(DateTime dateTime)": "in_time_zone({dateTime})",
    "static implicit operator DateTimeOffset(DateTime dateTime)": "in_time_zone({dateTime})",
    "static DateTimeOffset FromUnixTimeSeconds(long seconds)": (
        "datetime.fromtimestamp({seconds}, UTC)"
    ),
    "static DateTimeOffset FromUnixTimeMilliseconds(long milliseconds)": (
        "datetime.fromtimestamp({milliseconds} / 1000, UTC)"
    ),
    "long ToUnixTimeSeconds()": "math.floor({self}.timestamp())",
    "long ToUnixTimeMilliseconds()": (
        "({self} - datetime.fromtimestamp(0, UTC)) // timedelta(milliseconds=1)"
    ),
    "static readonly DateTimeOffset UnixEpoch": "datetime.fromtimestamp(0, UTC)",
    "static readonly DateTimeOffset MinValue": with_offset.default,
    "TimeSpan Offset { get; }": "{self}.utcoffset()",
    "static readonly DateTimeOffset MaxValue": "datetime.max.replace(tzinfo=UTC)",
    "static int Compare(DateTimeOffset first, DateTimeOffset second)": (
        "({first} > {second}) - ({first} < {second})"
    ),
    "long Ticks { get; }": TICK_COUNT.format("({self}.replace(tzinfo=None) - datetime.min)"),
    "long UtcTicks { get; }": TICK_COUNT.format("({self} - datetime.min.replace(tzinfo=UTC))"),
    "DateTimeOffset ToLocalTime()": "{self}.astimezone()",
    "DateTime DateTime { get; }": "{self}.replace(tzinfo=None)",
    "DateTime Date { get; }": "datetime({self}.year, {self}.month, {self}.day)",
    "DateTimeOffset ToOffset(TimeSpan offset)": "{self}.astimezone(timezone({offset}))",
    "DateTimeOffset ToUniversalTime()": "{self}.astimezone(UTC)",
}.items():
    with_offset.add(signature, python)

for table in (date_time, date_only):
    table.add(
        "void Deconstruct(out int year, out int month, out int day)",
        "{year}, {month}, {day} = {self}.year, {self}.month, {self}.day",
        changes="",
    )
date_time.add(
    "void Deconstruct(out DateOnly date, out TimeOnly time)",
    "{date}, {time} = {self}.date(), {self}.time()",
    changes="",
)
time_only.add(
    "void Deconstruct(out int hour, out int minute)",
    "{hour}, {minute} = {self}.hour, {self}.minute",
    changes="",
)

time_only.add("TimeOnly(int hour, int minute)", _checked("time", "{hour}, {minute}"))
time_only.add(f"TimeOnly({_CLOCK})", _checked("time", "{hour}, {minute}, {second}"))

time_only.add(
    f"TimeOnly({_CLOCK}, int millisecond)",
    _checked("time", "{hour}, {minute}, {second}, {millisecond} * 1000"),
)
date_only.add("DateOnly AddDays(int value)", _add_amount)
date_only.add("int DayNumber { get; }", "{self}.toordinal() - 1")
date_only.add("static DateOnly FromDayNumber(int dayNumber)", "date.fromordinal({dayNumber} + 1)")
date_only.add("static DateOnly FromDateTime(DateTime dateTime)", "{dateTime}.date()")
date_only.add("DateTime ToDateTime(TimeOnly time)", "datetime.combine({self}, {time})")

for signature, python in {
    "static TimeOnly FromDateTime(DateTime dateTime)": "{dateTime}.time()",
    "static TimeOnly FromTimeSpan(TimeSpan timeSpan)": "(datetime.min + {timeSpan}).time()",
    "long Ticks { get; }": TICK_COUNT.format(f"({_SINCE_MIDNIGHT.format('{self}')})"),
    "TimeSpan ToTimeSpan()": _SINCE_MIDNIGHT.format("{self}"),
    "TimeOnly Add(TimeSpan value)": "add_to_time({self}, {value})",
    "TimeOnly AddHours(double value)": "add_to_time({self}, timedelta(hours={value}))",
    "TimeOnly AddMinutes(double value)": "add_to_time({self}, timedelta(minutes={value}))",
    "bool IsBetween(TimeOnly start, TimeOnly end)": (
        "{start} <= {self} < {end} if {start} <= {end} else not {end} <= {self} < {start}"
    ),
    "static TimeSpan operator -(TimeOnly a, TimeOnly b)": (
        "(datetime.combine(date.min, {a}) - datetime.combine(date.min, {b})) % timedelta(days=1)"
    ),
}.items():
    time_only.add(signature, python)
