import io
import operator
import sys
from datetime import date, datetime, time, timedelta

from unsharp_support import (
    DayOfWeek,
    add_months,
    checked_date,
    format_date,
    int32,
    parse_date,
    try_parse_date,
)

if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

invariant = "invariant"
early = checked_date(date, 2020, 1, 2)
late = checked_date(operator.add, early, timedelta(days=29))
print(
    f"{early == late} {early != late} {early < late} {early <= late} {early > late} "
    f"{early >= late} {early == late} {(early > late) - (early < late)}"
)
print(
    format_date(late).replace("\u202f", " ")
    + f" | {format_date(late, culture='invariant')}"
)
print(f"{format_date(late, 'dd MMM yyyy')} | {format_date(late, 'o', 'invariant')}")
print(
    parse_date("29 Feb 2020", only="DateOnly").date()
    == parse_date("29 Feb 2020", only="DateOnly").date()
)
print(
    format_date(
        parse_date(format_date(late, "dd MMM yyyy"), "dd MMM yyyy").date(),
        "dd MMM yyyy",
    )
)
parsed = try_parse_date("29 Feb 2020", only="DateOnly")
read = date.min if parsed is None else parsed.date()
text = format_date(read, "dd MMM yyyy")
parsed_value = try_parse_date("soon", only="DateOnly")
read = date.min if parsed_value is None else parsed_value.date()
print(f"{parsed is not None} {text} {parsed_value is not None}")
parsed = try_parse_date("29 Feb 2020", "dd MMM yyyy")
read = date.min if parsed is None else parsed.date()
print(parsed is not None)
print(f"{format_date(date.min, 'dd MMM yyyy')} {format_date(date.max, 'dd MMM yyyy')}")
print(
    f"{late.year} {late.month} {late.day} {DayOfWeek.of(late)} "
    f"{late.timetuple().tm_yday} {format_date(checked_date(add_months, late, 1), 'd')} "
    f"{format_date(checked_date(add_months, late, 12 * -1), 'd')}"
)
print(
    f"{format_date(late, 'd')} {format_date(late, 'D')} "
    f"{int32(late.toordinal() - 1 - (early.toordinal() - 1))} "
    f"{format_date(date.fromordinal(1))}"
)
print(format_date(datetime.combine(late, checked_date(time, 23, 59)).date()))
