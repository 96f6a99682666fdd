"""Where .NET's `decimal` differs from Python's."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_EVEN, Context, Decimal
from typing import Any, TypeVar

from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError
from unsharp_support.integers import int32

__all__ = [
    "DECIMAL_MAX",
    "Decimal96",
    "decimal_bits",
    "decimal_from_bits",
    "decimal_from_float",
    "decimal_from_parts",
    "decimal_to_currency",
    "decimal_to_float",
    "round_decimal",
]

AnyDecimal = TypeVar("AnyDecimal", bound=Decimal)

# Wide enough for any sum or product to be exact, and for a quotient to round only once.
_UNROUNDED = Context(prec=100)
_MOST_PLACES = 28
_DECIMAL_LIMIT = 2**96


def _decimal_places(value: Decimal) -> int:
    return -int(value.as_tuple().exponent)


def _decimal_digits(value: Decimal) -> int:
    return int(_UNROUNDED.scaleb(value.copy_abs(), max(_decimal_places(value), 0)))


def _with_places(value: Decimal, places: int, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    return value.quantize(Decimal((0, (1,), -places)), rounding, _UNROUNDED)


def _fit_96_bits(value: Decimal) -> Decimal:
    if value.is_finite() and (not value or value.adjusted() < 29):
        most = min(_decimal_places(value), _MOST_PLACES, _MOST_PLACES - value.adjusted())
        for places in range(max(most, 0), -1, -1):
            fitted = _with_places(value, places)
            if _decimal_digits(fitted) < _DECIMAL_LIMIT:
                return fitted
    raise OverflowError("Value was either too large or too small for a Decimal.")


def _decimal_sum(left: Decimal, right: Decimal) -> Decimal:
    if total := _UNROUNDED.add(left, right):
        return total
    # The sign of a zero is never printed, but a conversion to `double` keeps it.
    choose = min if left else max
    return total.copy_sign(choose(left, right, key=_decimal_places))


def _decimal_product(left: Decimal, right: Decimal) -> Decimal:
    product = _UNROUNDED.multiply(left, right)
    if product.adjusted() >= -_MOST_PLACES - 1 and product:
        return product
    # A product that vanishes keeps its places only when both factors are short.
    is_short = max(_decimal_digits(left), _decimal_digits(right)) < 2**32
    keeps_places = _decimal_places(product) <= _MOST_PLACES + 19 if is_short else bool(product)
    return product if keeps_places else Decimal(0)


def _decimal_quotient(dividend: Decimal, divisor: Decimal) -> Decimal:
    if not divisor:
        raise ZeroDivisionError("Attempted to divide by zero.")
    quotient = _UNROUNDED.divide(dividend, divisor)
    fitted = _fit_96_bits(quotient)
    return fitted if fitted == quotient else fitted.normalize(_UNROUNDED)


def _decimal_remainder(dividend: Decimal, divisor: Decimal) -> Decimal:
    if not divisor:
        raise ZeroDivisionError("Attempted to divide by zero.")
    is_smaller = dividend.copy_abs() < divisor.copy_abs()
    return dividend if is_smaller else _UNROUNDED.remainder(dividend, divisor)


def _decimal_operators(
    compute: Callable[[Decimal, Decimal], Decimal],
) -> tuple[Callable[[Any, Any], Decimal96], Callable[[Any, Any], Decimal96]]:
    def forward(left: Any, right: Any) -> Decimal96:
        if not isinstance(right, Decimal | int):
            return NotImplemented  # type: ignore[no-any-return]
        return Decimal96(compute(Decimal(left), Decimal(right)))

    return forward, lambda right, left: forward(left, right)


class Decimal96(Decimal):
    """A `Decimal` with .NET's limits: 96 bits of digits, up to 28 of them after the point."""

    __slots__ = ()

    def __new__(cls, value: Decimal | int | str = 0) -> Decimal96:
        return super().__new__(cls, _fit_96_bits(Decimal(value)))

    __add__, __radd__ = _decimal_operators(_decimal_sum)
    __sub__, __rsub__ = _decimal_operators(lambda a, b: _decimal_sum(a, b.copy_negate()))
    __mul__, __rmul__ = _decimal_operators(_decimal_product)
    __truediv__, __rtruediv__ = _decimal_operators(_decimal_quotient)
    __mod__, __rmod__ = _decimal_operators(_decimal_remainder)

    def __neg__(self) -> Decimal96:
        return Decimal96(self.copy_negate())

    def __abs__(self) -> Decimal96:
        return Decimal96(self.copy_abs())

    def __str__(self) -> str:
        return format(self)

    def __format__(self, spec: str, context: Context | None = None) -> str:
        plain = self if self else self.copy_abs()
        return Decimal.__format__(plain, spec if spec[-1:].isalpha() else f"{spec}f")


