"""`Int128` and `UInt128`, which are an `int`, and `Half`, which is a `float` rounded to 16 bits."""

from functools import partial

from unsharp.library.numbers import maths, members, parsing, uncommon
from unsharp.library.numbers.primitives import INTEGERS, UNSIGNED
from unsharp.lowering.interface import LibraryCall
from unsharp.model.catalog import LibraryType

_FUNCTIONS = "Sin Cos Tan Asin Acos Atan Sinh Cosh Tanh Asinh Acosh Atanh Cbrt Exp"
_COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


def _number(name: str, python: str, zero: str, kind: str) -> LibraryType:
    bases = f"IComparable, IComparable<{name}>, IEquatable<{name}>, IFormattable, {kind}<{name}>"
    table = LibraryType(f"readonly struct System.{name} : {bases}", python, default=zero)
    members.add_value_members(table, name)
    members.add_formats(table)
    for operator in _COMPARISONS:
        table.add(f"static bool operator {operator}({name} a, {name} b)", f"{{a}} {operator} {{b}}")
    table.add(f"static {name} operator +({name} a)", "{a}")
    return table


def _fitted(template: str, kind: str, call: LibraryCall) -> str:
    is_checked = getattr(call.node, "is_checked", False)
    return f"{'checked_int' if is_checked else 'wrap_int'}({template}, {kind!r})"


def _integer(name: str, least: str, most: str) -> LibraryType:
    table, is_signed = _number(name, "int", "0", "IBinaryInteger"), least != "0"
    parsing.add_parsing(table, name)
    maths.add_order_functions(table, name)
    maths.add_integer_tests(table, name, is_signed)
    uncommon.add_creation(table, name)
    values = {"MinValue": least, "MaxValue": most, "Zero": "0", "One": "1"}
    for member, value in (values | ({"NegativeOne": "-1"} if is_signed else {})).items():
        table.add(f"static {name} {member} {{ get; }}", value)
    pair, bits = f"{name} a, {name} b", "{value} % 2**128"
    for operator in "+-*":
        rule = partial(_fitted, f"{{a}} {operator} {{b}}", name)
        table.add(f"static {name} operator {operator}({pair})", rule)
    for operator, python in {"-": "-{a}", "++": "{a} + 1", "--": "{a} - 1"}.items():
        table.add(f"static {name} operator {operator}({name} a)", partial(_fitted, python, name))
    for head, python in {
        **{f"operator {operator}({pair})": f"{{a}} {operator} {{b}}" for operator in "&|^"},
        f"operator /({pair})": "div({a}, {b})" if is_signed else "{a} // {b}",
        f"operator %({pair})": "rem({a}, {b})" if is_signed else "{a} % {b}",
        f"operator ~({name} a)": "~{a}" if is_signed else "~{a} % 2**128",
        f"operator <<({name} a, int b)": f"wrap_int({{a}} << {{b}} % 128, {name!r})",
        f"operator >>({name} a, int b)": "{a} >> {b} % 128",
        f"operator >>>({name} a, int b)": f"wrap_int({{a}} % 2**128 >> {{b}} % 128, {name!r})",
        **{
            f"Rotate{side}({name} value, int count)": (
                f"wrap_int(rotate_left({bits}, {sign}{{count}}, 128), {name!r})"
            )
            for side, sign in (("Left", ""), ("Right", "-"))
        },
        f"PopCount({name} value)": f"({bits}).bit_count()",
        f"LeadingZeroCount({name} value)": f"128 - ({bits}).bit_length()",
        f"TrailingZeroCount({name} value)": "trailing_zeros({value}, 128)",
        f"Log2({name} value)": '(checked_count({value}, "value") | 1).bit_length() - 1',
    }.items():
        table.add(f"static {name} {head}", python)
    table.add(
        f"{name}(ulong upper, ulong lower)", f"wrap_int({{upper}} << 64 | {{lower}}, {name!r})"
    )
    table.add(f"static {name} Clamp({name} value, {name} min, {name} max)", maths.clamp)
    table.add(f"static int Sign({name} value)", "sign_of({value})")
    table.add(f"static bool IsPow2({name} value)", "{value} > 0 and {value}.bit_count() == 1")
    for type_ in INTEGERS:
        if is_signed or type_ in UNSIGNED:
            table.add(f"static implicit operator {name}({type_} value)", "{value}")
        else:
            wrap = partial(_fitted, "{value}", name)
            table.add(f"static explicit operator {name}({type_} value)", wrap)
        narrow = partial(_fitted, "{value}", type_.definition.name)
        table.add(f"static explicit operator {type_}({name} value)", narrow)
    other = "UInt128" if is_signed else "Int128"
    table.add(f"static explicit operator {other}({name} value)", partial(_fitted, "{value}", other))
    for real, python in {
        "double": "float({value})",
        "float": "float32({value})",
        "decimal": "Decimal96({value})",
    }.items():
        table.add(f"static explicit operator {real}({name} value)", python)
        table.add(
            f"static explicit operator {name}({real} value)", f"saturate({{value}}, {name!r})"
        )
    big.add(f"static implicit operator BigInteger({name} value)", "{value}")
    big.add(
        f"static explicit operator {name}(BigInteger value)", f"narrow_int({{value}}, {name!r})"
    )
    return table


