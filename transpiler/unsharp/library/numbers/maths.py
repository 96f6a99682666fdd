"""`Math` and `MathF`, and the same functions as static members of the numeric types."""

from __future__ import annotations

from math import inf, ulp

from unsharp.core import nodes as core
from unsharp.flow.numbers.overflow import OverflowEvidence
from unsharp.flow.proofs.ranges import Ranges, intervals, reals
from unsharp.library.numbers import refusals
from unsharp.library.numbers.primitives import NUMBERS, SIGNED, TABLE_OF, UNSIGNED
from unsharp.lowering.interface import Assumption, LibraryCall
from unsharp.lowering.values import exceptions, floats, integers
from unsharp.model import types
from unsharp.model.catalog import LibraryType

math = LibraryType("static class System.Math")
math.add("const double PI = 3.141592653589793", "math.pi")
math.add("const double E = 2.718281828459045", "math.e")
math.add("const double Tau = 6.283185307179586", "math.tau")

math_f = LibraryType("static class System.MathF")
math_f.add("const float PI = 3.141592653589793", "float32(math.pi)")
math_f.add("const float Tau = 6.283185307179586", "float32(math.tau)")
math_f.add("const float E = 2.718281828459045", "float32(math.e)")

single, double, decimal = TABLE_OF[types.FLOAT], TABLE_OF[types.DOUBLE], TABLE_OF[types.DECIMAL]
REAL_TABLES = [(math, "double"), (math_f, "float"), (double, "double"), (single, "float")]

# The arguments for which Python does not raise.
_DOMAINS: dict[str, tuple[float, float]] = {
    **dict.fromkeys(["Sin", "Cos", "Tan"], (-1e308, 1e308)),
    **dict.fromkeys(["Atan", "Tanh", "Asinh", "Cbrt"], (-inf, inf)),
    **dict.fromkeys(["Asin", "Acos"], (-1, 1)),
    **dict.fromkeys(["Sinh", "Cosh"], (-709, 709)),
    "Acosh": (1, inf),
    "Atanh": (-0.999999, 0.999999),
    "Exp": (-inf, 709),
}


def _fill(call: LibraryCall, template: str) -> core.Expr:
    """The `math` module takes integers as they are, and computes with doubles."""
    for name, argument in call.arguments.items():
        call.bind(name, floats.unpromoted(call.ctx, argument))
    return floats.rounded(call.fill(template), call.node.type)


def _lies_within(call: LibraryCall, low: float, high: float) -> bool:
    least, greatest = call.ctx.fact(Ranges).of_real(call.arguments["x"])
    return low <= least and greatest <= high


def _function(call: LibraryCall) -> core.Expr:
    name = call.member.name
    is_doubted = floats.expects_nan if name in ("Sin", "Cos", "Tan") else floats.may_leave_domain
    is_risky = not _lies_within(call, *_DOMAINS[name]) and is_doubted(call.ctx)
    function = f"math.{name.lower()}"
    return _fill(call, f"ieee({function}, {{x}})" if is_risky else f"{function}({{x}})")


def _square_root(call: LibraryCall) -> core.Expr:
    is_safe = _lies_within(call, 0, inf) or not floats.may_leave_domain(call.ctx)
    return _fill(call, "math.sqrt({x})" if is_safe else "ieee_sqrt({x})")


def _logarithm(call: LibraryCall) -> core.Expr:
    function = f"math.{call.member.name.lower()}"
    if "newBase" in call:
        is_safe = not floats.may_leave_domain(call.ctx)
        base = call.constant("newBase") or 0
        is_safe = is_safe or (base > 1 and _lies_within(call, ulp(0), inf))
        if call.node.type == types.FLOAT:
            return _fill(call, "log_in_base({x}, {newBase}, float32)")
        return _fill(call, "math.log({x}, {newBase})" if is_safe else "log_in_base({x}, {newBase})")
    if _lies_within(call, ulp(0), inf) or not floats.may_leave_domain(call.ctx):
        return _fill(call, f"{function}({{x}})")
    return _fill(
        call, "ieee_log({x})" if function == "math.log" else f"ieee_log({{x}}, {function})"
    )


