"""The static members that generic math gave to every number, and that few programs call."""

from functools import partial

from unsharp.core import nodes as core
from unsharp.library.numbers import maths
from unsharp.library.numbers.primitives import INTEGERS, NUMBERS, SIGNED, TABLE_OF, UNSIGNED
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType

# Of any binary floating-point type. `{least}` is its least normal value.
_REAL_TESTS = {
    "IsNormal": "{least} <= abs({value}) < math.inf",
    "IsSubnormal": "0 < abs({value}) < {least}",
    "IsRealNumber": "not math.isnan({value})",
    "IsPow2": "math.frexp({value})[0] == 0.5",
}
# These take two steps, which .NET rounds apart for a narrower type.
_DOUBLE_FUNCTIONS = {
    "AcosPi(x)": "ieee(math.acos, {x}) / math.pi",
    "AsinPi(x)": "ieee(math.asin, {x}) / math.pi",
    "AtanPi(x)": "math.atan({x}) / math.pi",
    "Atan2Pi(y, x)": "math.atan2({y}, {x}) / math.pi",
    "ExpM1(x)": "ieee(math.exp, {x}) - 1",
    "Exp2M1(x)": "ieee_pow(2, {x}) - 1",
    "Exp10M1(x)": "ieee_pow(10, {x}) - 1",
    "LogP1(x)": "ieee_log({x} + 1)",
    "Log2P1(x)": "ieee_log({x} + 1, math.log2)",
    "Log10P1(x)": "ieee_log({x} + 1, math.log10)",
}
_REAL_FUNCTIONS = {
    "Exp2(x)": "ieee_pow(2, {x})",
    "Exp10(x)": "ieee_pow(10, {x})",
    "Ieee754Remainder(x, y)": "ieee(math.remainder, {x}, {y})",
    "MaxNumber(x, y)": "{x} if {x} >= {y} or math.isnan({y}) else {y}",
    "MinNumber(x, y)": "{x} if {x} <= {y} or math.isnan({y}) else {y}",
    "MaxNative(x, y)": "{x} if {x} > {y} else {y}",
    "MinNative(x, y)": "{x} if {x} < {y} else {y}",
    "MaxMagnitudeNumber(x, y)": "by_magnitude(max, {x}, {y}, skips_nan=True)",
    "MinMagnitudeNumber(x, y)": "by_magnitude(min, {x}, {y}, skips_nan=True)",
    "FusedMultiplyAdd(x, y, z)": "fused_multiply_add({x}, {y}, {z})",
    "MultiplyAddEstimate(x, y, z)": "fused_multiply_add({x}, {y}, {z})",
}
_SINGLE_FUNCTIONS = {
    "Hypot(x, y)": "math.hypot({x}, {y})",
    "DegreesToRadians(x)": "float32({x} * float32(math.pi)) / 180",
    "RadiansToDegrees(x)": "float32({x} * 180) / float32(math.pi)",
    "Lerp(x, y, amount)": "fused_multiply_add({x}, float32(1 - {amount}), float32({y} * {amount}))",
}
_EXPONENT = "INT32_MIN if {x} == 0 else math.frexp({x})[1] - 1 if math.isfinite({x}) else INT32_MAX"


def add_function(table: LibraryType, real: str, head: str, template: str) -> None:
    """`head` has the parameters without their type, which is that of the result."""
    name, _, parameters = head[:-1].partition("(")
    typed = ", ".join(f"{real} {each}" for each in parameters.split(", "))
    rounding = {"float": "float32", "Half": "float16"}.get(real)
    table.add(f"static {real} {name}({typed})", f"{rounding}({template})" if rounding else template)


def add_real_members(table: LibraryType, real: str, least: str) -> None:
    for name, test in _REAL_TESTS.items():
        table.add(f"static bool {name}({real} value)", test.replace("{least}", least))
    for head, template in _REAL_FUNCTIONS.items():
        add_function(table, real, head, template)


def add_magnitudes(table: LibraryType, name: str) -> None:
    for choice in "Max", "Min":
        table.add(
            f"static {name} {choice}Magnitude({name} x, {name} y)",
            f"by_magnitude({choice.lower()}, {{x}}, {{y}})",
        )


add_real_members(maths.double, "double", "sys.float_info.min")
add_real_members(maths.single, "float", "2**-126")
for head, template in _DOUBLE_FUNCTIONS.items():
    add_function(maths.double, "double", head, template)
for head, template in _SINGLE_FUNCTIONS.items():
    add_function(maths.single, "float", head, template)
