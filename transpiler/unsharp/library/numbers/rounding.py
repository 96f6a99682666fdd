"""`Round`, `Floor`, `Ceiling` and `Truncate`."""

from unsharp.core import nodes as core
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.library.numbers import refusals
from unsharp.library.numbers.maths import decimal, double, math, math_f, single
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import floats, literals
from unsharp.model import types
from unsharp.model.catalog import LibraryType

midpoint = LibraryType("enum System.MidpointRounding", hint="str")
midpoint.add("ToEven = 0", "ROUND_HALF_EVEN")
midpoint.add("AwayFromZero = 1", "ROUND_HALF_UP")
midpoint.add("ToZero = 2", "ROUND_DOWN")
midpoint.add("ToNegativeInfinity = 3", "ROUND_FLOOR")
midpoint.add("ToPositiveInfinity = 4", "ROUND_CEILING")

_MOST_DIGITS: dict[types.Type, int] = {types.FLOAT: 6, types.DOUBLE: 15, types.DECIMAL: 28}
_DIRECTED = {
    "Floor": ("math.floor", "floor_double({value})"),
    "Ceiling": ("math.ceil", "ceil_double({value})"),
    "Truncate": ("int", "math.modf({value})[1]"),
}


def _round(call: LibraryCall) -> core.Expr:
    type_ = call.node.type
    digits = "{digits}" if "digits" in call else "{decimals}" if "decimals" in call else "0"
    options = f"{digits}, {{mode}}" if "mode" in call else digits
    check = "" if digits == "0" else _digit_check(call, digits.strip("{}"))
    if type_ == types.DECIMAL:
        return call.fill(f"{check}round_decimal({{value}}, {options})")
    if options == "0":
        return call.fill("round({value}, 0)")
    if type_ == types.FLOAT and digits != "0":
        scaled = f"round_double(float32({{value}} * 10**{digits}), {options.replace(digits, '0')})"
        result = f"{scaled} / 10**{digits} if abs({{value}}) < 1e8 else {{value}}"
        return floats.rounded(call.fill(check + result), type_)
    return call.fill(f"{check}round_double({{value}}, {options})")


def _digit_check(call: LibraryCall, name: str) -> str:
    most = _MOST_DIGITS.get(call.node.type, _MOST_DIGITS[types.DOUBLE])
    if intervals.within(call.ctx.fact(Ranges).of(call.arguments[name]), (0, most)):
        return ""
    message = f"Rounding digits must be between 0 and {most}, inclusive. (Parameter '{name}')"
    condition = f"not 0 <= {{{name}}} <= {most}"
    return refusals.refusing(call, condition, "ArgumentOutOfRange", repr(message))


def _directed(call: LibraryCall) -> core.Expr:
    function, keeping_sign = _DIRECTED[call.member.name]
    if call.node.type == types.DECIMAL:
        return call.fill(f"{{kind}}({function}({{value}}))", kind=literals.decimal_class(call.ctx))
    # `math.floor` has no negative zero, and raises for an infinity.
    ranges, value = call.ctx.fact(Ranges), call.arguments["value"]
    is_plain = ranges.is_nonzero(value) and floats.is_finite(call.ctx, value)
    if function == "math.floor" and (is_plain or not floats.expects_nan(call.ctx)):
        return call.fill("float(math.floor({value}))")
    # A result of zero keeps its sign, and .NET prints that.
    return call.fill(keeping_sign)


for table, name in [
    (math, "double"),
    (math, "decimal"),
    (math_f, "float"),
    (double, "double"),
    (single, "float"),
    (decimal, "decimal"),
]:
    places = ", int decimals" if name == "decimal" else ", int digits"
    for options in "", places, ", MidpointRounding mode", f"{places}, MidpointRounding mode":
        table.add(f"static {name} Round({name} value{options})", _round)
    for function in _DIRECTED:
        table.add(f"static {name} {function}({name} value)", _directed)
