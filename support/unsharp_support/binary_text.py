"""Numbers as bytes, and bytes as Base64 or hexadecimal text."""

import base64
import math
import re
import struct
from collections.abc import Sequence
from typing import Any

from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError, FormatError
from unsharp_support.strings import checked_argument, checked_count

__all__ = [
    "part_of",
    "from_base64",
    "from_hex",
    "pack_real",
    "try_from_base64",
    "to_base64",
    "try_write",
    "unpack_at",
    "write_at",
]


def pack_real(layout: str, value: float) -> bytes:
    """The usual NaN has its sign bit set in .NET, and clear in Python."""
    packed = struct.pack(layout, value)
    return struct.pack(layout, -math.nan) if packed == struct.pack(layout, math.nan) else packed


def unpack_at(layout: str, data: Sequence[int], start: int) -> Any:
    if not 0 <= start < len(checked_argument(data, "value")):
        rule = "Must be non-negative and less than the size of the collection."
        raise ArgumentOutOfRangeError(f"Index was out of range. {rule} (Parameter 'startIndex')")
    if start + (size := struct.calcsize(layout)) > len(data):
        raise ArgumentError(
            "The array starting from the specified index is not long enough to read a value of the"
            " specified type. (Parameter 'value')"
        )
    return struct.unpack(layout, bytes(data[start : start + size]))[0]


def part_of(items: Any, start: int, count: int, name: str = "index") -> Any:
    """A slice that must lie within the items. `name` is that of the argument `start`."""
    if checked_count(start, name) + checked_count(count) > len(items):
        rule = "Index and count must refer to a location within the buffer."
        raise ArgumentOutOfRangeError(f"{rule} (Parameter '{name}')")
    return items[start : start + count]


def try_write(target: Any, items: Sequence[Any], start: int = 0) -> int:
    """How many items were written: all, or else -1."""
    if checked_count(start, "index", len(target)) + len(items) > len(target):
        return -1
    target[start : start + len(items)] = items
    return len(items)


def write_at(target: Any, items: Sequence[Any], start: int = 0) -> int:
    if try_write(target, items, start) < 0:
        raise ArgumentError("Destination is too short. (Parameter 'destination')")
    return len(items)


def to_base64(data: Sequence[int], breaks_lines: int = 0) -> str:
    text = base64.b64encode(bytes(data)).decode()
    return "\r\n".join(re.findall(".{1,76}", text)) if breaks_lines else text


def from_base64(text: str) -> list[int]:
    """White space is skipped, and nothing else."""
    digits = re.sub("[ \t\r\n]", "", checked_argument(text, "s"))
    if len(digits) % 4 or not re.fullmatch("[A-Za-z0-9+/]*={0,2}", digits):
        raise FormatError(
            "The input is not a valid Base-64 string as it contains a non-base 64 character, more"
            " than two padding characters, or an illegal character among the padding characters."
        )
    return list(base64.b64decode(digits))


def from_hex(text: str) -> list[int]:
    start = "The input is not a valid hex string as"
    if len(checked_argument(text, "s")) % 2:
        raise FormatError(f"{start} its length is not a multiple of 2.")
    if not re.fullmatch("[0-9A-Fa-f]*", text):
        raise FormatError(f"{start} it contains a non-hex character.")
    return list(bytes.fromhex(text))


def try_from_base64(text: str, target: Any) -> int:
    """How many bytes were written, or else -1."""
    try:
        return try_write(target, from_base64(text))
    except FormatError:
        return -1
