"""Dates, times and time spans as .NET writes them."""

import re
from datetime import UTC, date, datetime, time, timedelta

from unsharp_support.cultures import CULTURES, Culture
from unsharp_support.date_kinds import LocalDateTime, UtcDateTime, in_time_zone
from unsharp_support.dates import span_parts
from unsharp_support.errors import FormatError
from unsharp_support.number_text import literal_in_format

__all__ = ["format_date", "format_timespan"]

_DATE_TOKEN = r"""(?s)'[^']*'|"[^"]*"|\\.|([dfFghHmMstyz])\1*|."""
_FIXED_DATE_FORMATS = {
    "o": "yyyy-MM-ddTHH':'mm':'ss.fffffffK",
    "r": "ddd, dd MMM yyyy HH':'mm':'ss 'GMT'",
    "s": "yyyy-MM-ddTHH':'mm':'ss",
    "u": "yyyy-MM-dd HH':'mm':'ssZ",
}


def date_tokens(pattern: str, culture: str | None = None, kind: type = datetime) -> list[str]:
    """Split a custom format, or the one that a standard format stands for."""
    if len(pattern) == 1:
        day, long_day, clock, long_clock, month, year = CULTURES[culture or "en-US"].dates.split(
            "|"
        )
        formats = {"d": day, "D": long_day, "t": clock, "T": long_clock, **_FIXED_DATE_FORMATS}
        formats |= {"f": f"{long_day} {clock}", "g": f"{day} {clock}", "G": f"{day} {long_clock}"}
        formats |= dict.fromkeys("FU", f"{long_day} {long_clock}") | {"m": month, "y": year}
        if kind is date:
            formats |= {"o": "yyyy-MM-dd", "r": "ddd, dd MMM yyyy"}
        elif kind is time:
            formats |= {"o": "HH:mm:ss.fffffff", "r": "HH:mm:ss"}
        key = pattern.lower() if pattern in "MORY" else pattern
        if key not in formats:
            raise FormatError("Input string was not in a correct format.")
        pattern = formats[key]
    return [found[0] for found in re.finditer(_DATE_TOKEN, pattern) if found[0] != "%"]


def format_date(value: date | time, pattern: str | None = None, culture: str | None = None) -> str:
    """Apply a format such as `D` or `yyyy-MM-dd HH:mm`."""
    if isinstance(value, datetime):
        moment = value.astimezone(UTC) if value.tzinfo and pattern in ("r", "R", "u") else value
        tokens = date_tokens(pattern or "G", culture)
        tokens += [" ", "zzz"] if value.tzinfo and not pattern else []
    elif isinstance(value, date):
        moment, tokens = datetime.combine(value, time()), date_tokens(pattern or "d", culture, date)
    else:
        moment = datetime.combine(date.min, value)
        tokens = date_tokens(pattern or "t", culture, time)
    style = CULTURES["invariant" if pattern in ("r", "R") else culture or "en-US"]
    text = ""
    for token in tokens:
        piece = _date_piece(moment, token, style)
        text = text.removesuffix(".") if token[0] == "F" and not piece else text + piece
    return text


def _date_piece(moment: datetime, token: str, style: Culture) -> str:
    letter, count = token[0], len(token)
    if letter == "d" and count > 2:
        return (style.days if count > 3 else style.short_days).split("|")[moment.weekday()]
    if letter == "M" and count > 2:
        return (style.months if count > 3 else style.short_months).split("|")[moment.month - 1]
    if letter in "dMHhms":
        hour = moment.hour % 12 or 12
        numbers = moment.day, moment.month, moment.hour, hour, moment.minute, moment.second
        return str(numbers["dMHhms".index(letter)]).zfill(min(count, 2))
    if letter == "y":
        return str(moment.year if count > 2 else moment.year % 100).zfill(count)
    if letter in "fF":
        return _fraction(moment.microsecond, token)
    if letter == "t":
        return style.half_days.split("|")[moment.hour // 12][:count]
    if letter == "K" and isinstance(moment, UtcDateTime):
        return "Z"
    if letter == "z" or (letter == "K" and (moment.tzinfo or isinstance(moment, LocalDateTime))):
        offset = f"{moment if moment.tzinfo else in_time_zone(moment):%z}"
        short = {"z": offset[0] + str(int(offset[1:3])), "zz": offset[:3]}
        return short.get(token, f"{offset[:3]}:{offset[3:5]}")
    return {"K": "", "/": style.slash, "g": style.era}.get(letter, literal_in_format(token))


def _fraction(microseconds: int, token: str) -> str:
    digits = f"{microseconds:06d}0"[: len(token)]
    return digits if token[0] == "f" else digits.rstrip("0")


def format_timespan(span: timedelta, pattern: str | None = None) -> str:
    r"""Apply `c`, `g`, `G` or a custom format such as `hh\:mm`."""
    parts = span_parts(abs(span))
    sign = "-" * (span.days < 0)
    if pattern in (None, "", "c", "t", "T"):
        pattern = r"d\." * (parts.days > 0) + r"hh\:mm\:ss" + r"\.fffffff" * (span.microseconds > 0)
    elif pattern == "g":
        pattern = r"d\:" * (parts.days > 0) + r"h\:mm\:ss" + r"\.FFFFFFF" * (span.microseconds > 0)
    elif pattern == "G":
        pattern = r"d\:hh\:mm\:ss\.fffffff"
    else:
        sign = ""
    text = sign
    for token in date_tokens(pattern) if pattern and len(pattern) > 1 else ["?"]:
        if token[0] in "dhms":
            text += str(parts["dhms".index(token[0])]).zfill(len(token))
        elif token[0] in "fF":
            text += _fraction(abs(span).microseconds, token)
        elif token[0] in "'\"\\":
            text += literal_in_format(token)
        else:
            raise FormatError("Input string was not in a correct format.")
    return text
