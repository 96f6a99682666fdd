"""Choose a handler as .NET does: before any `finally` between it and the `throw` has run."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

__all__ = ["CatchClauses", "filters_first"]

CaughtClasses = type[Exception] | tuple[type[Exception], ...]

_open_clauses: ContextVar[tuple["CatchClauses", ...]] = ContextVar("open_clauses", default=())


class CatchClauses:
    """The clauses of one `try`, each a class and a filter, as a context around its body."""

    def __init__(self, *clauses: tuple[CaughtClasses, Callable[[Any], object] | None]) -> None:
        self.chosen: int | None = None
        self._clauses = clauses
        self._considered: BaseException | None = None
        self._outer = _open_clauses.get()

    def __enter__(self) -> None:
        _open_clauses.set((self, *self._outer))

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        _open_clauses.set(self._outer)
        if error is not None:
            self.catches(error)

    def catches(self, error: BaseException) -> bool:
        """The filters run only once for each exception."""
        if error is not self._considered:
            self._considered = error
            accepting = (i for i, clause in enumerate(self._clauses) if _accepts(error, *clause))
            self.chosen = next(accepting, None)
        return self.chosen is not None


def _accepts(
    error: BaseException, classes: CaughtClasses, test: Callable[[Any], object] | None
) -> bool:
    token = _open_clauses.set(())
    try:
        return isinstance(error, classes) and (test is None or bool(test(error)))
    except Exception:  # A filter that throws has said no.
        return False
    finally:
        _open_clauses.reset(token)


@contextmanager
def filters_first() -> Iterator[None]:
    """Around what a `finally` protects: an exception finds its handler before it leaves."""
    try:
        yield
    except Exception as error:
        for clauses in _open_clauses.get():
            if clauses.catches(error):
                break
        raise
