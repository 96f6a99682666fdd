"""Printing from several threads."""

import threading
from typing import Any

__all__ = ["safe_print"]

_printing = threading.RLock()


def safe_print(*values: object, **options: Any) -> None:
    """`print` writes a line and its end one by one, and another thread can get in between."""
    with _printing:
        print(*values, **options)
