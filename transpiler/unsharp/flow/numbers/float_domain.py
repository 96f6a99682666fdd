"""Evidence that a program's floating-point values may be NaN or infinite."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from decimal import Decimal

from unsharp.flow.storage.captures import Captures
from unsharp.flow.values.spread import reached_from
from unsharp.model import bound, types
from unsharp.model.program import Program

_SPECIAL_CONSTANTS = ("NaN", "PositiveInfinity", "NegativeInfinity")
_SPECIAL_TESTS = ("IsNaN", "IsFinite", "IsInfinity", "IsPositiveInfinity", "IsNegativeInfinity")
# For the first argument of each function, which values it has no finite answer for.
_OUTSIDE: dict[str, Callable[[float], bool]] = {
    "Sqrt": lambda x: x < 0,
    "Exp": lambda x: x > 709,
    **dict.fromkeys(["Log", "Log2", "Log10"], lambda x: x <= 0),
    **dict.fromkeys(["Asin", "Acos"], lambda x: abs(x) > 1),
}
_PASSING = (
    bound.VariableUse,
    bound.FieldAccess,
    bound.PropertyAccess,
    bound.Placeholder,
    bound.Convert,
    bound.Collection,
    bound.ArrayElement,
)


def leaves_domain(program: Program) -> bool:
    names = [access.member for access in program.nodes(bound.FieldAccess)]
    if any(member.is_library and member.name in _SPECIAL_CONSTANTS for member in names):
        return True
    operands: dict[Callable[[float], bool], list[bound.Expr]] = {_is_zero: []}
    for call in program.nodes(bound.Call):
        name = call.method.name if call.method.is_library else ""
        if name in _SPECIAL_TESTS or (name == "Pow" and _is_undefined_power(call)):
            return True
        if name in _OUTSIDE and types.is_floating(call.type):
            operands.setdefault(_OUTSIDE[name], []).append(call.arguments[0].value)
    for binary in program.nodes(bound.Binary):
        if binary.operator in ("/", "%") and types.is_floating(binary.type):
            operands[_is_zero].append(binary.right)
    return any(
        not reached_by_constant(program, is_outside).isdisjoint(found)
        for is_outside, found in operands.items()
        if found
    )


def _is_zero(value: float) -> bool:
    return value == 0


def _is_undefined_power(call: bound.Call) -> bool:
    base, exponent = (argument.value.constant for argument in call.arguments)
    if not (isinstance(base, float) and isinstance(exponent, float)):
        return False
    return (base < 0 and exponent % 1 != 0) or (base == 0 and exponent < 0) or exponent > 308


def reached_by_constant(program: Program, is_outside: Callable[[float], bool]) -> set[object]:
    return reached_from(
        program, _constants(program, is_outside), lambda expr: isinstance(expr, _PASSING)
    )


def _constants(program: Program, is_outside: Callable[[float], bool]) -> Iterator[bound.Expr]:
    for expr in (*program.nodes(bound.Literal), *program.nodes(bound.Unary)):
        is_number = type(expr.constant) in (int, float, Decimal)
        if is_number and is_outside(expr.constant) and not _is_starting_value(program, expr):
            yield expr


def _is_starting_value(program: Program, value: bound.Expr) -> bool:
    """The 0 that a sum or a count begins with says nothing about where it ends."""
    match next((a for a in program.ancestors(value) if not isinstance(a, bound.Convert)), None):
        case bound.Declare(variable):
            return program.fact(Captures).is_reassigned(variable)
        case bound.Assign():
            return True
        case None:
            member = program.member_of(value)
            return member is None or not member.modifiers & {"const", "readonly"}
    return False
