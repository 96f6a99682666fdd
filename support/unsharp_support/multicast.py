"""Delegates that call several functions. Like .NET's, they never change."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

__all__ = ["MethodHandler", "add_handler", "handlers_of", "remove_handler"]

_Handler = TypeVar("_Handler", bound=Callable[..., Any])


class _Multicast(tuple[Callable[..., Any], ...]):
    def __call__(self, *arguments: Any) -> Any:
        return [handler(*arguments) for handler in self][-1]


class MethodHandler:
    """A function that stands for a .NET method, and equals any other for the same one."""

    def __init__(self, method: str, target: object, function: Callable[..., Any]) -> None:
        self._identity = method, id(target)
        self._target = target  # Kept, so that no other object gets its id.
        self._function = function

    def __call__(self, *arguments: Any) -> Any:
        return self._function(*arguments)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, MethodHandler) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)


def handlers_of(delegate: _Handler | None) -> list[_Handler]:
    if isinstance(delegate, _Multicast):
        return cast(list[_Handler], list(delegate))
    return [] if delegate is None else [delegate]


def _as_delegate(handlers: list[_Handler]) -> Any:
    return _Multicast(handlers) if len(handlers) > 1 else next(iter(handlers), None)


def add_handler(delegate: _Handler | None, handler: _Handler | None) -> _Handler:
    """`delegate + handler`: calls both, and gives the last result."""
    return cast(_Handler, _as_delegate(handlers_of(delegate) + handlers_of(handler)))


def remove_handler(delegate: _Handler | None, handler: _Handler | None) -> _Handler:
    """`delegate - handler`: without its last occurrence, and None if nothing is left."""
    handlers, removed = handlers_of(delegate), handlers_of(handler)
    for start in reversed(range(len(handlers))):
        if handlers[start : start + len(removed)] == removed:
            del handlers[start : start + len(removed)]
            break
    return cast(_Handler, _as_delegate(handlers))
