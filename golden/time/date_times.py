import calendar
import io
import operator
import sys
from datetime import date, datetime, timedelta

from unsharp_support import (
    ArgumentOutOfRangeError,
    DateTimeKind,
    DayOfWeek,
    add_months,
    array_index,
    checked_date,
    format_date,
    format_timespan,
    parse_date,
    try_parse_date,
    with_kind,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = "invariant"
early = checked_date(datetime, 2020, 1, 2)
late = checked_date(datetime, 2020, 1, 31, 14, 5, 9, 42 * 1000)
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture='invariant')}"
)
print(
    f"{format_date(late, 'yyyy-MM-dd HH:mm')} | {format_date(late, 'o', 'invariant')}"
)
print(parse_date("2020-02-29 18:30") == parse_date("2020-02-29 18:30"))
print(
    format_date(
        parse_date(format_date(late, "yyyy-MM-dd HH:mm"), "yyyy-MM-dd HH:mm"),
        "yyyy-MM-dd HH:mm",
    )
)
parsed = try_parse_date("2020-02-29 18:30")
read = datetime.min if parsed is None else parsed
text = format_date(read, "yyyy-MM-dd HH:mm")
parsed_value = try_parse_date("soon")
read = datetime.min if parsed_value is None else parsed_value
print(f"{parsed is not None} {text} {parsed_value is not None}")
parsed = try_parse_date("2020-02-29 18:30", "yyyy-MM-dd HH:mm")
read = datetime.min if parsed is None else parsed
print(parsed is not None)
print(
    f"{format_date(datetime.min, 'yyyy-MM-dd HH:mm')} "
    f"{format_date(datetime.max, 'yyyy-MM-dd HH:mm')}"
)
print(
    f"{late.year} {late.month} {late.day} {DayOfWeek.of(late)} "
    f"{late.timetuple().tm_yday} {format_date(checked_date(add_months, late, 1), 'd')} "
    f"{format_date(checked_date(add_months, late, 12 * -1), 'd')}"
)
print(f"{late.hour} {late.minute} {late.second} {late.microsecond // 1000}")
gap = late - early
print(
    format_date(
        checked_date(
            operator.add,
            checked_date(
                operator.add,
                checked_date(
                    operator.add,
                    checked_date(
                        operator.add,
                        checked_date(operator.add, late, timedelta(days=-1.5)),
                        timedelta(hours=2),
                    ),
                    timedelta(minutes=3),
                ),
                timedelta(seconds=4),
            ),
            timedelta(milliseconds=5),
        ),
        "MM-dd HH:mm:ss.fff",
    )
)
print(
    f"{early + gap == late} {late - gap == early} {early + gap == late} "
    f"{late - gap == early} {format_timespan(late - early)}"
)
print(
    f"{format_date(late.replace(hour=0, minute=0, second=0, microsecond=0), 's')} "
    f"{format_timespan(datetime.combine(date.min, late.time()) - datetime.min)}"
)
print(f"{format_date(late, 'd')} {format_date(late, 'D')}")
print(f"{format_date(late, 't')} {format_date(late, 'T')}".replace("\u202f", " "))
print(
    f"{format_date(datetime.min + timedelta(microseconds=(early - datetime.min) // timedelta(microseconds=1) * 10 / 10) + timedelta(microseconds=10_000_000 / 10), 's')} "
    f"{with_kind(datetime(1970, 1, 1), DateTimeKind.UTC) == checked_date(datetime, 1970, 1, 1, 0, 0)}"
)
print(
    f"{calendar.isleap(2100)} {checked_date(calendar.monthrange, 2020, 2)[1]} "
    f"{(late > early) - (late < early)}"
)

week = [
    DayOfWeek.SUNDAY,
    DayOfWeek.MONDAY,
    DayOfWeek.TUESDAY,
    DayOfWeek.WEDNESDAY,
    DayOfWeek.THURSDAY,
    DayOfWeek.FRIDAY,
    DayOfWeek.SATURDAY,
]
print(
    f"{' '.join(map(str, week))} "
    f"{week[array_index(week, DayOfWeek.of(late).value)] == DayOfWeek.of(late)}"
)
day = DayOfWeek.FRIDAY
while day <= DayOfWeek.SATURDAY:
    print(DayOfWeek(day.value + 1))
    day = DayOfWeek(day.value + 1)

try:
    print(format_date(checked_date(operator.add, datetime.max, timedelta(days=1))))
except ArgumentOutOfRangeError:
    print("too late")
try:
    print(format_date(checked_date(datetime, 2021, 2, 29)))
except ArgumentOutOfRangeError as error:
    print(error)
