"""What stops a command before or after the conversion itself."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

CLOSED_PIPE = 141  # What a shell reports for SIGPIPE.


class CommandError(Exception):
    """A missing file or a wrong option: one line, and exit code 2."""


@contextmanager
def file_access(action: str, path: object) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise CommandError(f"cannot {action} {path}: {error.strerror or error}") from error


def discard_output() -> None:
    """If the output has failed, Python would complain of it again on its way out."""
    with suppress(OSError):
        sys.stdout.close()


def is_closed_pipe(error: Exception) -> bool:
    """Windows calls a write to one an invalid argument, of no file."""
    if os.name == "nt" and isinstance(error, OSError) and error.filename is None:
        return error.errno in (errno.EINVAL, errno.EPIPE)
    return isinstance(error, BrokenPipeError)


def stop_at_closed_pipe() -> int:
    discard_output()
    with suppress(OSError):
        print("unsharp: stopped, since the reader of the output closed the pipe", file=sys.stderr)
    return CLOSED_PIPE
