"""Run a conversion with a deep stack and without the cycle collector, and put both back.

Trees are deep, and a higher recursion limit alone would overflow the C stack. They also live to
the end, so collecting while they grow only costs time.
"""

from __future__ import annotations

import gc
import sys
import threading
from collections.abc import Callable
from typing import TypeVar

T = TypeVar("T")

_STACK_BYTES = 512 * 1024 * 1024
_RECURSION_LIMIT = 100_000


class _Settings:
    """They belong to the interpreter, so the first conversion sets them and the last restores."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self._users = 0
        self._found = (0, False)

    def __enter__(self) -> None:
        with self.lock:
            if not self._users:
                self._found = sys.getrecursionlimit(), gc.isenabled()
                sys.setrecursionlimit(max(self._found[0], _RECURSION_LIMIT))
                gc.disable()
            self._users += 1

    def __exit__(self, *_: object) -> None:
        with self.lock:
            self._users -= 1
            if not self._users:
                limit, was_collecting = self._found
                sys.setrecursionlimit(limit)
                if was_collecting:
                    gc.enable()


_SETTINGS = _Settings()


def with_headroom(work: Callable[[], T]) -> T:
    results: list[T] = []
    failures: list[BaseException] = []

    def attempt() -> None:
        try:
            with _SETTINGS:
                results.append(work())
        except BaseException as failure:
            failures.append(failure)

    worker = threading.Thread(target=attempt, name="unsharp", daemon=True)
    with _SETTINGS.lock:
        usual = threading.stack_size(_STACK_BYTES)
        try:
            worker.start()
        finally:
            threading.stack_size(usual)
    worker.join()
    if failures:
        raise failures[0]
    return results[0]
