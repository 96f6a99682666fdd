"""The parts of a date in a text, which has either a given format or any of the usual forms."""

import re
from dataclasses import dataclass, field
from datetime import timedelta

from unsharp_support.cultures import INVARIANT_CULTURE, DateFormat
from unsharp_support.date_text import date_literal, date_tokens, year_offset
from unsharp_support.errors import FormatError

__all__: list[str] = []

_SPACES = " \xa0\u202f"
_ZONE = r"Z|[-+]\s*\d\d?:\d\d?|[-+]\s*\d{1,4}"
_CLOCK = (
    r"(?<![+\d])(?<!\s-)(?:(?P<before>[ap])\s*)?(?P<H>\d+)(?=\s*:|\s*[ap](?!\s*\d+\s*:))"
    r"(?:\s*:\s*(?P<m>\d+)(?:\s*:\s*(?P<s>\d+)(?:[.,](?P<f>\d+))?)?)?"
    rf"\s*(?P<after>[ap])?\s*(?P<z>{_ZONE})?"
)
# What follows a year, a month, a day, an hour, a minute and a second in East Asia.
_SUFFIXES = str.maketrans("年년月월日일時时시分분秒초", "////  :::::  ")


@dataclass
class Reading:
    """`parts` has what was found, by its letter in a format. `f` is ticks, and `w` the weekday."""

    text: str
    parts: dict[str, int] = field(default_factory=dict)
    offset: timedelta | None = None
    is_utc: bool = False
    is_exact: bool = False

    def refusal(self, reason: str = "") -> FormatError:
        return FormatError(f"String '{self.text}' was not recognized as a valid DateTime{reason}.")

    def note(self, letter: str, number: int) -> None:
        if self.parts.setdefault(letter, number) != number:
            rule = "appears more than once with different values"
            raise FormatError(f"DateTime pattern '{letter}' {rule}.")

    def note_year(self, digits: str, style: DateFormat) -> None:
        year, last = int(digits), 2572 if year_offset(style) else 2049
        self.note("y", (year if digits[2:] else last - (last - year) % 100) - year_offset(style))

    def note_zone(self, zone: str) -> None:
        self.is_utc, digits = zone[0] not in "-+", zone[1:].strip()
        hours, _, minutes = digits.partition(":")
        if self.is_utc:
            hours = "0"
        elif len(hours) > 2:
            hours, minutes = hours[:-2], hours[-2:]
        if int(minutes or 0) > 59:
            raise self.refusal()
        size = timedelta(hours=int(hours), minutes=int(minutes or 0))
        if size > timedelta(hours=14):
            rule = "must be within plus or minus 14 hours"
            raise FormatError(f"The time zone offset of string '{self.text}' {rule}.")
        self.offset = -size if zone[0] == "-" else size


def _any_of(words: object) -> str:
    """A pattern that prefers the longest."""
    assert isinstance(words, list | tuple | dict)
    ordered = sorted(filter(None, words), key=len, reverse=True)
    return re.sub(f"\\\\?[{_SPACES}]", f"[{_SPACES}]", "|".join(map(re.escape, ordered))) or "(?!)"


def _folded(word: str) -> str:
    return re.sub(r"\s", " ", word.lower())


def _numbered(*lists: tuple[str, ...], start: int = 0) -> dict[str, int]:
    return {_folded(name): n for names in lists for n, name in enumerate(names, start)}


def _names_for(token: str, style: DateFormat) -> dict[str, int] | None:
    if token[0] == "t":
        return _numbered(
            tuple(half[: 1 if token == "t" else None] for half in (style.am, style.pm))
        )
    if token[0] == "g":
        return _numbered((style.era,), (style.short_era,))
    if token.startswith("ddd"):
        return _numbered(style.days if token[3:] else style.short_days)
    if token == "MMM":
        return _numbered(style.short_months, style.short_genitive_months, start=1)
    return _numbered(style.months, style.genitive_months, start=1) if "MMMM" in token else None


