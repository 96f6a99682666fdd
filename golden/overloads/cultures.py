# One call of each overload that no other golden uses.

import io
import sys
import threading
from collections.abc import Callable
from copy import copy

from unsharp_support import (
    INVARIANT_CULTURE,
    CompareOptions,
    Culture,
    CultureTypes,
    DateFormat,
    DayOfWeek,
    FormattableText,
    NamedType,
    NumberFormat,
    OpenEnum,
    SortKey,
    StringComparer,
    Version,
    all_cultures,
    all_date_patterns,
    checked_cast,
    checked_index,
    compared_part,
    current_culture,
    date_format,
    default_culture,
    error_class,
    find_region,
    new_culture,
    number_format,
    set_current_culture,
    shared_culture,
    to_text,
    type_name,
)


class DigitShapes(OpenEnum):
    CONTEXT = 0
    NONE = 1
    NATIVE_NATIONAL = 2

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class CalendarWeekRule(OpenEnum):
    FIRST_DAY = 0
    FIRST_FULL_WEEK = 1
    FIRST_FOUR_DAY_WEEK = 2

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(lambda: "CompareInfo - " + shared_culture("de-CH").name)
show(lambda: "CompareInfo - " + shared_culture(1031).name)
show(lambda: new_culture("de-DE").name)
show(lambda: str(new_culture("de-DE").code))
show(lambda: "CompareInfo - " + new_culture("de-DE").name)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).starts_with("Été en été", "é")
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).starts_with("Été en été", "é")
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).ends_with("Été en été", "é")
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).ends_with("Été en été", "é")
    )
)
show(lambda: str(StringComparer(culture=new_culture("de-DE")).find("Été en été", "é")))
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).find("Été en été", "é")
    )
)
show(
    lambda: str(StringComparer(culture=new_culture("de-DE")).find("Été en été", "é", 2))
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).find("Été en été", "é", 2)
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).find("Été en été", "é", 2, 2)
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).find("Été en été", "é", 2, 2)
    )
)
show(lambda: str(StringComparer(culture=new_culture("de-DE")).find("Été en été", "e")))
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).find("Été en été", "e")
    )
)
show(
    lambda: str(StringComparer(culture=new_culture("de-DE")).find("Été en été", "e", 2))
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).find("Été en été", "e", 2)
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).find("Été en été", "e", 2, 2)
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).find("Été en été", "e", 2, 2)
    )
)
show(lambda: str(StringComparer(culture=new_culture("de-DE")).rfind("Été en été", "é")))
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).rfind("Été en été", "é")
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).rfind("Été en été", "é", 5)
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).rfind("Été en été", "é", 5)
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).rfind("Été en été", "é", 5, 2)
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).rfind("Été en été", "é", 5, 2)
    )
)
show(lambda: str(StringComparer(culture=new_culture("de-DE")).rfind("Été en été", "e")))
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).rfind("Été en été", "e")
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).rfind("Été en été", "e", 5)
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).rfind("Été en été", "e", 5)
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).rfind("Été en été", "e", 5, 2)
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).rfind("Été en été", "e", 5, 2)
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).get_hash_code("Été en été")
        == StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).get_hash_code("Été en été")
    )
)
show(
    lambda: SortKey(
        StringComparer(culture=new_culture("de-DE")).key("Été en été"), "Été en été"
    ).text
)
show(
    lambda: SortKey(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).key("Été en été"),
        "Été en été",
    ).text
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).compare("Été en été", "ÉTÉ")
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).compare("Été en été", "ÉTÉ")
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).compare(
            compared_part("Été en été", 7, None, "indexA"),
            compared_part("ÉTÉ", 0, None, "indexB"),
        )
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).compare(
            compared_part("Été en été", 7, None, "indexA"),
            compared_part("ÉTÉ", 0, None, "indexB"),
        )
    )
)
show(
    lambda: str(
        StringComparer(culture=new_culture("de-DE")).compare(
            compared_part("Été en été", 7, 3, "indexA"),
            compared_part("ÉTÉ", 0, 3, "indexB"),
        )
    )
)
show(
    lambda: str(
        StringComparer(
            culture=new_culture("de-DE"), options=CompareOptions.IGNORE_CASE
        ).compare(
            compared_part("Été en été", 7, 3, "indexA"),
            compared_part("ÉTÉ", 0, 3, "indexB"),
        )
    )
)
show(lambda: SortKey(StringComparer(culture=new_culture("de-DE")).key("b"), "b").text)
show(
    lambda: str(
        SortKey(StringComparer(culture=new_culture("de-DE")).key("b"), "b")
        == SortKey(StringComparer(culture=new_culture("de-DE")).key("b"), "b")
    )
)


