"""The checks that .NET's collections make and Python's do not. Each gives back what it checked."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sized
from operator import is_
from typing import Any, TypeVar

from unsharp_support.errors import (
    ArgumentError,
    ArgumentOutOfRangeError,
    ArrayTypeMismatchError,
    InvalidOperationError,
)
from unsharp_support.strings import checked_argument

__all__ = [
    "require_array_of",
    "add_new",
    "array_index",
    "array_size",
    "checked_cells",
    "checked_part",
    "last_places",
    "checked_slice",
    "fitting",
    "list_index",
    "non_empty",
    "remaining",
    "unchanged",
    "widened",
]

Checked = TypeVar("Checked")
Stored = TypeVar("Stored")
Filled = TypeVar("Filled", bound=Sized)

_MODIFIED = "Collection was modified; enumeration operation may not execute."


def array_index(items: Sized, index: int) -> int:
    if not 0 <= index < len(items):
        raise IndexError("Index was outside the bounds of the array.")
    return index


def list_index(items: Sized, index: int, inserting: bool = False) -> int:
    if not 0 <= index < len(items) + inserting:
        rule = (
            "Index must be within the bounds of the List."
            if inserting
            else "Index was out of range. Must be non-negative and less than the size of the "
            "collection."
        )
        raise ArgumentOutOfRangeError(f"{rule} (Parameter 'index')")
    return index


def array_size(size: int) -> int:
    if size < 0:
        raise OverflowError("Arithmetic operation resulted in an overflow.")
    return size


def checked_slice(items: Sized, start: int, stop: int | None = None) -> slice:
    stop = len(items) if stop is None else stop
    if not 0 <= start <= stop <= len(items):
        raise ArgumentOutOfRangeError("Specified argument was out of the range of valid values.")
    return slice(start, stop)


def checked_part(items: Sized, start: int, count: int) -> slice:
    """As `checked_slice`, for the methods where a part that is too long is a bad argument."""
    if start >= 0 and count >= 0 and start + count > len(items):
        raise ArgumentError(
            "Offset and length were out of bounds for the array or count is greater than the "
            "number of elements from index to the end of the source collection."
        )
    return checked_slice(items, start, start + count)


def checked_cells(items: Sized, start: int, count: int) -> slice:
    """As `checked_slice`, for `Array.Clear`, where a bad part is a bad index."""
    if not 0 <= start <= start + count <= len(items):
        raise IndexError("Index was outside the bounds of the array.")
    return slice(start, start + count)


def last_places(items: Sized, start: int, count: int | None = None) -> range:
    """The indices of a backward search. With no items, it may start at -1."""
    count = start + 1 if count is None else count
    if not (min(len(items) - 1, 0) <= start < len(items) and 0 <= count <= start + 1):
        raise ArgumentOutOfRangeError("Specified argument was out of the range of valid values.")
    return range(start, start - count, -1)


def add_new(mapping: dict[Checked, Stored], key: Checked, value: Stored) -> None:
    if checked_argument(key, "key") in mapping:
        raise ArgumentError(f"An item with the same key has already been added. Key: {key}")
    mapping[key] = value


def non_empty(items: Filled, message: str = "Sequence contains no elements") -> Filled:
    if len(items) == 0:
        raise InvalidOperationError(message)
    return items


def unchanged(
    items: Collection[Checked], order: Callable[[Any], Iterable[Checked]] = iter
) -> Iterator[Checked]:
    """The items, for a loop that is not allowed to change them."""
    before = list(items)
    for item in order(before):
        yield item
        is_same = items == before if type(items) is list else all(map(is_, items, before))
        if len(items) != len(before) or not is_same:
            raise InvalidOperationError(_MODIFIED)


def remaining(keys: Collection[Checked]) -> Iterator[Checked]:
    """The keys of a dict or a set, for a loop that may remove some but add none."""
    for key in list(keys):
        if key in keys:
            size = len(keys)
            yield key
            if len(keys) > size:
                raise InvalidOperationError(_MODIFIED)


_MISMATCH = "Attempted to access an element as a type incompatible with the array."
_ITEM_CLASSES: dict[int, tuple[type, object]] = {}


def widened(array: list[Any], item_class: type) -> list[Any]:
    """Note what an array may hold, before it passes for an array of a base class."""
    _ITEM_CLASSES.setdefault(id(array), (item_class, array))
    return array


def fitting(array: list[Any], item: Checked) -> Checked:
    item_class, _ = _ITEM_CLASSES.get(id(array), (object, array))
    if item is not None and not isinstance(item, item_class):
        raise ArrayTypeMismatchError(_MISMATCH)
    return item


def require_array_of(array: list[Any], item_class: type) -> None:
    if _ITEM_CLASSES.get(id(array), (item_class, array))[0] is not item_class:
        raise ArrayTypeMismatchError(_MISMATCH)
