import io
import sys
from datetime import UTC, date, time, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    MAX_DATE,
    DayOfWeek,
    checked_year,
    divide_span,
    format_date,
    format_double,
    int64,
    iso_week_day,
    parse_date,
    ticks_of,
    to_date,
    to_local_offset,
    try_parse_date,
    try_parse_date_with_offset,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

start = to_date("01/02/2021 08:30", culture=INVARIANT_CULTURE) + timedelta(
    microseconds=1250
)
year, month, day = start.year, start.month, start.day
date_date_only, clock = start.date(), start.time()
hour, minute = clock.hour, clock.minute
_, _, same_day = date_date_only.year, date_date_only.month, date_date_only.day
print(
    f"{year} {month} {day} {same_day} {hour} {minute} {start.microsecond % 1000} "
    f"{clock.microsecond % 1000}"
)
print(ticks_of(time(0, 1, 2, 3 * 1000)))
print(
    f"{start.isocalendar().year} {date(checked_year(2020), 12, 28).isocalendar().week} "
    f"{format_date(iso_week_day(2021, 2, DayOfWeek.SUNDAY), 'yyyy-MM-dd')}"
)

days = ["yyyy-MM-dd", "dd.MM.yyyy"]
clocks = ["HH:mm", "HHmm"]
print(
    f"{format_date(parse_date('03.04.2020', days, only='DateOnly').date())} "
    f"{try_parse_date('3/4', days, only='DateOnly') is not None}"
)
print(
    f"{parse_date('0915', clocks, only='TimeOnly').time():%H:%M} "
    f"{try_parse_date('09:15', clocks, only='TimeOnly') is not None}"
)

if (landing := try_parse_date_with_offset("2021-01-02T10:00:00+02:00")) is not None:
    print(
        f"{int64(ticks_of(landing) - ticks_of(landing.astimezone(UTC)))} "
        f"{landing.microsecond % 1000}"
    )
    b = to_local_offset(landing)
    print(f"{(landing > b) - (landing < b)} {landing < MAX_DATE.replace(tzinfo=UTC)}")
print(try_parse_date_with_offset("soon", culture=INVARIANT_CULTURE) is not None)

lap = timedelta(seconds=90, milliseconds=500)
print(
    f"{format_double(ticks_of(lap) * 100.0)} "
    f"{format_double(divide_span(lap, timedelta(seconds=2)))}"
)
print(24 * 60 * 60 // 3600)