def text() -> str:
    a = SortKey(StringComparer(culture=new_culture("de-DE")).key("b"), "b")
    b = SortKey(StringComparer(culture=new_culture("de-DE")).key("Ä"), "Ä")
    return str((a > b) - (a < b) > 0)


show(text)
show(lambda: new_culture("de-DE").clone(is_read_only=True).name)
show(
    lambda: str(
        isinstance(
            new_culture("de-DE").get_format(
                NamedType("System.Globalization.NumberFormatInfo", NumberFormat)
            ),
            NumberFormat,
        )
    )
)
show(lambda: new_culture(1031).name)
show(lambda: new_culture(1031, True).name)
show(lambda: shared_culture(1031).name)
show(lambda: shared_culture("de-CH").name)
show(lambda: str(len(all_cultures(CultureTypes.NEUTRAL_CULTURES)) > 100))
show(
    lambda: (
        new_culture(culture_info.parent_name)
        if (culture_info := new_culture("de-DE")).parent_name
        else INVARIANT_CULTURE
    ).name
)
show(lambda: "CompareInfo - " + new_culture("de-DE").name)
show(lambda: current_culture(for_ui=True).name)
show(lambda: str(default_culture(for_ui=True) is None))
show(
    lambda: str(
        checked_cast(new_culture("de-DE").numbers.clone(), NumberFormat).is_read_only
    )
)
show(lambda: str(new_culture("de-DE").numbers.is_read_only))
show(lambda: new_culture("de-DE").numbers.clone(is_read_only=True).minus)
show(
    lambda: str(
        isinstance(
            new_culture("de-DE").numbers.get_format(
                NamedType("System.Globalization.NumberFormatInfo", NumberFormat)
            ),
            NumberFormat,
        )
    )
)
show(lambda: number_format().minus)
show(lambda: number_format(new_culture("de-DE")).minus)
show(lambda: "System.Globalization.NumberFormatInfo")


def text_func() -> str:
    it = new_culture("de-DE").numbers
    it.places = 7
    return str(it.places)


show(text_func)


def other_text() -> str:
    it = new_culture("de-DE").numbers
    it.negative_pattern = 1
    return str(it.negative_pattern)


show(other_text)


def next_text() -> str:
    it = new_culture("de-DE").numbers
    it.percent_point = "ÉTÉ"
    return it.percent_point


show(next_text)


def inner_text() -> str:
    it = new_culture("de-DE").numbers
    it.percent_group = "ÉTÉ"
    return it.percent_group


show(inner_text)


def new_text() -> str:
    it = new_culture("de-DE").numbers
    it.percent = "ÉTÉ"
    return it.percent


show(new_text)


def extra_text() -> str:
    it = new_culture("de-DE").numbers
    it.percent_places = 7
    return str(it.percent_places)


show(extra_text)


def last_text() -> str:
    it = new_culture("de-DE").numbers
    it.percent_negative_pattern = 1
    return str(it.percent_negative_pattern)


show(last_text)


def other_other_text() -> str:
    it = new_culture("de-DE").numbers
    it.percent_pattern = 1
    return str(it.percent_pattern)


show(other_other_text)


def other_next_text() -> str:
    it = new_culture("de-DE").numbers
    it.percent_group_sizes = (2, 3)
    return "|".join(map(str, it.percent_group_sizes))


show(other_next_text)


def other_inner_text() -> str:
    it = new_culture("de-DE").numbers
    it.currency_point = "ÉTÉ"
    return it.currency_point


show(other_inner_text)


def other_new_text() -> str:
    it = new_culture("de-DE").numbers
    it.currency_group = "ÉTÉ"
    return it.currency_group


show(other_new_text)


def other_extra_text() -> str:
    it = new_culture("de-DE").numbers
    it.currency = "ÉTÉ"
    return it.currency


show(other_extra_text)


def other_last_text() -> str:
    it = new_culture("de-DE").numbers
    it.currency_places = 7
    return str(it.currency_places)


