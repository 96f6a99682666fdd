"""The values of constant expressions, computed as the C# compiler computes them."""

from __future__ import annotations

import decimal
import math
import operator
import struct
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from unsharp.binding.rules import relations
from unsharp.model import bound, types
from unsharp.model.symbols import Field, Local
from unsharp.model.types import BOOL, CHAR, DECIMAL, DOUBLE, FLOAT, Type

# A result that does not fit raises OverflowError; a division by zero, ZeroDivisionError.

_COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "<=": operator.le,
    ">=": operator.ge,
}
_PLAIN: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "&": operator.and_,
    "&&": operator.and_,
    "|": operator.or_,
    "||": operator.or_,
    "^": operator.xor,
}
_DECIMAL_LIMIT = 2**96
_DECIMAL_PLACES = 28


def is_constant(value: bound.Expr) -> bool:
    if value.constant is not None or bound.is_null(value):
        return True
    match value:
        case bound.VariableUse(Local(role="const")):
            return True
        case bound.FieldAccess(member=Field(modifiers=modifiers)):
            return "const" in modifiers
        case bound.Convert(operand):
            return (
                relations.is_reference_type(value.type)
                and operand.constant is None
                and is_constant(operand)
            )
    return isinstance(value, bound.Default) and relations.is_reference_type(value.type)


def is_text(value: bound.Expr) -> bool:
    """Whether it is a constant string, or null."""
    return value.type in (types.STRING, types.NULL) and is_constant(value)


def zero(type_: Type) -> Any:
    """The default value of a type, if that is a constant other than null."""
    if type_ == BOOL:
        return False
    plain = relations.underlying(type_)
    return converted(0, plain, wraps=False) if plain == CHAR or types.is_numeric(plain) else None


def converted(value: Any, target: Type, wraps: bool) -> Any:
    """A number or a character, as a value of a numeric type, an enum or `char`."""
    target = relations.underlying(target)
    number = ord(value) if isinstance(value, str) else value
    if target == DECIMAL:
        return _to_decimal(number)
    if target in (FLOAT, DOUBLE):
        return _rounded(float(number), target)
    if isinstance(number, int):
        whole = _fitted(number, target, wraps)
    else:
        whole = _truncated(number, target, wraps and isinstance(number, float))
    return chr(whole) if target == CHAR else whole


def _limits(type_: Type) -> tuple[int, int]:
    return types.INTEGER_LIMITS[types.USHORT if type_ == CHAR else type_]


def _fitted(number: int, type_: Type, wraps: bool) -> int:
    low, high = _limits(type_)
    if not (wraps or low <= number <= high):
        raise OverflowError
    return (number - low) % (high - low + 1) + low


def _truncated(number: float | Decimal, type_: Type, wraps: bool) -> int:
    low, high = _limits(type_)
    if math.isfinite(number) and low <= int(number) <= high:
        return int(number)
    if wraps:
        return 0
    raise OverflowError


def _rounded(number: float, type_: Type) -> float:
    if type_ == DOUBLE:
        return number
    try:
        return float(struct.unpack("f", struct.pack("f", number))[0])
    except OverflowError:
        return math.copysign(math.inf, number)


def _wide_decimals() -> decimal.Context:
    return decimal.Context(prec=90, rounding=decimal.ROUND_HALF_EVEN)


def _to_decimal(number: int | float | Decimal) -> Decimal:
    if isinstance(number, float):
        if not math.isfinite(number):
            raise OverflowError
        number = Decimal(f"{number:.15g}")
    exact, wide = Decimal(number), _wide_decimals()
    written = -int(exact.as_tuple().exponent)
    for places in range(min(max(written, 0), _DECIMAL_PLACES), -1, -1):
        if wide.scaleb(exact, places).copy_abs() < _DECIMAL_LIMIT:
            return wide.plus(wide.quantize(exact, Decimal((0, (1,), -places))))
    raise OverflowError


def unary(symbol: str, value: Any, type_: Type, wraps: bool) -> Any:
    if symbol in ("!", "+"):
        return not value if symbol == "!" else value
    if isinstance(value, Decimal):
        return value.copy_negate()
    if isinstance(value, float):
        return -value
    plain = relations.underlying(type_)
    return _fitted(-value, plain, wraps) if symbol == "-" else _fitted(~value, plain, wraps=True)


def binary(symbol: str, left: Any, right: Any, result: Type, wraps: bool) -> Any:
    if symbol in _COMPARISONS:
        return _COMPARISONS[symbol](left, right)
    if isinstance(left, bool | str):
        return _PLAIN[symbol](left, right)
    if isinstance(left, float):
        return _rounded(_real(symbol, left, right), result)
    if symbol in ("/", "%") and right == 0:
        raise ZeroDivisionError
    if isinstance(left, Decimal):
        return _decimal(symbol, left, right)
    return _integer(symbol, left, right, relations.underlying(result), wraps)


def _real(symbol: str, left: float, right: float) -> float:
    if symbol == "/":
        return left / right if right else left * math.copysign(math.inf, right)
    if symbol == "%":
        return math.fmod(left, right) if right and math.isfinite(left) else math.nan
    return float(_PLAIN[symbol](left, right))


def _decimal(symbol: str, left: Decimal, right: Decimal) -> Decimal:
    wide = _wide_decimals()
    operations = {"+": wide.add, "-": wide.subtract, "*": wide.multiply, "/": wide.divide}
    return _to_decimal(operations.get(symbol, wide.remainder)(left, right))


def _integer(symbol: str, left: int, right: int, type_: Type, wraps: bool) -> int:
    if symbol in ("<<", ">>", ">>>"):
        bits = 64 if type_ in (types.LONG, types.ULONG) else 32
        shifted = left % 2**bits if symbol == ">>>" else left
        count = right % bits
        return _fitted(shifted << count if symbol == "<<" else shifted >> count, type_, wraps=True)
    if symbol in ("/", "%"):
        quotient = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
        return _fitted(quotient if symbol == "/" else left - quotient * right, type_, wraps)
    return _fitted(_PLAIN[symbol](left, right), type_, wraps)