big = LibraryType("struct System.Numerics.BigInteger")
signed = _integer("Int128", "-(2**127)", "2**127 - 1")
signed.add("static Int128 Abs(Int128 value)", 'checked_abs({value}, "Int128")')
uncommon.add_magnitudes(signed, "Int128")
unsigned = _integer("UInt128", "0", "2**128 - 1")

half = _number("Half", "float", "0.0", "INumber")
parsing.add_parsing(half, "Half", 231)
uncommon.add_real_members(half, "Half", "2**-14")
uncommon.add_magnitudes(half, "Half")
for name, value in {
    "MinValue": "-65504.0",
    "MaxValue": "65504.0",
    "Epsilon": "2.0**-24",
    "NaN": "math.nan",
    "PositiveInfinity": "math.inf",
    "NegativeInfinity": "-math.inf",
    "Zero": "0.0",
    "NegativeZero": "-0.0",
    "One": "1.0",
    "NegativeOne": "-1.0",
    "Pi": "float16(math.pi)",
    "E": "float16(math.e)",
    "Tau": "float16(math.tau)",
}.items():
    half.add(f"static Half {name} {{ get; }}", value)
for name, test in maths.REAL_TESTS.items():
    half.add(f"static bool Is{name}(Half value)", test)
for head, python in {
    **{f"operator {operator}(x, y)": f"{{x}} {operator} {{y}}" for operator in "+-*"},
    "operator /(x, y)": "divide({x}, {y})",
    "operator %(x, y)": "ieee(math.fmod, {x}, {y})",
    "operator -(x)": "-{x}",
    "operator ++(x)": "{x} + 1",
    "operator --(x)": "{x} - 1",
    "Abs(x)": "abs({x})",
    "Max(x, y)": "ieee_max({x}, {y})",
    "Min(x, y)": "ieee_min({x}, {y})",
    "Pow(x, y)": "ieee_pow({x}, {y})",
    "Sqrt(x)": "ieee_sqrt({x})",
    "Log(x)": "ieee_log({x})",
    "Round(x)": "round({x}, 0)",
    "Floor(x)": "floor_double({x})",
    "Ceiling(x)": "ceil_double({x})",
    "Truncate(x)": "round_double({x}, 0, ROUND_DOWN)",
    **{f"{name}(x)": f"ieee(math.{name.lower()}, {{x}})" for name in _FUNCTIONS.split()},
    "Log2(x)": "ieee_log({x}, math.log2)",
    "Log10(x)": "ieee_log({x}, math.log10)",
    "Atan2(y, x)": "math.atan2({y}, {x})",
    "Hypot(x, y)": "math.hypot({x}, {y})",
    "CopySign(x, y)": "math.copysign({x}, {y})",
}.items():
    uncommon.add_function(half, "Half", head, python)
for type_ in INTEGERS:
    how = "implicit" if "byte" in str(type_) else "explicit"
    half.add(f"static {how} operator Half({type_} value)", "float16({value})")
    kind = repr(type_.definition.name)
    is_narrow = str(type_).endswith(("byte", "short"))
    half.add(
        f"static explicit operator {type_}(Half value)",
        f'wrap_int(saturate({{value}}, "Int32"), {kind})'
        if is_narrow
        else f"saturate({{value}}, {kind})",
    )
for real in "float", "double":
    half.add(f"static explicit operator Half({real} value)", "float16({value})")
    half.add(f"static explicit operator {real}(Half value)", "{value}")


half.add("static int Sign(Half value)", "sign_of({value})")
half.add("static explicit operator Half(decimal value)", "float16({value})")
half.add(
    "static explicit operator decimal(Half value)", "Decimal96(decimal_from_float({value}, 7))"
)
