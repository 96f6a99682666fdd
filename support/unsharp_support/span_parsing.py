"""Time spans from the texts that .NET accepts for them."""

import re
from contextlib import suppress
from datetime import timedelta
from itertools import takewhile
from typing import Any

from unsharp_support.cultures import number_format
from unsharp_support.date_text import bad_format, date_literal, span_tokens
from unsharp_support.errors import FormatError
from unsharp_support.strings import checked_argument
from unsharp_support.ticks import TICKS_PER, span_from_ticks

__all__ = ["parse_timespan", "try_parse_timespan"]

# For each standard format: what may follow the days, and whether all the parts must be there.
_SPAN_FORMS: dict[str | None, tuple[str, bool]] = {
    None: ("[.:]", False),
    "c": (r"\.", False),
    "t": (r"\.", False),
    "T": (r"\.", False),
    "g": (":", False),
    "G": (":", True),
}


def _span_from_parts(text: str, parts: dict[str, str], is_negative: bool) -> timedelta:
    days, hours, minutes, seconds = (int(parts.get(letter) or 0) for letter in "dhms")
    fraction = parts.get("f") or "0"
    ticks = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * TICKS_PER["seconds"]
    ticks += round(int(fraction) * 10**7 / 10 ** len(fraction))
    is_too_fine = int(fraction) >= 10**7
    if hours > 23 or max(minutes, seconds) > 59 or is_too_fine or ticks >= 2**63 + is_negative:
        raise OverflowError(
            f"The TimeSpan string '{text}' could not be parsed because at least one of the numeric"
            " components is out of range or contains too many digits."
        )
    return span_from_ticks(-ticks if is_negative else ticks)


def _parse_standard_span(text: str, pattern: str | None, culture: Any) -> timedelta:
    after_days, is_full = _SPAN_FORMS[pattern]
    own_point = re.escape(number_format(culture).point)
    point = {None: rf"\.|{own_point}", "g": own_point, "G": own_point}.get(pattern, r"\.")
    clock = (
        rf"(?:(?P<d>\d+){after_days})??(?P<h>\d+):(?P<m>\d+)"
        rf"(?::(?!\s*$)(?P<s>\d*)(?:(?:{point})(?P<f>\d+))?)?"
    )
    found = re.fullmatch(rf"\s*(?P<sign>-?)(?:(?P<days>\d+)|{clock})\s*", text, re.ASCII)
    if not found or (is_full and not all(found.group("d", "s", "f"))):
        raise FormatError(f"String '{text}' was not recognized as a valid TimeSpan.")
    parts = found.groupdict("") | {"d": found["d"] or found["days"]}
    has_three = parts["s"] and not (parts["d"] or parts["f"])
    if has_three and int(parts["h"]) > 23 and ":" in after_days:
        parts = {"d": parts["h"], "h": parts["m"], "m": parts["s"]}
    return _span_from_parts(text, parts, bool(found["sign"]))


def _parse_custom_span(text: str, pattern: str, is_negative: bool) -> timedelta:
    tokens, form = span_tokens(pattern), ""
    for token in tokens:
        letter, count = token[0], len(token)
        size = {"d": "1,8", "h": "1,2", "m": "1,2", "s": "1,2"}.get(token, str(count))
        digits = f"(?P<{letter.lower()}>[0-9]{{{'0,' * (letter == 'F')}{size}}}+)"
        form += digits if letter.isalpha() else re.escape(date_literal(token))
    letters = [token[0].lower() for token in tokens if token[0].isalpha()]
    if len(set(letters)) < len(letters) or not (text and (found := re.fullmatch(form, text))):
        raise bad_format()
    return _span_from_parts(text, found.groupdict(), is_negative)


def parse_timespan(
    text: str, pattern: str | list[str] | None = None, culture: Any = None, styles: int = 0
) -> timedelta:
    """Read `days` or `[days.]hours:minutes[:seconds[.fraction]]`, or else in such a format.

    `styles` is 1 if a span in a custom format is negative.
    """
    text = checked_argument(text, "input")
    if isinstance(pattern, list):
        spans = (
            try_parse_timespan(text, each, culture, styles) for each in takewhile(bool, pattern)
        )
        if (span := next((each for each in spans if each is not None), None)) is None:
            raise FormatError(f"String '{text}' was not recognized as a valid TimeSpan.")
        return span
    if pattern in _SPAN_FORMS:
        return _parse_standard_span(text, pattern, culture)
    if not pattern or len(pattern) == 1:
        raise FormatError(f"Format specifier '{pattern}' was invalid.")
    return _parse_custom_span(text, pattern, bool(styles))


def try_parse_timespan(
    text: str | None, pattern: str | list[str] | None = None, culture: Any = None, styles: int = 0
) -> timedelta | None:
    with suppress(FormatError, OverflowError):
        return parse_timespan(text or "", pattern, culture, styles)
    return None
