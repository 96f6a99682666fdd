"""How many digits any `decimal` of a program can have after its point."""

from __future__ import annotations

from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import DECIMAL, TypeParameter, is_floating, is_integer, without_nullable

ANY = 28
# The library's sources of new digits. Its other members pass on the ones that they are given.
_MAKERS = ("Parse", "TryParse", "ToDecimal", "Average", "Divide", "Multiply", "ChangeType")


def most_decimal_places(program: Program) -> int:
    """Sums and whole multiples keep the places of what they start from."""
    if program.entry_point is None or _makes_places(program):
        return ANY
    written = [literal.constant for literal in program.nodes(bound.Literal) if _is_decimal(literal)]
    return max((-number.as_tuple().exponent for number in written if number), default=0)


def _makes_places(program: Program) -> bool:
    for binary in filter(_is_decimal, program.nodes(bound.Binary)):
        is_multiple = _is_whole(binary.left) or _is_whole(binary.right)
        if binary.operator == "/" or (binary.operator == "*" and not is_multiple):
            return True
    for call in program.nodes(bound.Call):
        results = [call, *(argument.value for argument in call.arguments if argument.ref_kind)]
        if (
            call.method.is_library
            and call.method.name in _MAKERS
            and any(map(_is_decimal, results))
        ):
            return True
    conversions = filter(_is_decimal, program.nodes(bound.Convert))
    if any(is_floating(without_nullable(made.operand.type)) for made in conversions):
        return True
    is_generic = any(isinstance(b.type, TypeParameter) for b in program.nodes(bound.Binary))
    return is_generic or any(map(_is_decimal, program.nodes(bound.New)))


def _is_decimal(expr: bound.Expr) -> bool:
    return without_nullable(expr.type) == DECIMAL


def _is_whole(factor: bound.Expr) -> bool:
    if factor.constant is not None:
        return bool(factor.constant == int(factor.constant))
    return isinstance(factor, bound.Convert) and is_integer(factor.operand.type)
