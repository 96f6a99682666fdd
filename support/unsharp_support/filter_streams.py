"""A stream that changes the bytes on their way to or from another."""

from io import RawIOBase
from typing import Any, BinaryIO, Protocol

from unsharp_support.errors import NotSupportedError

__all__ = ["FilterStream"]


class ByteFilter(Protocol):
    def update(self, data: bytes) -> bytes: ...

    def finalize(self) -> bytes: ...


class FilterStream(RawIOBase):
    def __init__(
        self, inner: BinaryIO, filter: ByteFilter, is_writing: bool, leaves_open: bool = False
    ) -> None:
        self.inner, self.filter = inner, filter
        self._is_writing, self._leaves_open = is_writing, leaves_open
        self._ready = bytearray()
        self.is_finished = False

    def readable(self) -> bool:
        return not self._is_writing

    def writable(self) -> bool:
        return self._is_writing

    def readinto(self, buffer: Any) -> int:
        if self._is_writing:
            raise NotSupportedError("Stream does not support reading.")
        while len(self._ready) < len(buffer) and not self.is_finished:
            data = self.inner.read(0x4000)
            self.is_finished = not data
            self._ready += self.filter.update(data) if data else self.filter.finalize()
        count = min(len(buffer), len(self._ready))
        buffer[:count] = self._ready[:count]
        del self._ready[:count]
        return count

    def write(self, data: Any) -> int:
        if not self._is_writing:
            raise NotSupportedError("Stream does not support writing.")
        self.inner.write(self.filter.update(bytes(data)))
        return len(data)

    def finish(self) -> None:
        if self._is_writing and not self.is_finished:
            self.is_finished = True
            self.inner.write(self.filter.finalize())
            self.inner.flush()

    def close(self) -> None:
        if not self.closed:
            try:
                self.finish()
            finally:
                super().close()
                if not self._leaves_open:
                    self.inner.close()

    def __del__(self) -> None:
        """As in .NET, a stream that is dropped neither finishes nor closes the other."""
