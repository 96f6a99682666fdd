"""Dates from the texts that .NET accepts for them."""

from datetime import date, datetime, time, timedelta
from typing import Any

from unsharp_support.cultures import date_format
from unsharp_support.date_kinds import (
    DateTimeKind,
    local_offset,
    shifted,
    to_kind,
    to_offset,
    with_kind,
    with_offset,
)
from unsharp_support.date_reading import Reading, read_exactly, read_freely
from unsharp_support.date_text import date_tokens, style_for
from unsharp_support.enumerations import NamedFlags
from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError, FormatError
from unsharp_support.strings import checked_argument
from unsharp_support.ticks import span_from_ticks

__all__ = [
    "DateTimeStyles",
    "parse_date",
    "parse_date_with_offset",
    "try_parse_date",
    "try_parse_date_with_offset",
]

_Formats = str | list[str] | None
_PART_CLASSES = {"DateOnly": date, "TimeOnly": time}


class DateTimeStyles(NamedFlags):
    NONE = 0
    ALLOW_LEADING_WHITE = 1
    ALLOW_TRAILING_WHITE = 2
    ALLOW_INNER_WHITE = 4
    ALLOW_WHITE_SPACES = 7
    NO_CURRENT_DATE_DEFAULT = 8
    ADJUST_TO_UNIVERSAL = 16
    ASSUME_LOCAL = 32
    ASSUME_UNIVERSAL = 64
    ROUNDTRIP_KIND = 128


def _check_date_styles(styles: int) -> None:
    assumed = DateTimeStyles.ASSUME_LOCAL | DateTimeStyles.ASSUME_UNIVERSAL
    if styles & assumed == assumed:
        rule = "The DateTimeStyles values AssumeLocal and AssumeUniversal cannot be used together."
        raise ArgumentError(f"{rule} (Parameter 'styles')")
    if styles & DateTimeStyles.ROUNDTRIP_KIND and styles & (assumed | 16):
        raise ArgumentError(
            "The DateTimeStyles value RoundtripKind cannot be used with the values AssumeLocal,"
            " AssumeUniversal or AdjustToUniversal. (Parameter 'styles')"
        )


def _moment_in(reading: Reading, styles: int) -> datetime:
    """What is missing of the day is today's, and the rest is the least."""
    parts = reading.parts
    today = date.min if styles & DateTimeStyles.NO_CURRENT_DATE_DEFAULT else date.today()
    first = today.replace(month=1, day=1) if parts.keys() & set("yMd") else today
    clock = [parts.get(letter, 0) for letter in "Hms"]
    try:
        day = date(
            parts.get("y", first.year), parts.get("M", first.month), parts.get("d", first.day)
        )
    except (ValueError, OverflowError):
        if not reading.is_exact:
            raise reading.refusal() from None
        day, clock = first, [24, 0, 0]
    if clock[0] > 23 or max(clock) > 59:
        raise FormatError(
            f"The DateTime represented by the string '{reading.text}' is not supported in calendar"
            " 'System.Globalization.GregorianCalendar'."
        )
    if parts.get("w", day.isoweekday() % 7) != day.isoweekday() % 7:
        raise reading.refusal(" because the day of week was incorrect")
    moment = datetime.combine(day, time(clock[0], clock[1], clock[2]))
    return moment + span_from_ticks(parts.get("f", 0))


def _read_date(
    text: str, pattern: _Formats, culture: Any, styles: int, kind: type = datetime
) -> tuple[datetime, Reading]:
    _check_date_styles(styles)
    text = checked_argument(text, "s")
    if pattern is None:
        reading = read_freely(text, date_format(culture))
        return _moment_in(reading, styles), reading
    if not isinstance(pattern, str):
        for each in pattern:
            try:
                return _read_date(text, each or "", culture, styles, kind)
            except FormatError:
                if not each:
                    raise
        raise Reading(text).refusal()
    if not pattern:
        raise FormatError("Format specifier '' was invalid.")
    style = style_for(pattern, culture)
    reading = read_exactly(text, date_tokens(pattern, style, kind), style, styles & 7)
    if pattern == "U":
        reading.note_zone("Z")
    reading.is_utc |= pattern in ("r", "R", "u")
    return _moment_in(reading, styles), reading


