"""`Convert`, and the conversions that `decimal` has as methods."""

from __future__ import annotations

from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.flow.reification.boxes import is_enum
from unsharp.library.numbers import members, parsing
from unsharp.library.numbers.primitives import INTEGERS, NUMBERS, TABLE_OF
from unsharp.library.text.chars import char
from unsharp.library.text.strings import string
from unsharp.library.time.tables import date_time
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, ready
from unsharp.lowering.values import enums, exceptions, integers, literals
from unsharp.lowering.values.text import rendering
from unsharp.model import types
from unsharp.model.catalog import LibraryType
from unsharp.model.program import Program

convert = LibraryType("static class System.Convert")

convertible = LibraryType("interface System.IConvertible", hint="object")

_PROVIDER = "IFormatProvider? provider"
_READERS = {"Boolean": "to_bool", "DateTime": "to_date"}
_CODES = """Empty Object DBNull Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64
    Single Double Decimal DateTime _ String"""
_BASE_FORMATS = {2: "b", 8: "o", 10: "d", 16: "x"}


def _is_refused(source: types.Type, target: types.Type) -> bool:
    """A date converts to nothing but text, and a `char` only to and from integers."""
    sides = (source, target)
    if source == target or types.STRING in sides:
        return False
    is_odd = types.CHAR in sides and not all(map(intervals.is_integral, sides))
    return is_odd or any(types.is_named(side, "System.DateTime") for side in sides)


def _from_number(call: LibraryCall) -> core.Expr | str:
    ctx, value, target = call.ctx, call.argument("value"), call.member.type
    if _is_refused(value.type, target):
        return _from_object(call)
    if is_enum(value.type):
        value = ready(enums.to_number(ctx, ctx.value(value), value.type), types.LONG)
    elif value.type == types.BOOL and target != types.BOOL:
        value = ready(integers.pure("int", ctx.value(value)), types.BYTE)
    elif not (types.is_numeric(value.type) or value.type in (types.CHAR, target)):
        is_text = value.type == types.STRING and "provider" not in call
        return _from_text(call) if is_text else _from_object(call)
    if target == types.BOOL:
        flag = ctx.value(value)
        return flag if value.type == target else build.compare(flag, "!=", build.constant(0))
    is_within = intervals.within(ctx.fact(Ranges).of(value), intervals.limits(target))
    if is_within or not intervals.is_integral(target):
        return interface.to_type(ctx, value, target)
    if not intervals.is_integral(value.type):
        if not exceptions.may_skip_check(ctx, call.node, "System.OverflowException"):
            return build.call("round_to_int", ctx.value(value), integers.kind_name(target))
        return interface.rounded_to_integer(ctx, value) or integers.pure("round", ctx.value(value))
    number = (
        integers.pure("ord", ctx.value(value)) if value.type == types.CHAR else ctx.value(value)
    )
    fitted = interface.narrowed_number(ctx, call.node, number, target)
    return integers.pure("chr", fitted) if target == types.CHAR else fitted


def _from_text(call: LibraryCall) -> str:
    """Unlike `Parse`, it takes null for zero."""
    target = call.member.type
    if target == types.SBYTE and "provider" in call:  # The one that does not take null.
        return parsing.parsed(call, target, "{value}")
    if str(target) == "DateTime":
        return _from_object(call)
    if target == types.CHAR:
        is_trusted = exceptions.may_skip_check(call.ctx, call.node, "System.FormatException")
        return "{value}" if is_trusted else "single_char({value})"
    zero = '"False"' if target == types.BOOL else '"0"'
    may_be_null = call.ctx.fact(Nullness).may_be_null(call.argument("value"))
    is_typed_in = getattr(getattr(call.argument("value"), "method", None), "name", "") == "ReadLine"
    if may_be_null and (call.ctx.options.exact or not is_typed_in):
        return parsing.parsed(call, target, f"({zero} if {{value}} is None else {{value}})")
    return parsing.parsed(call, target, "{value}")


