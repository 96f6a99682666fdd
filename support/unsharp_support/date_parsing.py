"""Dates and time spans from the texts that .NET accepts for them."""

import re
from datetime import UTC, date, datetime, timedelta, timezone

from unsharp_support.cultures import CULTURES
from unsharp_support.date_kinds import DateTimeKind, with_kind
from unsharp_support.date_text import date_tokens
from unsharp_support.errors import FormatError
from unsharp_support.number_text import literal_in_format

__all__ = [
    "parse_date",
    "parse_date_with_offset",
    "parse_timespan",
    "try_parse_date",
    "try_parse_date_with_offset",
    "try_parse_timespan",
]

_ZONE = r"(?P<z>Z|GMT|[-+]\d\d?(?::?\d\d)?)"
_CLOCK = (
    r"(?:(?P<H>\d\d?)(?=:|\s*[ap]m)(?::(?P<m>\d\d?)(?::(?P<s>\d\d?)(?:[.,](?P<f>\d+))?)?)?"
    rf"\s*(?P<t>[ap]m)?\s*{_ZONE}?)?"
)
_DAY_FORMS = [
    r"(?P<y>\d{4})[-/. ]+(?P<M>\d\d?|[^\W\d]{3,})(?:[-/. ]+(?P<d>\d\d?))?",
    r"(?P<FIRST>\d\d?)[-/. ]+(?P<SECOND>\d\d?)(?:[-/. ]+(?P<y>\d{4}|\d\d?))?",
    r"(?P<M>[^\W\d]{3,})[-. ]*(?P<d>\d\d?)(?:[-, ]+(?P<y>\d{4}|\d\d))?",
    r"(?P<d>\d\d?)[-/. ]*(?P<M>[^\W\d]{3,})(?:[-/,. ]+(?P<y>\d{4}|\d\d))?",
    r"(?P<M>\d\d?|[^\W\d]{3,})[-/, ]+(?P<y>\d{4})",
    "",
]
_ALONE = {"DateOnly": r"(?!.*\d\s*[ap]m)[^:]*", "TimeOnly": _CLOCK}


_TO_UTC, _ASSUME_LOCAL, _ASSUME_UTC, _ROUND_TRIP = 16, 32, 64, 128  # DateTimeStyles

_Formats = str | list[str] | None


def parse_date(
    text: str, pattern: _Formats = None, culture: str | None = None, styles: int = 0, only: str = ""
) -> datetime:
    """Read a date in exactly such a format or, without one, in any of the usual forms."""
    if only and not re.fullmatch(rf"(?i)\s*({_ALONE[only]}|.*\dT\d.*)\s*", text):
        raise FormatError(f"String '{text}' was not recognized as a valid {only}.")
    moment = parse_date_with_offset(text, pattern, culture, bool(styles & _ASSUME_LOCAL))
    if styles & _ASSUME_UTC and not moment.tzinfo:
        moment = moment.replace(tzinfo=UTC)
    if not moment.tzinfo:
        return moment
    if styles & _TO_UTC or (styles & _ROUND_TRIP and text.rstrip().endswith("Z")):
        return with_kind(moment.astimezone(UTC), DateTimeKind.UTC)
    return with_kind(moment.astimezone(), DateTimeKind.LOCAL)


def try_parse_date(
    text: str | None,
    pattern: _Formats = None,
    culture: str | None = None,
    styles: int = 0,
    only: str = "",
) -> datetime | None:
    try:
        return parse_date(text or "", pattern, culture, styles, only)
    except FormatError:
        return None


def parse_date_with_offset(
    text: str,
    pattern: _Formats = None,
    culture: str | None = None,
    is_local_by_default: bool = True,
) -> datetime:
    style = CULTURES[culture or "en-US"]
    if pattern:
        forms = [
            "".join(_field_form(token, style.slash) for token in date_tokens(each, culture))
            for each in ([pattern] if isinstance(pattern, str) else pattern)
        ]
    else:
        first, second = "dM" if style.dates[0] == "d" else "Md"
        days = [form.replace("FIRST", first).replace("SECOND", second) for form in _DAY_FORMS]
        forms = [
            rf"\s*(?:(?P<w>[a-z]{{3,}}),?\s+)??{day}(?:T|[,\s]+|\b){_CLOCK}\s*" for day in days
        ]
        forms += [rf"\s*{_CLOCK}\s+{day}\s*" for day in days]
    for form in forms if text.strip() else []:
        if found := re.fullmatch(form, text, re.IGNORECASE):
            fields = {name: value for name, value in found.groupdict().items() if value}
            try:
                moment = _moment_from(fields, style.months, style.days)
            except ValueError:
                continue
            return moment.astimezone() if is_local_by_default and not moment.tzinfo else moment
    known = f"{style.months}|{style.days}|{style.short_months}|{style.short_days}|am|pm|t|z|gmt"
    for word in () if pattern else re.finditer(r"[^\W\d]+", text):
        if word[0].lower() not in known.lower().split("|"):
            raise FormatError(
                f"The string '{text}' was not recognized as a valid DateTime."
                f" There is an unknown word starting at index '{word.start()}'."
            )
    raise FormatError(f"String '{text}' was not recognized as a valid DateTime.")


