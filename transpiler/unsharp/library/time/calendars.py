"""Weeks, by ISO 8601 and by the Gregorian calendar, which every known culture has."""

from unsharp.library.text.cultures import culture, customize, date_names
from unsharp.model.catalog import LibraryType

iso_week = LibraryType("static class System.Globalization.ISOWeek")
iso_week.add("static int GetWeekOfYear(DateTime date)", "{date}.isocalendar().week")
iso_week.add("static int GetYear(DateTime date)", "{date}.isocalendar().year")
iso_week.add("static int GetWeeksInYear(int year)", "date({year}, 12, 28).isocalendar().week")
iso_week.add(
    "static DateTime ToDateTime(int year, int week, DayOfWeek dayOfWeek)",
    "datetime.fromisocalendar({year}, 1, {dayOfWeek} or 7) + timedelta(weeks={week} - 1)",
)

week_rule = LibraryType("enum System.Globalization.CalendarWeekRule")
for number, name in enumerate(("FirstDay", "FirstFullWeek", "FirstFourDayWeek")):
    week_rule.add(f"{name} = {number}", str(number))

calendar = LibraryType("abstract class System.Globalization.Calendar", hint="object")
culture.add("Calendar Calendar { get; }", "object()")
# Under each rule, one day of a week decides which year the week starts: the last, first or fourth.
calendar.add(
    "int GetWeekOfYear(DateTime time, CalendarWeekRule rule, DayOfWeek firstDayOfWeek)",
    "shift = (6, 0, 3)[{rule}] - ({time}.isoweekday() - {firstDayOfWeek}) % 7\n"
    "anchor = {time} + timedelta(days=shift)\n"
    "(anchor - datetime(min(anchor.year, {time}.year), 1, 1)).days // 7 + 1",
)
date_names.add(
    "DayOfWeek FirstDayOfWeek { get; set; }",
    'DayOfWeek.SUNDAY if {self} in ("en-US", "invariant") else DayOfWeek.MONDAY',
    setter=customize,
)
