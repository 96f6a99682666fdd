from datetime import UTC, date, datetime, time
from zoneinfo import ZoneInfo

from unsharp_support import (
    DateTimeKind,
    DayOfWeek,
    add_months,
    format_date,
    format_timespan,
    parse_date,
    parse_timespan,
    try_parse_date,
    with_kind,
)

day = parse_date("03.01.2021", "dd.MM.yyyy").date()
clock = parse_date("0730", "HHmm").time()
moment = datetime.combine(day, clock)
print(
    f"{moment:%A, %B} {moment.day}, "
    f"{moment:%Y} {moment.hour}:{moment:%M} is in week {moment.isocalendar().week}"
)

culture = "invariant"
parsed = try_parse_date("3.1.2021", "dd.MM.yyyy")
day = date.min if parsed is None else parsed.date()
zero = time()
parsed_value = try_parse_date("0730", "HHmm")
clock = zero if parsed_value is None else parsed_value.time()
print(f"{parsed is not None} {parsed_value is not None}")
print(
    f"{try_parse_date('1/3/2021') is not None} {try_parse_date('x') is not None} "
    f"{try_parse_date('7:30') is not None}"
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
summer = add_months(moment, 6)
print(
    f"{paris.key} {format_timespan(paris.utcoffset(summer.replace(fold=1)))} "
    f"{bool(paris.dst(moment.replace(fold=1)))} "
    f"{format_timespan(ZoneInfo('UTC').utcoffset(summer.replace(fold=1)))}"
)
print(
    f"{with_kind(summer - paris.utcoffset(summer.replace(fold=1)), DateTimeKind.UTC):%H:%M} "
    f"{with_kind(summer.replace(tzinfo=UTC).astimezone(paris), DateTimeKind.UNSPECIFIED):%H:%M}"
)
