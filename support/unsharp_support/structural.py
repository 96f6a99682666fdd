"""Comparing tuples and arrays item by item, with a comparer for the items."""

from collections.abc import Sequence
from typing import Any

from unsharp_support.equality import EqualityComparer, FunctionEquality, equals, hash_code
from unsharp_support.errors import ArgumentError
from unsharp_support.ordering import Comparer, FunctionComparer, compare_objects

__all__ = ["STRUCTURAL_EQUALITY", "STRUCTURAL_ORDER", "compare_items", "items_equal"]


def _has_same_shape(items: Sequence[Any], other: Any) -> bool:
    return type(other) is type(items) and len(other) == len(items)


def items_equal(items: Sequence[Any], other: Any, comparer: EqualityComparer[Any]) -> bool:
    return _has_same_shape(items, other) and all(map(comparer.equals, items, other))


def compare_items(items: Sequence[Any], other: Any, comparer: Comparer[Any]) -> int:
    if other is None:
        return 1
    if not _has_same_shape(items, other):
        raise ArgumentError("The other object does not have the same type and length.")
    return next(filter(None, map(comparer.compare, items, other)), 0)


def _equal_deeply(first: Any, second: Any) -> bool:
    if isinstance(first, list | tuple):
        return items_equal(first, second, STRUCTURAL_EQUALITY)
    return equals(first, second)


def _hash_deeply(value: Any) -> int:
    return hash_code(tuple(map(_hash_deeply, value)) if isinstance(value, list | tuple) else value)


def _compare_deeply(first: Any, second: Any) -> int:
    if isinstance(first, list | tuple):
        return compare_items(first, second, STRUCTURAL_ORDER)
    return compare_objects(first, second)


STRUCTURAL_EQUALITY: FunctionEquality[Any] = FunctionEquality(_equal_deeply, _hash_deeply)
STRUCTURAL_ORDER: FunctionComparer[Any] = FunctionComparer(_compare_deeply)
