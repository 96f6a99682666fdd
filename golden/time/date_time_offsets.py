import io
import sys
from datetime import UTC, datetime, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    DateTimeKind,
    DayOfWeek,
    add_months,
    add_years,
    date_from_unix,
    format_date,
    in_time_zone,
    parse_date_with_offset,
    span_text,
    ticks_of,
    time_of_day,
    to_offset,
    with_kind,
    with_offset,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = INVARIANT_CULTURE
early = with_offset(datetime(2020, 1, 2), timedelta())
late = with_offset(datetime(2020, 1, 31, 14, 5, 9), timedelta(hours=-5.5))
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture=INVARIANT_CULTURE)}"
)
print(
    f"{format_date(late, 'yyyy-MM-dd HH:mm zzz')} | "
    f"{format_date(late, 'o', INVARIANT_CULTURE)}"
)
print(
    parse_date_with_offset("2020-02-29T18:30:00+02:00")
    == parse_date_with_offset("2020-02-29T18:30:00+02:00", culture=INVARIANT_CULTURE)
)
print(
    format_date(
        parse_date_with_offset(
            format_date(late, "yyyy-MM-dd HH:mm zzz"), "yyyy-MM-dd HH:mm zzz"
        ),
        "yyyy-MM-dd HH:mm zzz",
    )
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
    f"{format_date(datetime(late.year, late.month, late.day), 's')} "
    f"{span_text(time_of_day(late))}"
)
print(
    f"{span_text(late.utcoffset())} {format_date(late.replace(tzinfo=None), 's')} "
    f"{format_date(with_kind(late.astimezone(UTC), DateTimeKind.UTC), 's')} "
    f"{format_date(late.astimezone(UTC), 'o')} "
    f"{format_date(to_offset(late, timedelta(hours=1)), 'o')} {format_date(late, 'r')}"
)
print(
    f"{date_from_unix(seconds=ticks_of(late - datetime(1970, 1, 1, tzinfo=UTC)) // 10**7) == late} "
    f"{ticks_of(date_from_unix(milliseconds=1500) - datetime(1970, 1, 1, tzinfo=UTC)) // 10**4}"
)
local = in_time_zone(late.replace(tzinfo=None))
print(local == in_time_zone(late.replace(tzinfo=None)))
