import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from types import SimpleNamespace
from typing import Any, Self

from unsharp_support import add_handler, error_message, run_with_deep_stack


class Account:
    def __init__(self) -> None:
        self._owner = ""
        self.property_changed: Callable[[object, SimpleNamespace], None] | None = None

    @property
    def owner(self) -> str:
        return self._owner

    @owner.setter
    def owner(self, value: str) -> None:
        if self._owner == value:
            return
        self._owner = value
        self._announce(name="Owner")

    def _announce(self, name: str | None = None) -> None:
        if self.property_changed is not None:
            self.property_changed(self, SimpleNamespace(property_name=name))


class Countdown:
    def __init__(self, start: int) -> None:
        self._start = start

    def subscribe(self, observer: Any) -> AbstractContextManager[Any]:
        for left in range(self._start, 0, -1):
            observer.on_next(left)
        observer.on_error(Exception("no more"))
        observer.on_completed()
        return self

    def dispose(self) -> None:
        print("unsubscribed")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


class Printer:
    def on_next(self, value: int) -> None:
        print(value)

    def on_error(self, error: Exception) -> None:
        print(error_message(error))

    def on_completed(self) -> None:
        print("done")


def main() -> None:
    account = Account()
    watched = account
    watched.property_changed = add_handler(
        watched.property_changed,
        lambda _, change: print(f"{change.property_name or ''} changed"),
    )
    account.owner = "Ada"
    account.owner = "Ada"

    feed = Countdown(2)
    with feed.subscribe(Printer()):
        print("subscribed")

    reported = threading.Event()

    def handler(percent: int) -> None:
        print(f"{percent}%")
        reported.set()

    progress: Any = SimpleNamespace(report=handler)
    progress.report(50)
    reported.wait()


if __name__ == "__main__":
    run_with_deep_stack(main)
