"""Between Python's iterators and .NET's enumerators."""

import atexit
import gc
from collections.abc import Callable, Iterable, Iterator
from functools import wraps
from typing import Any, Generic, ParamSpec, TypeVar

from unsharp_support.disposal import dispose
from unsharp_support.errors import NotSupportedError
from unsharp_support.queries import LazySequence

__all__ = ["Cursor", "cursor_over", "reiterable", "stepwise"]

Yielded = TypeVar("Yielded")
IteratorArguments = ParamSpec("IteratorArguments")


class Cursor(Generic[Yielded]):
    """An iterator that can also be stepped with `move_next` and `current`."""

    def __init__(self, items: Iterable[Yielded]) -> None:
        self.current: Any = None
        self._items = items
        self._is_stepped = False
        self._iterator = iter(items)

    def __iter__(self) -> Iterator[Yielded]:
        return self

    def __next__(self) -> Yielded:
        self.current = item = next(self._iterator)
        return item

    def __enter__(self) -> "Cursor[Yielded]":
        return self

    def __exit__(self, *details: object) -> None:
        self.dispose()

    def __del__(self) -> None:
        # Python would close an abandoned generator, but .NET never runs its `finally`.
        if self._is_stepped and getattr(self._iterator, "gi_suspended", False):
            _abandon(self._iterator)

    def move_next(self) -> bool:
        self._is_stepped = True
        try:
            next(self)
        except StopIteration:
            return False
        return True

    def reset(self) -> None:
        if self._iterator is self._items:
            raise NotSupportedError("Specified method is not supported.")
        self._iterator = iter(self._items)

    def dispose(self) -> None:
        dispose(self._iterator)


_abandoned: list[object] = []


def _abandon(generator: object) -> None:
    if not _abandoned:
        # A frozen cycle outlives the interpreter's last collection.
        _abandoned.append(_abandoned)
        atexit.register(gc.freeze)
    _abandoned.append(generator)


def cursor_over(items: Iterable[Yielded]) -> Any:
    """`GetEnumerator()` of a sequence that may have an enumerator class of its own."""
    iterator = iter(items)
    return iterator if hasattr(iterator, "move_next") else Cursor(iterator)


def stepwise(
    function: Callable[IteratorArguments, Iterator[Yielded]],
) -> Callable[IteratorArguments, Cursor[Yielded]]:
    """Make a generator function give a `Cursor`."""

    @wraps(function)
    def start(*args: IteratorArguments.args, **kwargs: IteratorArguments.kwargs) -> Cursor[Yielded]:
        return Cursor(function(*args, **kwargs))

    return start


def reiterable(
    function: Callable[IteratorArguments, Iterable[Yielded]],
) -> Callable[IteratorArguments, Iterable[Yielded]]:
    """Make a generator function give a sequence that starts afresh for each loop over it."""

    @wraps(function)
    def defer(
        *args: IteratorArguments.args, **kwargs: IteratorArguments.kwargs
    ) -> Iterable[Yielded]:
        return LazySequence(lambda: iter(function(*args, **kwargs)))

    return defer
