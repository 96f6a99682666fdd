"""The .NET types of the lists, dicts and tuples that are held as an `object` or an interface."""

import re
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any, NamedTuple, TypeVar

from unsharp_support.boxes import Char, Double, Int32
from unsharp_support.errors import ArgumentError, ArgumentNullError
from unsharp_support.queries import KeyValuePair
from unsharp_support.reflection import NamedType, full_type_name, is_value_type

__all__ = [
    "accepted_item",
    "array_rank",
    "boxed_as",
    "boxed_item",
    "boxed_items",
    "boxed_type",
    "held_as",
    "held_name",
    "held_type",
    "is_held_as",
    "is_of_type",
    "items_of",
]

Held = TypeVar("Held")


class _Record(NamedTuple):
    value: object  # Kept alive, so that no other can take over its identity.
    name: str
    parts: tuple[Any, ...]
    # Reflection made it, so it is not among the names that are known to pass for an interface.
    is_unforeseen: bool


_RECORDS: dict[int, _Record] = {}


def held_as(value: Held, name: str, *parts: Any, is_unforeseen: bool = False) -> Held:
    """Record a type such as "System.Int64[]". `parts` are the classes of its keys and items."""
    if value is not None and name != "System.Object":
        _RECORDS.setdefault(id(value), _Record(value, name, parts, is_unforeseen))
    return value


def held_name(value: object) -> str:
    record = _RECORDS.get(id(value))
    return record.name if record else full_type_name(type(value))


def held_parts(value: object) -> tuple[Any, ...]:
    record = _RECORDS.get(id(value))
    return record.parts if record else ()


def held_type(value: object) -> Any:
    """`GetType()` of a value that may have been recorded."""
    if id(value) not in _RECORDS or isinstance(value, int | float | str):
        return boxed_type(value)
    return NamedType(held_name(value), type(value), isinstance(value, tuple))


def is_held_as(value: object, kind: Any, *names: str) -> bool:
    record = _RECORDS.get(id(value))
    if record and record.is_unforeseen and re.search(r"\.I[A-Z]\w+(`|$)", names[0]):
        return isinstance(value, kind)
    return isinstance(value, kind) and (record is None or record.name in names)


def boxed_as(value: Any, kind: Any) -> Any:
    """The value of a type parameter, tagged if its type needs that."""
    is_tag = getattr(kind, "__base__", None) in (int, float, str) and kind is not bool
    return kind(value) if value is not None and is_tag else value


def boxed_type(value: object) -> type:
    """An `Int32` or a `Double` is tagged only to be an object of its own."""
    return int if type(value) is Int32 else float if type(value) is Double else type(value)


def is_of_type(value: object, kind: Any) -> bool:
    """A `bool`, or a number of another size, is not an `int`. None is not even an `object`."""
    if value is None:
        return False
    return boxed_type(value) is kind if kind in (int, float, str) else isinstance(value, kind)


def array_rank(array: object) -> int:
    commas = re.search(r"\[(,+)\]$", held_name(array)) if id(array) in _RECORDS else None
    return len(commas[1]) + 1 if commas else 1


def items_of(collection: Any) -> Iterable[Any]:
    """What `foreach` gives: the pairs of a dictionary, the cells of a grid, a stack top first."""
    if isinstance(collection, Mapping):
        return map(KeyValuePair, collection.items())
    if re.fullmatch(
        r"System\.Collections\.[\w.]*(Stack|Bag)(`1\[.*[^[,]\])?", held_name(collection)
    ):
        top_first: Iterable[Any] = reversed(collection)
        return top_first
    items: Iterable[Any] = collection
    for _ in range(array_rank(collection) - 1):
        items = chain.from_iterable(items)
    return items


def _boxed(item: Any, kind: Any) -> Any:
    return held_as(item, kind.full_name) if isinstance(kind, NamedType) else boxed_as(item, kind)


def boxed_item(collection: object, item: Any) -> Any:
    """An item that was read through `IList`, `IDictionary` or `Array`."""
    parts = held_parts(collection)
    return _boxed(item, parts[-1]) if parts else item


def boxed_items(collection: Any) -> Iterable[Any]:
    if isinstance(collection, str):
        return map(Char, collection)
    parts, items = held_parts(collection), items_of(collection)
    if len(parts) == 2:
        return (KeyValuePair(map(_boxed, pair, parts)) for pair in items)
    return (_boxed(item, parts[0]) for item in items) if parts else items


def accepted_item(collection: object, item: Held, name: str = "value") -> Held:
    """An item, or with the name "key" a key, for a collection that takes only one type."""
    parts = held_parts(collection)
    kind = parts[0 if name == "key" else -1] if parts else object
    if item is None and is_value_type(kind):
        raise ArgumentNullError("Value cannot be null. (Parameter 'item')")
    if item is not None and not is_of_type(item, kind):
        raise ArgumentError(
            f'The value "{item}" is not of type "{full_type_name(kind)}" and cannot be used in '
            f"this generic collection. (Parameter '{name}')"
        )
    return item
