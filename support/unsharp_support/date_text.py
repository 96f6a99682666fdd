"""Dates, times and time spans as .NET writes them."""

import re
from datetime import UTC, date, datetime, time, timedelta
from typing import Any

from unsharp_support.cultures import INVARIANT_CULTURE, DateFormat, date_format, number_format
from unsharp_support.date_kinds import (
    DateTimeKind,
    LocalDateTime,
    UtcDateTime,
    local_offset,
    to_kind,
)
from unsharp_support.dates import span_parts
from unsharp_support.errors import FormatError
from unsharp_support.ticks import TICKS_PER, combine_date, span_text, ticks_of

__all__ = ["all_date_patterns", "all_date_texts", "format_date", "format_timespan"]

_DATE_TOKEN = r"""(?s)'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\\.|%[^%]|([dfFghHmMstyz])\1*|."""
_FIXED_DATE_FORMATS = {
    "o": "yyyy'-'MM'-'dd'T'HH':'mm':'ss.fffffffK",
    "r": "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'",
    "s": "yyyy'-'MM'-'dd'T'HH':'mm':'ss",
    "u": "yyyy'-'MM'-'dd HH':'mm':'ss'Z'",
}
_FIXED_PART_FORMATS: dict[type, dict[str, str]] = {
    date: {"o": "yyyy'-'MM'-'dd", "r": "ddd, dd MMM yyyy"},
    time: {"o": "HH':'mm':'ss'.'fffffff", "r": "HH':'mm':'ss"},
}
_STANDARD_LETTERS = {datetime: "dDfFgGmMoOrRstTuUyY", date: "dDmMoOrRyY", time: "oOrRtT"}
_FOREIGN_LETTERS = {datetime: "", date: ":tfFhHmszK", time: "dMyzK/"}


def bad_format() -> FormatError:
    return FormatError("Input string was not in a correct format.")


def all_date_patterns(style: DateFormat, letters: str = _STANDARD_LETTERS[datetime]) -> list[str]:
    """Every custom format that each of these standard ones can stand for."""
    days = dict.fromkeys("dgG", style.short_dates) | dict.fromkeys("DfFU", style.long_dates)
    days |= dict.fromkeys("mM", (style.month_day,)) | dict.fromkeys("yY", style.year_months)
    clocks = dict.fromkeys("tfg", style.short_times) | dict.fromkeys("TFGU", style.long_times)
    patterns = []
    for letter in letters:
        if letter not in _STANDARD_LETTERS[datetime]:
            raise bad_format()
        if letter in "oOrRsu":
            patterns.append(_FIXED_DATE_FORMATS[letter.lower()])
        elif letter in days and letter in clocks:
            patterns += [f"{day} {clock}" for day in days[letter] for clock in clocks[letter]]
        else:
            patterns += days.get(letter) or clocks[letter]
    return patterns


def all_date_texts(moment: datetime, letters: str | None = None, culture: Any = None) -> list[str]:
    style, texts = date_format(culture), []
    for letter in letters or _STANDARD_LETTERS[datetime]:
        shown = to_kind(moment, DateTimeKind.UTC) if letter == "U" else moment
        patterns = [letter] if letter in "oOrRsu" else all_date_patterns(style, letter)
        texts += [format_date(shown, pattern, style) for pattern in patterns]
    return texts


def date_tokens(pattern: str, culture: Any = None, kind: type = datetime) -> list[str]:
    """Split a custom format, or the one that a standard format stands for."""
    if len(pattern) == 1:
        if pattern not in _STANDARD_LETTERS[kind]:
            raise bad_format()
        style = date_format(culture)
        fixed = _FIXED_PART_FORMATS.get(kind, {}).get(pattern.lower())
        full = style.full_pattern if pattern in "FU" else None
        pattern = fixed or full or all_date_patterns(style, pattern)[0]
    tokens = [found[0] for found in re.finditer(_DATE_TOKEN, pattern)]
    for token in tokens:
        if token in ("'", '"'):
            raise FormatError(
                f"Cannot find a matching quote character for the character '{token}'."
            )
        is_too_fine = token[0] in "fF" and len(token) > 7
        if token in ("%", "\\") or is_too_fine or token.lstrip("%")[0] in _FOREIGN_LETTERS[kind]:
            raise bad_format()
    return [token.removeprefix("%") for token in tokens]


def date_literal(token: str) -> str:
    """The text of a quoted, escaped or plain token."""
    return re.sub(r"(?s)\\(.)", r"\1", token[1:-1] if token[0] in "'\"" else token)


def style_for(pattern: str | None, culture: Any) -> DateFormat:
    """Some standard formats are the same in every culture."""
    return INVARIANT_CULTURE.dates if pattern in tuple("oOrRsu") else date_format(culture)


