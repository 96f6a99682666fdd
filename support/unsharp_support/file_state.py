"""What .NET's file objects remember, and Python's do not."""

import errno
import os
from io import TextIOBase
from pathlib import Path
from typing import IO, Any, NamedTuple, TypeVar

from unsharp_support.errors import NotSupportedError, ObjectDisposedError

__all__ = [
    "readable_stream",
    "writable_stream",
    "named_path",
    "path_text",
    "first_status",
    "forget_status",
    "still_open",
]

Opened = TypeVar("Opened", bound=IO[Any])


class Status(NamedTuple):
    path: Path  # Kept alive, so that no other can take over its identity.
    is_file: bool
    is_folder: bool
    known_size: int | None

    @property
    def size(self) -> int:
        if self.known_size is None:
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT), str(self.path))
        return self.known_size


_STATUSES: dict[int, Status] = {}


def first_status(path: Path) -> Status:
    """As it was when this very object was first asked."""
    if id(path) not in _STATUSES:
        size = path.stat().st_size if path.is_file() else None
        _STATUSES[id(path)] = Status(path, path.is_file(), path.is_dir(), size)
    return _STATUSES[id(path)]


def forget_status(path: Path) -> None:
    _STATUSES.pop(id(path), None)


def still_open(stream: Opened, is_reading: bool = False, is_memory: bool = False) -> Opened:
    """Python's own error for a closed file is a ValueError."""
    if is_memory and getattr(stream, "was_closed", False):
        raise ObjectDisposedError("Cannot access a closed Stream.")
    if not stream.closed:
        return stream
    if not isinstance(stream, TextIOBase):
        raise ObjectDisposedError("Cannot access a closed file.")
    raise ObjectDisposedError(
        "Cannot read from a closed TextReader."
        if is_reading
        else "Cannot write to a closed TextWriter."
    )


def readable_stream(stream: Opened) -> Opened:
    if not stream.readable():
        raise NotSupportedError("Stream does not support reading.")
    return stream


def writable_stream(stream: Opened) -> Opened:
    if not stream.writable():
        raise NotSupportedError("Stream does not support writing.")
    return stream


_SPELLINGS: dict[int, tuple[Path, str]] = {}


def named_path(text: str) -> Path:
    """A `Path` drops `./`, and a separator at its end. `path_text` gives them back."""
    path = Path(text)
    if str(path) != text:
        _SPELLINGS[id(path)] = path, text
    return path


def path_text(path: Path) -> str:
    return _SPELLINGS.get(id(path), (path, str(path)))[1]
