# One call of each overload that no other golden uses.

import calendar
import io
import sys
from collections.abc import Callable
from copy import copy
from datetime import UTC, date, datetime, time, timedelta

from unsharp_support import (
    LOCAL_ZONE,
    MAX_DATE,
    DateTimeKind,
    DateTimeStyles,
    DayOfWeek,
    FixedZone,
    GregorianCalendar,
    OpenEnum,
    TypeCode,
    add_amount,
    add_months,
    add_span,
    add_to_time,
    add_years,
    all_date_texts,
    all_zones,
    ambiguous_offsets,
    checked_cast,
    checked_date,
    checked_year,
    combine_date,
    compare_objects,
    convert_time,
    date_from_binary,
    date_from_file_time,
    date_from_ole,
    date_from_ticks,
    date_to_binary,
    date_to_file_time,
    date_to_ole,
    days_in_month,
    error_class,
    find_zone,
    flags_text,
    format_date,
    format_double,
    format_timespan,
    has_daylight_time,
    iana_zone_name,
    in_time_zone,
    is_ambiguous_time,
    is_daylight_time,
    is_skipped_time,
    kind_of_date,
    new_culture,
    parse_date,
    parse_date_with_offset,
    parse_timespan,
    round_double,
    span_from_ticks,
    span_of,
    span_parts,
    standard_offset,
    ticks_of,
    time_from_ticks,
    to_kind,
    to_local_offset,
    try_find_zone,
    try_parse_date,
    try_parse_date_with_offset,
    try_parse_timespan,
    try_write,
    type_name,
    windows_zone_name,
    with_kind,
    with_offset,
    zone_names,
    zone_offset,
)


class TimeSpanStyles(OpenEnum):
    NONE = 0
    ASSUME_NEGATIVE = 1

    def __str__(self) -> str:
        return flags_text(self).title().replace("_", "")


def show(text: Callable[[], str]) -> None:
    try:
        print(text())
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

