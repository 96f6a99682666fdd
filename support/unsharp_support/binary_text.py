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
    "dashed_hex",
    "from_base64",
    "from_hex",
    "pack_real",
    "part_of",
    "unpack_span",
    "to_base64",
    "try_from_base64",
    "try_write",
    "unpack_at",
    "write_at",
    "write_part",
]


def pack_real(layout: str, value: float) -> bytes:
    """The usual NaN has its sign bit set in .NET, and clear in Python."""
    packed = struct.pack(layout, value)
    return struct.pack(layout, -math.nan) if packed == struct.pack(layout, math.nan) else packed


def _bad_start() -> ArgumentOutOfRangeError:
    rule = "Must be non-negative and less than the size of the collection."
    return ArgumentOutOfRangeError(f"Index was out of range. {rule} (Parameter 'startIndex')")


def _too_short() -> ArgumentError:
    return ArgumentError(
        "The array starting from the specified index is not long enough to read a value of the"
        " specified type. (Parameter 'value')"
    )


def unpack_at(layout: str, data: Sequence[int], start: int) -> Any:
    if start not in range(len(checked_argument(data, "value"))):
        raise _bad_start()
    if start + (size := struct.calcsize(layout)) > len(data):
        raise _too_short()
    return struct.unpack(layout, bytes(data[start : start + size]))[0]


def unpack_span(layout: str, source: Sequence[int]) -> Any:
    """From the start of a span."""
    return struct.unpack(layout, bytes(part_of(source, 0, struct.calcsize(layout), "length")))[0]


def write_part(target: Any, items: Sequence[Any], start: int = 0, name: str = "length") -> int:
    """As `write_at`, for the methods where too little room is an argument out of range."""
    part_of(target, start, len(items), name)
    return try_write(target, items, start)


def dashed_hex(data: Sequence[int], start: int, count: int | None = None) -> str:
    """`01-FF`"""
    if not 0 <= start < max(len(checked_argument(data, "value")), 1):
        raise _bad_start()
    if count is not None and start + checked_count(count, "length") > len(data):
        raise _too_short()
    return bytes(data[start:][:count]).hex("-").upper()


def part_of(items: Any, start: int, count: int, name: str = "index") -> Any:
    """A slice that must lie within the items. `name` is that of the argument `start`."""
    if len(checked_argument(items, "array")) < checked_count(start, name) + checked_count(count):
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
