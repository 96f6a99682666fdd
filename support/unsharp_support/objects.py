"""Small objects of the .NET library that Python has no counterpart for."""

from collections.abc import Callable
from functools import cached_property, wraps
from typing import Any, Generic, TypeVar

__all__ = ["NO_EVENT_ARGS", "Lazy", "TypeInitializationError", "type_initializer"]

NO_EVENT_ARGS = object()

_LazyT = TypeVar("_LazyT")
_StateT = TypeVar("_StateT")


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


class TypeInitializationError(Exception):
    dotnet_name = "System.TypeInitializationException"


def type_initializer(name: str) -> Callable[[Callable[..., _StateT]], Callable[..., _StateT]]:
    """Once the initializer of a type has failed, every use of the type fails in the same way."""

    def decorate(initialize: Callable[..., _StateT]) -> Callable[..., _StateT]:
        failures: dict[tuple[Any, ...], Exception] = {}

        @wraps(initialize)
        def guarded(*type_arguments: Any) -> _StateT:
            if type_arguments not in failures:
                try:
                    return initialize(*type_arguments)
                except Exception as error:
                    failures[type_arguments] = error
            message = f"The type initializer for '{name}' threw an exception."
            raise TypeInitializationError(message) from failures[type_arguments]

        return guarded

    return decorate