show(
    lambda: str(
        compare_objects(datetime(2024, 2, 29, 13, 5, 9), datetime(2021, 11, 7, 1, 30))
    )
)
show(lambda: str(datetime(2024, 2, 29, 13, 5, 9) == datetime(2021, 11, 7, 1, 30)))
show(lambda: str(TypeCode.DATE_TIME))
show(lambda: str(ticks_of(datetime(2024, 2, 29, 13, 5, 9)) % 10 * 100))
show(
    lambda: format_date(
        add_amount(datetime(2024, 2, 29, 13, 5, 9), microseconds=0.75), "o"
    )
)
show(lambda: format_date(datetime(2024, 2, 29), "o"))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9), "o"))
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), "o"))
show(
    lambda: format_date(
        with_kind(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), DateTimeKind.UTC), "o"
    )
)
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000 + 8), "o"))
show(
    lambda: format_date(
        with_kind(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000 + 8), DateTimeKind.UTC), "o"
    )
)
show(lambda: format_date(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000 + 8), "o"))
show(
    lambda: format_date(
        with_kind(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000 + 8), DateTimeKind.UTC), "o"
    )
)
show(
    lambda: format_date(
        with_kind(date_from_ticks(132456789012345678), DateTimeKind.UTC), "o"
    )
)
show(
    lambda: format_date(
        with_kind(combine_date(date(2024, 2, 29), time(23, 5, 9)), DateTimeKind.UTC),
        "o",
    )
)
show(
    lambda: str(
        kind_of_date(date_time := datetime(2024, 2, 29, 13, 5, 9)) != DateTimeKind.UTC
        and is_daylight_time(LOCAL_ZONE, date_time)
    )
)
show(lambda: str(date_to_binary(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: format_double(date_to_ole(datetime(2024, 2, 29, 13, 5, 9))))
show(
    lambda: str(
        date_to_file_time(to_kind(datetime(2024, 2, 29, 13, 5, 9), DateTimeKind.UTC))
    )
)
show(lambda: str(date_to_file_time(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: format_date(date_from_binary(132456789012345678), "o"))
show(lambda: format_date(date_from_ole(0.75), "o"))
show(lambda: format_date(date_from_file_time(132456789012345678), "o"))
show(
    lambda: format_date(
        to_kind(date_from_file_time(132456789012345678), DateTimeKind.LOCAL), "o"
    )
)
show(
    lambda: format_date(
        parse_date("29.02.2024 13:05", culture=new_culture("de-DE")), "o"
    )
)
show(
    lambda: format_date(
        parse_date(
            "29.02.2024 13:05",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date(
            "29.02.2024 13:05",
            "dd.MM.yyyy HH:mm",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date(
            "29.02.2024 13:05",
            ["o", "dd.MM.yyyy HH:mm"],
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)


def text() -> str:
    parsed = try_parse_date("29.02.2024 13:05")
    return (
        f"{parsed is not None} "
        f"{format_date(datetime.min if parsed is None else parsed, 'o')}"
    )


show(text)


def text_func() -> str:
    parsed = try_parse_date("29.02.2024 13:05", culture=new_culture("de-DE"))
    return (
        f"{parsed is not None} "
        f"{format_date(datetime.min if parsed is None else parsed, 'o')}"
    )


show(text_func)


def other_text() -> str:
    parsed = try_parse_date(
        "29.02.2024 13:05",
        culture=new_culture("de-DE"),
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} "
        f"{format_date(datetime.min if parsed is None else parsed, 'o')}"
    )


show(other_text)


def next_text() -> str:
    parsed = try_parse_date(
        "29.02.2024 13:05",
        "dd.MM.yyyy HH:mm",
        culture=new_culture("de-DE"),
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} "
        f"{format_date(datetime.min if parsed is None else parsed, 'o')}"
    )


show(next_text)


def inner_text() -> str:
    parsed = try_parse_date(
        "29.02.2024 13:05",
        ["o", "dd.MM.yyyy HH:mm"],
        culture=new_culture("de-DE"),
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} "
        f"{format_date(datetime.min if parsed is None else parsed, 'o')}"
    )


show(inner_text)
show(lambda: "|".join(all_date_texts(datetime(2024, 2, 29, 13, 5, 9))))
show(lambda: "|".join(all_date_texts(datetime(2024, 2, 29, 13, 5, 9), "t")))
show(
    lambda: "|".join(
        all_date_texts(datetime(2024, 2, 29, 13, 5, 9), culture=new_culture("de-DE"))
    )
)
show(
    lambda: "|".join(
        all_date_texts(datetime(2024, 2, 29, 13, 5, 9), "t", new_culture("de-DE"))
    )
)


def new_text() -> str:
    buffer = ["\x00"] * 64
    text = format_date(
        datetime(2024, 2, 29, 13, 5, 9), "dd.MM.yyyy HH:mm", new_culture("de-DE")
    )
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(new_text)


def extra_text() -> str:
    buffer = [0] * 64
    text = format_date(
        datetime(2024, 2, 29, 13, 5, 9), "dd.MM.yyyy HH:mm", new_culture("de-DE")
    )
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(extra_text)
show(lambda: str(date(2024, 2, 29).isocalendar().week))
show(lambda: str(date(2024, 2, 29).isocalendar().year))
show(
    lambda: format_date(
        date.fromisocalendar(2024, 1, DayOfWeek.MONDAY or 7) + timedelta(weeks=8)
    )
)
show(lambda: format_date(datetime.fromisocalendar(2024, 1, 1), "o"))
show(
    lambda: format_date(
        datetime.fromisocalendar(2024, date(2024, 12, 28).isocalendar().week, 7), "o"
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
show(lambda: "0")
show(lambda: "System.Globalization.GregorianCalendar")
show(
    lambda: str(
        checked_cast(copy(GregorianCalendar()), GregorianCalendar).last_short_year
    )
)
show(lambda: "|".join(map(str, [1])))


def last_text() -> str:
    it = GregorianCalendar()
    it.last_short_year = 2099
    return str(it.last_short_year)


show(last_text)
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
show(lambda: "1")
show(lambda: str(compare_objects(date(2024, 2, 29), date(2021, 1, 1))))
show(lambda: format_date(date(2024, 2, 29)))
show(
    lambda: format_date(
        with_kind(combine_date(date(2024, 2, 29), time(23, 5, 9)), DateTimeKind.UTC),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date(
            "02.03.2024",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="DateOnly",
        ).date()
    )
)
show(
    lambda: format_date(
        parse_date(
            "02.03.2024",
            ["o", "dd.MM.yyyy"],
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="DateOnly",
        ).date()
    )
)


def other_other_text() -> str:
    parsed = try_parse_date(
        "02.03.2024",
        ["o", "dd.MM.yyyy"],
        culture=new_culture("de-DE"),
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="DateOnly",
    )
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(other_other_text)
show(
    lambda: format_date(
        parse_date("02.03.2024", culture=new_culture("de-DE"), only="DateOnly").date()
    )
)
show(
    lambda: format_date(
        parse_date(
            "02.03.2024",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="DateOnly",
        ).date()
    )
)
show(
    lambda: format_date(
        parse_date(
            "02.03.2024",
            "dd.MM.yyyy",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="DateOnly",
        ).date()
    )
)
show(
    lambda: format_date(
        parse_date(
            "02.03.2024",
            ["o", "dd.MM.yyyy"],
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="DateOnly",
        ).date()
    )
)


def other_next_text() -> str:
    parsed = try_parse_date("02.03.2024", only="DateOnly")
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(other_next_text)


def other_inner_text() -> str:
    parsed = try_parse_date("02.03.2024", culture=new_culture("de-DE"), only="DateOnly")
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(other_inner_text)


def other_new_text() -> str:
    parsed = try_parse_date(
        "02.03.2024",
        culture=new_culture("de-DE"),
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="DateOnly",
    )
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(other_new_text)


def other_extra_text() -> str:
    parsed = try_parse_date(
        "02.03.2024",
        "dd.MM.yyyy",
        culture=new_culture("de-DE"),
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="DateOnly",
    )
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(other_extra_text)


def other_last_text() -> str:
    parsed = try_parse_date(
        "02.03.2024",
        ["o", "dd.MM.yyyy"],
        culture=new_culture("de-DE"),
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="DateOnly",
    )
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(other_last_text)


def next_other_text() -> str:
    parsed = try_parse_date("02.03.2024", "dd.MM.yyyy", only="DateOnly")
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(next_other_text)


def next_next_text() -> str:
    parsed = try_parse_date("02.03.2024", ["o", "dd.MM.yyyy"], only="DateOnly")
    result = date.min if parsed is None else parsed.date()
    return f"{parsed is not None} {format_date(result)}"


show(next_next_text)


def next_inner_text() -> str:
    buffer = ["\x00"] * 64
    text = format_date(date(2024, 2, 29), "dd.MM.yyyy", new_culture("de-DE"))
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(next_inner_text)


def next_new_text() -> str:
    buffer = [0] * 64
    text = format_date(date(2024, 2, 29), "dd.MM.yyyy", new_culture("de-DE"))
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(next_new_text)
show(lambda: str(compare_objects(time(23, 5, 9), time(1, 2))))
show(lambda: str(ticks_of(time(23, 5, 9)) % 10 * 100))
show(lambda: format_date(time(13, 5, 9, 7 * 1000 + 8), "o"))


def next_extra_text() -> str:
    time_only = time(23, 5, 9)
    hour, minute, second = time_only.hour, time_only.minute, time_only.second
    return f"{hour} {minute} {second}"


show(next_extra_text)


def next_last_text() -> str:
    time_only = time(23, 5, 9)
    hour, minute, second, millisecond = (
        time_only.hour,
        time_only.minute,
        time_only.second,
        time_only.microsecond // 1000,
    )
    return f"{hour} {minute} {second} {millisecond}"


show(next_last_text)


def inner_other_text() -> str:
    time_only = time(23, 5, 9)
    hour, minute, second, millisecond, microsecond = (
        time_only.hour,
        time_only.minute,
        time_only.second,
        time_only.microsecond // 1000,
        time_only.microsecond % 1000,
    )
    return f"{hour} {minute} {second} {millisecond} {microsecond}"


show(inner_other_text)
show(lambda: format_date(time_from_ticks(123456789012), "o"))


def inner_next_text() -> str:
    time_only = time(23, 5, 9)
    time_span = timedelta(minutes=90)
    wrapped_days = (ticks_of(time_only) + ticks_of(time_span)) // 864000000000
    return f"{format_date(add_to_time(time_only, time_span), 'o')} {wrapped_days}"


show(inner_next_text)


def inner_inner_text() -> str:
    time_only = time(23, 5, 9)
    wrapped_days = (ticks_of(time_only) + ticks_of(span_of(hours=0.75))) // 864000000000
    return (
        f"{format_date(add_to_time(time_only, span_of(hours=0.75)), 'o')} "
        f"{wrapped_days}"
    )


show(inner_inner_text)


def inner_new_text() -> str:
    time_only = time(23, 5, 9)
    wrapped_days = (
        ticks_of(time_only) + ticks_of(span_of(minutes=0.75))
    ) // 864000000000
    return (
        f"{format_date(add_to_time(time_only, span_of(minutes=0.75)), 'o')} "
        f"{wrapped_days}"
    )


show(inner_new_text)
show(
    lambda: format_date(
        parse_date(
            "13:05",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="TimeOnly",
        ).time(),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date(
            "13:05",
            ["o", "HH:mm"],
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="TimeOnly",
        ).time(),
        "o",
    )
)


def inner_extra_text() -> str:
    provider = new_culture("de-DE")
    zero = time()
    parsed = try_parse_date(
        "13:05",
        ["o", "HH:mm"],
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="TimeOnly",
    )
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(inner_extra_text)
show(
    lambda: format_date(
        parse_date("13:05", culture=new_culture("de-DE"), only="TimeOnly").time(), "o"
    )
)
show(
    lambda: format_date(
        parse_date(
            "13:05",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="TimeOnly",
        ).time(),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date(
            "13:05",
            "HH:mm",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="TimeOnly",
        ).time(),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date(
            "13:05",
            ["o", "HH:mm"],
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
            only="TimeOnly",
        ).time(),
        "o",
    )
)


def inner_last_text() -> str:
    zero = time()
    parsed = try_parse_date("13:05", only="TimeOnly")
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(inner_last_text)


def new_other_text() -> str:
    provider = new_culture("de-DE")
    zero = time()
    parsed = try_parse_date("13:05", culture=provider, only="TimeOnly")
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(new_other_text)


def new_next_text() -> str:
    provider = new_culture("de-DE")
    zero = time()
    parsed = try_parse_date(
        "13:05",
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="TimeOnly",
    )
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(new_next_text)


def new_inner_text() -> str:
    provider = new_culture("de-DE")
    zero = time()
    parsed = try_parse_date(
        "13:05",
        "HH:mm",
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="TimeOnly",
    )
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(new_inner_text)


def new_new_text() -> str:
    provider = new_culture("de-DE")
    zero = time()
    parsed = try_parse_date(
        "13:05",
        ["o", "HH:mm"],
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        only="TimeOnly",
    )
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(new_new_text)


def new_extra_text() -> str:
    zero = time()
    parsed = try_parse_date("13:05", "HH:mm", only="TimeOnly")
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(new_extra_text)


def new_last_text() -> str:
    zero = time()
    parsed = try_parse_date("13:05", ["o", "HH:mm"], only="TimeOnly")
    return (
        f"{parsed is not None} "
        f"{format_date(zero if parsed is None else parsed.time(), 'o')}"
    )


show(new_last_text)


def extra_other_text() -> str:
    buffer = ["\x00"] * 64
    text = format_date(time(23, 5, 9), "HH:mm", new_culture("de-DE"))
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(extra_other_text)


def extra_next_text() -> str:
    buffer = [0] * 64
    text = format_date(time(23, 5, 9), "HH:mm", new_culture("de-DE"))
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(extra_next_text)
show(
    lambda: str(
        with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2))
        == datetime(1970, 1, 1, tzinfo=UTC)
    )
)
show(
    lambda: str(
        ticks_of(with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)))
        % 10
        * 100
    )
)
show(
    lambda: format_date(
        add_amount(
            with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
            microseconds=0.75,
        ),
        "o",
    )
)
show(
    lambda: format_date(
        add_span(
            with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
            span_from_ticks(-67),
        ),
        "o",
    )
)
show(
    lambda: format_date(
        with_offset(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), timedelta(minutes=90)),
        "o",
    )
)
show(
    lambda: format_date(
        with_offset(
            datetime(2024, 2, 29, 13, 5, 9, 7 * 1000 + 8), timedelta(minutes=90)
        ),
        "o",
    )
)
show(
    lambda: format_date(
        with_offset(datetime(2024, 2, 29, 13, 5, 9, 7 * 1000), timedelta(minutes=90)),
        "o",
    )
)
show(
    lambda: format_date(
        with_offset(
            datetime(2024, 2, 29, 13, 5, 9, 7 * 1000 + 8), timedelta(minutes=90)
        ),
        "o",
    )
)
show(
    lambda: format_date(
        with_offset(date_from_ticks(132456789012345678), timedelta(minutes=90)), "o"
    )
)
show(
    lambda: format_date(
        with_offset(
            combine_date(date(2024, 2, 29), time(23, 5, 9)), timedelta(minutes=90)
        ),
        "o",
    )
)
show(
    lambda: format_date(
        to_local_offset(in_time_zone(date_from_file_time(132456789012345678))), "o"
    )
)
show(
    lambda: str(
        date_to_file_time(
            with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)).astimezone(
                UTC
            )
        )
    )
)
show(
    lambda: str(
        with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)).utcoffset()
        // timedelta(minutes=1)
    )
)