def _read_part(text: str, pattern: _Formats, culture: Any, styles: int, only: str) -> datetime:
    if styles & ~DateTimeStyles.ALLOW_WHITE_SPACES:
        raise ArgumentError(
            "The only allowed values for the styles are AllowWhiteSpaces, AllowTrailingWhite,"
            " AllowLeadingWhite, and AllowInnerWhite. (Parameter 'style')"
        )
    try:
        moment, reading = _read_date(text, pattern, culture, styles, _PART_CLASSES[only])
    except FormatError:
        raise FormatError(f"String '{text}' was not recognized as a valid {only}.") from None
    is_mixed = reading.parts.keys() & set("H" if only == "DateOnly" else "yMd")
    is_iso = len(text.strip()) > 10 and text.strip()[10] == "T"
    if (is_mixed and not is_iso) or reading.offset is not None:
        raise FormatError(f"String '{text}' contains parts which are not specific to the {only}.")
    return moment


def parse_date(
    text: str, pattern: _Formats = None, culture: Any = None, styles: int = 0, only: str = ""
) -> datetime:
    """Read a date in exactly such a format or, without one, in any of the usual forms."""
    if only:
        return _read_part(text, pattern, culture, styles, only)
    moment, reading = _read_date(text, pattern, culture, styles)
    offset, is_adjusted = reading.offset, styles & DateTimeStyles.ADJUST_TO_UNIVERSAL
    if offset is None and styles & DateTimeStyles.ASSUME_LOCAL:
        local = with_kind(moment, DateTimeKind.LOCAL)
        return to_kind(local, DateTimeKind.UTC) if is_adjusted else local
    if offset is None and not styles & DateTimeStyles.ASSUME_UNIVERSAL:
        return moment
    utc = shifted(moment, -(offset or timedelta()), DateTimeKind.UTC)
    is_kept = is_adjusted or (styles & DateTimeStyles.ROUNDTRIP_KIND and reading.is_utc)
    return utc if is_kept else to_kind(utc, DateTimeKind.LOCAL)


def parse_date_with_offset(
    text: str, pattern: _Formats = None, culture: Any = None, styles: int = 0
) -> datetime:
    if styles & DateTimeStyles.NO_CURRENT_DATE_DEFAULT:
        rule = "is not allowed when parsing DateTimeOffset"
        raise ArgumentError(
            f"The DateTimeStyles value 'NoCurrentDateDefault' {rule}. (Parameter 'styles')"
        )
    moment, reading = _read_date(text, pattern, culture, styles)
    is_universal = reading.is_utc or styles & DateTimeStyles.ASSUME_UNIVERSAL
    assumed = timedelta() if is_universal else local_offset(moment)
    try:
        aware = with_offset(moment, assumed if reading.offset is None else reading.offset)
    except ArgumentOutOfRangeError:
        rule = "falls outside the year range 1-9999"
        raise FormatError(f"The UTC representation of the date '{text}' {rule}.") from None
    return to_offset(aware, timedelta()) if styles & DateTimeStyles.ADJUST_TO_UNIVERSAL else aware


def try_parse_date(
    text: str | None, pattern: _Formats = None, culture: Any = None, styles: int = 0, only: str = ""
) -> datetime | None:
    if only and styles & ~DateTimeStyles.ALLOW_WHITE_SPACES:
        return None
    try:
        return parse_date(text or "", pattern, culture, styles, only)
    except FormatError:
        return None


def try_parse_date_with_offset(
    text: str | None, pattern: _Formats = None, culture: Any = None, styles: int = 0
) -> datetime | None:
    try:
        return parse_date_with_offset(text or "", pattern, culture, styles)
    except FormatError:
        return None