show(other_last_text)


def next_other_text() -> str:
    it = new_culture("de-DE").numbers
    it.currency_negative_pattern = 1
    return str(it.currency_negative_pattern)


show(next_other_text)


def next_next_text() -> str:
    it = new_culture("de-DE").numbers
    it.currency_pattern = 1
    return str(it.currency_pattern)


show(next_next_text)


def next_inner_text() -> str:
    it = new_culture("de-DE").numbers
    it.currency_group_sizes = (2, 3)
    return "|".join(map(str, it.currency_group_sizes))


show(next_inner_text)


def next_new_text() -> str:
    it = new_culture("de-DE").numbers
    it.digits = ("0", "1", "2", "3", "4", "5", "6", "7", "8", "9")
    return "|".join(it.digits)


show(next_new_text)


def next_extra_text() -> str:
    it = new_culture("de-DE").numbers
    it.plus = "ÉTÉ"
    return it.plus


show(next_extra_text)


def next_last_text() -> str:
    it = new_culture("de-DE").numbers
    it.nan = "ÉTÉ"
    return it.nan


show(next_last_text)


def inner_other_text() -> str:
    it = new_culture("de-DE").numbers
    it.infinity = "ÉTÉ"
    return it.infinity


show(inner_other_text)


def inner_next_text() -> str:
    it = new_culture("de-DE").numbers
    it.negative_infinity = "ÉTÉ"
    return it.negative_infinity


show(inner_next_text)


def inner_inner_text() -> str:
    it = new_culture("de-DE").numbers
    it.per_mille = "ÉTÉ"
    return it.per_mille


show(inner_inner_text)


def inner_new_text() -> str:
    it = new_culture("de-DE").numbers
    it.digit_shapes = 0
    return str(DigitShapes(it.digit_shapes))


show(inner_new_text)
show(
    lambda: str(
        checked_cast(new_culture("de-DE").dates.clone(), DateFormat).is_read_only
    )
)
show(lambda: str(new_culture("de-DE").dates.is_read_only))
show(lambda: new_culture("de-DE").dates.clone(is_read_only=True).am)
show(
    lambda: str(
        isinstance(
            new_culture("de-DE").dates.get_format(
                NamedType("System.Globalization.NumberFormatInfo", NumberFormat)
            ),
            NumberFormat,
        )
    )
)
show(lambda: DateFormat().am)
show(lambda: INVARIANT_CULTURE.dates.am)
show(lambda: date_format().am)
show(lambda: date_format(new_culture("de-DE")).am)
show(lambda: "System.Globalization.DateTimeFormatInfo")


def inner_extra_text() -> str:
    it = new_culture("de-DE").dates
    it.genitive_months = (
        "a",
        "b",
        "c",
        "d",
        "e",
        "f",
        "g",
        "h",
        "i",
        "j",
        "k",
        "l",
        "m",
    )
    return "|".join(it.genitive_months)


show(inner_extra_text)


def inner_last_text() -> str:
    it = new_culture("de-DE").dates
    it.short_genitive_months = (
        "a",
        "b",
        "c",
        "d",
        "e",
        "f",
        "g",
        "h",
        "i",
        "j",
        "k",
        "l",
        "m",
    )
    return "|".join(it.short_genitive_months)


show(inner_last_text)


def new_other_text() -> str:
    it = new_culture("de-DE").dates
    it.shortest_days = ("a", "b", "c", "d", "e", "f", "g")
    return "|".join(it.shortest_days)


show(new_other_text)


def new_next_text() -> str:
    it = new_culture("de-DE").dates
    it.am = "ÉTÉ"
    return it.am


show(new_next_text)


def new_inner_text() -> str:
    it = new_culture("de-DE").dates
    it.pm = "ÉTÉ"
    return it.pm


show(new_inner_text)


def new_new_text() -> str:
    it = new_culture("de-DE").dates
    it.slash = "ÉTÉ"
    return it.slash


show(new_new_text)


def new_extra_text() -> str:
    it = new_culture("de-DE").dates
    it.colon = "ÉTÉ"
    return it.colon


show(new_extra_text)


def new_last_text() -> str:
    it = new_culture("de-DE").dates
    it.month_day = "ÉTÉ"
    return it.month_day


show(new_last_text)