def _field_form(token: str, slash: str) -> str:
    letter, count = token[0], len(token)
    if letter in "dM" and count > 2:
        return rf"(?P<{'w' if letter == 'd' else 'M'}>[^\W\d]{{3{',' * (count > 3)}}})"
    if letter in "yMdHhms":
        size = "1,2" if count == 1 else str(count)
        return rf"(?P<{'H' if letter == 'h' else letter}>\d{{{size}}})"
    if letter in "fF":
        return rf"(?P<f>\d{{{'0,' * (letter == 'F')}{count}}})"
    special = {"t": "(?P<t>[ap]m?)", "z": _ZONE, "K": f"{_ZONE}?", "/": re.escape(slash)}
    return special.get(letter, re.escape(literal_in_format(token)))


def _moment_from(fields: dict[str, str], months: str, days: str) -> datetime:
    today = date.today() if not fields.keys() & set("yMd") else date(date.today().year, 1, 1)
    year = int(fields.get("y", today.year))
    year += 0 if len(fields.get("y", "yyyy")) > 2 else 2000 if year < 50 else 1900
    month = fields.get("M", str(today.month))
    day = date(year, int(month) if month.isdigit() else 1 + _place_of(month, months), 1)
    day = day.replace(day=int(fields.get("d", today.day)))
    if "w" in fields and _place_of(fields["w"], days) != day.weekday():
        raise ValueError("the day of the week is wrong")
    hour, minute, second = (int(fields.get(name, 0)) for name in "Hms")
    if "t" in fields:
        hour = hour % 12 + 12 if fields["t"][0] in "pP" else -1 if hour > 12 else hour % 12
    microsecond = int(fields.get("f", "").ljust(6, "0")[:6])
    zone = _zone(fields["z"]) if "z" in fields else None
    return datetime(day.year, day.month, day.day, hour, minute, second, microsecond, zone)


def _place_of(name: str, names: str) -> int:
    return [name.lower() in (full, full[:3]) for full in names.lower().split("|")].index(True)


def _zone(text: str) -> timezone:
    hours, minutes = (int(number) for number in (*re.findall(r"\d\d?", text), "0", "0")[:2])
    return timezone(timedelta(hours=hours, minutes=minutes) * (-1 if text[0] == "-" else 1))


def parse_timespan(text: str, pattern: str = "c") -> timedelta:
    """Read `days` or `[days.]hours:minutes[:seconds[.fraction]]`, or else a custom format."""
    if len(pattern) > 1:
        exact = re.fullmatch(
            "".join(_field_form(token, "/") for token in date_tokens(pattern)), text
        )
        if not exact:
            raise FormatError("Input string was not in a correct format.")
        text = "{d}.{H}:{m}:{s}.{f}".format_map(dict.fromkeys("dHmsf", "0") | exact.groupdict())
    clock = r"(?:(\d+)[.:])??(\d+):(\d+)(?::(\d+)(?:\.(\d{1,7}))?)?"
    found = re.fullmatch(rf"\s*(-?)(?:(\d+)|{clock})\s*", text)
    if not found:
        raise FormatError(f"String '{text}' was not recognized as a valid TimeSpan.")
    days, hours, minutes, seconds = (int(part or 0) for part in found.group(3, 4, 5, 6))
    if hours > 23 and found[6] and not (found[3] or found[7]):
        days, hours, minutes, seconds = hours, minutes, seconds, 0
    if hours > 23 or minutes > 59 or seconds > 59:
        raise OverflowError(
            f"The TimeSpan string '{text}' could not be parsed because at least one of the numeric"
            " components is out of range or contains too many digits."
        )
    fraction = float(f"0.{found[7] or 0}")
    span = timedelta(days + int(found[2] or 0), seconds + fraction, minutes=minutes, hours=hours)
    return -span if found[1] else span


def try_parse_date_with_offset(text: str | None, culture: str | None = None) -> datetime | None:
    try:
        return parse_date_with_offset(text or "", culture=culture)
    except FormatError:
        return None


def try_parse_timespan(text: str | None, pattern: str = "c") -> timedelta | None:
    try:
        return parse_timespan(text or "", pattern)
    except (FormatError, OverflowError):
        return None
