import io
import math
import operator
import sys
from datetime import UTC, date, datetime, timedelta, timezone

from unsharp_support import (
    DateTimeKind,
    DayOfWeek,
    add_months,
    checked_date,
    format_date,
    format_timespan,
    in_time_zone,
    parse_date_with_offset,
    with_kind,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = "invariant"
date_time = checked_date(datetime, 2020, 1, 2)
early = datetime.combine(date_time, date_time.time(), timezone(timedelta()))
late = datetime(2020, 1, 31, 14, 5, 9, tzinfo=timezone(timedelta(hours=-5.5)))
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture='invariant')}"
)
print(
    f"{format_date(late, 'yyyy-MM-dd HH:mm zzz')} | "
    f"{format_date(late, 'o', 'invariant')}"
)
print(
    parse_date_with_offset("2020-02-29T18:30:00+02:00")
    == parse_date_with_offset("2020-02-29T18:30:00+02:00")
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
    f"{format_date(datetime(late.year, late.month, late.day), 's')} "
    f"{format_timespan(datetime.combine(date.min, late.time()) - datetime.min)}"
)
print(
    f"{format_timespan(late.utcoffset())} "
    f"{format_date(late.replace(tzinfo=None), 's')} "
    f"{format_date(with_kind(late.astimezone(UTC).replace(tzinfo=None), DateTimeKind.UTC), 's')} "
    f"{format_date(late.astimezone(UTC), 'o')} "
    f"{format_date(late.astimezone(timezone(timedelta(hours=1))), 'o')} "
    f"{format_date(late, 'r')}"
)
print(
    f"{datetime.fromtimestamp(math.floor(late.timestamp()), UTC) == late} "
    f"{(datetime.fromtimestamp(1500 / 1000, UTC) - datetime.fromtimestamp(0, UTC)) // timedelta(milliseconds=1)}"
)
local = in_time_zone(late.replace(tzinfo=None))
print(local == in_time_zone(late.replace(tzinfo=None)))
