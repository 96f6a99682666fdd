"""A stack as deep as .NET's, for recursion that passes through CPython's own C code."""

import ctypes
import signal
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from typing import Any, TypeVar

__all__ = ["run_with_deep_stack"]

T = TypeVar("T")


def run_with_deep_stack(main: Callable[..., T], *arguments: Any) -> T:
    """`setrecursionlimit` is not enough for recursion through `str`, `==`, `any` or a class."""
    sys.setrecursionlimit(1_000_000)
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl+C would not reach another thread.
    with ThreadPoolExecutor(1, "MainThread", initializer=lift_native_limit) as pool:
        usual = threading.stack_size(250 * 2**20)  # Windows allows less than 256 MiB.
        outcome = pool.submit(lambda context: context.run(main, *arguments), copy_context())
        threading.stack_size(usual)
        return outcome.result()


def lift_native_limit() -> None:
    """Python 3.12 and 3.13 count a thread's nested C calls. Each step here allows one more."""
    if (3, 12) <= sys.version_info < (3, 14):
        for _ in range(200_000):
            ctypes.pythonapi.Py_LeaveRecursiveCall()
