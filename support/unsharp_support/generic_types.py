"""The types inside a type: the items of an array, and the arguments of a generic type."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from unsharp_support.boxes import Byte, Char, Int16, Int64, SByte, Single, UInt16, UInt32, UInt64
from unsharp_support.errors import InvalidOperationError
from unsharp_support.held_types import held_as
from unsharp_support.reflection import NamedType, full_type_name

__all__ = [
    "closed_type",
    "is_open_type",
    "is_type_parameter",
    "array_of",
    "element_type",
    "generic_definition",
    "is_generic",
    "is_primitive",
    "type_arguments",
    "underlying_type",
]

_PRIMITIVES = (bool, int, float, Byte, SByte, Char, Int16, UInt16, UInt32, Int64, UInt64, Single)
_ARRAY = re.compile(r"(.*)\[,*\]")


def is_primitive(kind: Any) -> bool:
    return kind in _PRIMITIVES


def is_generic(kind: Any) -> bool:
    name = full_type_name(kind)
    return "`" in name and not _ARRAY.fullmatch(name)


def element_type(kind: Any) -> Any:
    array = _ARRAY.fullmatch(full_type_name(kind))
    return array and (kind.parts[0] if kind.parts else _type_named(array[1]))


def type_arguments(kind: Any) -> list[Any]:
    if not (isinstance(kind, NamedType) and is_generic(kind)):
        return []
    return list(kind.parts or map(_type_named, _argument_names(kind.full_name)))


def underlying_type(kind: Any) -> Any:
    """The `T` of `T?`, or None."""
    is_nullable = full_type_name(kind).startswith("System.Nullable`1") and is_generic(kind)
    return type_arguments(kind)[0] if is_nullable else None


def generic_definition(kind: Any) -> NamedType:
    if not is_generic(kind):
        raise InvalidOperationError("This operation is only valid on generic types.")
    stem = full_type_name(kind).partition("[")[0]
    usual = f"{stem}[{'TKey,TValue' if stem.endswith('`2') else 'T'}]"
    return NamedType(getattr(kind, "definition", "") or usual, getattr(kind, "python_class", kind))


def _argument_names(name: str) -> Iterator[str]:
    start, depth = name.index("[") + 1, 0
    for index, char in enumerate(name):
        if char in ",]" and depth == 1:
            yield name[start:index]
            start = index + 1
        depth += (char == "[") - (char == "]")


def _type_named(name: str) -> Any:
    """For the type of a value, of whose parts only the names were recorded."""
    known = (*_PRIMITIVES, str, object, Decimal, datetime, timedelta)
    return next((kind for kind in known if full_type_name(kind) == name), NamedType(name, object))


def is_type_parameter(kind: Any) -> bool:
    """Only its name is known, and that has no namespace."""
    is_bare = isinstance(kind, NamedType) and kind.python_class is object
    return is_bare and kind.full_name.isidentifier()


def is_open_type(kind: Any) -> bool:
    return is_type_parameter(kind) or any(map(is_open_type, type_arguments(kind)))


def closed_type(definition: NamedType, *arguments: Any) -> NamedType:
    stem, names = definition.full_name.partition("[")[0], map(full_type_name, arguments)
    return replace(
        definition,
        full_name=f"{stem}[{','.join(names)}]",
        parts=arguments,
        definition=definition.full_name,
    )


def array_of(kind: Any) -> NamedType:
    return NamedType(f"{full_type_name(kind)}[]", list, parts=(kind,))


def new_collection(kind: NamedType, capacity: int = 0) -> Any:
    return held_as(kind.python_class(), kind.full_name, *type_arguments(kind), is_unforeseen=True)
