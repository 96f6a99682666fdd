"""`Parse` and `TryParse`."""

from __future__ import annotations

import re

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.flow.values.outcomes import is_never_read, is_read_after_failure
from unsharp.flow.values.sources import makers
from unsharp.library.numbers.primitives import NUMBERS, TABLE_OF
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import defaults, exceptions, floats, literals
from unsharp.lowering.values.text import cultures
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.symbols import Method
from unsharp.model.types import Type

_READERS: dict[Type, str] = {
    types.FLOAT: "single",
    types.DOUBLE: "double",
    types.DECIMAL: "decimal",
    types.BOOL: "bool",
}
_LITERAL = re.compile("[0-9]{1,4000}")
_FAILURES = ("System.FormatException", "System.OverflowException", "System.ArgumentNullException")
_STYLES = {
    "None": 0,
    "AllowLeadingWhite": 1,
    "AllowTrailingWhite": 2,
    "AllowLeadingSign": 4,
    "AllowTrailingSign": 8,
    "AllowParentheses": 16,
    "AllowDecimalPoint": 32,
    "AllowThousands": 64,
    "AllowExponent": 128,
    "AllowCurrencySymbol": 256,
    "AllowHexSpecifier": 512,
    "AllowBinarySpecifier": 1024,
    "Integer": 7,
    "Number": 111,
    "Float": 167,
    "Currency": 383,
    "Any": 511,
    "HexNumber": 515,
    "BinaryNumber": 1027,
}

styles = LibraryType("enum System.Globalization.NumberStyles", "NumberStyles")
for name, number in _STYLES.items():
    styles.add(f"{name} = {number}", f"NumberStyles.{upper_case(name)}")


def _default_style(type_: Type) -> int:
    if types.is_floating(type_) or str(type_) == "Half":
        return _STYLES["Float"] | _STYLES["AllowThousands"]
    return _STYLES["Number" if type_ == types.DECIMAL else "Integer"]


def _reader(call: LibraryCall, type_: Type, text: str) -> str:
    """The template of a call of the support function that reads this type."""
    assert isinstance(type_, types.NamedType)
    arguments = [text]
    reader = "half" if str(type_) == "Half" else _READERS.get(type_, "int")
    if reader == "int" and type_ != types.INT:
        arguments.append(f'"{type_.definition.name}"')
    if "style" in call and call.constant("style") != _default_style(type_):
        arguments.append("style={style}")
    else:
        call.arguments.pop("style", None)
    culture = cultures.culture_of(call.ctx, call.arguments.get("provider"))
    call.bind("provider", culture.value or build.constant(None))
    # The invariant culture has its own names for money and for infinity.
    is_told = "style" in call or (
        reader in ("single", "double", "half") and floats.expects_nan(call.ctx)
    )
    if type_ != types.BOOL and culture.value and (is_told or culture.name is None):
        arguments.append("culture={provider}")
    if type_ == types.INT and arguments == [text] and cultures.known_name(call.ctx, None):
        reader = "int32"
    return f"parse_{reader}({', '.join(arguments)})"


def parsed(call: LibraryCall, type_: Type, text: str) -> str:
    """The template that reads a value from the template `text`."""
    reader = _reader(call, type_, text)
    is_default = "style=" not in reader and "culture=" not in reader
    if type_ == types.DECIMAL:
        return f"Decimal96({reader})" if literals.has_wide_decimals(call.ctx) else reader
    if type_ in (types.BOOL, types.FLOAT) or not is_default or _is_long(type_):
        return reader
    if cultures.known_name(call.ctx, None) is None:
        return reader
    if type_ == types.DOUBLE and floats.expects_nan(call.ctx):
        return reader
    if not exceptions.may_skip_check(call.ctx, call.node, *_FAILURES):
        return reader
    if type_ != types.DOUBLE:
        return f"int({text})"
    is_plain = _has_no_comma(call, next(iter(call.arguments.values())))
    return f"float({text})" if is_plain else f'float({text}.replace(",", ""))'


