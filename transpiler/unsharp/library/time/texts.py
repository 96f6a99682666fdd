"""Dates, times and time spans to and from text."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.values.outcomes import is_never_read, is_read_after_failure
from unsharp.library.time.tables import (
    DATES_AND_TIMES,
    date_only,
    date_time,
    span,
    time_only,
    with_offset,
)
from unsharp.lowering import exceptions
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.storage import defaults
from unsharp.lowering.text import cultures, rendering
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import STRING

_PROVIDER = "IFormatProvider? provider"
_STYLED = f"{_PROVIDER}, DateTimeStyles style"
_STANDARD_TEXTS = {
    "ToShortDateString": "d",
    "ToLongDateString": "D",
    "ToShortTimeString": "t",
    "ToLongTimeString": "T",
}
_PART_OF_MOMENT = {"DateOnly": ".date()", "TimeOnly": ".time()"}

styles = LibraryType("enum System.Globalization.DateTimeStyles")
for name, number in {
    "None": 0,
    "AdjustToUniversal": 16,
    "AssumeLocal": 32,
    "AssumeUniversal": 64,
    "RoundtripKind": 128,
}.items():
    styles.add(f"{name} = {number}", str(number))


def _to_string(call: LibraryCall) -> core.Expr:
    pattern, provider = call.arguments.get("format"), call.arguments.get("provider")
    if call.member.name in _STANDARD_TEXTS:
        pattern = bound.Literal(type=STRING, constant=_STANDARD_TEXTS[call.member.name])
    match text := rendering.to_text(call.ctx, call.arguments["self"], pattern, provider):
        case core.FString([core.Formatted(value, spec)]):
            return build.method(value, "strftime", build.constant(spec))
    return text


def _reader(call: LibraryCall, type_name: str) -> str:
    """A template for the call of the support function that parses the text."""
    arguments = ["{s}", *["{format}"] * ("format" in call)]
    if type_name == "TimeSpan":
        return f"parse_timespan({', '.join(arguments)})"
    culture = cultures.known_name(call.ctx, call.arguments.get("provider"))
    is_standard = "format" in call and len(call.constant("format") or "") < 2
    if culture != cultures.DEFAULT and (culture != cultures.INVARIANT or is_standard):
        arguments.append(f"culture={culture!r}" if culture else "culture={provider}")
    if "style" in call and call.constant("style") != 0:
        arguments.append("styles={style}")
    if type_name in _PART_OF_MOMENT and "format" not in call and _may_refuse(call):
        arguments.append(f"only={type_name!r}")
    function = "parse_date_with_offset" if type_name == "DateTimeOffset" else "parse_date"
    return f"{function}({', '.join(arguments)})"


def _may_refuse(call: LibraryCall) -> bool:
    is_tried = call.member.name.startswith("Try")
    return is_tried or not exceptions.may_skip_check(call.ctx, call.node, "System.FormatException")


def _parse(call: LibraryCall) -> str:
    type_name = str(call.node.type)
    return _reader(call, type_name) + _PART_OF_MOMENT.get(type_name, "")


def _try_parse(call: LibraryCall) -> core.Expr:
    program, result = call.ctx.program, call.arguments["result"]
    type_name = str(call.member.owner)
    attempt, part = f"try_{_reader(call, type_name)}", _PART_OF_MOMENT.get(type_name, "")
    if is_never_read(program, result):
        del call.arguments["result"]
        return call.fill(f"{attempt} is not None")
    if not (part or is_read_after_failure(program, result)):
        return call.fill(f"({{result}} := {attempt}) is not None")
    store = f"{{result}} = {{zero}} if parsed is None else parsed{part}"
    zero = defaults.default_value(call.ctx, result.type)
    return call.fill(f"parsed = {attempt}\n{store}\nparsed is not None", zero=zero)


def _add_parsers(table: LibraryType, name: str, plain: list[str], tried: list[str]) -> None:
    """Each is given by the parameters that follow the text."""
    for more in plain:
        exact = "Exact" * ("format" in more)
        table.add(f"static {name} Parse{exact}(string s{more and ', '}{more})", _parse)
    for more in tried:
        head = f"static bool TryParse{'Exact' * ('format' in more)}(string? s{more and ', '}{more}"
        table.add(f"{head}, out {name} result)", _try_parse)


_TRIED = ["", _PROVIDER, _STYLED, f"string? format, {_STYLED}"]
_EXACT = f"string format, {_PROVIDER}"
_add_parsers(span, "TimeSpan", ["", _PROVIDER, _EXACT], ["", _PROVIDER, _EXACT])
_add_parsers(with_offset, "DateTimeOffset", ["", _PROVIDER, _EXACT], ["", _PROVIDER])
_add_parsers(
    date_time,
    "DateTime",
    ["", _PROVIDER, _EXACT, _STYLED, f"string format, {_STYLED}", f"string[] format, {_STYLED}"],
    [*_TRIED, f"string?[]? format, {_STYLED}"],
)
for name in _PART_OF_MOMENT:
    forms = ["", _PROVIDER, "string format", f"string format, {_STYLED} = None"]
    forms.append("string[] format")
    tried = [*_TRIED, "string? format", "string?[]? format"]
    _add_parsers(DATES_AND_TIMES[name], name, forms, tried)

convert = LibraryType("static class System.Convert")
convert.add("static DateTime ToDateTime(string s)", _parse)
convert.add(f"static DateTime ToDateTime(string s, {_PROVIDER})", _parse)

for table in DATES_AND_TIMES.values():
    table.add("override string ToString()", _to_string)
    for parameters in ("string? format", _PROVIDER, f"string? format, {_PROVIDER}"):
        table.add(f"string ToString({parameters})", _to_string)
for name in _STANDARD_TEXTS:
    for table in (date_time, date_only if "Date" in name else time_only):
        table.add(f"string {name}()", _to_string)

span.add("override string ToString()", "format_timespan({self})")
for parameters in ("string? format", f"string? format, {_PROVIDER}"):
    span.add(f"string ToString({parameters})", "format_timespan({self}, {format})")
