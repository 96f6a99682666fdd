"""Evidence that a program can tell .NET's `decimal` from Python's 28-digit `Decimal`."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal

from unsharp.flow.numbers.float_domain import reached_by_constant
from unsharp.flow.values.spread import reached_from
from unsharp.model import bound, types
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program

_ROUNDING = ("Round", "Floor", "Ceiling", "Truncate")
_CAUGHT = ("System.DivideByZeroException", "System.OverflowException", "System.ArithmeticException")


def shows_all_digits(program: Program) -> bool:
    constants = (*program.nodes(bound.Literal), *program.nodes(bound.FieldAccess))
    if any(isinstance(c.constant, Decimal) and _is_extreme(c.constant) for c in constants):
        return True
    if any(isinstance(real, float) and 0 < abs(real) < 1e-6 for real in _converted(program)):
        return True
    caught = [catch.exception_type or types.UNKNOWN for catch in program.nodes(bound.Catch)]
    for binary in program.nodes(bound.Binary) if caught else ():
        failures = _CAUGHT if binary.operator in ("/", "%") else _CAUGHT[1:]
        if binary.type == types.DECIMAL and any(types.is_named(t, *failures) for t in caught):
            return True
    long_values = reached_from(program, _long_results(program), _keeps_digits)
    return any(isinstance(v, bound.Expr) and _is_printed(program, v) for v in long_values)


def may_have_negative_zero(program: Program) -> bool:
    """Python prints the sign of a remainder that is zero, and of a zero times a negative."""
    operations = [b for b in program.nodes(bound.Binary) if b.type == types.DECIMAL]
    differences = [b for b in operations if b.operator == "-"]
    if not differences:
        return False
    negative = reached_from(program, differences, lambda expr: expr.type == types.DECIMAL)
    zero = reached_by_constant(program, lambda value: value == 0)
    return any(
        (b.operator == "%" and b.left in negative)
        or (b.operator == "*" and {b.left, b.right} & negative and {b.left, b.right} & zero)
        for b in operations
    )


def _converted(program: Program) -> Iterator[object]:
    """The constants that are made decimals."""
    yield from (c.operand.constant for c in program.nodes(bound.Convert) if c.type == types.DECIMAL)
    for call in program.nodes(bound.Call):
        if call.method.name == "ToDecimal" and call.arguments:
            yield call.arguments[0].value.constant


def _is_extreme(value: Decimal) -> bool:
    _, digits, exponent = value.as_tuple()
    return len(digits) > 14 or int(exponent) > 14 or value.adjusted() < -6


def _long_results(program: Program) -> Iterator[bound.Expr]:
    """Quotients, and products that are multiplied again and again."""
    for binary in program.nodes(bound.Binary):
        if types.without_nullable(binary.type) != types.DECIMAL:
            continue
        if (
            binary.operator == "/"
            and not _gives_short_quotients(binary.right.constant)
            or binary.operator == "*"
            and _is_repeated(program, binary)
        ):
            yield binary
    for call in program.nodes(bound.Call):
        if call.method.name in ("Average", "Divide") and call.type == types.DECIMAL:
            yield call


def _gives_short_quotients(divisor: object) -> bool:
    if not isinstance(divisor, Decimal) or not divisor or divisor.as_tuple().exponent != 0:
        return False
    return 10**4 % divisor == 0


def _is_repeated(program: Program, product: bound.Binary) -> bool:
    loops = (bound.While, bound.DoWhile, bound.For)
    is_whole = any(
        isinstance(factor, bound.Convert) and types.is_integer(factor.operand.type)
        for factor in (product.left, product.right)
    )
    return not is_whole and any(isinstance(outer, loops) for outer in program.ancestors(product))


def _keeps_digits(expr: bound.Expr) -> bool:
    if isinstance(expr, bound.Call) and expr.method.is_library and expr.method.name in _ROUNDING:
        return False
    is_primitive = isinstance(expr.type, types.NamedType) and expr.type.definition in types.KEYWORDS
    return expr.type in (types.DECIMAL, types.OBJECT) or not is_primitive


def _is_printed(program: Program, value: bound.Expr) -> bool:
    """Without a format that rounds it."""
    parent = program.parent(value)
    if isinstance(parent, bound.Argument):
        if (method := parent.parameter.function) and method.owner and method.owner.is_record:
            return method.is_primary
        parent = program.parent(parent)
    match parent:
        case bound.Hole(format=format_):
            return not format_
        case bound.Binary():
            return parent.type == types.STRING
        case bound.Call(receiver, method, _, arguments) if (
            method.name == "ToString" or contract_of(method).only_prints
        ):
            formats = [a.value.constant for a in arguments if a.parameter.name == "format"]
            return not any(receiver is value or ":" in (text or "") for text in formats)
    return isinstance(parent, bound.NewAnonymous)
