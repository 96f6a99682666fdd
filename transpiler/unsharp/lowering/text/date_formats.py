"""Dates and times as text: `strftime` codes where they are exact, and a support call otherwise."""

from __future__ import annotations

import re
from datetime import date, datetime, time
from itertools import groupby

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.graph.holders import Origin
from unsharp.flow.graph.values import whole_flow
from unsharp.lowering.context import Context
from unsharp.lowering.text import cultures, fstrings
from unsharp.lowering.text.subjects import Format, Subject
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import NamedType, Type, is_named
from unsharp.tree import clone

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
        has_short_year = "yyyy" in tokens and (ctx.options.exact or ctx.fact(_has_early_years))
        is_repeated = any(token in _ATTRIBUTES for token in tokens)
        if tokens and not has_short_year and (effects.is_cheap(subject.value) or not is_repeated):
            return _with_codes(subject.value, tokens)
    return [core.Formatted(format_.call("format_date", subject.value))]


def _tokens(pattern: str, culture: str | None, kind: type) -> list[str]:
    """The parts of a format, or none if Python has no code for one of them."""
    from unsharp_support.date_text import date_tokens

    tokens = date_tokens(pattern, culture, kind) if pattern[1:] or pattern in "dDsT" else []
    literals = [token for token in tokens if token not in _CODES and token not in _ATTRIBUTES]
    return (
        tokens if all(re.fullmatch(r"[-/:.,_ TZ]|'[\w ]+'|':'", text) for text in literals) else []
    )


def _with_codes(value: core.Expr, tokens: list[str]) -> fstrings.Pieces:
    pieces: fstrings.Pieces = []
    for is_attribute, run in groupby(tokens, _ATTRIBUTES.__contains__):
        if is_attribute:
            parts = [core.Attribute(clone(value), _ATTRIBUTES[token]) for token in run]
            pieces += map(core.Formatted, parts)
            continue
        codes = "".join(_CODES.get(token) or token.strip("'") for token in run)
        before, spec, after = re.split("((?:%.*)?%.)", codes) if "%" in codes else (codes, "", "")
        pieces += [build.constant(before), *[core.Formatted(clone(value), spec)] * bool(spec)]
        pieces.append(build.constant(after))
    return pieces


def _is_date(type_: Type) -> bool:
    return is_named(type_, "System.DateTime", "System.DateOnly", "System.DateTimeOffset")


def _has_early_years(program: Program) -> bool:
    """Whether a year may have fewer than four digits, which `%Y` does not always pad."""
    for new in program.nodes(bound.New):
        if _is_date(new.type):
            year = new.arguments[0].value.constant if len(new.arguments) > 1 else 1
            if isinstance(year, int) and year < 1000:
                return True
    types = [use.type for use in program.nodes(bound.FieldAccess) if use.member.name == "MinValue"]
    types += [
        use.type for use in program.nodes(bound.PropertyAccess) if use.member.name == "MinValue"
    ]
    dates = (m for definition in program.types for m in definition.members if _is_date(m.type))
    types += [m.type for m in dates if Origin.DEFAULT in program.fact(whole_flow).sources(m)]
    types += [default.type for default in program.nodes(bound.Default)]
    types += [getattr(array.type, "element", array.type) for array in program.nodes(bound.NewArray)]
    return any(map(_is_date, types))
