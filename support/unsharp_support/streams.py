"""Reading text and copying files, where .NET's rules differ from Python's."""

import errno
import os
import shutil
import sys
from typing import TextIO

__all__ = ["at_end", "copy_file", "file_extension", "peek_char", "read_line", "read_lines"]


def read_line(source: TextIO | None = None) -> str | None:
    """The next line without its end, or None after the last. By default, of standard input."""
    if source is None:
        sys.stdout.flush()
    line = (source or sys.stdin).readline()
    return line.removesuffix("\n").removesuffix("\r") if line else None


def read_lines(path: str, encoding: str = "utf-8-sig") -> list[str]:
    """Unlike `str.splitlines`, this breaks only at line feeds and carriage returns."""
    with open(path, encoding=encoding, errors="replace") as file:
        return [line.removesuffix("\n") for line in file]


def peek_char(source: TextIO) -> int:
    """The code of the next character, which stays unread, or -1 at the end."""
    position = source.tell()
    char = source.read(1)
    source.seek(position)
    return ord(char) if char else -1


def at_end(source: TextIO) -> bool:
    return peek_char(source) < 0


def copy_file(source: str, target: str, overwrite: bool = False, move: bool = False) -> None:
    if not overwrite and os.path.exists(source) and os.path.exists(target):
        raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST), target)
    if move:
        shutil.move(source, target)
    else:
        shutil.copyfile(source, target)


def file_extension(path: str) -> str:
    """From the last dot of the file's name, even if the name starts there."""
    _, dot, extension = os.path.basename(path).rpartition(".")
    return dot + extension if dot and extension else ""
