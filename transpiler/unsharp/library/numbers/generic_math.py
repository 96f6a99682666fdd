"""The interfaces that let generic code do arithmetic. The values' types choose the operation."""

from collections.abc import Callable

from unsharp.core import nodes as core
from unsharp.lowering import interface
from unsharp.lowering.interface import Assumption, LibraryCall
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType

_BINARY = "<TSelf, TOther, TResult>"
_PAIR = "TSelf left, TOther right"


def _interface(header: str) -> LibraryType:
    return LibraryType(f"interface System.Numerics.{header}", hint="Any")


def _unwrapped(template: str) -> Callable[[LibraryCall], str]:
    def translate(call: LibraryCall) -> str:
        if not call.ctx.may_assume(Assumption.NO_OVERFLOW):
            why = "results are neither wrapped nor rounded to the size of their type"
            interface.may_differ(call.ctx, call.node.span, "generic arithmetic", why)
        return template

    return translate


def _arithmetic(name: str, operator: str, template: str = "") -> LibraryType:
    table = _interface(f"I{name}Operators{_BINARY}")
    translation = _unwrapped(template or f"{{left}} {operator} {{right}}")
    table.add(f"static abstract TResult operator {operator}({_PAIR})", translation)
    return table


OPERATORS = [
    _arithmetic("Addition", "+"),
    _arithmetic("Subtraction", "-"),
    _arithmetic("Multiply", "*"),
    _arithmetic("Division", "/", "dynamic_div({left}, {right})"),
    _arithmetic("Modulus", "%", "dynamic_rem({left}, {right})"),
]

negation = _interface("IUnaryNegationOperators<TSelf, TResult>")
negation.add("static abstract TResult operator -(TSelf value)", "-{value}")

increment = _interface("IIncrementOperators<TSelf>")
increment.add("static abstract TSelf operator ++(TSelf value)", "{value} + 1")

decrement = _interface("IDecrementOperators<TSelf>")
decrement.add("static abstract TSelf operator --(TSelf value)", "{value} - 1")

bitwise = _interface(f"IBitwiseOperators{_BINARY}")
for operator in "&|^":
    bitwise.add(
        f"static abstract TResult operator {operator}({_PAIR})", f"{{left}} {operator} {{right}}"
    )

shifts = _interface(f"IShiftOperators{_BINARY}")
shifts.add(f"static abstract TResult operator >>({_PAIR})", "{left} >> {right}")
shifts.add(f"static abstract TResult operator <<({_PAIR})", _unwrapped("{left} << {right}"))

equality = _interface(f"IEqualityOperators{_BINARY}")
comparison = _interface(f"IComparisonOperators{_BINARY} : IEqualityOperators{_BINARY}")
for operator in "==", "!=", "<", "<=", ">", ">=":
    (equality if operator in ("==", "!=") else comparison).add(
        f"static abstract TResult operator {operator}({_PAIR})", f"{{left}} {operator} {{right}}"
    )

_ON_ITSELF = "Operators<TSelf, TSelf, TSelf>"
number_base = _interface(
    f"INumberBase<TSelf> : IEquatable<TSelf>, IAddition{_ON_ITSELF}, ISubtraction{_ON_ITSELF},"
    f" IMultiply{_ON_ITSELF}, IDivision{_ON_ITSELF}, IUnaryNegationOperators<TSelf, TSelf>,"
    " IIncrementOperators<TSelf>, IDecrementOperators<TSelf>,"
    " IEqualityOperators<TSelf, TSelf, bool>"
)
number_base.add("static abstract TSelf Abs(TSelf value)", "abs({value})")
number_base.add("static abstract bool IsZero(TSelf value)", "{value} == 0")
number_base.add("static abstract bool IsNegative(TSelf value)", "{value} < 0")
number_base.add("static abstract bool IsEvenInteger(TSelf value)", "{value} % 2 == 0")


def _create(call: LibraryCall) -> core.Expr:
    target = call.node.type
    value = call.arguments.get("value") or bound.Literal(
        type=types.INT, constant=int(call.member.name == "One")
    )
    if types.is_numeric(target) and types.is_numeric(value.type):
        kind = bound.ConversionKind.NUMERIC
        return call.ctx.value(bound.Convert(value, kind, is_checked=True, type=target))
    kind_object = reflection.type_object(call.ctx, target)
    return core.Call(kind_object, [call.ctx.value(value)], core.Effect.NONE)


number_base.add("static abstract TSelf Zero { get; }", _create)
number_base.add("static abstract TSelf One { get; }", _create)
number_base.add("static virtual TSelf CreateChecked<TOther>(TOther value)", _create)

number = _interface(
    "INumber<TSelf> : INumberBase<TSelf>, IComparable, IComparable<TSelf>,"
    f" IModulus{_ON_ITSELF}, IComparisonOperators<TSelf, TSelf, bool>"
)
number.add("static virtual TSelf Max(TSelf x, TSelf y)", "max({x}, {y})")
number.add("static virtual TSelf Min(TSelf x, TSelf y)", "min({x}, {y})")

number.add(
    "static virtual TSelf Clamp(TSelf value, TSelf min, TSelf max)",
    "min(max({value}, {min}), {max})",
)

binary_integer = _interface(
    f"IBinaryInteger<TSelf> : INumber<TSelf>, IBitwise{_ON_ITSELF},"
    " IShiftOperators<TSelf, int, TSelf>"
)
