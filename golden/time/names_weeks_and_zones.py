import io
import sys
from datetime import UTC, date, datetime, time, timedelta
from time import perf_counter_ns
from zoneinfo import ZoneInfo

from unsharp_support import (
    DateTimeKind,
    DayOfWeek,
    add_months,
    checked_date,
    format_date,
    format_double,
    format_timespan,
    parse_date,
    parse_timespan,
    try_parse_date,
    try_parse_timespan,
    with_kind,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

day = parse_date("03.01.2021", "dd.MM.yyyy").date()
clock = parse_date("0730", "HHmm").time()
moment = datetime.combine(day, clock)
print(
    f"{format_date(moment, 'dddd, MMMM d, yyyy H:mm')} is in week "
    f"{moment.isocalendar().week}"
)

culture = "invariant"
parsed = try_parse_date("3.1.2021", "dd.MM.yyyy")
day = date.min if parsed is None else parsed.date()
zero = time()
parsed_value = try_parse_date("0730", "HHmm")
clock = zero if parsed_value is None else parsed_value.time()
print(f"{parsed is not None} {parsed_value is not None}")
print(
    f"{try_parse_date('1/3/2021') is not None} "
    f"{try_parse_date('x', only='DateOnly') is not None} "
    f"{try_parse_date('7:30', only='TimeOnly') is not None}"
)

names = culture
print(
    f"{format_date(date(2000, 3, 1), 'MMMM', names)} "
    f"{format_date(date(2000, 3, 1), 'MMM', names)} "
    f"{format_date(date(2000, 1, 2 + DayOfWeek.of(moment)), 'dddd', names)} "
    f"{format_date(date(2000, 1, 2 + DayOfWeek.FRIDAY), 'ddd', names)}"
)

print(format_timespan(parse_timespan("01h30", r"hh\hmm")))
print("864000000000 36000000000 600000000 10000000 10000")

paris = ZoneInfo("Europe/Paris")
summer = checked_date(add_months, moment, 6)
print(
    f"{paris.key} {format_timespan(paris.utcoffset(summer.replace(fold=1)))} "
    f"{bool(paris.dst(moment.replace(fold=1)))} "
    f"{format_timespan(ZoneInfo('UTC').utcoffset(summer.replace(fold=1)))}"
)
print(
    f"{with_kind(summer - paris.utcoffset(summer.replace(fold=1)), DateTimeKind.UTC):%H:%M} "
    f"{with_kind(summer.replace(tzinfo=UTC).astimezone(paris), DateTimeKind.UNSPECIFIED):%H:%M}"
)

print(
    f"{format_timespan(timedelta(days=1, hours=2))} "
    f"{format_timespan(timedelta(hours=1, seconds=5))} "
    f"{format_double(timedelta(minutes=1, seconds=30) / timedelta(microseconds=1))}"
)
print(
    f"{try_parse_timespan('1:30') is not None} "
    f"{try_parse_timespan('1:30', 'hhmm') is not None}"
)
print(
    f"{format_date(datetime.combine(day, clock), 's')} "
    f"{format_date(with_kind(checked_date(datetime, 2020, 1, 2, 3, 4, 5, 6 * 1000), DateTimeKind.UTC), 'o')}"
)
print(
    f"{format_date(datetime.fromtimestamp(0, UTC), 'o')} "
    f"{datetime.min.replace(tzinfo=UTC).year}"
)
start = perf_counter_ns()
print(timedelta(microseconds=(perf_counter_ns() - start) // 1000) >= timedelta())
