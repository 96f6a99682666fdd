""".NET's default order, comparers, and what searches or ranks by them."""

from collections.abc import Callable, Sequence
from enum import Enum
from functools import cmp_to_key
from typing import Any, Generic, Protocol, TypeVar

from unsharp_support.collation import compare_text
from unsharp_support.errors import ArgumentError, InvalidOperationError
from unsharp_support.reflection import type_name

__all__ = [
    "Comparer",
    "Descending",
    "FunctionComparer",
    "KeyedHeap",
    "binary_search",
    "compare",
    "compare_natively",
    "compare_objects",
    "comparer_key",
    "default_key",
    "heap_entry",
    "object_key",
]

Ranked = TypeVar("Ranked", contravariant=True)


def compare_natively(first: Any, second: Any) -> int:
    return 1 if second < first else -1 if first < second else 0


def compare(first: Any, second: Any) -> int:
    """`CompareTo`, for values of any one type. None comes first, then NaN."""
    if first is None or second is None:
        return (first is not None) - (second is not None)
    if hasattr(first, "compare_to"):
        return int(first.compare_to(second))
    if isinstance(first, str):
        return compare_text(first, second)
    if isinstance(first, tuple):
        return next(filter(None, map(compare, first, second)), 0)
    if isinstance(first, Enum):
        return compare_natively(first.value, second.value)
    if first != first or second != second:
        return compare_natively(first == first, second == second)
    try:
        return compare_natively(first, second)
    except TypeError:
        raise InvalidOperationError("Failed to compare two elements in the array.") from None


def compare_objects(first: Any, second: Any) -> int:
    """`IComparable.CompareTo`, which refuses a value of another type."""
    if first is None or second is None or hasattr(first, "compare_to"):
        return compare(first, second)
    name = type_name(type(first))
    if name != type_name(type(second)):
        raise ArgumentError(f"Object must be of type {name}.")
    if name in ("SByte", "Byte", "Int16", "UInt16"):
        return int(first - second)
    return ord(first) - ord(second) if name == "Char" else compare(first, second)


def _compare_items(first: Any, second: Any) -> int:
    try:
        return compare_objects(first, second)
    except ArgumentError as error:
        raise InvalidOperationError("Failed to compare two elements in the array.") from error


default_key = cmp_to_key(compare)
object_key = cmp_to_key(_compare_items)


class Comparer(Protocol[Ranked]):
    def compare(self, first: Ranked, second: Ranked, /) -> int: ...


class FunctionComparer(Generic[Ranked]):
    def __init__(self, comparison: Callable[[Ranked, Ranked], int]) -> None:
        self._comparison = comparison

    def compare(self, first: Ranked, second: Ranked) -> int:
        return self._comparison(first, second)


def comparer_key(
    comparer: Comparer[Any] | None, default: Callable[[Any, Any], int] = compare
) -> Callable[[Any], Any]:
    """The sort key for a comparer that may be None."""
    return cmp_to_key(default if comparer is None else comparer.compare)


class Descending:
    """A part of a sort key that orders the other way round."""

    def __init__(self, key: Any) -> None:
        self.key = key

    def __lt__(self, other: "Descending") -> bool:
        return bool(other.key < self.key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Descending) and bool(self.key == other.key)


def binary_search(
    items: Sequence[Any], value: Any, key: Callable[[Any], Any] = lambda item: item
) -> int:
    """The index of a value in a sorted list, or else the complement of where it belongs."""
    low, high, wanted = 0, len(items) - 1, key(value)
    while low <= high:
        middle = (low + high) // 2
        order = compare_natively(key(items[middle]), wanted)
        if order == 0:
            return middle
        low, high = (middle + 1, high) if order < 0 else (low, middle - 1)
    return ~low


class KeyedHeap(list[Any]):
    """A list for `heapq` whose priorities are ordered by a key."""

    def __init__(self, key: Callable[[Any], Any]) -> None:
        super().__init__()
        self.key = key


class _HeapEntry(tuple[Any, Any]):
    rank: Any

    def __lt__(self, other: Any) -> bool:
        return bool(self.rank < getattr(other, "rank", other[0]))

    def __gt__(self, other: Any) -> bool:
        return bool(getattr(other, "rank", other[0]) < self.rank)


def heap_entry(heap: list[Any], priority: Any, element: Any) -> tuple[Any, Any]:
    """A `(priority, element)` for `heapq` that never compares its element."""
    entry = _HeapEntry((priority, element))
    entry.rank = heap.key(priority) if isinstance(heap, KeyedHeap) else priority
    return entry