DECIMAL_MAX = Decimal96(_DECIMAL_LIMIT - 1)


def round_decimal(
    value: AnyDecimal, places: int = 0, rounding: str = ROUND_HALF_EVEN
) -> AnyDecimal:
    """Unlike `round`, it adds no zeros."""
    if _decimal_places(value) <= places:
        return value
    rounded = _with_places(value, places, rounding)
    return type(value)(rounded if rounded else rounded.copy_abs())


def decimal_from_float(value: float, digits: int = 15) -> Decimal:
    """Keep as many digits as are sure: 15 of a `double`, 7 of a `float`."""
    rounded = Decimal(value)
    if 1e-30 < abs(value) < 1e30:  # .NET scales in floating point, which can tip the last digit.
        places = min(digits - 1 - math.floor(math.frexp(value)[1] * math.log10(2)), 28)
        scaled = value * float(10**places) if places >= 0 else value / float(10**-places)
        if abs(scaled) < 10 ** (digits - 1) and places < 28:
            scaled, places = scaled * 10, places + 1
        rounded = Decimal(round(scaled)).scaleb(-places, _UNROUNDED)
    fitted = _fit_96_bits(rounded).normalize(_UNROUNDED)
    return _with_places(fitted, max(_decimal_places(fitted), 0)) or Decimal(0)


def decimal_to_float(value: Decimal) -> float:
    """As .NET does it: the digits are rounded to a `double`, and then divided."""
    places = max(_decimal_places(value), 0)
    high, low = divmod(_decimal_digits(value), 2**64)
    size = (float(low) + high * 2.0**64) / float(10**places)
    return -size if value.is_signed() else size


def decimal_from_parts(low: int, middle: int, high: int, is_negative: bool, places: int) -> Decimal:
    if places > _MOST_PLACES:
        rule = f"scale ('{places}') must be less than or equal to '28'. (Parameter 'scale')"
        raise ArgumentOutOfRangeError(f"{rule}\nActual value was {places}.")
    digits = sum(word % 2**32 << 32 * place for place, word in enumerate((low, middle, high)))
    return Decimal(f"{'-' * is_negative}{digits}E{-places}")


def decimal_from_bits(words: Sequence[int]) -> Decimal:
    """Three words of digits, and one for the sign and the places."""
    if len(words) != 4 or words[3] & 0x7F00FFFF or words[3] >> 16 & 0xFF > _MOST_PLACES:
        raise ArgumentError(
            "Decimal constructor requires an array or span of four valid decimal bytes."
        )
    return decimal_from_parts(words[0], words[1], words[2], words[3] < 0, words[3] >> 16 & 0xFF)


def decimal_bits(value: Decimal) -> list[int]:
    digits, flags = _decimal_digits(value), value.is_signed() << 31
    flags |= max(_decimal_places(value), 0) << 16
    return [int32(word) for word in (digits, digits >> 32, digits >> 64, flags)]


def decimal_to_currency(value: Decimal) -> int:
    """In ten-thousandths."""
    if not -(2**63) <= (amount := round(_UNROUNDED.scaleb(value, 4))) < 2**63:
        raise OverflowError("Value was either too large or too small for a Currency.")
    return amount
