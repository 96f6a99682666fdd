import io
import sys
from datetime import datetime, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    DayOfWeek,
    calendar_of,
    convert_time,
    current_culture,
    find_zone,
    format_date,
    new_culture,
    parse_date_with_offset,
    week_of_year,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

calendar = calendar_of(INVARIANT_CULTURE.dates)
monday = DayOfWeek(new_culture("de-DE").dates.first_weekday)
sunday = DayOfWeek(current_culture().dates.first_weekday)
for rule in [0, 1, 2]:
    for year in range(2019, 2026):
        for offset in range(-3, 8, 2):
            day = datetime(year, 1, 1, 9, 0) + timedelta(days=offset)
            print(
                f"{week_of_year(day, rule, monday)}/{week_of_year(day, rule, sunday)} ",
                end="",
            )
        print()

new_york = find_zone("America/New_York")
kolkata = find_zone("Asia/Kolkata")
early = convert_time(parse_date_with_offset("2024-03-10T06:30:00Z"), new_york)
print(
    f"{format_date(early, 'HH:mm zzz')} "
    f"{format_date(early + timedelta(hours=2), 'HH:mm zzz')}"
)
print(format_date(convert_time(datetime(2024, 11, 3, 1, 30), kolkata, new_york), "o"))
