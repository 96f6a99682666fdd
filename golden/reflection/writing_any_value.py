# A writer that picks its way by the type of each value.

import sys
import uuid
from collections.abc import Iterable, MutableMapping
from datetime import datetime

from unsharp_support import (
    Int64,
    NamedType,
    boxed_item,
    boxed_items,
    checked_argument,
    checked_cast,
    checked_receiver,
    generic_definition,
    held_as,
    held_type,
    is_generic,
    is_sequence,
    is_value_type,
    type_name,
)


def write(value: object) -> None:
    kind = held_type(checked_receiver(value))
    if kind == NamedType(
        "System.DateTime", datetime, is_struct=True
    ) or kind == NamedType("System.Guid", uuid.UUID, is_struct=True):
        print(f"{names[kind]} {is_value_type(kind)}")
    elif is_generic(kind) and generic_definition(kind) == NamedType(
        "System.Collections.Generic.Dictionary`2[TKey,TValue]", dict
    ):
        for key in checked_cast(value, MutableMapping):
            items = checked_cast(value, MutableMapping)
            write(boxed_item(items, items.get(checked_argument(key, "key"))))
    elif is_sequence(value, Iterable):
        for item in boxed_items(value):
            write(item)
    else:
        print(type_name(kind))


sys.setrecursionlimit(1_000_000)

names = {
    NamedType("System.DateTime", datetime, is_struct=True): "date",
    NamedType("System.Guid", uuid.UUID, is_struct=True): "id",
}
write(
    held_as(
        {
            "at": datetime(2024, 1, 2),
            "id": uuid.UUID(int=0),
            "sizes": held_as([1], "System.Int64[]", Int64),
        },
        "System.Collections.Generic.Dictionary`2[System.String,System.Object]",
    )
)
