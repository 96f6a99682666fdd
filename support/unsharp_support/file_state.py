"""What .NET's file objects remember, and Python's do not."""

import errno
import os
from io import TextIOBase
from pathlib import Path
from typing import IO, Any, NamedTuple, TypeVar

from unsharp_support.errors import ObjectDisposedError

__all__ = ["first_status", "forget_status", "still_open"]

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


def still_open(stream: Opened, is_reading: bool = False) -> Opened:
    """Python's own error for a closed file is a ValueError."""
    if not stream.closed:
        return stream
    if not isinstance(stream, TextIOBase):
        raise ObjectDisposedError("Cannot access a closed file.")
    raise ObjectDisposedError(
        "Cannot read from a closed TextReader."
        if is_reading
        else "Cannot write to a closed TextWriter."
    )
