import io
import sys
from datetime import date, time, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    DayOfWeek,
    add_months,
    add_years,
    checked_count,
    combine_date,
    format_date,
    int32,
    parse_date,
    try_parse_date,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = INVARIANT_CULTURE
early = date(2020, 1, 2)
late = early + timedelta(days=29)
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture=INVARIANT_CULTURE)}"
)
print(f"{late:%d %b} {late.year:04d} | {format_date(late, 'o', INVARIANT_CULTURE)}")
print(
    parse_date("29 Feb 2020", only="DateOnly").date()
    == parse_date("29 Feb 2020", culture=INVARIANT_CULTURE, only="DateOnly").date()
)
print(
    format_date(
        parse_date(
            f"{late:%d %b} {late.year:04d}", "dd MMM yyyy", only="DateOnly"
        ).date(),
        "dd MMM yyyy",
    )
)
parsed = try_parse_date("29 Feb 2020", only="DateOnly")
read = date.min if parsed is None else parsed.date()
text = f"{read:%d %b}"
other_text = f"{read.year:04d}"
parsed_value = try_parse_date("soon", culture=INVARIANT_CULTURE, only="DateOnly")
read = date.min if parsed_value is None else parsed_value.date()
print(f"{parsed is not None} {text} {other_text} {parsed_value is not None}")
parsed = try_parse_date("29 Feb 2020", "dd MMM yyyy", only="DateOnly")
read = date.min if parsed is None else parsed.date()
print(parsed is not None)
print(f"{date.min:%d %b} {date.min.year:04d} {date.max:%d %b} {date.max.year:04d}")
print(
    f"{late.year} {late.month} {late.day} {DayOfWeek.of(late)} "
    f"{late.timetuple().tm_yday} {format_date(add_months(late, 1), 'd')} "
    f"{format_date(add_years(late, -1), 'd')}"
)
print(
    f"{late.month}/{late.day}/{late.year:04d} {late:%A, %B} {late.day}, "
    f"{late.year:04d} {int32(late.toordinal() - 1 - (early.toordinal() - 1))} "
    f"{format_date(date.fromordinal(checked_count(0, 'dayNumber', 3652058) + 1))}"
)
print(format_date(combine_date(late, time(23, 59)).date()))
