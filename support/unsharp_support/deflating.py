"""Deflate, zlib and gzip as streams. Python's `gzip` writes another header, and has only gzip."""

import zlib
from typing import BinaryIO

from unsharp_support.errors import InvalidDataError
from unsharp_support.filter_streams import FilterStream

__all__ = ["compressing", "decompressing"]

_WINDOW_BITS = {"deflate": -zlib.MAX_WBITS, "zlib": zlib.MAX_WBITS, "gzip": 16 + zlib.MAX_WBITS}


class _Deflater:
    def __init__(self, bits: int, level: int) -> None:
        self._packer = zlib.compressobj(level, wbits=bits)
        self._has_pending = False

    def update(self, data: bytes) -> bytes:
        self._has_pending |= bool(data)
        return self._packer.compress(data)

    def drain(self) -> bytes:
        had_pending, self._has_pending = self._has_pending, False
        return self._packer.flush(zlib.Z_SYNC_FLUSH) if had_pending else b""

    def finalize(self) -> bytes:
        self._has_pending = False
        return self._packer.flush()


class _Inflater:
    def __init__(self, bits: int) -> None:
        self._bits, self._unpacker = bits, zlib.decompressobj(bits)

    def update(self, data: bytes) -> bytes:
        try:
            plain = self._unpacker.decompress(data)
        except zlib.error as error:
            raise InvalidDataError(
                "The archive entry was compressed using an unsupported compression method."
            ) from error
        rest = self._unpacker.unused_data
        if self._bits != _WINDOW_BITS["gzip"] or not rest.startswith(b"\x1f\x8b"):
            return plain
        self._unpacker = zlib.decompressobj(self._bits)  # Another member follows.
        return plain + self.update(rest)

    def finalize(self) -> bytes:
        return b""


class _DeflatingStream(FilterStream):
    filter: _Deflater

    def flush(self) -> None:
        if data := self.filter.drain():
            self.inner.write(data)


def compressing(
    target: BinaryIO, format: str, level: int = 6, leaves_open: bool = False
) -> FilterStream:
    return _DeflatingStream(target, _Deflater(_WINDOW_BITS[format], level), True, leaves_open)


def decompressing(source: BinaryIO, format: str, leaves_open: bool = False) -> FilterStream:
    return FilterStream(source, _Inflater(_WINDOW_BITS[format]), False, leaves_open)
