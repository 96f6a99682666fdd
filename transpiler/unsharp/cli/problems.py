"""What stops a command before or after the conversion itself."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager


class CommandError(Exception):
    """A missing file or a wrong option: one line, and exit code 2."""


@contextmanager
def file_access(action: str, path: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise CommandError(f"cannot {action} {path}: {error.strerror or error}") from error
