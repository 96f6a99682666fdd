"""Read an `int` as .NET does when it is given no style and no culture."""

import re

from unsharp_support.errors import ArgumentNullError, FormatError

__all__ = ["parse_int32", "try_parse_int32"]

_INT_TEXT = r"[\t-\r ]*([-+]?)(?:0(?=[0-9]))*+([0-9]+)[\t-\r ]*\0*"


def try_parse_int32(text: str | None) -> int | None:
    """None if it is no `int`. Python's own `int` also takes `1_000`, and any size."""
    parts = re.fullmatch(_INT_TEXT, text or "")
    number = int(parts[1] + parts[2][:11]) if parts else None
    return number if number is not None and -(2**31) <= number < 2**31 else None


def parse_int32(text: str | None) -> int:
    if (number := try_parse_int32(text)) is not None:
        return number
    if text is None:
        raise ArgumentNullError("Value cannot be null. (Parameter 's')")
    if re.fullmatch(_INT_TEXT, text):
        raise OverflowError("Value was either too large or too small for an Int32.")
    raise FormatError(f"The input string '{text}' was not in a correct format.")
