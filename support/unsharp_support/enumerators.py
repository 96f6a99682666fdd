"""Between Python's iterators and .NET's enumerators."""

import atexit
import gc
from collections.abc import Callable, Collection, Generator, Iterable, Iterator
from contextlib import contextmanager
from copy import copy
from functools import cache, wraps
from typing import Any, ClassVar, Generic, ParamSpec, TypeVar

from unsharp_support.errors import InvalidOperationError, NotSupportedError
from unsharp_support.queries import LazySequence

__all__ = ["Cursor", "Enumerator", "cursor_over", "iterating", "on_copy", "reiterable", "stepwise"]

Yielded = TypeVar("Yielded")
Produced = TypeVar("Produced")
IteratorArguments = ParamSpec("IteratorArguments")


class Enumerator(Generic[Yielded]):
    """The base of a class that has `move_next` and `current`. It makes that an iterator."""

    current: Any
    move_next: Callable[..., bool]
    reset: Callable[..., None]
    _is_closed = False
    _is_looped_over = False

    def __iter__(self) -> Iterator[Yielded]:
        return self

    def __del__(self) -> None:
        # `First` and `Any` drop it midway, as they would a generator.
        if self._is_looped_over:
            self.close()

    def __next__(self) -> Yielded:
        self._is_closed, self._is_looped_over = False, True
        if not self.move_next():
            self.close()
            raise StopIteration
        item: Yielded = self.current
        return item

    def close(self) -> None:
        """End a loop over it, which disposes of it once."""
        if not self._is_closed:
            self._is_closed = True
            self.dispose()

    def dispose(self) -> None:
        pass


class Cursor(Enumerator[Yielded]):
    """Steps through any iterable with `move_next` and `current`."""

    _abandoned: ClassVar[list[object]] = []

    def __init__(self, items: Iterable[Yielded]) -> None:
        self.current = None
        self._items = items
        self._is_stepped = self._is_finished = False
        self._iterator = iter(items)

    def __next__(self) -> Yielded:
        return next(self._iterator)

    def __del__(self) -> None:
        # Python would close an abandoned generator, but .NET never runs its `finally`.
        if self._is_stepped and getattr(self._iterator, "gi_suspended", False):
            self._abandoned.append(self._iterator)

    def move_next(self) -> bool:
        if not self._is_stepped:
            self._is_stepped = True
            _skip_last_collection()
        try:
            self.current = next(self._iterator)
        except StopIteration:
            self._is_finished = True
            if not isinstance(self._iterator, Generator):  # An iterator method keeps its last.
                self.current = None
            return False
        return True

    def checked_current(self) -> Any:
        """The untyped `Current` of a collection throws before the start and after the end."""
        if isinstance(self._items, Collection) and not self._is_stepped:
            raise InvalidOperationError("Enumeration has not started. Call MoveNext.")
        if isinstance(self._items, Collection) and self._is_finished:
            raise InvalidOperationError("Enumeration already finished.")
        return self.current

    def reset(self) -> None:
        if self._iterator is self._items:
            raise NotSupportedError("Specified method is not supported.")
        self._iterator, self._is_finished = iter(self._items), False

    def dispose(self) -> None:
        _close_iterator(self._iterator)


@cache
def _skip_last_collection() -> None:
    atexit.register(gc.freeze)


def _close_iterator(iterator: object) -> None:
    if hasattr(iterator, "close"):
        iterator.close()


@contextmanager
def iterating(items: Iterable[Yielded]) -> Iterator[Iterator[Yielded]]:
    """An iterator that is closed however the loop over it ends, so its `finally` runs on time."""
    iterator = iter(items)
    try:
        yield iterator
    finally:
        _close_iterator(iterator)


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


def on_copy(method: Callable[..., Produced]) -> Callable[..., Produced]:
    """Make an iterator of a struct work on a copy of it."""

    @wraps(method)
    def call(self: object, *args: object, **kwargs: object) -> Produced:
        return method(copy(self), *args, **kwargs)

    return call
