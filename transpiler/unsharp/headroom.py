"""Run a conversion with a deep stack, and put the interpreter's settings back.

Trees are deep, and a higher recursion limit alone would overflow the C stack.
"""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

# CPython on Windows refuses 256 MiB or more.
_STACK_BYTES = 128 * 1024 * 1024
_RECURSION_LIMIT = 100_000


class _RecursionLimit:
    """It belongs to the interpreter, so the first conversion sets it and the last restores."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self._users = 0
        self._found = 0

    def __enter__(self) -> None:
        with self.lock:
            if not self._users:
                self._found = sys.getrecursionlimit()
                sys.setrecursionlimit(max(self._found, _RECURSION_LIMIT))
            self._users += 1

    def __exit__(self, *_: object) -> None:
        with self.lock:
            self._users -= 1
            if not self._users:
                sys.setrecursionlimit(self._found)


_LIMIT = _RecursionLimit()


def with_headroom(work: Callable[[], T]) -> T:
    results: list[T] = []
    failures: list[BaseException] = []

    def attempt() -> None:
        try:
            with _LIMIT:
                results.append(work())
        except BaseException as failure:
            failures.append(failure)

    worker = threading.Thread(target=attempt, name="unsharp", daemon=True)
    with _LIMIT.lock:
        usual = threading.stack_size(_STACK_BYTES)
        try:
            worker.start()
        finally:
            threading.stack_size(usual)
    worker.join()
    if failures:
        raise failures[0]
    return results[0]
