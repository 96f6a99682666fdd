"""Dates, times and time spans to and from text."""

from __future__ import annotations

import re

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.flow.values.outcomes import is_never_read, is_read_after_failure
from unsharp.library.numbers import members
from unsharp.library.time.tables import DATES_AND_TIMES, date_only, date_time, span, time_only
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import defaults
from unsharp.lowering.values.text import cultures, nulls, rendering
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
_READERS = {"TimeSpan": "parse_timespan", "DateTimeOffset": "parse_date_with_offset"}
_PART_OF_MOMENT = {"DateOnly": ".date()", "TimeOnly": ".time()"}

styles = LibraryType("enum System.Globalization.DateTimeStyles", "DateTimeStyles")
for name, number in {
    "None": 0,
    "AllowLeadingWhite": 1,
    "AllowTrailingWhite": 2,
    "AllowInnerWhite": 4,
    "AllowWhiteSpaces": 7,
    "NoCurrentDateDefault": 8,
    "AdjustToUniversal": 16,
    "AssumeLocal": 32,
    "AssumeUniversal": 64,
    "RoundtripKind": 128,
}.items():
    styles.add(f"{name} = {number}", f"DateTimeStyles.{upper_case(name)}")

span_styles = LibraryType("enum System.Globalization.TimeSpanStyles")
span_styles.add("None = 0", "0")
span_styles.add("AssumeNegative = 1", "1")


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
    if "format" in call and nulls.needs_guard(call.ctx, call.argument("format")):
        is_tried = call.member.name.startswith("Try")  # To the readers, None is any format.
        arguments[1] = '{format} or ""' if is_tried else 'checked_argument({format}, "format")'
    culture = cultures.culture_of(call.ctx, call.arguments.get("provider"))
    call.bind("provider", culture.value or build.constant(None))
    written = call.constant("format") if "format" in call else None
    is_alike = culture.name is not None and len(written or "") > 1 and "g" not in (written or "")
    if culture.value and not is_alike:
        arguments.append("culture={provider}")
    if "style" in call and call.constant("style") != 0:
        arguments.append("styles={style}")
    else:
        call.arguments.pop("style", None)
    if type_name in _PART_OF_MOMENT:
        arguments.append(f"only={type_name!r}")
    return f"{_READERS.get(type_name, 'parse_date')}({', '.join(arguments)})"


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
    """Each is given by the parameters that follow the text. A span of characters does as well."""
    for text in "string", "ReadOnlySpan<char>":
        for is_tried, options in (False, plain), (True, tried):
            mark = "?" * (is_tried and text == "string")
            for more in options:
                head = f"Parse{'Exact' * ('format' in more)}({text}{mark} s"
                rest = f"{more and ', '}{more.replace('string format', f'{text} format')}"
                if is_tried:
                    rest = re.sub(r"(string(\[\])?) format", r"\1? format", rest)
                    table.add(f"static bool Try{head}{rest}, out {name} result)", _try_parse)
                elif text == "string" or more == _PROVIDER or "style" in more:
                    table.add(f"static {name} {head}{rest})", _parse)


_FORMATS = ("string format", "string[] format")
_SPAN_FORMS = [
    "",
    _PROVIDER,
    *(f"{f}, {_PROVIDER}{style}" for f in _FORMATS for style in ("", ", TimeSpanStyles style")),
]
_add_parsers(span, "TimeSpan", _SPAN_FORMS, _SPAN_FORMS)
_STYLED_FORMS = ["", _PROVIDER, _STYLED, *(f"{format_}, {_STYLED}" for format_ in _FORMATS)]
for name in "DateTime", "DateTimeOffset":
    forms = [*_STYLED_FORMS, f"string format, {_PROVIDER}"]
    _add_parsers(DATES_AND_TIMES[name], name, forms, _STYLED_FORMS)
for name in _PART_OF_MOMENT:
    forms = ["", _PROVIDER, *_FORMATS, *(f"{form} = None" for form in _STYLED_FORMS[2:])]
    _add_parsers(DATES_AND_TIMES[name], name, forms, [*_STYLED_FORMS, *_FORMATS])

for table in *DATES_AND_TIMES.values(), span:
    table.add("override string ToString()", _to_string)
    for parameters in "string? format", _PROVIDER, f"string? format, {_PROVIDER}":
        if table is not span or parameters != _PROVIDER:
            table.add(f"string ToString({parameters})", _to_string)
for name in _STANDARD_TEXTS:
    for table in date_time, date_only if "Date" in name else time_only:
        table.add(f"string {name}()", _to_string)
for parameters, arguments in {
    "": "",
    "char format": ", {format}",
    _PROVIDER: ", culture={provider}",
    f"char format, {_PROVIDER}": ", {format}, {provider}",
}.items():
    date_time.add(
        f"string[] GetDateTimeFormats({parameters})", f"all_date_texts({{self}}{arguments})"
    )


for table in *DATES_AND_TIMES.values(), span:
    members.add_try_format(table)
