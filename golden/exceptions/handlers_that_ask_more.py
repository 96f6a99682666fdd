import io
import sys
from collections.abc import Callable
from pathlib import Path

from unsharp_support import (
    ApplicationError,
    DirectoryNotFoundError,
    FormatError,
    encoding_of,
    error_message,
    is_folder_missing,
    is_system_error,
)


class QuietException(Exception):
    def __init__(self) -> None:
        super().__init__("Exception of type 'QuietException' was thrown.")

    def __str__(self) -> str:
        return "quiet"


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
    except Exception as error:
        if isinstance(error, FileNotFoundError) and not is_folder_missing(error):
            print("no file")
        elif isinstance(
            error, (FileNotFoundError, DirectoryNotFoundError)
        ) and is_folder_missing(error):
            print("no folder")
        elif isinstance(error, Exception) and is_system_error(error):
            print(f"system: {error_message(error)}")
        else:
            print(f"other: {error_message(error)}")


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")
unset: str | None = None
attempt(
    lambda: Path("missing.txt")
    .read_bytes()
    .decode(encoding_of("missing.txt"), "replace")
)
attempt(
    lambda: Path("missing/file.txt")
    .read_bytes()
    .decode(encoding_of("missing/file.txt"), "replace")
)


def action() -> None:
    raise DirectoryNotFoundError("Attempted to access a path that is not on the disk.")


attempt(action)


def other_action() -> None:
    raise FormatError(
        "One of the identified items was in an invalid format."
        if unset is None
        else unset
    )


attempt(other_action)


def next_action() -> None:
    raise ApplicationError("mine")


attempt(next_action)
print(QuietException())
