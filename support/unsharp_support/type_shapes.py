"""What a serializer knows of a C# type. It is written as a hint: `list[Int64 | None]`.

`Annotated` adds what Python's class does not tell: a word such as "stack", or a converter.
"""

from collections.abc import Callable, Mapping
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum
from types import NoneType, UnionType
from typing import Annotated, Any, NamedTuple, TypeVar, Union, get_args, get_origin
from uuid import UUID

from unsharp_support.keyed import OrderedSet
from unsharp_support.reflection import NamedType, full_type_name

_SHAPE_NAMES = {
    date: "System.DateOnly",
    time: "System.TimeOnly",
    UUID: "System.Guid",
    bytes: "System.Byte[]",
}
_ZEROS = {
    datetime: datetime.min,
    date: date.min,
    time: time(),
    timedelta: timedelta(),
    UUID: UUID(int=0),
}


class TypeShape(NamedTuple):
    origin: Any = object
    arguments: tuple["TypeShape", ...] = ()
    extras: tuple[Any, ...] = ()
    is_optional: bool = False

    @staticmethod
    def of(kind: Any, scope: "Mapping[Any, TypeShape] | None" = None) -> "TypeShape":
        """`scope` says what the type variables in it stand for."""
        origin, parts = get_origin(kind), get_args(kind)
        if isinstance(kind, TypeVar):
            return (scope or {}).get(kind, TypeShape())
        if origin is Annotated:
            shape = TypeShape.of(parts[0], scope)
            return shape._replace(extras=(*parts[1:], *shape.extras))
        if origin in (Union, UnionType):
            present = next(part for part in parts if part is not NoneType)
            return TypeShape.of(present, scope)._replace(is_optional=True)
        if isinstance(kind, NamedType):
            return TypeShape(kind.python_class)
        return TypeShape(origin or kind, tuple(TypeShape.of(part, scope) for part in parts))

    def argument(self, index: int) -> "TypeShape":
        """What is said of a collection's converter, or of its numbers, holds for its items."""
        inner = self.arguments[index] if self.arguments else TypeShape()
        passed = [e for e in self.extras if e == "by type" or not isinstance(e, str | tuple)]
        return inner._replace(extras=(*inner.extras, *(e for e in passed if not callable(e))))

    def extra(self, kind: Any) -> Any:
        return next((extra for extra in self.extras if isinstance(extra, kind)), None)

    def derives_from(self, *kinds: type) -> bool:
        return isinstance(self.origin, type) and issubclass(self.origin, kinds)

    def new_collection(self) -> Any:
        make: Any = self.extra(Callable) or (OrderedSet if self.origin is set else self.origin)
        return make()

    @property
    def scope(self) -> "dict[Any, TypeShape]":
        return dict(zip(getattr(self.origin, "__parameters__", ()), self.arguments, strict=False))

    @property
    def zero(self) -> Any:
        """`default(T)`, but for the program's own structs."""
        if self.is_optional:
            return None
        if self.derives_from(Enum):
            return enum_member(self.origin, 0)
        if self.derives_from(int, float, Decimal):
            return bare_class(self.origin)(0)
        return _ZEROS.get(self.origin)

    def __str__(self) -> str:
        name = _SHAPE_NAMES.get(self.origin) or full_type_name(self.origin)
        name = "System.DateTimeOffset" if "offset" in self.extras else name
        if "array" in self.extras:
            return f"{self.argument(0)}[]"
        name += f"[{','.join(map(str, self.arguments))}]" if self.arguments else ""
        return f"System.Nullable`1[{name}]" if self.is_optional else name


def bare_class(kind: type) -> type:
    """`int` for `Int64`: a value that is not held as an `object` has no tag."""
    return kind.__base__ if kind.__base__ in (int, float, str) and kind is not bool else kind


def enum_member(kind: Any, number: int) -> Any:
    """Also for a number that has no name, which Python's own enums refuse."""
    try:
        return kind(number)
    except ValueError:
        member: Any = int.__new__(kind, number) if issubclass(kind, int) else object.__new__(kind)
        member._name_, member._value_ = str(number), number
        return kind._value2member_map_.setdefault(number, member)


def filled(collection: Any, items: Any) -> Any:
    if collection is None or items is None:
        return items
    (collection.extend if isinstance(collection, list) else collection.update)(items)
    return collection


def fits_integer(number: int, kind: type) -> bool:
    """`kind` is `int`, or the tag of another integer type."""
    name = {"int": "Int32", "Byte": "UInt8", "SByte": "Int8"}.get(kind.__name__, kind.__name__)
    bits = int(name.lstrip("UInt"))
    return 0 <= number < 2**bits if name[0] == "U" else -(2**bits) <= 2 * number < 2**bits