def extra_inner_text() -> str:
    date_time_offset = with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2))
    other = with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2))
    return str(
        date_time_offset == other and date_time_offset.utcoffset() == other.utcoffset()
    )


show(extra_inner_text)


def extra_new_text() -> str:
    date_time_offset = with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2))
    date, time, offset = (
        date_time_offset.date(),
        date_time_offset.time(),
        date_time_offset.utcoffset(),
    )
    return f"{format_date(date)} {format_date(time, 'o')} {format_timespan(offset)}"


show(extra_new_text)
show(
    lambda: format_date(
        parse_date_with_offset(
            "29.02.2024 13:05 +02:00",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date_with_offset(
            "29.02.2024 13:05 +02:00",
            "dd.MM.yyyy HH:mm zzz",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date_with_offset(
            "29.02.2024 13:05 +02:00",
            ["o", "dd.MM.yyyy HH:mm zzz"],
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)


def extra_extra_text() -> str:
    provider = new_culture("de-DE")
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset(
        "29.02.2024 13:05 +02:00",
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(extra_extra_text)


def extra_last_text() -> str:
    provider = new_culture("de-DE")
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset(
        "29.02.2024 13:05 +02:00",
        "dd.MM.yyyy HH:mm zzz",
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(extra_last_text)


def last_other_text() -> str:
    provider = new_culture("de-DE")
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset(
        "29.02.2024 13:05 +02:00",
        ["o", "dd.MM.yyyy HH:mm zzz"],
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(last_other_text)
show(
    lambda: format_date(
        parse_date_with_offset("29.02.2024 13:05 +02:00", culture=new_culture("de-DE")),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date_with_offset(
            "29.02.2024 13:05 +02:00",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date_with_offset(
            "29.02.2024 13:05 +02:00",
            "dd.MM.yyyy HH:mm zzz",
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)
show(
    lambda: format_date(
        parse_date_with_offset(
            "29.02.2024 13:05 +02:00",
            ["o", "dd.MM.yyyy HH:mm zzz"],
            culture=new_culture("de-DE"),
            styles=DateTimeStyles.ALLOW_WHITE_SPACES,
        ),
        "o",
    )
)


def last_next_text() -> str:
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset("29.02.2024 13:05 +02:00")
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(last_next_text)


def last_inner_text() -> str:
    provider = new_culture("de-DE")
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset("29.02.2024 13:05 +02:00", culture=provider)
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(last_inner_text)


def last_new_text() -> str:
    provider = new_culture("de-DE")
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset(
        "29.02.2024 13:05 +02:00",
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(last_new_text)


def last_extra_text() -> str:
    provider = new_culture("de-DE")
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset(
        "29.02.2024 13:05 +02:00",
        "dd.MM.yyyy HH:mm zzz",
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(last_extra_text)


def last_last_text() -> str:
    provider = new_culture("de-DE")
    zero = datetime.min.replace(tzinfo=UTC)
    parsed = try_parse_date_with_offset(
        "29.02.2024 13:05 +02:00",
        ["o", "dd.MM.yyyy HH:mm zzz"],
        culture=provider,
        styles=DateTimeStyles.ALLOW_WHITE_SPACES,
    )
    return (
        f"{parsed is not None} {format_date(zero if parsed is None else parsed, 'o')}"
    )


show(last_last_text)


def other_other_other_text() -> str:
    buffer = ["\x00"] * 64
    text = format_date(
        with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
        "dd.MM.yyyy HH:mm zzz",
        new_culture("de-DE"),
    )
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(other_other_other_text)


def other_other_next_text() -> str:
    buffer = [0] * 64
    text = format_date(
        with_offset(datetime(2024, 2, 29, 13, 5, 9), timedelta(hours=2)),
        "dd.MM.yyyy HH:mm zzz",
        new_culture("de-DE"),
    )
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(other_other_next_text)
show(lambda: str(compare_objects(timedelta(minutes=90), span_from_ticks(12345678))))
show(lambda: str(timedelta(minutes=90) == span_from_ticks(12345678)))
show(
    lambda: format_timespan(
        timedelta(
            days=65, hours=7, minutes=90, seconds=90, milliseconds=90, microseconds=90
        )
    )
)
show(lambda: format_timespan(timedelta(days=65)))
show(lambda: format_timespan(timedelta(milliseconds=-67, microseconds=7)))
show(lambda: format_timespan(timedelta(milliseconds=0.75)))
show(lambda: format_timespan(span_of(microseconds=0.75)))
show(lambda: "100")
show(lambda: "1440")
show(lambda: "86400")
show(lambda: "86400000")
show(lambda: "86400000000")
show(lambda: "3600000")
show(lambda: "3600000000")
show(lambda: "60000")
show(lambda: "60000000")
show(lambda: "1000")
show(lambda: "1000000")
show(lambda: "1000")
show(lambda: "10")
show(lambda: str(span_parts(timedelta(minutes=90)).microseconds))
show(lambda: str(span_parts(timedelta(minutes=90)).nanoseconds))
show(lambda: format_timespan(timedelta(minutes=90)))
show(
    lambda: format_timespan(
        parse_timespan("13:05", r"hh\:mm", culture=new_culture("de-DE"), styles=1)
    )
)
show(
    lambda: format_timespan(
        parse_timespan("13:05", ["g", r"hh\:mm"], culture=new_culture("de-DE"))
    )
)
show(
    lambda: format_timespan(
        parse_timespan(
            "13:05", ["g", r"hh\:mm"], culture=new_culture("de-DE"), styles=1
        )
    )
)


def other_other_inner_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", r"hh\:mm", culture=provider, styles=1)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_other_inner_text)


def other_other_new_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", ["g", r"hh\:mm"], culture=provider)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_other_new_text)


def other_other_extra_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", ["g", r"hh\:mm"], culture=provider, styles=1)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_other_extra_text)
show(lambda: format_timespan(parse_timespan("13:05", culture=new_culture("de-DE"))))
show(
    lambda: format_timespan(
        parse_timespan("13:05", r"hh\:mm", culture=new_culture("de-DE"), styles=1)
    )
)
show(
    lambda: format_timespan(
        parse_timespan(
            "13:05", ["g", r"hh\:mm"], culture=new_culture("de-DE"), styles=1
        )
    )
)


def other_other_last_text() -> str:
    zero = timedelta()
    parsed = try_parse_timespan("13:05")
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_other_last_text)


def other_next_other_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", culture=provider)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_next_other_text)


def other_next_next_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", r"hh\:mm", culture=provider)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_next_next_text)


def other_next_inner_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", r"hh\:mm", culture=provider, styles=1)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_next_inner_text)


def other_next_new_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", ["g", r"hh\:mm"], culture=provider)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_next_new_text)


def other_next_extra_text() -> str:
    provider = new_culture("de-DE")
    zero = timedelta()
    parsed = try_parse_timespan("13:05", ["g", r"hh\:mm"], culture=provider, styles=1)
    return f"{parsed is not None} {format_timespan(zero if parsed is None else parsed)}"


show(other_next_extra_text)


def other_next_last_text() -> str:
    buffer = ["\x00"] * 64
    text = format_timespan(timedelta(minutes=90), r"hh\:mm", new_culture("de-DE"))
    count = try_write(buffer, text)
    written = max(count, 0)
    return f"{count >= 0} " + "".join(buffer).replace("\x00", "") + f" {written}"


show(other_next_last_text)


def other_inner_other_text() -> str:
    buffer = [0] * 64
    text = format_timespan(timedelta(minutes=90), r"hh\:mm", new_culture("de-DE"))
    count = try_write(buffer, text.encode())
    written = max(count, 0)
    return f"{count >= 0} {','.join(str(b) for b in buffer if b != 0)} {written}"


show(other_inner_other_text)
show(
    lambda: f"{DateTimeStyles.ALLOW_LEADING_WHITE} {DateTimeStyles.ALLOW_LEADING_WHITE.value}"
)
show(
    lambda: f"{DateTimeStyles.ALLOW_TRAILING_WHITE} {DateTimeStyles.ALLOW_TRAILING_WHITE.value}"
)
show(
    lambda: f"{DateTimeStyles.ALLOW_INNER_WHITE} {DateTimeStyles.ALLOW_INNER_WHITE.value}"
)
show(
    lambda: f"{DateTimeStyles.ALLOW_WHITE_SPACES} {DateTimeStyles.ALLOW_WHITE_SPACES.value}"
)
show(
    lambda: f"{DateTimeStyles.NO_CURRENT_DATE_DEFAULT} {DateTimeStyles.NO_CURRENT_DATE_DEFAULT.value}"
)
show(lambda: f"{TimeSpanStyles(0)} 0")
show(lambda: f"{TimeSpanStyles(1)} 1")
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


def other_inner_next_text() -> str:
    time_zone_info = find_zone("Eastern Standard Time")
    other = find_zone("Eastern Standard Time")
    return str(other is not None and time_zone_info.key == other.key)


show(other_inner_next_text)
show(lambda: format_timespan(standard_offset(find_zone("Eastern Standard Time"))))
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
            format_timespan,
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
    lambda: format_timespan(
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
            format_timespan,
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
