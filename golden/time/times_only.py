import io
import sys
from datetime import date, datetime, time, timedelta

from unsharp_support import (
    add_to_time,
    checked_date,
    format_date,
    format_timespan,
    parse_date,
    try_parse_date,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = "invariant"
early = checked_date(time, 6, 30)
late = checked_date(time, 22, 5, 9)
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture='invariant')}"
)
print(f"{late.strftime('%H:%M')} | {format_date(late, 'o', 'invariant')}")
print(
    parse_date("18:30", only="TimeOnly").time()
    == parse_date("18:30", only="TimeOnly").time()
)
print(parse_date(late.strftime("%H:%M"), "HH:mm").time().strftime("%H:%M"))
zero = time()
parsed = try_parse_date("18:30", only="TimeOnly")
read = zero if parsed is None else parsed.time()
text = f"{read:%H:%M}"
zero = time()
parsed_value = try_parse_date("soon", only="TimeOnly")
read = zero if parsed_value is None else parsed_value.time()
print(f"{parsed is not None} {text} {parsed_value is not None}")
zero = time()
parsed = try_parse_date("18:30", "HH:mm")
read = zero if parsed is None else parsed.time()
print(parsed is not None)
print(f"{time.min:%H:%M} {time.max:%H:%M}")
print(f"{late.hour} {late.minute} {late.second} {late.microsecond // 1000}")
print(f"{format_date(late, 't')} {format_date(late, 'T')}".replace("\u202f", " "))
print(
    f"{add_to_time(late, timedelta(hours=3.0)):%H:%M} "
    f"{add_to_time(early, timedelta(minutes=-400.0)):%H:%M} "
    f"{add_to_time(early, datetime.combine(date.min, late) - datetime.min):%H:%M} "
    f"{format_timespan((datetime.combine(date.min, early) - datetime.combine(date.min, late)) % timedelta(days=1))}"
)
time_only = checked_date(datetime, 2020, 1, 2, 3, 4, 5).time()
other_time_only = (datetime.min + timedelta(hours=3)).time()
print(
    f"{late <= time_only < early if late <= early else not early <= time_only < late} "
    f"{early <= other_time_only < late if early <= late else not late <= other_time_only < early}"
)
