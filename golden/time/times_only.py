import io
import sys
from datetime import datetime, time, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    MAX_TIME,
    add_to_time,
    format_date,
    parse_date,
    span_of,
    span_text,
    ticks_of,
    time_between,
    time_from_ticks,
    time_of_day,
    try_parse_date,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = INVARIANT_CULTURE
early = time(6, 30)
late = time(22, 5, 9)
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture=INVARIANT_CULTURE)}"
)
print(f"{late.strftime('%H:%M')} | {format_date(late, 'o', INVARIANT_CULTURE)}")
print(
    parse_date("18:30", only="TimeOnly").time()
    == parse_date("18:30", culture=INVARIANT_CULTURE, only="TimeOnly").time()
)
print(
    parse_date(late.strftime("%H:%M"), "HH:mm", only="TimeOnly")
    .time()
    .strftime("%H:%M")
)
zero = time()
parsed = try_parse_date("18:30", only="TimeOnly")
read = zero if parsed is None else parsed.time()
text = f"{read:%H:%M}"
zero = time()
parsed_value = try_parse_date("soon", culture=INVARIANT_CULTURE, only="TimeOnly")
read = zero if parsed_value is None else parsed_value.time()
print(f"{parsed is not None} {text} {parsed_value is not None}")
zero = time()
parsed = try_parse_date("18:30", "HH:mm", only="TimeOnly")
read = zero if parsed is None else parsed.time()
print(parsed is not None)
print(f"{time.min:%H:%M} {MAX_TIME:%H:%M}")
print(f"{late.hour} {late.minute} {late.second} {late.microsecond // 1000}")
print(f"{format_date(late, 't')} {format_date(late, 'T')}".replace("\u202f", " "))
print(
    f"{add_to_time(late, span_of(hours=3.0)):%H:%M} "
    f"{add_to_time(early, span_of(minutes=-400.0)):%H:%M} "
    f"{add_to_time(early, time_of_day(late)):%H:%M} "
    f"{span_text(time_between(late, early))}"
)
time_only = datetime(2020, 1, 2, 3, 4, 5).time()
other_time_only = time_from_ticks(ticks_of(timedelta(hours=3)))
print(
    f"{late <= time_only < early if late <= early else not early <= time_only < late} "
    f"{early <= other_time_only < late if early <= late else not late <= other_time_only < early}"
)
