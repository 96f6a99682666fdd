"""Source files as editors save them."""

from __future__ import annotations

import codecs

# UTF-32 first, since its little-endian mark starts with that of UTF-16.
BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
SAMPLE_SIZE = 2_000


class DecodingError(Exception):
    """The file is not text, or is marked as Unicode and damaged."""


def decode(data: bytes, name: str) -> str:
    """What is neither marked as Unicode nor valid UTF-8 is taken as Windows-1252."""
    encoding = _announced_encoding(data)
    if not encoding and data[:SAMPLE_SIZE].count(0) > SAMPLE_SIZE // 100:
        raise DecodingError(f"{name} is not a text file")
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            label = encoding.removesuffix("-sig").upper()
            raise DecodingError(f"{name} is not valid {label}, at byte {error.start}") from error
    # Windows reads the five bytes that its code page leaves out as Latin-1.
    table = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
    return data.decode("latin-1").translate(table)


def _announced_encoding(data: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # Code is mostly ASCII, which has a zero in every other byte of UTF-16.
    sample = data[:SAMPLE_SIZE]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if sample[offset::2].count(0) > len(sample) / 4 > sample[1 - offset :: 2].count(0):
            return encoding
    return None
