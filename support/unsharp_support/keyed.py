"""Sets and dictionaries that keep an order, or tell their keys apart with a comparer."""

from bisect import bisect_left
from collections.abc import (
    Callable,
    ItemsView,
    Iterable,
    Iterator,
    KeysView,
    Sequence,
    ValuesView,
)
from contextlib import suppress
from typing import Any, TypeVar

from unsharp_support.bounds import add_new
from unsharp_support.equality import DEFAULT_EQUALITY, EqualityComparer
from unsharp_support.errors import ArgumentError

__all__ = [
    "Entries",
    "KeyedDict",
    "OrderedSet",
    "SortedDict",
    "SortedSet",
    "SortedValues",
    "stored_item",
]

Key = TypeVar("Key")
Mapped = TypeVar("Mapped")


class _Compared:
    def __init__(self, key: Any, comparer: EqualityComparer[Any]) -> None:
        self.key = key
        self.comparer = comparer

    def __hash__(self) -> int:
        return 0 if self.key is None else self.comparer.get_hash_code(self.key)

    def __eq__(self, other: Any) -> bool:
        return self.comparer.equals(self.key, other.key)


class KeyedDict(dict[Key, Mapped]):
    """A dict whose keys are the same when a comparer says so. The first spelling is kept."""

    def __init__(self, pairs: Any = (), comparer: EqualityComparer[Any] | None = None) -> None:
        self.comparer = comparer or DEFAULT_EQUALITY
        for key, value in pairs.items() if isinstance(pairs, dict) else pairs:
            self[key] = value

    def _slot(self, key: Any) -> Any:
        """What stands for a key in the underlying dict."""
        return _Compared(key, self.comparer)

    def __contains__(self, key: object) -> bool:
        return super().__contains__(self._slot(key))

    def __getitem__(self, key: Key) -> Mapped:
        if key not in self:
            raise KeyError(key)
        return super().__getitem__(self._slot(key))

    def __setitem__(self, key: Key, value: Mapped) -> None:
        super().__setitem__(self._slot(key), value)

    def __delitem__(self, key: Key) -> None:
        super().__delitem__(self._slot(key))

    def __iter__(self) -> Iterator[Key]:
        slots: Iterator[Any] = super().__iter__()
        return (slot.key for slot in slots)

    def get(self, key: Key, default: Any = None, /) -> Any:
        return super().get(self._slot(key), default)

    def pop(self, key: Key, default: Any = None, /) -> Any:
        value = self.get(key, default)
        if key in self:
            del self[key]
        return value

    def setdefault(self, key: Key, default: Any = None, /) -> Any:
        if key not in self:
            self[key] = default
        return self[key]

    def copy(self) -> Any:
        return KeyedDict(self, self.comparer)

    def keys(self) -> Any:
        return KeysView(self)

    def values(self) -> Any:
        return ValuesView(self)

    def items(self) -> Any:
        return ItemsView(self)


class SortedDict(KeyedDict[Key, Mapped]):
    """A dict in the order of its keys. Two keys are the same when neither comes first."""

    def __init__(self, pairs: Any = (), key: Callable[[Any], Any] | None = None) -> None:
        self.rank = key or (lambda item: item)
        self.order: list[Key] = []
        self._ranks: list[Any] = []
        self._slots: list[object] = []
        super().__init__(pairs)

    def index(self, key: Any) -> int:
        """The position of a key, or -1."""
        rank = self.rank(key)
        index = bisect_left(self._ranks, rank)
        return index if index < len(self._ranks) and not rank < self._ranks[index] else -1

    def _slot(self, key: Any) -> Any:
        index = self.index(key)
        return self._slots[index] if index >= 0 else None

    def __setitem__(self, key: Key, value: Mapped) -> None:
        if key not in self:
            rank = self.rank(key)
            index = bisect_left(self._ranks, rank)
            self.order.insert(index, key)
            self._ranks.insert(index, rank)
            self._slots.insert(index, object())
        super().__setitem__(key, value)

    def __delitem__(self, key: Key) -> None:
        super().__delitem__(key)
        index = self.index(key)
        del self.order[index], self._ranks[index], self._slots[index]

    def __iter__(self) -> Iterator[Key]:
        return iter(self.order)

    def copy(self) -> Any:
        return SortedDict(self, self.rank)

    def clear(self) -> None:
        super().clear()
        del self.order[:], self._ranks[:], self._slots[:]