def _power(call: LibraryCall) -> core.Expr:
    is_finite = reals.is_finite(call.ctx.fact(Ranges).of_real(call.node))
    if not is_finite and floats.may_leave_domain(call.ctx):
        return _fill(call, "ieee_pow({x}, {y})")
    base, exponent = (floats.promoted_integer(call.ctx, call.arguments[n]) for n in "xy")
    # `**` gives an `int` for two of them, and a complex number for a fractional exponent.
    return _fill(call, "{x} ** {y}" if exponent and not base else "math.pow({x}, {y})")


def _two_reals(call: LibraryCall) -> core.Expr:
    return _fill(call, f"math.{call.member.name.lower()}({{x}}, {{y}})")


for table, real in REAL_TABLES:
    for name in _DOMAINS:
        table.add(f"static {real} {name}({real} x)", _function)
    for name in "Log", "Log2", "Log10":
        table.add(f"static {real} {name}({real} x)", _logarithm)
    table.add(f"static {real} Log({real} x, {real} newBase)", _logarithm)
    table.add(f"static {real} Sqrt({real} x)", _square_root)
    table.add(f"static {real} Pow({real} x, {real} y)", _power)
    table.add(f"static {real} CopySign({real} x, {real} y)", _two_reals)
    table.add(
        f"static {real} Atan2({real} y, {real} x)", lambda call: _fill(call, "math.atan2({y}, {x})")
    )

double.add("static double Hypot(double x, double y)", _two_reals)
double.add("static double DegreesToRadians(double degrees)", "{degrees} * math.pi / 180")
double.add("static double RadiansToDegrees(double radians)", "{radians} * 180 / math.pi")
double.add(
    "static double Lerp(double value1, double value2, double amount)",
    "fused_multiply_add({value1}, 1 - {amount}, {value2} * {amount})",
)

REAL_TESTS = {
    "NaN": "math.isnan({value})",
    "Finite": "math.isfinite({value})",
    "Infinity": "math.isinf({value})",
    "PositiveInfinity": "{value} == math.inf",
    "NegativeInfinity": "{value} == -math.inf",
    "Negative": "math.isnan({value}) or math.copysign(1, {value}) < 0",
    "Integer": "{value}.is_integer()",
    "Positive": "not math.isnan({value}) and math.copysign(1, {value}) > 0",
    "EvenInteger": "{value} % 2 == 0",
    "OddInteger": "abs({value}) % 2 == 1",
}
for type_ in types.FLOAT, types.DOUBLE:
    for name, test in REAL_TESTS.items():
        TABLE_OF[type_].add(f"static bool Is{name}({type_} value)", test)


def _absolute(call: LibraryCall) -> core.Expr:
    ctx, value = call.ctx, call.arguments["value"]
    may_overflow = (
        types.is_integer(value.type)
        and ctx.fact(Ranges).of(value)[0] == intervals.limits(value.type)[0]
        and (
            not exceptions.may_skip_check(ctx, call.node, "System.OverflowException")
            if ctx.fact(OverflowEvidence).is_extreme(value)
            else not ctx.may_assume(Assumption.NO_OVERFLOW)
        )
    )
    if may_overflow:
        return call.fill("checked_abs({value}, {kind})", kind=integers.kind_name(value.type))
    return call.fill("abs({value})")


def _extreme(call: LibraryCall) -> core.Expr:
    function = call.member.name.lower()
    if function == "min" and call.node.type == types.DECIMAL:
        # Of 1.0 and 1.00, .NET takes the second and Python the first.
        first, second = call.arguments
        return call.fill(f"min({{{second}}}, {{{first}}})")
    values = [call.value(name) for name in call.arguments]
    if types.is_floating(call.node.type) and not _are_plainly_ordered(call):
        return integers.pure(f"ieee_{function}", *values)
    return integers.pure(function, *(each for value in values for each in _rivals(value, function)))


def _are_plainly_ordered(call: LibraryCall) -> bool:
    """Python's `min` and `max` differ for NaN, and for two zeros of opposite signs."""
    ctx, numbers = call.ctx, call.arguments.values()
    if not floats.expects_nan(ctx):
        return True
    is_distinct = any(map(ctx.fact(Ranges).is_nonzero, numbers))
    are_whole = all(floats.promoted_integer(ctx, number) for number in numbers)
    return floats.is_finite(ctx, *numbers) and (is_distinct or are_whole)


