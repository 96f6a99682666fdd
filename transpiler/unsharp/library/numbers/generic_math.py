"""The interfaces that let generic code do arithmetic. The values' own types choose the operation."""

from unsharp.core import nodes as core
from unsharp.lowering import reflection, untranslated
from unsharp.lowering.context import Assumption
from unsharp.lowering.library_calls import LibraryCall
from unsharp.model.catalog import LibraryType

_BINARY = "<TSelf, TOther, TResult>"
_PAIR = "TSelf left, TOther right"


def _interface(header: str) -> LibraryType:
    return LibraryType(f"interface System.Numerics.{header}", hint="Any")


def _arithmetic(name: str, operator: str, template: str = "") -> LibraryType:
    def translate(call: LibraryCall) -> str:
        if not call.ctx.may_assume(Assumption.NO_OVERFLOW):
            why = "results are neither wrapped nor rounded to the size of their type"
            untranslated.may_differ(call.ctx, call.node.span, "generic arithmetic", why)
        return template or f"{{left}} {operator} {{right}}"

    table = _interface(f"I{name}Operators{_BINARY}")
    table.add(f"static abstract TResult operator {operator}({_PAIR})", translate)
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
    " IIncrementOperators<TSelf>, IEqualityOperators<TSelf, TSelf, bool>"
)
number_base.add("static abstract TSelf Abs(TSelf value)", "abs({value})")
number_base.add("static abstract bool IsZero(TSelf value)", "{value} == 0")
number_base.add("static abstract bool IsNegative(TSelf value)", "{value} < 0")


@number_base.rule(
    "static abstract TSelf Zero { get; }",
    "static abstract TSelf One { get; }",
    "static virtual TSelf CreateChecked<TOther>(TOther value)",
)
def _create(call: LibraryCall) -> core.Expr:
    value = "{value}" if "value" in call else int(call.member.name == "One")
    return call.fill(f"{{kind}}({value})", kind=reflection.type_object(call.ctx, call.node.type))


number = _interface(
    "INumber<TSelf> : INumberBase<TSelf>, IComparable, IComparable<TSelf>,"
    f" IModulus{_ON_ITSELF}, IComparisonOperators<TSelf, TSelf, bool>"
)
number.add("static virtual TSelf Max(TSelf x, TSelf y)", "max({x}, {y})")
number.add("static virtual TSelf Min(TSelf x, TSelf y)", "min({x}, {y})")

binary_integer = _interface("IBinaryInteger<TSelf> : INumber<TSelf>")