def _from_object(call: LibraryCall) -> str:
    target = call.member.type
    assert isinstance(target, types.NamedType)
    name, source = target.definition.name, "value" if "value" in call else "self"
    value = f"{{{source}}}"
    if call.type_of(source) in (types.CHAR, types.FLOAT):
        call.bind(source, call.ctx.value(call.argument(source)))
        value = f"{'Char' if call.type_of(source) == types.CHAR else 'Single'}({value})"
    arguments = [value, *[repr(name)] * (target in INTEGERS and target != types.INT)]
    arguments += ["culture={provider}"] * ("provider" in call)
    reader = "to_integer" if target in INTEGERS else _READERS.get(name, f"to_{name.lower()}")
    read = f"{reader}({', '.join(arguments)})"
    is_wide = target == types.DECIMAL and literals.has_wide_decimals(call.ctx)
    return f"Decimal96({read})" if is_wide else read


def _has_own_conversions(program: Program) -> bool:
    owns = map(types.own_type, program.types)
    return any(types.find_supertype(own, "System.IConvertible") for own in owns)


def _to_string(call: LibraryCall) -> core.Expr | str:
    if call.arguments["value"].type == types.STRING:
        return "{value}"
    if call.arguments["value"].type == types.OBJECT and call.ctx.fact(_has_own_conversions):
        return "to_string({value}, {provider})" if "provider" in call else "to_string({value})"
    return rendering.to_text(call.ctx, call.argument("value"), None, call.arguments.get("provider"))


def _to_base(call: LibraryCall) -> str:
    value, letter = call.arguments["value"], _BASE_FORMATS.get(call.constant("toBase"))
    if letter and call.ctx.fact(Ranges).of(value)[0] >= 0:
        return f'format({{value}}, "{letter}")'
    bits = "" if value.type == types.INT else f", {intervals.bits(value.type)}"
    return f"to_base({{value}}, {{toBase}}{bits})"


def _from_base(call: LibraryCall) -> str:
    target = call.member.type
    kind = "" if target == types.INT else f", {integers.kind_name(target).value!r}"
    return f"from_base({{value}}, {{fromBase}}{kind})"


_NAMES = {str(type_): type_.definition.name for type_ in (*NUMBERS, types.BOOL, types.CHAR)}
_NAMES["DateTime"] = "DateTime"
for target, name in _NAMES.items():
    start = f"static {target} To{name}"
    for source in *_NAMES, "object?":
        convert.add(f"{start}({source} value)", "{value}" if source == target else _from_number)
    convert.add(f"{start}(string? value)", _from_text)
    convert.add(f"{start}(string? value, {_PROVIDER})", _from_text)
    convert.add(f"{start}(object? value, {_PROVIDER})", _from_object)
    convertible.add(f"{target} To{name}({_PROVIDER})", _from_object)
for type_ in INTEGERS:
    convert.add(
        f"static {type_} To{type_.definition.name}(string? value, int fromBase)", _from_base
    )
for source in *_NAMES, "object?", "string?":
    result = "string?" if source == "string?" else "string"
    convert.add(f"static {result} ToString({source} value)", _to_string)
    convert.add(f"static {result} ToString({source} value, {_PROVIDER})", _to_string)
for type_ in types.BYTE, types.SHORT, types.INT, types.LONG:
    convert.add(f"static string ToString({type_} value, int toBase)", _to_base)
for kind in "Type", "TypeCode":
    head = f"static object ChangeType(object? value, {kind} conversionType"
    convert.add(f"{head})", "change_type({value}, {conversionType})")
    convert.add(f"{head}, {_PROVIDER})", "change_type({value}, {conversionType}, {provider})")

type_code = LibraryType("enum System.TypeCode", "TypeCode")
for number, name in enumerate(_CODES.split()):
    if name != "_":
        type_code.add(f"{name} = {number}", f"TypeCode.{upper_case(name)}")
convert.add("static TypeCode GetTypeCode(object? value)", "code_of({value})")
convertible.add("TypeCode GetTypeCode()", "code_of({self})")
convertible.add(f"string ToString({_PROVIDER})", "to_string({self}, {provider})")
convertible.add(
    f"object ToType(Type conversionType, {_PROVIDER})",
    "change_type({self}, {conversionType}, {provider})",
)
for name, table in {
    **{type_.definition.name: table for type_, table in TABLE_OF.items()},
    "Char": char,
    "String": string,
    "DateTime": date_time,
}.items():
    table.add("TypeCode GetTypeCode()", f"TypeCode.{upper_case(name)}")

