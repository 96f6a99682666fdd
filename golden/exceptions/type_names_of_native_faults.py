from collections.abc import Callable
from pathlib import Path

from unsharp_support import Decimal96, ObjectDisposedError, error_class, type_name


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
    except Exception as error:
        print(type_name(error_class(error)))


nothing = Decimal96(0)
attempt(lambda: print(1 / nothing))
attempt(lambda: print(nothing / nothing))
attempt(lambda: print(5 % nothing))
attempt(lambda: Path("missing.txt").read_bytes().decode("utf-8-sig", "replace"))
attempt(lambda: Path("missing/file.txt").read_bytes().decode("utf-8-sig", "replace"))
print(
    str(
        ObjectDisposedError("Cannot access a disposed object.\nObject name: 'socket'.")
    ).partition("Object name: '")[2][:-2]
)
