import io
import sys
from datetime import UTC, date, datetime, time, timedelta

from unsharp_support import (
    DayOfWeek,
    checked_date,
    format_date,
    format_double,
    int64,
    parse_date,
    try_parse_date,
    try_parse_date_with_offset,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

start = parse_date("01/02/2021 08:30") + timedelta(microseconds=1250)
year, month, day = start.year, start.month, start.day
date_date_only, clock = start.date(), start.time()
hour, minute = clock.hour, clock.minute
_, _, same_day = date_date_only.year, date_date_only.month, date_date_only.day
print(
    f"{year} {month} {day} {same_day} {hour} {minute} {start.microsecond % 1000} "
    f"{clock.microsecond % 1000}"
)
print(
    (datetime.combine(date.min, checked_date(time, 0, 1, 2, 3 * 1000)) - datetime.min)
    // timedelta(microseconds=1)
    * 10
)
print(
    f"{start.isocalendar().year} {date(2020, 12, 28).isocalendar().week} "
    f"{format_date(datetime.fromisocalendar(2021, 1, DayOfWeek.SUNDAY or 7) + timedelta(weeks=1), 'yyyy-MM-dd')}"
)

days = ["yyyy-MM-dd", "dd.MM.yyyy"]
clocks = ["HH:mm", "HHmm"]
print(
    f"{format_date(parse_date('03.04.2020', days).date())} "
    f"{try_parse_date('3/4', days) is not None}"
)
print(
    f"{parse_date('0915', clocks).time():%H:%M} "
    f"{try_parse_date('09:15', clocks) is not None}"
)

if (landing := try_parse_date_with_offset("2021-01-02T10:00:00+02:00")) is not None:
    print(
        f"{int64((landing.replace(tzinfo=None) - datetime.min) // timedelta(microseconds=1) * 10 - (landing - datetime.min.replace(tzinfo=UTC)) // timedelta(microseconds=1) * 10)} "
        f"{landing.microsecond % 1000}"
    )
    second = landing.astimezone()
    print(
        f"{(landing > second) - (landing < second)} "
        f"{landing < datetime.max.replace(tzinfo=UTC)}"
    )
print(try_parse_date_with_offset("soon") is not None)

lap = timedelta(seconds=90, milliseconds=500)
print(
    f"{format_double(lap / timedelta(microseconds=1) * 1000)} "
    f"{format_double(lap / timedelta(seconds=2))}"
)
print(24 * 60 * 60 // 3600)