line_breaks = LibraryType("enum System.Base64FormattingOptions")
line_breaks.add("None = 0", "0")
line_breaks.add("InsertLineBreaks = 1", "1")
_BREAKS = "Base64FormattingOptions options"
_PART = 'part_of({inArray}, {offset}, {length}, "offset")'
for parameters, data in {
    "byte[] inArray": "{inArray}",
    "ReadOnlySpan<byte> inArray": "{inArray}",
    "byte[] inArray, int offset, int length": _PART,
}.items():
    convert.add(f"static string ToHexString({parameters})", f"bytes({data}).hex().upper()")
    convert.add(f"static string ToHexStringLower({parameters})", f"bytes({data}).hex()")
    head, is_span = f"static string ToBase64String({parameters}", "Span" in parameters
    convert.add(f"{head}, {_BREAKS}{' = None' * is_span})", f"to_base64({data}, {{options}})")
    if not is_span:
        convert.add(f"{head})", f"base64.b64encode(bytes({data})).decode()")
for more, options in ("", ""), (f", {_BREAKS}", ", {options}"):
    convert.add(
        "static int ToBase64CharArray(byte[] inArray, int offset, int length, char[] outArray,"
        f" int offsetOut{more})",
        f'write_part({{outArray}}, to_base64({_PART}{options}), {{offsetOut}}, "offsetOut")',
        changes="outArray",
    )
convert.add("static byte[] FromBase64String(string s)", "from_base64({s})")
convert.add(
    "static byte[] FromBase64CharArray(char[] inArray, int offset, int length)",
    f'from_base64("".join({_PART}))',
)
for name, text in ("String", "string"), ("Chars", "ReadOnlySpan<char>"):
    convert.add(f"static byte[] FromHexString({text} s)", "from_hex({s})")
    convert.add(
        f"static bool TryFromBase64{name}({text} s, Span<byte> destination, out int written)",
        members.counted("try_from_base64({s}, {destination})"),
        changes="destination",
    )
for head, text in {
    "TryToHexString(": "bytes({source}).hex().upper()",
    "TryToHexStringLower(": "bytes({source}).hex()",
    "TryToBase64Chars(": "to_base64({source}, {options})",
}.items():
    more = f", {_BREAKS} = None" * ("64" in head)
    convert.add(
        f"static bool {head}ReadOnlySpan<byte> source, Span<char> destination,"
        f" out int written{more})",
        members.counted(f"try_write({{destination}}, {text})"),
        changes="destination",
    )


def _cast(call: LibraryCall) -> core.Expr:
    (value,) = call.arguments.values()
    return interface.to_type(call.ctx, value, call.node.type)


decimal = TABLE_OF[types.DECIMAL]
for type_ in *INTEGERS, types.FLOAT, types.DOUBLE:
    decimal.add(f"static {type_} To{type_.definition.name}(decimal d)", _cast)
for type_ in types.INT, types.UINT, types.LONG, types.ULONG, types.FLOAT, types.DOUBLE:
    decimal.add(f"Decimal({type_} value)", _cast)


def _as_decimal(template: str, call: LibraryCall) -> core.Expr:
    return call.fill(f"{{kind}}({template})", kind=literals.decimal_class(call.ctx))


for signature, python in {
    "Decimal(int[] bits)": "decimal_from_bits({bits})",
    "Decimal(ReadOnlySpan<int> bits)": "decimal_from_bits({bits})",
    "Decimal(int lo, int mid, int hi, bool isNegative, byte scale)": (
        "decimal_from_parts({lo}, {mid}, {hi}, {isNegative}, {scale})"
    ),
    "static decimal FromOACurrency(long cy)": 'Decimal({cy}) / 10_000 or "0.0000"',
}.items():
    decimal.add(signature, partial(_as_decimal, python))
decimal.add("static int[] GetBits(decimal d)", "decimal_bits({d})")
decimal.add(
    "static int GetBits(decimal d, Span<int> destination)",
    "write_at({destination}, decimal_bits({d}))",
    changes="destination",
)
decimal.add("static long ToOACurrency(decimal value)", "decimal_to_currency({value})")


convert.add("static readonly object DBNull", "DB_NULL")
convert.add("static bool IsDBNull(object? value)", "{value} is DB_NULL")
