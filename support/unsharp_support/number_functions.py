"""The rarer functions of .NET's numbers, and its narrowest and widest ones."""

import math
import struct
from fractions import Fraction
from typing import Any

from unsharp_support.floating import log_in_base
from unsharp_support.integers import INTEGER_KINDS

__all__ = [
    "big_from_float",
    "big_log",
    "big_to_bytes",
    "by_magnitude",
    "float16",
    "fused_multiply_add",
    "next_float",
    "wrap_int",
]


def float16(value: float) -> float:
    """Round to the precision of a `Half`."""
    try:
        rounded: float = struct.unpack("e", struct.pack("e", float(value)))[0]
    except OverflowError:
        return math.inf if value > 0 else -math.inf
    return rounded


def wrap_int(value: int, kind: str) -> int:
    """Keep the low bits, as an integer of this kind does."""
    least, greatest, _ = INTEGER_KINDS[kind]
    return (value - least) % (greatest - least + 1) + least


def next_float(value: float, direction: int) -> float:
    """The neighbour of a 32-bit float: above for 1, and below for -1."""
    if math.isnan(value) or value == direction * math.inf:
        return value
    value = value or math.copysign(0, direction)
    (bits,) = struct.unpack("<I", struct.pack("<f", value))
    step = direction if math.copysign(1, value) > 0 else -direction
    return float(struct.unpack("<f", struct.pack("<I", bits + step))[0])


def by_magnitude(choose: Any, first: Any, second: Any, skips_nan: bool = False) -> Any:
    """`choose` is `max` or `min`. Of two with the same size, the positive one is the greater."""
    if first != first or second != second:
        return second if (first != first) == skips_nan else first
    return choose(first, second, key=lambda value: (abs(value), not str(value).startswith("-")))


def fused_multiply_add(left: float, right: float, addend: float) -> float:
    """Round only once."""
    if not math.isfinite(plain := left * right + addend):
        return plain
    return float(Fraction(left) * Fraction(right) + Fraction(addend)) or plain * 0


def big_from_float(value: float) -> int:
    if not math.isfinite(value):
        reason = "The value is not a number." if math.isnan(value) else ""
        raise OverflowError(reason or "BigInteger cannot represent infinity.")
    return int(value)


def big_log(value: int, base: float = math.e) -> float:
    """From its top 64 bits and the number of the others, which decides the last digit."""
    if value < 2**31 or not 0 < base < math.inf or base == 1:
        return log_in_base(value, base)
    others = value.bit_length() - 64
    top = value >> others if others > 0 else value << -others
    return math.log(top) / math.log(base) + others / math.log(base, 2)


def big_to_bytes(value: int, is_unsigned: bool = False, is_big_endian: bool = False) -> list[int]:
    """As few as hold the value, and its sign."""
    if is_unsigned and value < 0:
        raise OverflowError("Negative values do not have an unsigned representation.")
    size = max((max(value, ~value).bit_length() + 8 - is_unsigned) // 8, 1)
    return list(value.to_bytes(size, "big" if is_big_endian else "little", signed=not is_unsigned))