for table, real in maths.REAL_TABLES:
    rounded = "float32({})" if real == "float" else "{}"
    table.add(
        f"static {real} ScaleB({real} x, int n)", rounded.format("ieee(math.ldexp, {x}, {n})")
    )
    table.add(f"static int ILogB({real} x)", _EXPONENT)
    table.add(
        f"static ({real} Sin, {real} Cos) SinCos({real} x)",
        ", ".join(rounded.format(f"ieee(math.{name}, {{x}})") for name in ("sin", "cos")),
    )
    for name, sign in ("Increment", ""), ("Decrement", "-"):
        step = f"next_float({{x}}, {sign}1)"
        table.add(
            f"static {real} Bit{name}({real} x)",
            step if real == "float" else f"math.nextafter({{x}}, {sign}math.inf)",
        )
    add_magnitudes(table, real)
    if real == "double":
        add_function(table, real, "ReciprocalEstimate(x)", "divide(1, {x})")
        add_function(table, real, "ReciprocalSqrtEstimate(x)", "divide(1, ieee_sqrt({x}))")
    if table in (maths.math, maths.math_f):
        add_function(table, real, "IEEERemainder(x, y)", "ieee(math.remainder, {x}, {y})")
        add_function(table, real, "FusedMultiplyAdd(x, y, z)", "fused_multiply_add({x}, {y}, {z})")
for type_ in types.FLOAT, types.DOUBLE:
    TABLE_OF[type_].add(f"const {type_} NegativeZero = -0.0", "-0.0")
maths.single.add("const float E = 2.718281828459045", "float32(math.e)")
maths.single.add("const float Tau = 6.283185307179586", "float32(math.tau)")

for type_ in *SIGNED, types.DECIMAL:
    add_magnitudes(TABLE_OF[type_], str(type_))
    size = (
        f"checked_abs({{value}}, {type_.definition.name!r})" if type_ in SIGNED else "abs({value})"
    )
    TABLE_OF[type_].add(
        f"static {type_} CopySign({type_} value, {type_} sign)",
        f"-abs({{value}}) if {{sign}} < 0 else {size}",
    )
for type_ in UNSIGNED:
    TABLE_OF[type_].add(f"static int Sign({type_} value)", "int({value} > 0)")
for name, test in {
    "EvenInteger": "{value} % 2 == 0",
    "OddInteger": "abs({value}) % 2 == 1",
    "Negative": "{value}.is_signed()",
    "Positive": "not {value}.is_signed()",
    "Canonical": '"." not in str({value}) or not str({value}).endswith("0")',
}.items():
    maths.decimal.add(f"static bool Is{name}(decimal value)", test)
for narrow, wide in ("int", "long"), ("uint", "ulong"), ("long", "Int128"), ("ulong", "UInt128"):
    own = next(table for type_, table in TABLE_OF.items() if str(type_) == narrow)
    for table in maths.math, own:
        table.add(f"static {wide} BigMul({narrow} a, {narrow} b)", "{a} * {b}")
for name, low in ("long", "int64({a} * {b})"), ("ulong", "{a} * {b} % 2**64"):
    maths.math.add(
        f"static {name} BigMul({name} a, {name} b, out {name} low)",
        f"{{low}} = {low}\n{{a}} * {{b}} >> 64",
    )


def create(how: str, call: LibraryCall) -> core.Expr | str:
    """From another number: "Checked", "Saturating" or "Truncating"."""
    value, target = call.arguments["value"], call.node.type
    is_whole = types.is_integer(value.type) or str(value.type).endswith(("Int128", "BigInteger"))
    if str(target) == "BigInteger" or (is_whole and str(target).endswith("Int128")):
        source = "{value}" if is_whole else "int({value})"
    elif not (types.is_numeric(value.type) and types.is_numeric(target)):
        return interface.untranslated(call.ctx, call.node.span, f"making a {target} of this")
    elif target not in INTEGERS:
        return interface.to_type(call.ctx, value, target)
    elif how == "Checked":
        kind = bound.ConversionKind.NUMERIC
        return call.ctx.value(bound.Convert(value, kind, is_checked=True, type=target))
    else:
        source = "{value}"
    assert isinstance(target, types.NamedType)
    fit = {"Checked": "checked_int", "Truncating": "wrap_int" if is_whole else "saturate"}
    name = target.definition.name
    return source if name == "BigInteger" else f"{fit.get(how, 'saturate')}({source}, {name!r})"


def add_creation(table: LibraryType, name: str) -> None:
    for how in "Checked", "Saturating", "Truncating":
        table.add(f"static {name} Create{how}<TOther>(TOther value)", partial(create, how))


for type_ in NUMBERS:
    add_creation(TABLE_OF[type_], str(type_))
