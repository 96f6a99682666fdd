"""Integers of a fixed size. A `kind` is the name of a .NET type, such as "Int32"."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

__all__ = [
    "INT32_MAX",
    "INT32_MIN",
    "INT64_MAX",
    "INT64_MIN",
    "UINT32_MAX",
    "UINT64_MAX",
    "big_mod_pow",
    "big_to_float",
    "checked_abs",
    "checked_int",
    "checked_int32",
    "checked_int64",
    "checked_rem",
    "checked_sum",
    "div",
    "div32",
    "div64",
    "int16",
    "int32",
    "int32_range",
    "int64",
    "int64_range",
    "int8",
    "narrow_int",
    "rem",
    "rem32",
    "rem64",
    "rotate_left",
    "round_to_int",
    "saturate",
    "trailing_zeros",
]

INT32_MIN = -(2**31)
INT32_MAX = 2**31 - 1
UINT32_MAX = 2**32 - 1
INT64_MIN = -(2**63)
INT64_MAX = 2**63 - 1
UINT64_MAX = 2**64 - 1

# The least and the greatest value of each kind, and what error messages call it.
INTEGER_KINDS = {
    "SByte": (-128, 127, "a signed byte"),
    "Byte": (0, 255, "an unsigned byte"),
    "Int16": (-32768, 32767, "an Int16"),
    "UInt16": (0, 65535, "a UInt16"),
    "Char": (0, 65535, "a character"),
    "Int32": (-(2**31), 2**31 - 1, "an Int32"),
    "UInt32": (0, 2**32 - 1, "a UInt32"),
    "Int64": (-(2**63), 2**63 - 1, "an Int64"),
    "UInt64": (0, 2**64 - 1, "a UInt64"),
    "Int128": (-(2**127), 2**127 - 1, "an Int128"),
    "UInt128": (0, 2**128 - 1, "a UInt128"),
}
_OVERFLOW_MESSAGE = "Arithmetic operation resulted in an overflow."


def int8(value: int) -> int:
    """Wrap around as an `sbyte` does."""
    return ((value + 0x80) & 0xFF) - 0x80


def int16(value: int) -> int:
    """Wrap around as a `short` does."""
    return ((value + 0x8000) & 0xFFFF) - 0x8000


def int32(value: int) -> int:
    """Wrap around as an `int` does."""
    if value.bit_length() < 32:
        return value
    return ((value + 0x8000_0000) & 0xFFFF_FFFF) - 0x8000_0000


def int64(value: int) -> int:
    """Wrap around as a `long` does."""
    if value.bit_length() < 64:
        return value
    return ((value - INT64_MIN) & UINT64_MAX) + INT64_MIN


def checked_int32(value: int) -> int:
    if INT32_MIN <= value <= INT32_MAX:
        return value
    raise OverflowError(_OVERFLOW_MESSAGE)


def checked_int64(value: int) -> int:
    if INT64_MIN <= value <= INT64_MAX:
        return value
    raise OverflowError(_OVERFLOW_MESSAGE)


def checked_int(value: float, kind: str) -> int:
    """Drop the fraction, and raise if the rest does not fit."""
    least, greatest, _ = INTEGER_KINDS[kind]
    if least - 1 < value < greatest + 1:
        return int(value)
    raise OverflowError(_OVERFLOW_MESSAGE)


def checked_sum(numbers: Iterable[int], bits: int = 32) -> int:
    """Raise as soon as the sum so far does not fit."""
    total, limit = 0, 1 << bits - 1
    for number in numbers:
        total += number
        if not -limit <= total < limit:
            raise OverflowError(_OVERFLOW_MESSAGE)
    return total


def narrow_int(value: int, kind: str) -> int:
    """Raise, as the library does, if the value does not fit."""
    least, greatest, name = INTEGER_KINDS[kind]
    if least <= value <= greatest:
        return value
    raise OverflowError(f"Value was either too large or too small for {name}.")


def round_to_int(value: Any, kind: str) -> int:
    """To the nearest, or else the even one. Raise if that does not fit."""
    if isinstance(value, float) and kind.endswith("64"):
        return checked_int(round(value, 0), kind)
    return narrow_int(round(value) if abs(value) < 2**65 else 2**64, kind)


def saturate(value: float, kind: str) -> int:
    """Drop the fraction, and stop at the limits. NaN gives 0."""
    least, greatest, _ = INTEGER_KINDS[kind]
    if least <= value <= greatest:
        return int(value)
    return least if value < 0 else greatest if value > 0 else 0


def checked_abs(value: int, kind: str) -> int:
    if value == INTEGER_KINDS[kind][0]:
        raise OverflowError("Negating the minimum value of a twos complement number is invalid.")
    return abs(value)


def div(dividend: int, divisor: int) -> int:
    """The quotient, rounded towards zero."""
    return dividend // divisor if (dividend < 0) == (divisor < 0) else -(-dividend // divisor)


def rem(dividend: int, divisor: int) -> int:
    """The remainder, with the sign of the dividend."""
    return dividend % divisor if (dividend < 0) == (divisor < 0) else dividend % -divisor


def div32(dividend: int, divisor: int) -> int:
    """As `div`, but raise for the least `int` over -1."""
    if dividend >= 0 <= divisor:
        return dividend // divisor
    return checked_int32(div(dividend, divisor))


def div64(dividend: int, divisor: int) -> int:
    """As `div`, but raise for the least `long` over -1."""
    if dividend >= 0 <= divisor:
        return dividend // divisor
    return checked_int64(div(dividend, divisor))


def rem32(dividend: int, divisor: int) -> int:
    """As `rem`, but raise for the least `int` over -1."""
    if dividend >= 0 <= divisor:
        return dividend % divisor
    return dividend - div32(dividend, divisor) * divisor


def rem64(dividend: int, divisor: int) -> int:
    """As `rem`, but raise for the least `long` over -1."""
    if dividend >= 0 <= divisor:
        return dividend % divisor
    return dividend - div64(dividend, divisor) * divisor


def int32_range(start: int, stop: int, step: int = 1) -> Iterable[int]:
    """As `range`, but an `int` counter that steps past its limit wraps, and goes on."""
    return _wrapping_range(range(start, stop, step), int32)


def int64_range(start: int, stop: int, step: int = 1) -> Iterable[int]:
    """As `range`, but a `long` counter that steps past its limit wraps, and goes on."""
    return _wrapping_range(range(start, stop, step), int64)


def _wrapping_range(numbers: range, wrap: Callable[[int], int]) -> Iterable[int]:
    def laps(lap: range) -> Iterator[int]:
        while lap:
            yield from lap
            lap = range(wrap(lap[-1] + lap.step), lap.stop, lap.step)

    after = numbers[-1] + numbers.step if numbers else 0
    return numbers if wrap(after) == after else laps(numbers)


def checked_rem(dividend: int, divisor: int, kind: str) -> int:
    """As `rem`, but raise where the quotient would not fit."""
    if divisor == -1:
        checked_int(-dividend, kind)
    return dividend % divisor if (dividend < 0) == (divisor < 0) else dividend % -divisor


def rotate_left(value: int, count: int, bits: int) -> int:
    count %= bits
    return (value << count | value >> (bits - count)) & ((1 << bits) - 1)


def trailing_zeros(value: int, bits: int) -> int:
    return (value & -value).bit_length() - 1 if value else bits


def big_mod_pow(value: int, exponent: int, modulus: int) -> int:
    """With the sign of the power, as `rem` gives it."""
    size = pow(abs(value) % abs(modulus), exponent, abs(modulus))
    return -size if value < 0 and exponent % 2 else size


def big_to_float(value: int) -> float:
    """.NET drops the digits that do not fit, where Python rounds."""
    extra = max(value.bit_length() - 53, 0)
    size = float(abs(value) >> extra << extra) if extra < 972 else float("inf")
    return -size if value < 0 else size
