"""The shortest text that reads back as the same floating-point number."""

import math
import struct
from contextlib import suppress

__all__ = ["format_double", "format_single"]


def format_double(value: float) -> str:
    """As .NET writes it: `3`, `0.1`, `1E+17`."""
    if not math.isfinite(value):
        return "NaN" if math.isnan(value) else "-∞" if value < 0 else "∞"
    digits, _, exponent = repr(float(value)).partition("e")
    if exponent == "+16":
        return digits.replace(".", "").ljust(17 + (value < 0), "0")
    return f"{digits}E{exponent}" if exponent else digits.removesuffix(".0")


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
