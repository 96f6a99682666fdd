"""Views of a collection that refuse to change it."""

from collections.abc import Iterator
from typing import Any, NoReturn

from unsharp_support.errors import NotSupportedError

__all__ = ["FixedSize", "ReadOnly"]


class ReadOnly:
    _REFUSAL = "Collection is read-only."

    def __init__(self, items: Any) -> None:
        self._items = items

    def _refuse(self, *_: object) -> NoReturn:
        raise NotSupportedError(self._REFUSAL)

    append = clear = insert = pop = remove = setdefault = __delitem__ = _refuse

    def __setitem__(self, key: Any, value: Any) -> None:
        self._refuse()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._items, name)

    def __getitem__(self, key: Any) -> Any:
        return self._items[key]

    def __contains__(self, item: object) -> bool:
        return item in self._items

    def __iter__(self) -> Iterator[Any]:
        items: Iterator[Any] = iter(self._items)
        return items

    def __len__(self) -> int:
        return len(self._items)


class FixedSize(ReadOnly):
    """An array that passes for a list."""

    _REFUSAL = "Collection was of a fixed size."

    def __setitem__(self, key: Any, value: Any) -> None:
        self._items[key] = value
