"""`Convert`, and the conversions that `decimal` has as methods."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.numbers.ranges import Ranges, intervals
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.reification.boxes import is_enum
from unsharp.library.numbers import parsing, refusals
from unsharp.library.numbers.primitives import INTEGERS, NUMBERS, TABLE_OF
from unsharp.lowering import exceptions, literals
from unsharp.lowering.context import ready
from unsharp.lowering.conversions import numeric
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.lowering.operators import floats, integers
from unsharp.lowering.reification import enums
from unsharp.lowering.text import cultures, rendering
from unsharp.lowering.untranslated import may_differ
from unsharp.model import types
from unsharp.model.catalog import LibraryType

convert = LibraryType("static class System.Convert")

# The narrower integer types reach `int`, and `float` reaches `double`, without a change of result.
_SOURCES = [types.INT, types.LONG, types.ULONG, types.DOUBLE, types.DECIMAL, types.BOOL]
_BASE_FORMATS = {2: "b", 8: "o", 10: "d", 16: "x"}


def _from_number(call: LibraryCall) -> core.Expr | str:
    ctx, value, target = call.ctx, call.argument("value"), call.member.type
    if is_enum(value.type):
        value = ready(enums.to_number(ctx, ctx.value(value), value.type), types.LONG)
    elif value.type == types.BOOL and target != types.BOOL:
        value = ready(integers.pure("int", ctx.value(value)), types.BYTE)
    elif not (types.is_numeric(value.type) or value.type in (types.CHAR, target)):
        return _from_text(call) if value.type == types.STRING else _from_object(call)
    if target == types.BOOL:
        flag = ctx.value(value)
        return flag if value.type == target else build.compare(flag, "!=", build.constant(0))
    is_within = intervals.within(ctx.fact(Ranges).of(value), intervals.limits(target))
    if is_within or not intervals.is_integral(target):
        return numeric.to_type(ctx, value, target)
    if not intervals.is_integral(value.type):
        if not exceptions.may_skip_check(ctx, call.node, "System.OverflowException"):
            return build.call("to_integer", ctx.value(value), integers.kind_name(target))
        return numeric.rounded_to_integer(ctx, value) or integers.pure("round", ctx.value(value))
    number = (
        integers.pure("ord", ctx.value(value)) if value.type == types.CHAR else ctx.value(value)
    )
    fitted = numeric.narrowed(ctx, call.node, number, target)
    return integers.pure("chr", fitted) if target == types.CHAR else fitted


def _from_text(call: LibraryCall) -> str:
    """Unlike `Parse`, it takes null for zero."""
    target = call.member.type
    if target == types.CHAR:
        is_trusted = exceptions.may_skip_check(call.ctx, call.node, "System.FormatException")
        return "{value}" if is_trusted else "single_char({value})"
    zero = '"False"' if target == types.BOOL else '"0"'
    may_be_null = call.ctx.fact(Nullness).may_be_null(call.argument("value"))
    is_typed_in = getattr(getattr(call.argument("value"), "method", None), "name", "") == "ReadLine"
    if may_be_null and (call.ctx.options.exact or not is_typed_in):
        return parsing.parsed(call, target, f"({zero} if {{value}} is None else {{value}})")
    return parsing.parsed(call, target, "{value}")


def _from_object(call: LibraryCall) -> core.Expr | str:
    target = call.member.type
    if types.is_integer(target):
        kind = "" if target == types.INT else f", {integers.kind_name(target).value!r}"
        return f"to_integer({{value}}{kind})"
    if target == types.DECIMAL:
        is_wide = literals.has_wide_decimals(call.ctx)
        return "Decimal96(to_decimal({value}))" if is_wide else "to_decimal({value})"
    if target == types.BOOL:
        return "to_bool({value})"
    return floats.rounded(call.fill("to_double({value})"), target)


def _to_string(call: LibraryCall) -> core.Expr:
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


for target in [*NUMBERS, types.BOOL]:
    start = f"static {target} To{target.definition.name}"
    for source in [*_SOURCES, types.OBJECT, *([types.CHAR] if target in INTEGERS else [])]:
        convert.add(f"{start}({source} value)", _from_number)
    convert.add(f"{start}(string value)", _from_text)
    if target in INTEGERS:
        convert.add(f"{start}(string value, int fromBase)", _from_base)

for target in types.INT, types.LONG, types.FLOAT, types.DOUBLE, types.DECIMAL:
    start = f"static {target} To{target.definition.name}"
    convert.add(f"{start}(string value, IFormatProvider provider)", _from_text)

convert.add("static decimal ToDecimal(float value)", _from_number)
convert.add("static char ToChar(int value)", _from_number)
convert.add("static char ToChar(long value)", _from_number)
convert.add("static char ToChar(char value)", "{value}")
convert.add("static char ToChar(string value)", _from_text)
convert.add("static string ToString(object value)", _to_string)
convert.add("static string ToString(object value, IFormatProvider provider)", _to_string)
for source in types.BYTE, types.SHORT, types.INT, types.LONG:
    convert.add(f"static string ToString({source} value, int toBase)", _to_base)

convert.add(
    "static string ToBase64String(byte[] inArray)", "base64.b64encode(bytes({inArray})).decode()"
)
convert.add("static string ToHexString(byte[] inArray)", "bytes({inArray}).hex().upper()")
convert.add(
    "static string ToBase64String(byte[] inArray, int offset, int length)",
    "base64.b64encode(bytes({inArray}[{offset} : {offset} + {length}])).decode()",
)
convert.add("static string ToHexString(ReadOnlySpan<byte> bytes)", "bytes({bytes}).hex().upper()")
convert.add(
    "static string ToHexString(byte[] inArray, int offset, int length)",
    "bytes({inArray}[{offset} : {offset} + {length}]).hex().upper()",
)
convert.add("static string ToHexStringLower(byte[] inArray)", "bytes({inArray}).hex()")


@convert.rule("static byte[] FromBase64String(string s)")
def _from_base64(call: LibraryCall) -> str:
    shape = '"([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}[A-Za-z0-9+/=]=)?"'
    message = (
        "The input is not a valid Base-64 string as it contains a non-base 64 character, more than"
        " two padding characters, or an illegal character among the padding characters."
    )
    condition = f'not re.fullmatch({shape}, "".join({{s}}.split()))'
    return (
        refusals.refusing(call, condition, "Format", repr(message)) + "list(base64.b64decode({s}))"
    )


@convert.rule("static byte[] FromHexString(string s)")
def _from_hex(call: LibraryCall) -> str:
    message = "The input is not a valid hex string as it contains a non-hex character."
    condition = 'not re.fullmatch("([0-9A-Fa-f]{2})*", {s})'
    return refusals.refusing(call, condition, "Format", repr(message)) + "list(bytes.fromhex({s}))"


convert.add(
    "static object ChangeType(object value, Type conversionType)",
    "change_type({value}, {conversionType})",
)


@convert.rule(
    "static object ChangeType(object value, Type conversionType, IFormatProvider provider)"
)
def _change_type(call: LibraryCall) -> str:
    if cultures.known_name(call.ctx, call.arguments["provider"]) not in cultures.WITH_DECIMAL_POINT:
        may_differ(call.ctx, call.node.span, "ChangeType", "it always takes a decimal point")
    return "change_type({value}, {conversionType})"


def _cast(call: LibraryCall) -> core.Expr:
    (value,) = call.arguments.values()
    return numeric.to_type(call.ctx, value, call.node.type)


decimal = TABLE_OF[types.DECIMAL]
decimal.add("static int ToInt32(decimal d)", _cast)
decimal.add("static long ToInt64(decimal d)", _cast)
decimal.add("static double ToDouble(decimal d)", _cast)
decimal.add("Decimal(int value)", _cast)
decimal.add("Decimal(double value)", _cast)
decimal.add("Decimal(long value)", _cast)
decimal.add("Decimal(ulong value)", _cast)
decimal.add("Decimal(float value)", _cast)
decimal.add("static byte ToByte(decimal value)", _cast)
decimal.add("static short ToInt16(decimal value)", _cast)
decimal.add("static float ToSingle(decimal d)", _cast)
decimal.add(
    "static int[] GetBits(decimal d)",
    'whole, _, fraction = format({d}.copy_abs(), "f").partition(".")\n'
    "words = [int(whole + fraction) >> shift for shift in (0, 32, 64)]\n"
    "[int32(word) for word in (*words, {d}.is_signed() << 31 | len(fraction) << 16)]",
)