def _field_form(token: str, following: str, style: DateFormat) -> str:
    letter, count = token[0], len(token)
    if letter in "yMdHhms":
        return "[0-9]{1,2}" if count == 1 else f"[0-9]{{{count if letter == 'y' else 2}}}"
    if letter in "fF":
        return f"[0-9]{{{'0,' * (letter == 'F')}{count}}}"
    if letter == "z":
        return "[-+]" + {1: "[0-9]{1,2}", 2: "[0-9]{2}"}.get(count, "[0-9]{1,2}+:?[0-9]{2}")
    if token in ("K", "Z", "GMT"):
        return "(?:Z|[-+][0-9]{1,2}+:?[0-9]{2})?" if token == "K" else "(?i:Z|GMT)"
    if token == "." and following.startswith("F"):
        return r"\.?"
    separator = {"/": style.slash, ":": style.colon}.get(token)
    return _any_of([separator, token] if separator else [date_literal(token)]).replace("(?!)", "")


def read_exactly(text: str, tokens: list[str], style: DateFormat, white: int) -> Reading:
    """`white` allows white space: 1 at the start, 2 at the end, and 4 between the parts."""
    reading = Reading(text, is_exact=True)
    rest = text.lstrip() if white & 1 else text
    rest = rest.rstrip() if white & 2 else rest
    tokens = "\0".join(tokens).replace("G\0M\0T", "GMT").split("\0")
    while white & 3 and tokens and (ends := [n for n in (0, -1) if tokens[n].isspace()]):
        del tokens[ends[0]]
    for token, following in zip(tokens, [*tokens[1:], ""], strict=True):
        rest = rest.lstrip() if white & 4 else rest
        if white & 4 and token.isspace():
            continue
        names = _names_for(token, style)
        form = f"(?i:{_any_of(names)})" if names else _field_form(token, following, style)
        if not (found := re.match(form, rest)):
            raise reading.refusal()
        rest, letter, word = rest[found.end() :], token[0], found[0]
        if names:
            reading.note("w" if letter == "d" else letter, names[_folded(word)])
        elif letter == "y":
            reading.note_year(word, style)
        elif letter in "MdHhms":
            reading.note(letter, int(word))
        elif letter in "fF":
            reading.note("f", int(word.ljust(7, "0")))
        elif word and (letter in "zKZ" or token == "GMT"):
            reading.note_zone(word)
    parts = reading.parts
    is_wrong_half = "t" in parts and "H" in parts and parts["t"] != (parts["H"] >= 12)
    if rest or not text or parts.get("h", 0) > 12 or is_wrong_half:
        raise reading.refusal()
    if "h" in parts:
        parts["H"] = parts["h"] % 12 + 12 * parts.get("t", 0)
    return reading


def _marks_for_words(style: DateFormat) -> dict[str, str]:
    """A month becomes `<3>`, a weekday `{3}`, AM `a` and PM `p`. The culture's own words go."""
    marks = {"t": "T", "z": "Z", "gmt": "Z", style.era.lower(): " ", style.short_era.lower(): " "}
    for pattern in (*style.long_dates, *style.short_dates, *style.year_months, style.month_day):
        literals = (date_literal(t) for t in date_tokens(f"{pattern} ") if t[0] not in "dMyg")
        words = re.findall(r"[^\W\d]+", "".join(literals).translate(_SUFFIXES).lower())
        marks |= dict.fromkeys(words, " ")
    for each in (INVARIANT_CULTURE.dates, style):
        months = each.months, each.short_months, each.genitive_months, each.short_genitive_months
        marks |= {name: f"{{{n}}}" for name, n in _numbered(each.days, each.short_days).items()}
        marks |= {name: f"<{n}>" for name, n in _numbered(*months, start=1).items()}
        marks |= {_folded(each.am): "a", _folded(each.pm): "p"}
    return {word: mark for word, mark in marks.items() if word and not word[0].isdigit()}


def _marked(reading: Reading, style: DateFormat) -> str:
    marks = _marks_for_words(style)
    known = rf"(?:{_any_of(marks)})(?:(?![A-Za-zÀ-ɏͰ-ӿ])|(?<![A-Za-zÀ-ɏͰ-ӿ]))"

    def mark(found: re.Match[str]) -> str:
        if found[1]:
            return marks[_folded(found[1])]
        if found[0].translate(_SUFFIXES) != found[0]:
            return found[0].translate(_SUFFIXES)
        if not found[0].isalpha():
            raise reading.refusal()
        raise FormatError(
            f"The string '{reading.text}' was not recognized as a valid DateTime."
            f" There is an unknown word starting at index '{found.start()}'."
        )

    text = re.sub(rf"(?i)({known})|[^\W0-9]|[<>{{}}]", mark, reading.text)
    text = re.sub(r"^\s*#(.*)#\s*$", r"\1", re.sub("[\u200e\u200f]|\0+$", "", text))
    if style.colon == ".":
        text = re.sub(
            r"(?<=\d\s)\s*\d+\.\d+(\.\d+)?(?![.\d])", lambda c: c[0].replace(".", ":"), text
        )
    return (
        text.replace(style.slash.strip() or "/", "/") if style.slash.strip() not in ".-" else text
    )


