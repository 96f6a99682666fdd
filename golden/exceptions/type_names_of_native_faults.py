import io
import sys
from collections.abc import Callable
from pathlib import Path

from unsharp_support import (
    Decimal96,
    ObjectDisposedError,
    encoding_of,
    error_class,
    type_name,
)


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
    except Exception as error:
        print(type_name(error_class(error)))


if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8")

nothing = Decimal96(0)
attempt(lambda: print(f"{1 / nothing:zf}"))
attempt(lambda: print(f"{nothing / nothing:zf}"))
attempt(lambda: print(f"{5 % nothing:zf}"))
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
print(
    str(
        ObjectDisposedError("Cannot access a disposed object.\nObject name: 'socket'.")
    ).partition("Object name: '")[2][:-2]
)
