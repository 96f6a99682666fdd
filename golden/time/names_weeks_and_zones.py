import io
import sys
from datetime import UTC, date, datetime, time, timedelta
from time import perf_counter_ns

from unsharp_support import (
    INVARIANT_CULTURE,
    UTC_ZONE,
    DateTimeKind,
    DayOfWeek,
    add_months,
    combine_date,
    convert_time,
    find_zone,
    format_date,
    format_double,
    is_daylight_time,
    month_index,
    parse_date,
    parse_timespan,
    span_text,
    try_parse_date,
    try_parse_timespan,
    with_kind,
    zone_offset,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

day = parse_date("03.01.2021", "dd.MM.yyyy", only="DateOnly").date()
clock = parse_date("0730", "HHmm", only="TimeOnly").time()
moment = combine_date(day, clock)
print(
    f"{moment:%A, %B} {moment.day}, "
    f"{moment.year:04d} {moment.hour}:{moment:%M} is in week "
    f"{moment.isocalendar().week}"
)

culture = INVARIANT_CULTURE
parsed = try_parse_date("3.1.2021", "dd.MM.yyyy", only="DateOnly")
day = date.min if parsed is None else parsed.date()
zero = time()
parsed_value = try_parse_date("0730", "HHmm", only="TimeOnly")
clock = zero if parsed_value is None else parsed_value.time()
print(f"{parsed is not None} {parsed_value is not None}")
print(
    f"{try_parse_date('1/3/2021', culture=INVARIANT_CULTURE) is not None} "
    f"{try_parse_date('x', culture=INVARIANT_CULTURE, only='DateOnly') is not None} "
    f"{try_parse_date('7:30', culture=INVARIANT_CULTURE, only='TimeOnly') is not None}"
)

names = culture.dates
print(
    f"{names.months[month_index(3)]} {names.short_months[month_index(3)]} "
    f"{names.days[DayOfWeek.of(moment)]} {names.short_days[DayOfWeek.FRIDAY]}"
)

print(span_text(parse_timespan("01h30", r"hh\hmm")))
print("864000000000 36000000000 600000000 10000000 10000")

paris = find_zone("Europe/Paris")
summer = add_months(moment, 6)
print(
    f"{paris.key} {span_text(zone_offset(paris, summer))} "
    f"{is_daylight_time(paris, moment)} {span_text(zone_offset(UTC_ZONE, summer))}"
)
print(
    f"{convert_time(summer, UTC_ZONE, paris):%H:%M} "
    f"{convert_time(summer, paris, UTC_ZONE):%H:%M}"
)

print(
    f"{span_text(timedelta(days=1, hours=2))} "
    f"{span_text(timedelta(hours=1, seconds=5))} "
    f"{format_double(timedelta(minutes=1, seconds=30) / timedelta(microseconds=1))}"
)
print(
    f"{try_parse_timespan('1:30', culture=INVARIANT_CULTURE) is not None} "
    f"{try_parse_timespan('1:30', 'hhmm') is not None}"
)
print(
    f"{format_date(combine_date(day, clock), 's')} "
    f"{format_date(with_kind(datetime(2020, 1, 2, 3, 4, 5, 6 * 1000), DateTimeKind.UTC), 'o')}"
)
print(
    f"{format_date(datetime(1970, 1, 1, tzinfo=UTC), 'o')} "
    f"{datetime.min.replace(tzinfo=UTC).year}"
)
start = perf_counter_ns()
print(timedelta(microseconds=(perf_counter_ns() - start) // 1000) >= timedelta())
