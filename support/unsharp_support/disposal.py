"""`using`, `lock`, and leaving the process at once."""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn, TypeVar

from unsharp_support.errors import ArgumentNullError

__all__ = ["dispose", "disposing", "exit_now", "interlock", "monitor_of"]

Resource = TypeVar("Resource")

# Held for each operation of `Interlocked`.
interlock = threading.RLock()

# Lists and dicts cannot be referred to weakly, so an object is kept, lest its id be used again.
_monitors: dict[int, tuple[object, threading.Condition]] = {}


def dispose(resource: Any) -> None:
    """`IDisposable.Dispose()` on a value of any class."""
    if hasattr(resource, "__exit__"):
        resource.__exit__(None, None, None)
    elif hasattr(resource, "dispose"):
        resource.dispose()
    elif hasattr(resource, "close"):
        resource.close()


@contextmanager
def disposing(resource: Resource) -> Iterator[Resource]:
    """A context for any disposable value, or `None`."""
    try:
        yield resource
    finally:
        dispose(resource)


def monitor_of(owner: object) -> threading.Condition:
    """The reentrant lock that every .NET object has."""
    if owner is None:
        raise ArgumentNullError("Value cannot be null.")
    if id(owner) not in _monitors:
        _monitors.setdefault(id(owner), (owner, threading.Condition()))
    return _monitors[id(owner)][1]


def exit_now(code: int) -> NoReturn:
    """Unlike `sys.exit`, this runs no `finally` and waits for no thread."""
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(code)
