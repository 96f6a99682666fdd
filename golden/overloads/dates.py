# One call of each overload that no other golden uses.

import calendar
import io
import sys
from collections.abc import Callable
from copy import copy
from datetime import date, datetime, timedelta

from unsharp_support import (
    LOCAL_ZONE,
    MAX_DATE,
    DateTimeKind,
    DayOfWeek,
    FixedZone,
    GregorianCalendar,
    add_amount,
    add_months,
    add_years,
    all_zones,
    ambiguous_offsets,
    checked_cast,
    checked_count,
    checked_date,
    checked_year,
    convert_time,
    days_in_month,
    error_class,
    find_zone,
    format_date,
    format_double,
    has_daylight_time,
    iana_zone_name,
    is_ambiguous_time,
    is_daylight_time,
    is_skipped_time,
    round_double,
    span_text,
    standard_offset,
    to_kind,
    try_find_zone,
    type_name,
    windows_zone_name,
    with_kind,
    with_offset,
    zone_names,
    zone_offset,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(lambda: format_date(datetime(2024, 2, 29), "o"))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9), "o"))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), "o"))
show(
    lambda: format_date(
        with_kind(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), DateTimeKind.UTC), "o"
    )
)
show(
    lambda: format_date(
        datetime(
            2024, 2, 29, 13, 5, 9, 7 * 1000 + checked_count(8, "microsecond", 999)
        ),
        "o",
    )
)
show(
    lambda: format_date(
        with_kind(
            datetime(
                2024, 2, 29, 13, 5, 9, 7 * 1000 + checked_count(8, "microsecond", 999)
            ),
            DateTimeKind.UTC,
        ),
        "o",
    )
)
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9).year))
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9).month))
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9).hour))
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9).minute))
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9).second))
show(lambda: format_date(add_amount(datetime(2024, 2, 29, 13, 5, 9), days=65), "o"))
show(lambda: format_date(add_amount(datetime(2024, 2, 29, 13, 5, 9), hours=65), "o"))
show(lambda: format_date(add_amount(datetime(2024, 2, 29, 13, 5, 9), minutes=65), "o"))
show(lambda: format_date(add_amount(datetime(2024, 2, 29, 13, 5, 9), seconds=65), "o"))
show(lambda: "System.Globalization.GregorianCalendar")
show(
    lambda: str(
        checked_cast(copy(GregorianCalendar()), GregorianCalendar).last_short_year
    )
)
show(lambda: "|".join(map(str, [1])))


def text() -> str:
    it = GregorianCalendar()
    it.last_short_year = 2099
    return str(it.last_short_year)