def read_freely(text: str, style: DateFormat) -> Reading:
    reading = Reading(text)
    rest = _marked(reading, style)
    if weekday := re.search(r"\{(\d)\}", rest):
        reading.note("w", int(weekday[1]))
        rest = rest.replace(weekday[0], " ", 1)
    if clock := re.search(_CLOCK, rest):
        before = rest[: clock.start()]
        is_iso = re.match(r"\s*\d{3}", before) and len(clock["H"]) + len(clock["m"] or "") == 4
        if before.endswith("T") and not is_iso:
            raise reading.refusal()
        _note_clock(reading, clock)
        rest = f"{before.removesuffix('T')} {rest[clock.end() :]}"
    if zone := re.search(rf"(?:(?<=\s)|(?=[Z+]|-\d+:))({_ZONE})\s*$", rest):
        reading.note_zone(zone[1])
        rest = rest[: zone.start()]
    items = re.findall(r"<\d+>|[0-9]+", rest)
    if not re.fullmatch(r"[\s,]*(?:(?:<\d+>|[0-9]++)[\s,]*+(?:[-/.][\s,]*+)?)*", rest):
        raise reading.refusal()
    if items or not clock:
        _note_day(reading, items, style)
    return reading


def _note_clock(reading: Reading, clock: re.Match[str]) -> None:
    hour, half = int(clock["H"]), clock["before"] or clock["after"]
    if (half == "a" and hour > 12) or len(clock["H"]) > 2:
        raise reading.refusal()
    reading.parts["H"] = hour % 12 if half == "a" else hour + 12 * (half == "p" and hour < 12)
    reading.parts |= {"m": int(clock["m"] or 0), "s": int(clock["s"] or 0)}
    reading.parts["f"] = round(float(f"0.{clock['f'] or 0}") * 10**7)
    if clock["z"]:
        reading.note_zone(clock["z"])


def _order_in(pattern: str) -> str:
    """Such as `Mdy`."""
    tokens = date_tokens(f"{pattern} ")
    return "".join(dict.fromkeys(t[0] for t in tokens if t[0] in "yM" or t in ("d", "dd")))


def _note_day(reading: Reading, items: list[str], style: DateFormat) -> None:
    """A month by its name and a year of three digits are plain. The culture orders the rest."""
    shape = "".join("M" if item[0] == "<" else "y" if item[2:] else "n" for item in items)
    order, day_order = _order_in(style.short_dates[0]), _order_in(style.month_day)
    if shape == "nnn":
        letters = order
    elif sorted(shape) == ["n", "n", "y"]:
        is_day_first = order == "ydM" or (order == "dMy" and shape != "ynn")
        letters = "dM" if is_day_first else "Md"
    elif sorted(shape) == ["M", "n", "n"]:
        first, second = (int(item) for item in items if item[0] != "<")
        is_day_first = second > 31 if order == "yMd" else first <= 31
        letters = "dy" if is_day_first else "yd"
    elif shape in ("Mn", "nM"):
        as_year = shape.replace("n", "y") == _order_in(style.year_months[0])
        letters = "y" if as_year and shape.replace("n", "d") != day_order else "d"
    else:
        letters = {"nn": day_order, "ny": "M", "My": "", "Mny": "d"}.get(
            "".join(sorted(shape)), "?"
        )
    if len(letters) != shape.count("n") or letters == "?":
        raise reading.refusal()
    unnamed = iter(letters)
    for item, kind in zip(items, shape, strict=True):
        letter = next(unnamed) if kind == "n" else kind
        if letter == "y":
            reading.note_year(item, style)
        else:
            reading.note(letter, int(item.strip("<>")))
