"""Comparisons that .NET's test frameworks make, and `==` does not."""

import dataclasses
import re
from collections.abc import Callable, Iterable, Mapping, Set
from enum import Enum
from numbers import Number
from types import SimpleNamespace
from typing import Any

__all__ = ["are_equal", "are_equivalent", "has_in_order", "have_same_items", "matches_wildcards"]


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | Enum)


def _has_own_equality(value: object) -> bool:
    is_built_in = isinstance(value, list | tuple | bytes | bytearray | Mapping | Set)
    return type(value).__eq__ is not object.__eq__ and not is_built_in


def are_equal(actual: Any, expected: Any, tolerance: Any = 0) -> bool:
    """Collections of any kinds are compared item by item, and NaN equals NaN."""
    if actual is expected or actual == expected:
        return True
    if isinstance(actual, Number) and isinstance(expected, Number):
        first, second = float(actual), float(expected)  # type: ignore[arg-type]
        if first != first or second != second:
            return first != first and second != second
        return bool(tolerance) and abs(first - second) <= tolerance
    if isinstance(actual, str) != isinstance(expected, str):  # A text is a sequence of chars.
        actual, expected = (list(v) if isinstance(v, str) else v for v in (actual, expected))
    if not (_is_collection(actual) and _is_collection(expected)):
        return False
    if type(actual) is type(expected) and _has_own_equality(actual):
        return False
    return _match(actual, expected, lambda a, b: are_equal(a, b, tolerance), in_order=True)


def _match(
    actual: Any, expected: Any, are_alike: Callable[[Any, Any], bool], in_order: bool
) -> bool:
    if isinstance(actual, Mapping) and isinstance(expected, Mapping):
        has_same_keys = actual.keys() == expected.keys()
        return has_same_keys and all(are_alike(actual[key], expected[key]) for key in actual)
    is_unordered = isinstance(actual, Set) and isinstance(expected, Set)
    found, wanted = (list(c.items() if isinstance(c, Mapping) else c) for c in (actual, expected))
    if len(found) != len(wanted):
        return False
    if in_order and not is_unordered:
        return all(map(are_alike, found, wanted))
    for item in wanted:
        index = next((i for i, candidate in enumerate(found) if are_alike(candidate, item)), None)
        if index is None:
            return False
        del found[index]
    return True


def have_same_items(actual: Iterable[Any], expected: Iterable[Any]) -> bool:
    """In any order, and each as often."""
    return _match(actual, expected, are_equal, in_order=False)


def has_in_order(actual: Iterable[Any], wanted: Iterable[Any]) -> bool:
    """Other items may stand between them."""
    rest = iter(actual)
    return all(any(are_equal(candidate, item) for candidate in rest) for item in wanted)


def are_equivalent(actual: Any, expected: Any, in_order: bool = False) -> bool:
    """Whether each public attribute of `expected` has its like in `actual`, at any depth."""
    begun: dict[tuple[int, int], object] = {}

    def compare(found: Any, wanted: Any) -> bool:
        if found is wanted or (id(found), id(wanted)) in begun:
            return True
        if _is_collection(wanted):
            keeps_order = in_order or isinstance(wanted, tuple | bytes | bytearray)
            return _is_collection(found) and _match(found, wanted, compare, keeps_order)
        is_data = dataclasses.is_dataclass(wanted) or isinstance(wanted, SimpleNamespace)
        names = _public_attributes(wanted)
        if found is None or not names or (_has_own_equality(wanted) and not is_data):
            return are_equal(found, wanted)
        begun[id(found), id(wanted)] = found, wanted
        try:
            return all(
                hasattr(found, n) and compare(getattr(found, n), getattr(wanted, n)) for n in names
            )
        finally:
            del begun[id(found), id(wanted)]

    return compare(actual, expected)


def _public_attributes(value: object) -> list[str]:
    kind = type(value)
    properties = [name for name in dir(kind) if isinstance(getattr(kind, name, None), property)]
    names = [] if isinstance(value, Enum | type) else [*getattr(value, "__dict__", ()), *properties]
    return [name for name in names if not name.startswith("_")]


def matches_wildcards(text: str, pattern: str, ignore_case: bool = False) -> bool:
    """`*` is any text and `?` any character. Without case, line ends do not count either."""
    if ignore_case:
        text, pattern = (re.sub("[\r\n]", "", each).lower() for each in (text, pattern))
    expression = re.escape(pattern).replace(r"\*", ".*").replace(r"\?", ".")
    return re.fullmatch(expression, text, re.DOTALL) is not None
