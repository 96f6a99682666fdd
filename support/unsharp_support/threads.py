"""What .NET's threads have and `threading` lacks."""

import re
import threading
from collections.abc import Callable
from itertools import count
from typing import Any, Generic, TypeVar

from unsharp_support.errors import InvalidOperationError

__all__ = [
    "ArgumentThread",
    "Countdown",
    "PerThread",
    "ReadWriteLock",
    "acquire_within",
    "thread_id",
    "thread_name",
]

_Own = TypeVar("_Own")

_thread_numbers = count(2)


def thread_id(thread: threading.Thread) -> int:
    """1 for the main thread. The others are numbered as they are asked."""
    if thread is threading.main_thread() or thread.name == "MainThread_0":
        return 1
    if "number" not in vars(thread):
        vars(thread).setdefault("number", next(_thread_numbers))
    return int(vars(thread)["number"])


def thread_name(thread: threading.Thread) -> str | None:
    """None for a name that Python made up."""
    return None if re.fullmatch(r"MainThread(_0)?|Thread-\d+( .*)?", thread.name) else thread.name


class ArgumentThread(threading.Thread):
    """A thread whose function gets its argument from `start`."""

    def __init__(self, function: Callable[[Any], None]) -> None:
        super().__init__(target=lambda: function(self._argument))

    def start(self, argument: object = None) -> None:
        self._argument = argument
        super().start()


def acquire_within(lock: Any, seconds: float | None) -> bool:
    return bool(lock.acquire(timeout=-1 if seconds is None else seconds))


class Countdown:
    """An event that is set while its count is zero."""

    def __init__(self, initial_count: int) -> None:
        self._changed = threading.Condition()
        self.count = self.initial_count = initial_count

    def reset(self, initial_count: int) -> None:
        with self._changed:
            self.count = self.initial_count = initial_count
            self._changed.notify_all()

    def change(self, amount: int) -> bool:
        with self._changed:
            if self.count == 0 or self.count + amount < 0:
                raise InvalidOperationError("The event is already signaled.")
            self.count += amount
            self._changed.notify_all()
            return self.count == 0

    def wait(self, seconds: float | None = None) -> bool:
        with self._changed:
            return self._changed.wait_for(lambda: self.count == 0, seconds)


class PerThread(threading.local, Generic[_Own]):
    """Each thread has a `value` of its own, which is made when it is first read."""

    def __init__(self, make: Callable[[], _Own]) -> None:
        self._make = make

    def __getattr__(self, name: str) -> _Own:
        if name != "value":
            raise AttributeError(name)
        self.value = self._make()
        return self.value


class ReadWriteLock:
    """Held by any number of readers, or by one thread alone."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._holders: list[tuple[int, bool]] = []

    def acquire(self, is_alone: bool) -> None:
        me = threading.get_ident()

        def is_free() -> bool:
            return not any(alone or is_alone for other, alone in self._holders if other != me)

        with self._changed:
            self._changed.wait_for(is_free)
            self._holders.append((me, is_alone))

    def release(self) -> None:
        with self._changed:
            own = [held for held in self._holders if held[0] == threading.get_ident()]
            if not own:
                raise InvalidOperationError("The lock is being released without being held.")
            self._holders.remove(own[-1])
            self._changed.notify_all()
