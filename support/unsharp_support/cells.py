"""References to places, for `ref` and `out` where a returned value would not do."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

__all__ = ["AccessorRef", "AttributeRef", "ItemRef", "Ref"]

_Content = TypeVar("_Content")


class Ref(Generic[_Content]):
    """A variable that can be passed around."""

    def __init__(self, value: _Content) -> None:
        self.value = value


class AccessorRef(Ref[_Content]):
    """A place elsewhere, reached through two functions."""

    def __init__(self, read: Callable[[], _Content], write: Callable[[_Content], None]) -> None:
        read()  # A bad index or a null fails now, as it does in .NET.
        self._read = read
        self._write = write

    @property
    def value(self) -> _Content:
        return self._read()

    @value.setter
    def value(self, value: _Content) -> None:
        self._write(value)


class ItemRef(AccessorRef[Any]):
    """`items[index]`."""

    def __init__(self, items: Any, index: Any) -> None:
        super().__init__(lambda: items[index], lambda value: items.__setitem__(index, value))


class AttributeRef(AccessorRef[Any]):
    """`owner.name`."""

    def __init__(self, owner: object, name: str) -> None:
        super().__init__(lambda: getattr(owner, name), lambda value: setattr(owner, name, value))
