import io
import sys
from datetime import datetime

from unsharp_support import (
    INVARIANT_CULTURE,
    DayOfWeek,
    format_date,
    parse_date,
    try_parse_date,
)


# The space before AM and PM depends on the platform.
def plain(text: str) -> str:
    return text.replace("\u202f", " ")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

moment = datetime(2021, 3, 7, 14, 5, 9, 42 * 1000)

print(plain(format_date(moment)))
for fmt in ["d", "D", "t", "T", "g", "M", "Y", "s", "o"]:
    print(f"{fmt}: {plain(format_date(moment, fmt))}")

print(
    f"{moment:%d/%m}/{moment.year:04d} {moment.day}.{moment.month}.{moment:%y} "
    f"{format_date(moment, 'HH:mm:ss.fff')} {format_date(moment, 'h:mm tt')}"
)
print(
    f"{moment:%A, %B} {moment.day} | {moment:%a %d %b} | "
    f"{moment.year:04d}-{moment:%m-%dT%H}h"
)
print(
    f"{moment.replace(hour=0, minute=0, second=0, microsecond=0).strftime('%I:%M %p')} "
    f"{moment.month}/{moment.day}/{moment.year:04d}"
)
print(format_date(moment, culture=INVARIANT_CULTURE))

inputs = [
    "2020-02-29",
    "2020-02-29T18:30:00",
    "3/4/2022",
    "12/25/2022 7:45 PM",
    "July 9, 2019",
    "25/12/2022",
    "2021-02-29",
    "soon",
]
for text in inputs:
    if (parsed := try_parse_date(text)) is not None:
        print(f"{text} -> {parsed.year:04d}-{parsed:%m-%d %H:%M}")
    else:
        print(f"{text} is not a date")

print(DayOfWeek.of(parse_date("25.12.2022", "dd.MM.yyyy")))
print(try_parse_date("5.1.2022", "dd.MM.yyyy") is not None)
print(format_date(parse_date("2022-10-01", only="DateOnly").date(), "D"))
