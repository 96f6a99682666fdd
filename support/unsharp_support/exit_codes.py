"""The exit code that a program sets before it ends."""

from types import SimpleNamespace

__all__ = ["exit_status"]

exit_status = SimpleNamespace(code=0)