show(text)
show(lambda: format_date(datetime.min, "o"))
show(lambda: format_date(MAX_DATE, "o"))
show(lambda: str(GregorianCalendar().full_year(2024)))
show(lambda: "1")
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9).day))
show(lambda: str(DayOfWeek.of(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9).timetuple().tm_yday))
show(lambda: format_double(float(datetime(2024, 2, 29, 13, 5, 9).microsecond // 1000)))
show(lambda: format_date(add_years(datetime(2024, 2, 29, 13, 5, 9), 65), "o"))
show(lambda: format_date(add_months(datetime(2024, 2, 29, 13, 5, 9), 65), "o"))
show(lambda: format_date(add_amount(datetime(2024, 2, 29, 13, 5, 9), days=7 * 65), "o"))
show(
    lambda: format_date(
        add_amount(
            datetime(2024, 2, 29, 13, 5, 9),
            milliseconds=round_double(0.75, 0, "ROUND_HALF_UP"),
        ),
        "o",
    )
)
show(lambda: str(days_in_month(2024, 2)))
show(lambda: str(365 + calendar.isleap(checked_year(2024))))
show(lambda: "12")
show(lambda: "0")
show(lambda: str(calendar.isleap(checked_year(2024))))
show(lambda: "False")
show(lambda: str(checked_date(date, 2024, 2, 29).strftime("%m-%d") == "02-29"))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), "o"))
show(lambda: str(days_in_month(2024, 2)))
show(lambda: str(365 + calendar.isleap(checked_year(2024))))
show(lambda: "12")
show(lambda: "0")
show(lambda: str(calendar.isleap(checked_year(2024))))
show(lambda: "False")
show(lambda: str(checked_date(date, 2024, 2, 29).strftime("%m-%d") == "02-29"))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), "o"))
show(lambda: str(GregorianCalendar().last_short_year))
show(lambda: format_date(date(2024, 2, 29)))
show(
    lambda: format_date(
        with_offset(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), timedelta(minutes=90)),
        "o",
    )
)
show(
    lambda: format_date(
        with_offset(
            datetime(
                2024, 2, 29, 13, 5, 9, 7 * 1000 + checked_count(8, "microsecond", 999)
            ),
            timedelta(minutes=90),
        ),
        "o",
    )
)
show(lambda: str(standard_offset(LOCAL_ZONE) / timedelta(days=1) < 1))
show(
    lambda: f"{(time_zone_info := try_find_zone('Tokyo Standard Time')) is not None} {'' if time_zone_info is None else zone_names(time_zone_info)[0]}"
)
show(
    lambda: f"{(windows_id := windows_zone_name('Europe/Paris')) is not None} {windows_id or ''}"
)
show(
    lambda: f"{(iana_id := iana_zone_name('Tokyo Standard Time')) is not None} {iana_id or ''}"
)
show(lambda: str(len(all_zones()) > 100))
show(
    lambda: zone_names(
        FixedZone("Tokyo Standard Time", timedelta(minutes=90), "ÉTÉ", "ÉTÉ", "ÉTÉ")
    )[0]
)
show(lambda: "")
show(lambda: str(windows_zone_name(find_zone("Eastern Standard Time").key) is not None))
show(lambda: zone_names(find_zone("Eastern Standard Time"))[0])
show(lambda: zone_names(find_zone("Eastern Standard Time"))[1])
show(lambda: zone_names(find_zone("Eastern Standard Time"))[2])
show(lambda: zone_names(find_zone("Eastern Standard Time"))[0])


def text_func() -> str:
    time_zone_info = find_zone("Eastern Standard Time")
    other = find_zone("Eastern Standard Time")
    return str(other is not None and time_zone_info.key == other.key)


show(text_func)
show(lambda: span_text(standard_offset(find_zone("Eastern Standard Time"))))
show(lambda: str(has_daylight_time(find_zone("Eastern Standard Time"))))
show(
    lambda: str(
        is_skipped_time(
            find_zone("Eastern Standard Time"), datetime(2024, 2, 29, 13, 5, 9)
        )
    )
)
show(
    lambda: format_date(to_kind(datetime(2024, 2, 29, 13, 5, 9), DateTimeKind.UTC), "o")
)
show(
    lambda: format_date(
        convert_time(
            datetime(2024, 2, 29, 13, 5, 9),
            find_zone("Tokyo Standard Time"),
            find_zone("Europe/Paris"),
        ),
        "o",
    )
)
show(
    lambda: str(
        is_ambiguous_time(
            find_zone("Eastern Standard Time"), datetime(2024, 2, 29, 13, 5, 9)
        )
    )
)
show(
    lambda: "|".join(
        map(
            span_text,
            ambiguous_offsets(
                find_zone("Eastern Standard Time"), datetime(2024, 2, 29, 13, 5, 9)
            ),
        )
    )
)
show(
    lambda: format_date(
        convert_time(
            datetime(2024, 2, 29, 13, 5, 9), find_zone("Eastern Standard Time")
        ),
        "o",
    )
)
show(
    lambda: format_date(
        convert_time(datetime(2024, 2, 29, 13, 5, 9), find_zone("Tokyo Standard Time")),
        "o",
    )
)
show(
    lambda: span_text(
        zone_offset(
            find_zone("Eastern Standard Time"),
            with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
        )
    )
)
show(
    lambda: str(
        is_daylight_time(
            find_zone("Eastern Standard Time"),
            with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
        )
    )
)
show(
    lambda: str(
        is_ambiguous_time(
            find_zone("Eastern Standard Time"),
            with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
        )
    )
)
show(
    lambda: "|".join(
        map(
            span_text,
            ambiguous_offsets(
                find_zone("Eastern Standard Time"),
                with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
            ),
        )
    )
)
show(
    lambda: format_date(
        convert_time(
            with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
            find_zone("Tokyo Standard Time"),
        ),
        "o",
    )
)
