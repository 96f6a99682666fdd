"""Dates and times as text: `strftime` codes where they are exact, and a support call otherwise."""

from __future__ import annotations

import re
from datetime import date, datetime, time
from itertools import groupby

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.values.sources import library_member
from unsharp.lowering.context import Context
from unsharp.lowering.values.text import cultures, fstrings
from unsharp.lowering.values.text.subjects import Format, Subject
from unsharp.model import bound
from unsharp.model.types import NamedType
from unsharp.tree import clone
from unsharp_support.errors import FormatError

KINDS: dict[str, type] = {
    "System.DateTime": datetime,
    "System.DateTimeOffset": datetime,
    "System.DateOnly": date,
    "System.TimeOnly": time,
}
# `strftime` has no portable code for a number without padding.
_ATTRIBUTES = {"d": "day", "M": "month", "H": "hour"}
_CODES = {
    "yyyy": "%Y",
    "yy": "%y",
    "MMMM": "%B",
    "MMM": "%b",
    "MM": "%m",
    "dddd": "%A",
    "ddd": "%a",
    "dd": "%d",
    "HH": "%H",
    "hh": "%I",
    "mm": "%M",
    "ss": "%S",
    "ffffff": "%f",
    "tt": "%p",
}


def pieces(ctx: Context, subject: Subject, format_: Format) -> fstrings.Pieces:
    assert isinstance(subject.type, NamedType)
    pattern = format_.pattern or ""
    if pattern and format_.culture.name in (cultures.DEFAULT, cultures.INVARIANT):
        tokens = _tokens(pattern, format_.culture.name, KINDS[subject.type.definition.full_name])
        # `%Y` does not pad the year 999 on every system.
        is_padded = "yyyy" in tokens and not _is_recent(subject.source)
        attributes = _ATTRIBUTES | ({"yyyy": "year"} if is_padded else {})
        if tokens and (effects.is_cheap(subject.value) or attributes.keys().isdisjoint(tokens)):
            return _with_codes(subject.value, tokens, attributes)
    return [core.Formatted(format_.call("format_date", subject.value))]


def _tokens(pattern: str, culture: str | None, kind: type) -> list[str]:
    """The parts of a format, or none if Python has no code for one of them."""
    from unsharp_support.cultures import INVARIANT_CULTURE
    from unsharp_support.date_text import date_tokens

    style = INVARIANT_CULTURE if culture == cultures.INVARIANT else None
    try:
        tokens = date_tokens(pattern, style, kind) if pattern[1:] or pattern in "dDsT" else []
    except FormatError:
        return []
    literals = [token for token in tokens if token not in _CODES and token not in _ATTRIBUTES]
    return (
        tokens if all(re.fullmatch(r"[-/:.,_ TZ]|'[\w ]+'|':'", text) for text in literals) else []
    )


def _with_codes(value: core.Expr, tokens: list[str], attributes: dict[str, str]) -> fstrings.Pieces:
    pieces: fstrings.Pieces = []
    for is_attribute, run in groupby(tokens, attributes.__contains__):
        if is_attribute:
            for token in run:
                part = core.Attribute(clone(value), attributes[token])
                pieces.append(core.Formatted(part, "04d" if token == "yyyy" else ""))
            continue
        codes = "".join(_CODES.get(token) or token.strip("'") for token in run)
        before, spec, after = re.split("((?:%.*)?%.)", codes) if "%" in codes else (codes, "", "")
        pieces += [build.constant(before), *[core.Formatted(clone(value), spec)] * bool(spec)]
        pieces.append(build.constant(after))
    return pieces


def _is_recent(moment: bound.Expr) -> bool:
    return str(library_member(moment)) in ("Now", "UtcNow", "Today")