def _rivals(value: core.Expr, function: str) -> list[core.Expr]:
    """`max(a, max(b, c))` is `max(a, b, c)`."""
    match value:
        case core.Call(core.Global(name), [_, *_, last]) if name == function:
            return [value] if isinstance(last, core.Keyword) else value.arguments
    return [value]


def add_order_functions(table: LibraryType, name: str, first: str = "x", second: str = "y") -> None:
    table.add(f"static {name} Max({name} {first}, {name} {second})", _extreme)
    table.add(f"static {name} Min({name} {first}, {name} {second})", _extreme)


def clamp(call: LibraryCall) -> str:
    clamped = "min(max({value}, {min}), {max})"
    limits = (call.arguments[name] for name in ("min", "max"))
    passes_nan = types.is_floating(call.node.type) and str(call.member.owner) != "Math"
    if passes_nan and not all(floats.is_finite(call.ctx, each) for each in limits):
        clamped = "ieee_min(ieee_max({value}, {min}), {max})"
    if refusals.is_ordered(call, "min", "max"):
        return clamped
    message = """"'" + to_text({min}) + "' cannot be greater than " + to_text({max}) + "." """
    return refusals.refusing(call, "{min} > {max}", "Argument", message) + clamped


_DECIMAL_METHODS = {"Add": "+", "Subtract": "-", "Multiply": "*", "Divide": "/", "Remainder": "%"}

for type_ in NUMBERS:
    for table in math, TABLE_OF[type_]:
        add_order_functions(table, str(type_), *(["val1", "val2"] if table is math else []))
        table.add(f"static {type_} Clamp({type_} value, {type_} min, {type_} max)", clamp)
        if type_ not in UNSIGNED:
            table.add(f"static {type_} Abs({type_} value)", _absolute)
            table.add(f"static int Sign({type_} value)", "sign_of({value})")

add_order_functions(math_f, "float")
math_f.add("static float Abs(float value)", _absolute)
math_f.add("static int Sign(float value)", "sign_of({value})")


def divide_with_remainder(call: LibraryCall) -> str:
    ranges = call.ctx.fact(Ranges)
    if all(ranges.of(call.arguments[name])[0] >= 0 for name in ("left", "right")):
        both = "divmod({left}, {right})"
    else:
        both = "div({left}, {right}), rem({left}, {right})"
        type_ = call.arguments["left"].type
        if type_ in SIGNED and intervals.contains(ranges.of(call.arguments["right"]), -1):
            # The least value by -1 overflows. A narrow type is divided as an `int`, and wraps.
            fit = "wrap_int" if intervals.bits(type_) < 32 else "checked_int"
            kind = integers.kind_name(type_).value
            both = f"{fit}(div({{left}}, {{right}}), {kind!r}), rem({{left}}, {{right}})"
    return f"quotient, {{result}} = {both}\nquotient" if "result" in call else both


def add_integer_tests(table: LibraryType, name: str, is_signed: bool) -> None:
    pair = f"({name} Quotient, {name} Remainder)"
    table.add(f"static {pair} DivRem({name} left, {name} right)", divide_with_remainder)
    table.add(f"static bool IsEvenInteger({name} value)", "{value} % 2 == 0")
    table.add(f"static bool IsOddInteger({name} value)", "{value} % 2 == 1")
    if is_signed:
        table.add(f"static bool IsNegative({name} value)", "{value} < 0")
        table.add(f"static bool IsPositive({name} value)", "{value} >= 0")


for type_ in *SIGNED, *UNSIGNED:
    operands = f"{type_} left, {type_} right"
    add_integer_tests(TABLE_OF[type_], str(type_), type_ in SIGNED)
    math.add(
        f"static ({type_} Quotient, {type_} Remainder) DivRem({operands})", divide_with_remainder
    )
    if type_ in SIGNED[2:]:
        math.add(f"static {type_} DivRem({operands}, out {type_} result)", divide_with_remainder)

for name, operator in _DECIMAL_METHODS.items():
    decimal.add(f"static decimal {name}(decimal d1, decimal d2)", f"{{d1}} {operator} {{d2}}")
decimal.add("static bool IsInteger(decimal value)", "{value} == int({value})")
decimal.add("static decimal Negate(decimal d)", "-{d}")
decimal.add("static int Compare(decimal d1, decimal d2)", "sign_of({d1}.compare({d2}))")
decimal.add("byte Scale { get; }", "-int({self}.as_tuple().exponent)")