def extra_other_text() -> str:
    it = new_culture("de-DE").dates
    it.week_rule = 1
    return str(CalendarWeekRule(it.week_rule))


show(extra_other_text)


def extra_next_text() -> str:
    it = new_culture("de-DE").dates
    it.chosen_full_pattern = "ÉTÉ"
    return it.full_pattern


show(extra_next_text)


def extra_inner_text() -> str:
    it = new_culture("de-DE").dates
    it.prefer("short_dates", "ÉTÉ")
    return it.short_dates[0]


show(extra_inner_text)


def extra_new_text() -> str:
    it = new_culture("de-DE").dates
    it.prefer("long_dates", "ÉTÉ")
    return it.long_dates[0]


show(extra_new_text)


def extra_extra_text() -> str:
    it = new_culture("de-DE").dates
    it.prefer("short_times", "ÉTÉ")
    return it.short_times[0]


show(extra_extra_text)


def extra_last_text() -> str:
    it = new_culture("de-DE").dates
    it.prefer("long_times", "ÉTÉ")
    return it.long_times[0]


show(extra_last_text)


def last_other_text() -> str:
    it = new_culture("de-DE").dates
    it.prefer("year_months", "ÉTÉ")
    return it.year_months[0]


show(last_other_text)
show(lambda: all_date_patterns(new_culture("de-DE").dates, "r")[0])
show(lambda: all_date_patterns(new_culture("de-DE").dates, "s")[0])
show(lambda: all_date_patterns(new_culture("de-DE").dates, "u")[0])
show(lambda: "|".join(all_date_patterns(new_culture("de-DE").dates)))
show(lambda: "|".join(all_date_patterns(new_culture("de-DE").dates, "t")))


def last_next_text() -> str:
    new_culture("de-DE").dates.set_patterns("t", ["o", "N1"])
    return ""


show(last_next_text)
show(lambda: new_culture("de-DE").dates.shortest_days[DayOfWeek.MONDAY])
show(lambda: new_culture("de-DE").dates.era)
show(lambda: new_culture("de-DE").dates.short_era)


def last_inner_text() -> str:
    it = new_culture("de-DE").dates
    it.calendar = "GregorianCalendar"
    return "System.Globalization.GregorianCalendar"


show(last_inner_text)
show(lambda: "TextInfo - " + new_culture("tr-TR").clone(is_read_only=True).name)
show(lambda: find_region("de-CH").name)
show(lambda: find_region(shared_culture(1031).name).name)
show(lambda: find_region(current_culture().name).name)
show(lambda: find_region("CH").name)
show(lambda: str(find_region("CH") == find_region("de-CH")))
show(lambda: find_region("CH").name)
show(lambda: find_region("CH").name)
show(lambda: find_region("CH").three_letters)
show(lambda: find_region("CH").three_letters)
show(lambda: find_region("CH").english_name)
show(lambda: find_region("CH").native_name)
show(lambda: find_region("CH").native_name)
show(lambda: find_region("CH").currency_code)
show(lambda: find_region("CH").currency)
show(lambda: find_region("CH").currency_english_name)
show(lambda: find_region("CH").currency_native_name)
show(lambda: str(find_region("CH").is_metric))
show(lambda: str(find_region("CH").geo_id))


def last_new_text() -> str:
    it = threading.current_thread()
    set_current_culture(new_culture("de-DE"), for_ui=True)
    return current_culture(for_ui=True).name


show(last_new_text)
show(lambda: str(FormattableText("{0,5:F2} {{{1}}}", [1.5, 7])))
show(lambda: FormattableText("{0,5:F2} {{{1}}}", [1.5, 7]).template)
show(lambda: str(len(FormattableText("{0,5:F2} {{{1}}}", [1.5, 7]).values)))
show(
    lambda: "|".join(map(to_text, FormattableText("{0,5:F2} {{{1}}}", [1.5, 7]).values))
)
show(
    lambda: to_text(
        FormattableText("{0,5:F2} {{{1}}}", [1.5, 7]).values[checked_index(1)]
    )
)
show(
    lambda: f"{checked_cast(INVARIANT_CULTURE.clone(), Culture).is_read_only} {checked_cast(INVARIANT_CULTURE.clone(), Culture).is_read_only} {to_text(copy(Version(1, 2)))}"
)
