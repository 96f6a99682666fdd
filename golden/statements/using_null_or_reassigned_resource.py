from contextlib import AbstractContextManager
from typing import Self

from unsharp_support import disposing


class Timing:
    def __init__(self, name: str) -> None:
        self._name = name

    def dispose_default(self) -> None:
        print("public Dispose, not the interface's")

    def dispose(self) -> None:
        print(f"stop {self._name}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


def measure(name: str, enabled: bool) -> Timing | None:
    return Timing(name) if enabled else None


def main() -> None:
    for enabled in [True, False]:
        with disposing(measure("parse", enabled)) as timing:
            print(f"parsing, timed {timing is not None}")

    with disposing(None):
        print("nothing to release")
    with disposing("text" if isinstance("text", AbstractContextManager) else None):
        print("not disposable")

    # What gets disposed is the value at the start of the statement.
    current: Timing | None = Timing("first")
    with current:
        current = Timing("second")
    with (current := Timing("third")):
        current = None
    with disposing(current):
        current = Timing("fourth")
    print("end")


if __name__ == "__main__":
    main()
