import io
import operator
import sys
from datetime import datetime, timedelta, timezone
from zoneinfo import ZoneInfo

from unsharp_support import (
    DateTimeKind,
    DayOfWeek,
    checked_date,
    format_date,
    parse_date_with_offset,
    with_kind,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

calendar = object()
monday = DayOfWeek.SUNDAY if "de-DE" in ("en-US", "invariant") else DayOfWeek.MONDAY
sunday = DayOfWeek.SUNDAY if "en-US" in ("en-US", "invariant") else DayOfWeek.MONDAY
for rule in [0, 1, 2]:
    for year in range(2019, 2026):
        for offset in range(-3, 8, 2):
            day = checked_date(
                operator.add,
                checked_date(datetime, year, 1, 1, 9, 0),
                timedelta(days=offset),
            )
            shift = (6, 0, 3)[rule] - (day.isoweekday() - monday) % 7
            anchor = day + timedelta(days=shift)
            shift = (6, 0, 3)[rule] - (day.isoweekday() - sunday) % 7
            anchor_value = day + timedelta(days=shift)
            print(
                f"{(anchor - datetime(min(anchor.year, day.year), 1, 1)).days // 7 + 1}/{(anchor_value - datetime(min(anchor_value.year, day.year), 1, 1)).days // 7 + 1} ",
                end="",
            )
        print()

new_york = ZoneInfo("America/New_York")
kolkata = ZoneInfo("Asia/Kolkata")
moment = parse_date_with_offset("2024-03-10T06:30:00Z")
early = moment.astimezone(timezone(moment.astimezone(new_york).utcoffset()))
print(
    f"{format_date(early, 'HH:mm zzz')} "
    f"{format_date(checked_date(operator.add, early, timedelta(hours=2)), 'HH:mm zzz')}"
)
print(
    format_date(
        with_kind(
            checked_date(datetime, 2024, 11, 3, 1, 30)
            .replace(tzinfo=new_york, fold=1)
            .astimezone(kolkata),
            DateTimeKind.UTC if kolkata.key == "UTC" else DateTimeKind.UNSPECIFIED,
        ),
        "o",
    )
)
