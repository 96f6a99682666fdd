""".NET's equality, where Python's differs: collections are equal only to themselves."""

from collections import deque
from collections.abc import Callable
from typing import Any, Generic, Protocol, TypeVar

__all__ = ["DEFAULT_EQUALITY", "EqualityComparer", "FunctionEquality", "equals", "hash_code"]

Equated = TypeVar("Equated", contravariant=True)

_BY_CONTENT = (list.__eq__, dict.__eq__, set.__eq__, deque.__eq__)


def _has_only_identity(value: object) -> bool:
    return type(value).__eq__ in _BY_CONTENT


def equals(first: object, second: object) -> bool:
    """`Object.Equals`: 1 is not 1.0, NaN is NaN, and two lists are never the same list."""
    if first is second:
        return True
    if _has_only_identity(first) or _has_only_identity(second):
        return False
    if type(first) is tuple and type(second) is tuple:
        return len(first) == len(second) and all(map(equals, first, second))
    if isinstance(first, int | float | str) or isinstance(second, int | float | str):
        is_alike = first == second or (first != first and second != second)
        return type(first) is type(second) and is_alike
    # With `==`, Python may ask `second` instead.
    return type(first).__eq__(first, second) is True


def hash_code(value: object) -> int:
    """A 32-bit hash that agrees with `equals`."""
    if value is None or (isinstance(value, float) and value != value):
        return 0
    if type(value) is tuple:
        code = hash(tuple(map(hash_code, value)))
    elif type(value) is int:
        code = value
    else:
        code = id(value) >> 4 if _has_only_identity(value) else value.__hash__()  # May be -1.
    return (code + 2**31) % 2**32 - 2**31


class EqualityComparer(Protocol[Equated]):
    def equals(self, first: Equated, second: Equated, /) -> bool: ...

    def get_hash_code(self, value: Equated, /) -> int: ...


class FunctionEquality(Generic[Equated]):
    """An equality comparer made of two functions."""

    def __init__(self, equals: Callable[[Any, Any], bool], hash_of: Callable[[Any], int]) -> None:
        self._equals = equals
        self._hash_of = hash_of

    def equals(self, first: Equated, second: Equated) -> bool:
        return self._equals(first, second)

    def get_hash_code(self, value: Equated) -> int:
        return self._hash_of(value)


DEFAULT_EQUALITY: FunctionEquality[Any] = FunctionEquality(equals, hash_code)
