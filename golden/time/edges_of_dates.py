# Dates and spans at their edges: what is read, written and refused.

import math
from collections.abc import Callable
from datetime import UTC, date, datetime, time, timedelta

from unsharp_support import (
    INVARIANT_CULTURE,
    MAX_DATE,
    MAX_SPAN,
    UTC_ZONE,
    DateTimeKind,
    DayOfWeek,
    add_amount,
    add_months,
    add_span,
    add_to_time,
    checked_date,
    checked_span,
    convert_time,
    date_from_unix,
    divide_span,
    equals,
    error_class,
    error_message,
    find_zone,
    format_date,
    format_double,
    format_timespan,
    kind_of_date,
    parse_date,
    parse_date_with_offset,
    parse_timespan,
    span_from_ticks,
    span_of,
    span_text,
    span_times,
    ticks_of,
    time_of_day,
    to_kind,
    to_text,
    type_name,
    with_kind,
    with_offset,
    zone_names,
)


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(f"{type_name(error_class(error))}: {error_message(error)}")


show(lambda: format_date(parse_date("2024-03-05T10:00:00Z"), "o"))
show(lambda: format_date(parse_date("2024-03-05 10:00:00.1234567"), "o"))
show(lambda: format_date(parse_date("5 Mar 2024"), "o"))
show(lambda: format_date(parse_date("March 2024"), "o"))
show(lambda: format_date(parse_date("3/5/24 1:2:3 PM"), "o"))
show(lambda: format_date(parse_date("2024/3/5"), "o"))
show(lambda: format_date(parse_date("13:45 2024-01-01"), "o"))
show(lambda: format_date(parse_date("2024-03-05T24:00:00"), "o"))
show(lambda: format_date(parse_date("2024-3-5T1:00"), "o"))
show(lambda: format_date(parse_date("Tue, 05 Mar 2024 10:00:00 GMT"), "o"))
show(lambda: format_date(parse_date("05.03.2024"), "o"))
show(lambda: format_date(parse_date("2024.03.05 10.30"), "o"))
show(lambda: format_date(parse_date("12/31/2024 12:00 AM"), "o"))
show(lambda: format_date(parse_date("1 Jan 01"), "o"))
show(lambda: format_date(parse_date("Sept 5 2024"), "o"))
show(lambda: format_date(parse_date("March 5th, 2024"), "o"))
show(lambda: format_date(parse_date("2024-03-05T10:00:00+0530"), "o"))
show(lambda: format_date(parse_date("2024-03-05T10:00:00.123456789Z"), "o"))
show(lambda: format_date(parse_date("20240305T100000"), "o"))
show(lambda: format_date(parse_date("5/3/2024 13:00 PM"), "o"))
show(lambda: format_date(parse_date("2/30/2024"), "o"))
show(lambda: format_date(parse_date(" 2024-03-05 "), "o"))
show(lambda: format_date(parse_date("2024-03-05T10"), "o"))
show(lambda: format_date(parse_date("10/2024"), "o"))
show(lambda: format_date(parse_date("3-5-2024 10am"), "o"))
show(lambda: format_date(parse_date("2024-03-05 10:00:60"), "o"))
show(lambda: format_date(parse_date("Monday 4 March 2024 5pm"), "o"))
show(lambda: format_date(parse_date("2024-03-05T10:00:00,5"), "o"))
show(lambda: format_date(parse_date("31/12/2024"), "o"))
show(lambda: format_date(parse_date("2024-03-05Z"), "o"))
show(lambda: format_date(parse_date("2024-03-05 10:00 UTC"), "o"))
show(lambda: format_date(parse_date("2024-3-5", "yyyy-MM-dd"), "o"))
show(lambda: format_date(parse_date("2024035", "yyyyMd"), "o"))
show(lambda: format_date(parse_date("240305", "yyMMdd"), "o"))
show(lambda: format_date(parse_date("05/03/2024 7", "dd/MM/yyyy H"), "o"))
show(lambda: format_date(parse_date("5 march 2024", "d MMMM yyyy"), "o"))
show(
    lambda: format_date(
        parse_date("2024-03-05T10:00:00.5", "yyyy-MM-ddTHH:mm:ss.FFF"), "o"
    )
)
show(
    lambda: format_date(
        parse_date("2024-03-05T10:00:00", "yyyy-MM-ddTHH:mm:ss.FFF"), "o"
    )
)
show(
    lambda: format_date(
        parse_date("2024-03-05T10:00:00.5", "yyyy-MM-ddTHH:mm:ss.fff"), "o"
    )
)
show(lambda: format_date(parse_date("2024 00:30 PM", "yyyy hh:mm tt"), "o"))
show(lambda: format_date(parse_date("2024 1 P", "yyyy h t"), "o"))
show(
    lambda: format_date(parse_date("2024-03-05T10:00:00Z", "yyyy-MM-ddTHH:mm:ssZ"), "o")
)
show(
    lambda: format_date(
        parse_date("2024-03-05T10:00:00.0000000+02:00", "o", culture=INVARIANT_CULTURE),
        "o",
    )
)
show(lambda: format_date(parse_date("Mon 2024-03-05", "ddd yyyy-MM-dd"), "o"))
show(lambda: format_date(parse_date("2024-03-05 ", "yyyy-MM-dd"), "o"))
show(lambda: format_date(parse_date("12024", "yyyyy"), "o"))
show(lambda: format_date(parse_date("2024 24", "yyyy HH"), "o"))
show(lambda: format_date(parse_date("2024 +5", "yyyy z"), "o"))
show(lambda: format_date(parse_date("2024-13", "yyyy-MM"), "o"))
show(lambda: format_date(parse_date("999", "yyy"), "o"))
show(lambda: format_date(parse_date("5", "%y"), "o"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "y"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "yyy yyyyy"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "h:m:s t"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "ss.FFF"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "ss.FFFFFFF g"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "%d"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "d/M"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), r"\d 'M' dd"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "HHH"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "K|zz"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "U"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "r"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "u"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "s"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "m"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "f"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "Q"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "ffffffff"))
show(lambda: format_date(datetime(987, 3, 5, 0, 7, 9, 120 * 1000), "ddddd MMMMM"))
show(lambda: span_text(parse_timespan("1")))
show(lambda: span_text(parse_timespan("1:2")))
show(lambda: span_text(parse_timespan("25:00")))
show(lambda: span_text(parse_timespan("25:00:00")))
show(lambda: span_text(parse_timespan("1.2:3")))
show(lambda: span_text(parse_timespan("1:2:3:4.5")))
show(lambda: span_text(parse_timespan("-0:0:1.1234567")))
show(lambda: span_text(parse_timespan("1:60")))
show(lambda: span_text(parse_timespan("1:2:3.12345678")))
show(lambda: span_text(parse_timespan("")))
show(lambda: span_text(parse_timespan("10675200")))
show(lambda: span_text(parse_timespan(" 1:2 ")))
show(lambda: span_text(parse_timespan("1,5")))
show(
    lambda: format_timespan(
        -timedelta(days=1, hours=2, minutes=3, seconds=4, milliseconds=5), "g"
    )
)
show(
    lambda: format_timespan(
        -timedelta(days=1, hours=2, minutes=3, seconds=4, milliseconds=5), "G"
    )
)
show(
    lambda: format_timespan(
        -timedelta(days=1, hours=2, minutes=3, seconds=4, milliseconds=5), "%h"
    )
)
show(
    lambda: format_timespan(
        -timedelta(days=1, hours=2, minutes=3, seconds=4, milliseconds=5), r"dd\.hh"
    )
)
show(
    lambda: format_timespan(
        -timedelta(days=1, hours=2, minutes=3, seconds=4, milliseconds=5), "hh:mm"
    )
)
show(
    lambda: format_timespan(
        -timedelta(days=1, hours=2, minutes=3, seconds=4, milliseconds=5), r"mm\:ss\.FF"
    )
)
show(
    lambda: format_timespan(
        -timedelta(days=1, hours=2, minutes=3, seconds=4, milliseconds=5), "h"
    )
)
show(lambda: format_double(span_of(hours=2.3) / timedelta(minutes=1)))
show(lambda: span_text(span_of(days=1e9)))
show(lambda: span_text(span_of(seconds=math.nan)))
show(lambda: str(ticks_of(span_of(milliseconds=0.00015))))
show(lambda: str(ticks_of(span_times(divide_span(timedelta(seconds=1), 3.0), 3.0))))
show(lambda: format_double(MAX_SPAN / timedelta(milliseconds=1)))
show(lambda: span_text(checked_span(MAX_SPAN + span_from_ticks(1))))
show(lambda: span_text(max([span_from_ticks(5), timedelta()])))
show(
    lambda: str(
        len(
            {checked_span(span_from_ticks(5) + span_from_ticks(5)), span_from_ticks(10)}
        )
    )
)
show(lambda: format_date(add_span(MAX_DATE, span_from_ticks(1))))
show(lambda: format_date(add_amount(datetime.min, days=-1)))
show(lambda: format_date(MAX_DATE, "o"))
show(lambda: str(ticks_of(MAX_DATE.replace(hour=0, minute=0, second=0, microsecond=0))))
show(lambda: format_double((MAX_DATE - datetime.min) / timedelta(days=1)))
show(lambda: span_text(time_of_day(add_span(datetime(2024, 1, 1), span_from_ticks(3)))))
show(
    lambda: str(
        ticks_of(add_months(add_span(datetime(2024, 1, 1), span_from_ticks(3)), 1))
    )
)
show(
    lambda: str(
        datetime(2024, 1, 1) < add_span(datetime(2024, 1, 1), span_from_ticks(3))
    )
)
show(lambda: format_date(checked_date(datetime, 2024, 1, 1, 0, 0, 0, 1000 * 1000)))
show(lambda: format_date(checked_date(datetime, 2023, 2, 29)))
show(lambda: str(ticks_of(add_amount(datetime(2024, 1, 1), milliseconds=0.55))))
show(lambda: format_date(add_amount(datetime(2024, 1, 1), days=1.0 / 3), "o"))
show(
    lambda: format_date(with_offset(datetime(2024, 1, 1, 0, 0), timedelta(hours=-5.5)))
)
show(
    lambda: format_date(
        with_offset(datetime(2024, 1, 1, 0, 0), timedelta(hours=2)), "u"
    )
)
show(
    lambda: str(
        ticks_of(date_from_unix(milliseconds=-1) - datetime(1970, 1, 1, tzinfo=UTC))
        // 10**7
    )
)
show(
    lambda: str(
        kind_of_date(
            with_kind(
                parse_date_with_offset("2024-01-01 10:00 -03:00").astimezone(UTC),
                DateTimeKind.UTC,
            )
        )
    )
)
show(lambda: format_date(add_months(date(2024, 1, 31), 1), "o"))
show(lambda: format_date(parse_date("2024-01-01 10:00", only="DateOnly").date()))
show(
    lambda: format_date(
        add_to_time(parse_date("1:30 pm", only="TimeOnly").time(), span_of(hours=-14.0))
    )
)
show(lambda: format_date(time(1, 2), "yyyy"))
show(lambda: to_text(None))
show(lambda: str(DayOfWeek(9)))
show(lambda: str(DayOfWeek.of(datetime(2024, 1, 7)).value - DayOfWeek.MONDAY.value))
show(lambda: str(ticks_of(to_kind(MAX_DATE, DateTimeKind.UTC))))
show(lambda: format_date(date(2024, 1, 1)))
show(
    lambda: str(
        equals(
            datetime(2024, 1, 1), with_offset(datetime(2024, 1, 1, 0, 0), timedelta())
        )
    )
)
show(
    lambda: str(
        isinstance((value := datetime(1970, 1, 1, tzinfo=UTC)), datetime)
        and not value.tzinfo
    )
)
show(lambda: str(type(with_kind(datetime(1970, 1, 1), DateTimeKind.UTC)) is date))
show(lambda: str(isinstance(span_from_ticks(1), timedelta)))
show(
    lambda: format_date(
        convert_time(
            datetime(2024, 3, 10, 2, 30), UTC_ZONE, find_zone("America/New_York")
        )
    )
)
show(lambda: zone_names(find_zone("Mars"))[0])
