"""Small objects of the .NET library that Python has no counterpart for."""

from collections.abc import Callable
from functools import cached_property
from typing import Generic, TypeVar

__all__ = ["NO_EVENT_ARGS", "Lazy"]

NO_EVENT_ARGS = object()

_LazyT = TypeVar("_LazyT")


class Lazy(Generic[_LazyT]):
    """A value that is made when it is first read. A failure is not tried again."""

    def __init__(self, create: Callable[[], _LazyT]) -> None:
        self._create = create
        self._failure: Exception | None = None

    @cached_property
    def value(self) -> _LazyT:
        if self._failure is None:
            try:
                return self._create()
            except Exception as failure:
                self._failure = failure
        raise self._failure

    @property
    def is_value_created(self) -> bool:
        return "value" in vars(self)