class SortedValues(Sequence[Mapped]):
    """A live view of the values of a `SortedDict`, by position."""

    def __init__(self, mapping: SortedDict[Any, Mapped]) -> None:
        self._mapping = mapping

    def __len__(self) -> int:
        return len(self._mapping)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self._mapping[key] for key in self._mapping.order[index]]
        return self._mapping[self._mapping.order[index]]


class Entries(ItemsView[Key, Mapped]):
    """A dictionary as a collection of pairs, through which it can be changed."""

    _mapping: dict[Key, Mapped]

    def add(self, pair: tuple[Key, Mapped]) -> None:
        add_new(self._mapping, *pair)

    def remove(self, pair: tuple[Key, Mapped]) -> None:
        del self._mapping[pair[0]]

    def clear(self) -> None:
        self._mapping.clear()


class OrderedSet(set[Key]):
    """A set that gives its items in the order in which they were added.

    The underlying set mirrors them, because the methods of another set read that directly.
    """

    def __init__(
        self, items: Iterable[Key] = (), comparer: EqualityComparer[Any] | None = None
    ) -> None:
        self.comparer = comparer
        self._new: Callable[[], dict[Key, Key]] = dict
        if comparer is not None:
            self._new = lambda: KeyedDict(comparer=comparer)
        self._items: dict[Key, Key] = self._new()
        self.update(items)

    def _table(self, items: Iterable[Key]) -> dict[Key, Key]:
        table = self._new()
        for item in items:
            table[item] = item
        return table

    def __contains__(self, item: object) -> bool:
        return item in self._items

    def __iter__(self) -> Iterator[Key]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def add(self, item: Key) -> None:
        if item not in self._items:
            self._items[item] = item
            with suppress(TypeError):
                super().add(item)

    def discard(self, item: Any) -> None:
        if item in self._items:
            self.remove(item)

    def remove(self, item: Key) -> None:
        stored = self._items.pop(item)
        with suppress(TypeError):
            super().discard(stored)

    def clear(self) -> None:
        super().clear()
        self._items.clear()

    def update(self, *others: Iterable[Key]) -> None:
        for item in [item for other in others for item in other]:
            self.add(item)

    def difference_update(self, *others: Iterable[Any]) -> None:
        for item in [item for other in others for item in other]:
            self.discard(item)

    def intersection_update(self, *others: Iterable[Any]) -> None:
        for kept in map(self._table, others):
            self.difference_update([item for item in self if item not in kept])

    def symmetric_difference_update(self, other: Iterable[Key]) -> None:
        for item in self._table(other):
            (self.remove if item in self else self.add)(item)

    def issubset(self, other: Iterable[Any]) -> bool:
        table = self._table(other)
        return all(item in table for item in self)

    def issuperset(self, other: Iterable[Any]) -> bool:
        return all(item in self for item in other)

    def isdisjoint(self, other: Iterable[Any]) -> bool:
        return not any(item in self for item in other)


class SortedSet(OrderedSet[Key]):
    _items: SortedDict[Key, Key]

    def __init__(self, items: Iterable[Key] = (), key: Callable[[Any], Any] | None = None) -> None:
        self._new = lambda: SortedDict(key=key)
        self._items = SortedDict(key=key)
        self.order, self.rank = self._items.order, self._items.rank
        self.update(items)

    def between(self, lowest: Key, highest: Key) -> "SortedSet[Key]":
        rank = self.rank
        if rank(highest) < rank(lowest):
            raise ArgumentError(
                "Must be less than or equal to upperValue. (Parameter 'lowerValue')"
            )
        inside = (x for x in self if not (rank(x) < rank(lowest) or rank(highest) < rank(x)))
        return SortedSet(inside, rank)


def stored_item(items: set[Key], equal: Key) -> Key:
    """The very item that a set holds for an equal one."""
    stored = items._items if isinstance(items, OrderedSet) else {item: item for item in items}
    return stored[equal]
