"""Weeks by ISO 8601, and the Gregorian calendar. No other calendar is translated."""

from functools import partial

from unsharp.library.text.cultures import culture, date_info
from unsharp.library.time import dates
from unsharp.model.catalog import LibraryType

_SPACE = "System.Globalization"

iso_week = LibraryType(f"static class {_SPACE}.ISOWeek")
for type_ in "DateTime", "DateOnly":
    iso_week.add(f"static int GetWeekOfYear({type_} date)", "{date}.isocalendar().week")
    iso_week.add(f"static int GetYear({type_} date)", "{date}.isocalendar().year")
    iso_week.add(
        f"static {type_} To{type_}(int year, int week, DayOfWeek dayOfWeek)",
        "iso_week_day({year}, {week}, {dayOfWeek})" + ".date()" * (type_ == "DateOnly"),
    )
_LAST_WEEK = "date(checked_year({year}), 12, 28).isocalendar().week"
iso_week.add("static int GetWeeksInYear(int year)", _LAST_WEEK)
iso_week.add("static DateTime GetYearStart(int year)", "iso_week_day({year}, 1, 1)")
iso_week.add("static DateTime GetYearEnd(int year)", f"iso_week_day({{year}}, {_LAST_WEEK}, 7)")

week_rule = LibraryType(f"enum {_SPACE}.CalendarWeekRule")
for number, name in enumerate(("FirstDay", "FirstFullWeek", "FirstFourDayWeek")):
    week_rule.add(f"{name} = {number}", str(number))

calendar = LibraryType(f"abstract class {_SPACE}.Calendar : ICloneable", "GregorianCalendar")
gregorian = LibraryType(f"class {_SPACE}.GregorianCalendar : Calendar", "GregorianCalendar")
gregorian.add("GregorianCalendar()", "GregorianCalendar()")
gregorian.add("const int ADEra = 1", "1")
culture.add("Calendar Calendar { get; }", "calendar_of({self}.dates)")
date_info.add(
    "Calendar Calendar { get; set; }",
    "calendar_of({self})",
    setter='{self}.calendar = "GregorianCalendar"',
)
for part in "Year", "Month", "Hour", "Minute", "Second":
    calendar.add(f"int Get{part}(DateTime time)", f"{{time}}.{part.lower()}")
for unit in "Days", "Hours", "Minutes", "Seconds":
    calendar.add(
        f"DateTime Add{unit}(DateTime time, int value)", partial(dates.add_amount, moment="{time}")
    )
for signature, python in {
    "const int CurrentEra = 0": "0",
    "override string ToString()": f'"{_SPACE}.GregorianCalendar"',
    "object Clone()": "copy({self})",
    "int[] Eras { get; }": "[1]",
    "int TwoDigitYearMax { get; set; }": "{self}.last_short_year",
    "DateTime MinSupportedDateTime { get; }": "datetime.min",
    "DateTime MaxSupportedDateTime { get; }": "MAX_DATE",
    "int ToFourDigitYear(int year)": "{self}.full_year({year})",
    "int GetEra(DateTime time)": "1",
    "int GetDayOfMonth(DateTime time)": "{time}.day",
    "DayOfWeek GetDayOfWeek(DateTime time)": "DayOfWeek.of({time})",
    "int GetDayOfYear(DateTime time)": "{time}.timetuple().tm_yday",
    "double GetMilliseconds(DateTime time)": "float({time}.microsecond // 1000)",
    "int GetWeekOfYear(DateTime time, CalendarWeekRule rule, DayOfWeek firstDayOfWeek)": (
        "week_of_year({time}, {rule}, {firstDayOfWeek})"
    ),
    "DateTime AddYears(DateTime time, int years)": "add_years({time}, {years})",
    "DateTime AddMonths(DateTime time, int months)": "add_months({time}, {months})",
    "DateTime AddWeeks(DateTime time, int weeks)": "add_amount({time}, days=7 * {weeks})",
    "DateTime AddMilliseconds(DateTime time, double milliseconds)": (
        'add_amount({time}, milliseconds=round_double({milliseconds}, 0, "ROUND_HALF_UP"))'
    ),
}.items():
    calendar.add(signature, python)
_IS_LEAP = "calendar.isleap(checked_year({year}))"
for era in "", ", int era":
    for head, python in {
        "int GetDaysInMonth(int year, int month": "days_in_month({year}, {month})",
        "int GetDaysInYear(int year": f"365 + {_IS_LEAP}",
        "int GetMonthsInYear(int year": "12",
        "int GetLeapMonth(int year": "0",
        "bool IsLeapYear(int year": _IS_LEAP,
        "bool IsLeapMonth(int year, int month": "False",
        "bool IsLeapDay(int year, int month, int day": (
            'checked_date(date, {year}, {month}, {day}).strftime("%m-%d") == "02-29"'
        ),
    }.items():
        calendar.add(f"{head}{era})", python)
    clock = "int hour, int minute, int second, int millisecond"
    calendar.add(
        f"DateTime ToDateTime(int year, int month, int day, {clock}{era})", dates.from_fields
    )
