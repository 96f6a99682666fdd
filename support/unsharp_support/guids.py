"""UUIDs from .NET's five forms of text, and from its order of bytes."""

import os
import re
import struct
import uuid
from collections.abc import Sequence
from datetime import datetime

from unsharp_support.errors import ArgumentError, FormatError
from unsharp_support.strings import checked_argument

__all__ = ["guid_at", "guid_from_bytes", "guid_from_parts", "parse_guid", "try_parse_guid"]

_DASHED = "(#{8})-(#{4})-(#{4})-(#{4})-(#{12})"
_GUID_FORMS = {
    "N": "(#{32})",
    "D": _DASHED,
    "B": rf"\{{{_DASHED}\}}",
    "P": rf"\({_DASHED}\)",
    "X": r"\{0x0*(#{1,8})" + ",0x0*(#{1,4})" * 2 + r",\{" + ",".join(["0x0*(##?)"] * 8) + r"\}\}",
}


def try_parse_guid(text: str | None, letter: str | None = None) -> uuid.UUID | None:
    """In the form with this letter, or else in any."""
    for name, form in _GUID_FORMS.items():
        given = re.sub(r"\s" if name == "X" else r"^\s+|\s+$", "", text or "").lower()
        found = re.fullmatch(form.replace("#", "[0-9a-f]"), given)
        if found and (letter is None or letter.upper() == name):
            sizes = (8, 4, 4, *[2] * 8) if name == "X" else [0] * 5
            return uuid.UUID("".join(map(str.zfill, found.groups(), sizes)))
    return None


def parse_guid(text: str, letter: str | None = None) -> uuid.UUID:
    if parsed := try_parse_guid(checked_argument(text, "input"), letter):
        return parsed
    if letter is None and (len(text.strip()) < 32 or text.lstrip()[0] in "{("):
        raise FormatError("Unrecognized Guid format.")
    if len(text.strip()) == (36 if "-" in text else 32) and letter is None:
        raise FormatError("Guid string should only contain hexadecimal characters.")
    shape = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx"
    raise FormatError(f"Guid should contain 32 digits with 4 dashes ({shape}).")


def _exact_bytes(data: Sequence[int], size: int, name: str) -> bytes:
    if len(checked_argument(data, name)) != size:
        rule = f"Byte array for Guid must be exactly {size} bytes long."
        raise ArgumentError(f"{rule} (Parameter '{name}')")
    return bytes(data)


def guid_from_bytes(data: Sequence[int], is_big_endian: bool = False) -> uuid.UUID:
    given = _exact_bytes(data, 16, "b")
    return uuid.UUID(bytes=given) if is_big_endian else uuid.UUID(bytes_le=given)


def guid_from_parts(first: int, second: int, third: int, rest: Sequence[int]) -> uuid.UUID:
    start = struct.pack(">IHH", first % 2**32, second % 2**16, third % 2**16)
    return uuid.UUID(bytes=start + _exact_bytes(rest, 8, "d"))


def guid_at(moment: datetime) -> uuid.UUID:
    """Version 7: the milliseconds since 1970, and then random bits."""
    noise = int.from_bytes(os.urandom(10)) & ~(0xF << 76 | 3 << 62) | 7 << 76 | 2 << 62
    return uuid.UUID(int=round(moment.timestamp() * 10**6) // 1000 << 80 | noise)
