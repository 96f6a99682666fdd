"""The times and attributes of a file, as .NET tells them."""

import os
import shutil
import stat
import sys
from datetime import UTC, datetime
from pathlib import Path

__all__ = ["file_attributes", "file_time", "replace_file", "set_file_time", "set_read_only"]

_WRITABLE = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def file_time(path: str | Path, which: str, is_utc: bool = False) -> datetime:
    """`which` is "m", "a" or "birth". A file that is missing has the year 1601."""
    if not os.path.exists(path):
        return datetime(1601, 1, 1)
    status = os.stat(path)
    seconds = getattr(status, f"st_{which}time", min(status.st_mtime, status.st_ctime))
    return datetime.fromtimestamp(seconds, UTC if is_utc else None).replace(tzinfo=None)


def set_file_time(path: str | Path, which: str, moment: datetime, is_utc: bool = False) -> None:
    """As .NET does on Linux, this takes the time of creation for that of the last write."""
    status = os.stat(path)
    seconds = moment.replace(tzinfo=UTC if is_utc else None).timestamp()
    os.utime(path, (seconds, status.st_mtime) if which == "a" else (status.st_atime, seconds))


def file_attributes(path: str | Path) -> int:
    """The number of its `FileAttributes`."""
    status = os.stat(path)
    if sys.platform == "win32":
        return status.st_file_attributes
    is_read_only, is_hidden = not status.st_mode & stat.S_IWUSR, Path(path).name.startswith(".")
    flags = is_read_only | is_hidden << 1 | os.path.isdir(path) << 4 | os.path.islink(path) << 10
    return flags or stat.FILE_ATTRIBUTE_NORMAL


def set_read_only(path: str | Path, is_read_only: object) -> None:
    mode = os.stat(path).st_mode
    os.chmod(path, mode & ~_WRITABLE if is_read_only else mode | stat.S_IWUSR)


def replace_file(source: str, destination: str, backup: str | None) -> None:
    """Unlike `os.replace`, this needs a destination that exists."""
    os.stat(source), os.stat(destination)
    if backup is not None:
        shutil.copy2(destination, backup)
    os.replace(source, destination)