def _has_no_comma(call: LibraryCall, text: bound.Expr) -> bool:
    """.NET skips separators of thousands, which `float` refuses."""
    if not isinstance(text, bound.ArrayElement):
        return isinstance(text.constant, str) and "," not in text.constant
    values = makers(call.ctx.program, text.receiver)
    return bool(values) and all(map(_is_split_at_commas, values))


def _is_split_at_commas(parts: object) -> bool:
    match parts:
        case bound.Call(method=method, arguments=[first, *rest]) if method.is_library:
            is_whole = all(argument.parameter.name != "count" for argument in rest)
            return method.name == "Split" and first.value.constant == "," and is_whole
    return False


def _is_long(type_: Type) -> bool:
    """`int` refuses more than 4,300 digits."""
    return not (types.is_numeric(type_) or type_ == types.BOOL)


def _text(call: LibraryCall) -> str:
    is_bytes = str(call.arguments["s"].type) == "ReadOnlySpan<byte>"
    return 'bytes({s}).decode(errors="replace")' if is_bytes else "{s}"


def _parse(call: LibraryCall) -> str | core.Expr:
    written = call.arguments["s"].constant
    is_big = types.is_named(call.member.type, "System.Numerics.BigInteger")
    if is_big and len(call.arguments) == 1 and _LITERAL.fullmatch(str(written)):
        return build.constant(int(written))
    return parsed(call, call.member.type, _text(call))


def _try_parse(call: LibraryCall) -> core.Expr:
    assert isinstance(call.member, Method)
    type_, result = call.member.parameters[-1].type, call.arguments["result"]
    attempt = f"try_{_reader(call, type_, _text(call))}"
    if is_never_read(call.ctx.program, result):
        del call.arguments["result"]
        return call.fill(f"{attempt} is not None")
    is_converted = type_ == types.DECIMAL and literals.has_wide_decimals(call.ctx)
    if not (is_converted or is_read_after_failure(call.ctx.program, result)):
        return call.fill(f"({{result}} := {attempt}) is not None")
    zero = defaults.default_value(call.ctx, type_)
    if is_converted:
        value = "Decimal96({parsed} or 0)"
    elif type_ in (types.DECIMAL, types.FLOAT, types.DOUBLE):
        value = "{zero} if {parsed} is None else {parsed}"
    elif call.is_statement:
        return call.fill(f"{{result}} = {attempt} or {{zero}}", zero=zero)
    else:
        value = "{parsed} or {zero}"
    held = build.temporary("parsed")
    held.type = types.NullableType(type_)
    steps = f"{{parsed}} = {attempt}\n{{result}} = {value}\n{{parsed}} is not None"
    return call.fill(steps, zero=zero, parsed=held)


def add_parsing(table: LibraryType, name: str, style: int = _STYLES["Integer"]) -> None:
    """`style` is the default one."""
    provider = "IFormatProvider? provider"
    styled = f", NumberStyles style, {provider}"
    for text in ["string?", "ReadOnlySpan<char>"] + ["ReadOnlySpan<byte>"] * (name != "BigInteger"):
        is_span = text != "string?"
        for options in "", f", {provider}", styled:
            table.add(f"static bool TryParse({text} s{options}, out {name} result)", _try_parse)
        forms = ["", ", NumberStyles style", styled]
        if is_span:
            forms = [f", NumberStyles style = {style}, {provider} = null"]
        for options in *forms, f", {provider}":
            table.add(f"static {name} Parse({text.rstrip('?')} s{options})", _parse)


for type_ in NUMBERS:
    add_parsing(TABLE_OF[type_], str(type_), _default_style(type_))
for text in "string", "ReadOnlySpan<char>":
    TABLE_OF[types.BOOL].add(f"static bool Parse({text} s)", _parse)
    TABLE_OF[types.BOOL].add(f"static bool TryParse({text} s, out bool result)", _try_parse)
