import calendar
import io
import sys
from datetime import datetime, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    MAX_DATE,
    ArgumentOutOfRangeError,
    DateTimeKind,
    DayOfWeek,
    add_amount,
    add_months,
    add_span,
    add_years,
    checked_date,
    checked_index,
    date_from_ticks,
    format_date,
    parse_date,
    span_from_ticks,
    span_text,
    ticks_of,
    time_of_day,
    try_parse_date,
    with_kind,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = INVARIANT_CULTURE
early = datetime(2020, 1, 2)
late = datetime(2020, 1, 31, 14, 5, 9, 42 * 1000)
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture=INVARIANT_CULTURE)}"
)
print(
    f"{late.year:04d}-{late:%m-%d %H:%M} | {format_date(late, 'o', INVARIANT_CULTURE)}"
)
print(
    parse_date("2020-02-29 18:30")
    == parse_date("2020-02-29 18:30", culture=INVARIANT_CULTURE)
)
print(
    format_date(
        parse_date(f"{late.year:04d}-{late:%m-%d %H:%M}", "yyyy-MM-dd HH:mm"),
        "yyyy-MM-dd HH:mm",
    )
)
parsed = try_parse_date("2020-02-29 18:30")
read = datetime.min if parsed is None else parsed
text = f"{read.year:04d}"
other_text = f"{read:%m-%d %H:%M}"
parsed_value = try_parse_date("soon", culture=INVARIANT_CULTURE)
read = datetime.min if parsed_value is None else parsed_value
print(f"{parsed is not None} {text}-{other_text} {parsed_value is not None}")
parsed = try_parse_date("2020-02-29 18:30", "yyyy-MM-dd HH:mm")
read = datetime.min if parsed is None else parsed
print(parsed is not None)
print(
    f"{datetime.min.year:04d}-{datetime.min:%m-%d %H:%M} "
    f"{MAX_DATE.year:04d}-{MAX_DATE:%m-%d %H:%M}"
)
print(
    f"{late.year} {late.month} {late.day} {DayOfWeek.of(late)} "
    f"{late.timetuple().tm_yday} {format_date(add_months(late, 1), 'd')} "
    f"{format_date(add_years(late, -1), 'd')}"
)
print(f"{late.hour} {late.minute} {late.second} {late.microsecond // 1000}")
gap = late - early
print(
    format_date(
        late
        + timedelta(days=-1.5)
        + timedelta(hours=2)
        + timedelta(minutes=3)
        + timedelta(seconds=4)
        + timedelta(milliseconds=5),
        "MM-dd HH:mm:ss.fff",
    )
)
print(
    f"{early + gap == late} {late - gap == early} {early + gap == late} "
    f"{late - gap == early} {span_text(late - early)}"
)
print(
    f"{format_date(late.replace(hour=0, minute=0, second=0, microsecond=0), 's')} "
    f"{span_text(time_of_day(late))}"
)
print(
    f"{late.month}/{late.day}/{late.year:04d} {late:%A, %B} {late.day}, {late.year:04d}"
)
print(f"{format_date(late, 't')} {format_date(late, 'T')}".replace("\u202f", " "))
print(
    f"{format_date(add_span(date_from_ticks(ticks_of(early)), span_from_ticks(10_000_000)), 's')} "
    f"{with_kind(datetime(1970, 1, 1), DateTimeKind.UTC) == datetime(1970, 1, 1, 0, 0)}"
)
print(
    f"{calendar.isleap(2100)} {calendar.monthrange(2020, 2)[1]} "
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
    f"{week[checked_index(DayOfWeek.of(late).value)] == DayOfWeek.of(late)}"
)
day = DayOfWeek.FRIDAY
while day <= DayOfWeek.SATURDAY:
    print(DayOfWeek(day.value + 1))
    day = DayOfWeek(day.value + 1)

try:
    print(format_date(add_amount(MAX_DATE, days=1)))
except ArgumentOutOfRangeError:
    print("too late")
try:
    print(format_date(checked_date(datetime, 2021, 2, 29)))
except ArgumentOutOfRangeError as error:
    print(error)