def year_offset(style: DateFormat) -> int:
    if style.calendar not in ("GregorianCalendar", "ThaiBuddhistCalendar"):
        raise NotImplementedError(f"dates in the {style.calendar}")
    return 543 if style.calendar == "ThaiBuddhistCalendar" else 0


def format_date(value: date | time, pattern: str | None = None, culture: Any = None) -> str:
    """Apply a format such as `D` or `yyyy-MM-dd HH:mm`."""
    style = style_for(pattern, culture)
    if isinstance(value, datetime):
        moment = value.astimezone(UTC) if value.tzinfo and pattern in ("r", "R", "u") else value
        if pattern == "U" and value.tzinfo:
            raise bad_format()
        moment = to_kind(moment, DateTimeKind.UTC) if pattern == "U" else moment
        tokens = date_tokens(pattern or "G", style)
        tokens += [" ", "zzz"] if value.tzinfo and not pattern and "zzz" not in tokens else []
    elif isinstance(value, date):
        moment, tokens = datetime.combine(value, time()), date_tokens(pattern or "d", style, date)
    else:
        moment, tokens = combine_date(date.min, value), date_tokens(pattern or "t", style, time)
    text = ""
    for token in tokens:
        piece = _date_piece(moment, token, style, "d" in tokens or "dd" in tokens)
        text = text.removesuffix(".") if token[0] == "F" and not piece else text + piece
    return text


def _date_piece(moment: datetime, token: str, style: DateFormat, has_day: bool) -> str:
    letter, count = token[0], len(token)
    if letter == "d" and count > 2:
        return (style.days if count > 3 else style.short_days)[moment.isoweekday() % 7]
    if letter == "M" and count > 2:
        name = "short_" * (count == 3) + "genitive_" * has_day + "months"
        return str(getattr(style, name)[moment.month - 1])
    if letter in "dMHhms":
        hour = moment.hour % 12 or 12
        numbers = moment.day, moment.month, moment.hour, hour, moment.minute, moment.second
        return str(numbers["dMHhms".index(letter)]).zfill(min(count, 2))
    if letter == "y":
        year = moment.year + year_offset(style)
        return str(year if count > 2 else year % 100).zfill(count)
    if letter in "fF":
        return _fraction(ticks_of(moment), token)
    if letter == "t":
        return (style.am if moment.hour < 12 else style.pm)[: 1 if count == 1 else None]
    if letter == "K" and isinstance(moment, UtcDateTime):
        return "Z"
    if letter == "z" or (letter == "K" and (moment.tzinfo or isinstance(moment, LocalDateTime))):
        offset = timedelta() if isinstance(moment, UtcDateTime) else moment.utcoffset()
        offset = local_offset(moment) if offset is None else offset
        hours, minutes = divmod(abs(offset).seconds // 60, 60)
        digits = {"z": str(hours), "zz": f"{hours:02d}"}.get(token, f"{hours:02d}:{minutes:02d}")
        return ("-" if offset.days < 0 else "+") + digits
    marks = {"K": "", "/": style.slash, ":": style.colon, "g": style.era}
    return marks.get(letter, date_literal(token))


def _fraction(ticks: int, token: str) -> str:
    digits = f"{ticks % TICKS_PER['seconds']:07d}"[: len(token)]
    return digits if token[0] == "f" else digits.rstrip("0")


def span_tokens(pattern: str) -> list[str]:
    """Split the custom format of a span, in which every literal must be quoted or escaped."""
    tokens = date_tokens(pattern) if len(pattern) > 1 else ["?"]
    if not all(re.fullmatch(r"(?s)d{1,8}|hh?|mm?|ss?|f+|F+|['\"\\].*", each) for each in tokens):
        raise bad_format()
    return tokens


def format_timespan(span: timedelta, pattern: str | None = None, culture: Any = None) -> str:
    r"""Apply `c`, `g`, `G` or a custom format such as `hh\:mm`."""
    if pattern in (None, "", "c", "t", "T"):
        return span_text(span)
    ticks, parts = ticks_of(span), [abs(part) for part in span_parts(span)]
    sign, has_days, has_fraction = "-" * (ticks < 0), parts[0] > 0, any(parts[4:])
    if pattern == "g":
        fraction = f"'{number_format(culture).point}'FFFFFFF"
        pattern = r"d\:" * has_days + r"h\:mm\:ss" + fraction * has_fraction
    elif pattern == "G":
        pattern = rf"d\:hh\:mm\:ss'{number_format(culture).point}'fffffff"
    else:
        sign = ""
    text = sign
    for token in span_tokens(pattern or ""):
        if token[0] in "dhms":
            text += str(parts["dhms".index(token[0])]).zfill(len(token))
        else:
            text += _fraction(abs(ticks), token) if token[0] in "fF" else date_literal(token)
    return text
