"""`BigInteger`, which is Python's `int`."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.proofs.ranges import Ranges
from unsharp.library.numbers import maths, members, parsing, refusals, uncommon
from unsharp.library.numbers.primitives import INTEGERS
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import literals
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType

big = LibraryType(
    "struct System.Numerics.BigInteger : IComparable, IComparable<BigInteger>,"
    " IEquatable<BigInteger>, IFormattable, IBinaryInteger<BigInteger>",
    "int",
    default="0",
)
members.add_value_members(big, "BigInteger")
members.add_formats(big)
parsing.add_parsing(big, "BigInteger")
maths.add_order_functions(big, "BigInteger", "left", "right")

for name in "Zero", "One", "MinusOne":
    big.add(f"static BigInteger {name} {{ get; }}", members.constant_value)
big.add("bool IsZero { get; }", "{self} == 0")
big.add("bool IsOne { get; }", "{self} == 1")
big.add("bool IsEven { get; }", "{self} % 2 == 0")
big.add("bool IsPowerOfTwo { get; }", "{self} > 0 and {self}.bit_count() == 1")
big.add("int Sign { get; }", "sign_of({self})")
big.add("long GetBitLength()", "max({self}, ~{self}).bit_length()")


def _narrowed(call: LibraryCall) -> core.Expr:
    return interface.narrowed_number(call.ctx, call.node, call.value("value"), call.member.type)


def _whole_part(call: LibraryCall) -> str:
    is_plain = call.type_of("value") == types.DECIMAL or not refusals.is_told_apart(
        call, "Overflow"
    )
    return "int({value})" if is_plain else "big_from_float({value})"


def _to_decimal(call: LibraryCall) -> core.Expr:
    return call.fill("{kind}({value})", kind=literals.decimal_class(call.ctx))


for type_ in INTEGERS:
    big.add(f"static implicit operator BigInteger({type_} value)", "{value}")
    big.add(f"static explicit operator {type_}(BigInteger value)", _narrowed)
for type_ in types.INT, types.UINT, types.LONG, types.ULONG:
    big.add(f"BigInteger({type_} value)", "{value}")
for type_ in types.FLOAT, types.DOUBLE, types.DECIMAL:
    big.add(f"BigInteger({type_} value)", _whole_part)
    big.add(f"static explicit operator BigInteger({type_} value)", _whole_part)
for type_ in types.LONG, types.ULONG:
    big.add(f"bool Equals({type_} other)", "{self} == {other}")
    big.add(f"int CompareTo({type_} other)", "sign_of({self} - {other})")
big.add("static implicit operator BigInteger(char value)", "ord({value})")
big.add("static explicit operator double(BigInteger value)", "big_to_float({value})")
big.add("static explicit operator float(BigInteger value)", "float32(big_to_float({value}))")
big.add("static explicit operator decimal(BigInteger value)", _to_decimal)


def _are_natural(call: LibraryCall, *names: str) -> bool:
    return all(call.ctx.fact(Ranges).of(call.arguments[name])[0] >= 0 for name in names)


def _quotient(call: LibraryCall) -> str:
    return "{left} // {right}" if _are_natural(call, "left", "right") else "div({left}, {right})"


def _remainder(call: LibraryCall) -> str:
    is_plain = _is_tested_for_zero(call) or _are_natural(call, "left", "right")
    return "{left} % {right}" if is_plain else "rem({left}, {right})"


def _is_tested_for_zero(call: LibraryCall) -> bool:
    match call.ctx.program.parent(call.node):
        case bound.Binary("==" | "!=", _, other):
            return call.ctx.fact(Ranges).of(other) == (0, 0)
    return False


def _modular_power(call: LibraryCall) -> str:
    is_plain = _are_natural(call, "value", "modulus") and not refusals.is_told_apart(
        call, "DivideByZero"
    )
    function = "pow" if is_plain else "big_mod_pow"
    return f"{function}({{value}}, {refusals.not_negative(call, 'exponent')}, {{modulus}})"


def _shift(call: LibraryCall) -> str:
    ahead, back = ("<<", ">>") if call.member.name == "op_LeftShift" else (">>", "<<")
    forwards = f"{{value}} {ahead} {{shift}}"
    if _are_natural(call, "shift"):
        return forwards
    return f"{forwards} if {{shift}} >= 0 else {{value}} {back} -{{shift}}"


_PAIR = "BigInteger left, BigInteger right"
for operator in "+-*&|^":
    big.add(f"static BigInteger operator {operator}({_PAIR})", f"{{left}} {operator} {{right}}")
for operator in "==", "!=", "<", "<=", ">", ">=":
    big.add(f"static bool operator {operator}({_PAIR})", f"{{left}} {operator} {{right}}")
for operator, python in {
    "+": "{value}",
    "-": "-{value}",
    "~": "~{value}",
    "++": "{value} + 1",
    "--": "{value} - 1",
}.items():
    big.add(f"static BigInteger operator {operator}(BigInteger value)", python)
for name, operator in {"Add": "+", "Subtract": "-", "Multiply": "*"}.items():
    big.add(f"static BigInteger {name}({_PAIR})", f"{{left}} {operator} {{right}}")
for operator in "<<", ">>":
    big.add(f"static BigInteger operator {operator}(BigInteger value, int shift)", _shift)
big.add(f"static BigInteger operator /({_PAIR})", _quotient)
big.add(f"static BigInteger operator %({_PAIR})", _remainder)
big.add(f"static BigInteger Divide({_PAIR})", _quotient)
big.add(f"static BigInteger Remainder({_PAIR})", _remainder)
big.add(f"static BigInteger DivRem({_PAIR}, out BigInteger result)", maths.divide_with_remainder)
big.add(f"static BigInteger GreatestCommonDivisor({_PAIR})", "math.gcd({left}, {right})")
big.add(f"static int Compare({_PAIR})", "sign_of({left} - {right})")
big.add("static BigInteger Abs(BigInteger value)", "abs({value})")
big.add("static BigInteger Negate(BigInteger value)", "-{value}")
maths.add_integer_tests(big, "BigInteger", is_signed=True)
uncommon.add_magnitudes(big, "BigInteger")
uncommon.add_creation(big, "BigInteger")
big.add("static bool IsPow2(BigInteger value)", "{value} > 0 and {value}.bit_count() == 1")
big.add("static BigInteger Clamp(BigInteger value, BigInteger min, BigInteger max)", maths.clamp)
big.add("static BigInteger TrailingZeroCount(BigInteger value)", "trailing_zeros({value}, 32)")
big.add(
    "static BigInteger CopySign(BigInteger value, BigInteger sign)",
    "-abs({value}) if {sign} < 0 else abs({value})",
)
big.add(
    "static BigInteger Pow(BigInteger value, int exponent)",
    lambda call: f"{{value}} ** {refusals.not_negative(call, 'exponent')}",
)
big.add(
    "static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)",
    _modular_power,
)
big.add(
    "static BigInteger Log2(BigInteger value)",
    '(checked_count({value}, "value") | 1).bit_length() - 1',
)
big.add("static double Log(BigInteger value)", "big_log({value})")
big.add(
    "static double Log(BigInteger value, double baseValue)",
    "big_log({value}, {baseValue})",
)
big.add("static double Log10(BigInteger value)", "big_log({value}, 10)")
big.add("BigInteger(byte[] value)", 'int.from_bytes({value}, "little", signed=True)')
_LAYOUT = "bool isUnsigned = false, bool isBigEndian = false"
big.add(
    f"BigInteger(ReadOnlySpan<byte> value, {_LAYOUT})",
    'int.from_bytes({value}, "big" if {isBigEndian} else "little", signed=not {isUnsigned})',
)
big.add("byte[] ToByteArray()", "big_to_bytes({self})")
big.add(f"byte[] ToByteArray({_LAYOUT})", "big_to_bytes({self}, {isUnsigned}, {isBigEndian})")
big.add("int GetByteCount(bool isUnsigned = false)", "len(big_to_bytes({self}, {isUnsigned}))")
big.add(
    f"bool TryWriteBytes(Span<byte> destination, out int written, {_LAYOUT})",
    members.counted("try_write({destination}, big_to_bytes({self}, {isUnsigned}, {isBigEndian}))"),
    changes="destination",
)
