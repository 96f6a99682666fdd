"""Floating-point numbers as text, in the usual formats and the default culture."""

import math
import struct
from contextlib import suppress
from decimal import ROUND_HALF_UP, Decimal, localcontext

__all__ = ["format_double", "format_fixed", "format_rounded", "format_single", "plain_text"]


def format_double(value: float) -> str:
    """As .NET writes it: `3`, `0.1`, `1E+17`."""
    if not math.isfinite(value):
        return "NaN" if math.isnan(value) else "-∞" if value < 0 else "∞"
    digits, _, exponent = repr(float(value)).partition("e")
    if exponent == "+16":
        return digits.replace(".", "").ljust(17 + (value < 0), "0")
    return f"{digits}E{exponent}" if exponent else digits.removesuffix(".0")


def format_fixed(value: float, spec: str) -> str:
    """As `format`, with .NET's names for NaN and infinity."""
    return format(value, spec) if math.isfinite(value) else format_double(value)


def format_rounded(value: float, places: int) -> str:
    """For a format such as `0.00`, which rounds to 15 digits first, and then half up."""
    if not math.isfinite(value):
        return format_double(value)
    with localcontext(rounding=ROUND_HALF_UP):
        return f"{Decimal(f'{value:.15g}'):.{places}f}"


def format_single(value: float, code: str = "f") -> str:
    """For a 32-bit float, or with the code `e` for one of 16 bits."""
    most_digits = 9 if code == "f" else 5
    for places in range(most_digits if math.isfinite(value) else 0):
        digits, _, exponent = (text := f"{value:.{places}e}").partition("e")
        with suppress(OverflowError):
            if struct.pack(f"<{code}", float(text)) == struct.pack(f"<{code}", value):
                is_large = int(exponent) >= most_digits
                return f"{digits}E{exponent}" if is_large else format_double(float(text))
    return format_double(value)


def plain_text(value: object) -> str:
    """For a value whose text is its `str`, unless it is a double or None."""
    return "" if value is None else format_double(value) if isinstance(value, float) else str(value)
