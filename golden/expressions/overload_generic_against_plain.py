from collections.abc import Iterable
from typing import Any, Generic, TypeVar

from unsharp_support import Int16, NamedType, type_name

T = TypeVar("T")


class Cache(Generic[T]):
    __qualname__ = "Cache`1"

    def put(self, value: T) -> str:
        return "by value"

    def put_slot(self, slot: int) -> str:
        return "by slot"

    def put_through(self, value: T) -> str:
        return self.put(value)


def format_(value: int) -> str:
    return "int"


def format_long(value: int) -> str:
    return "long"


def format_generic(t_type: Any, value: T) -> str:
    return f"T={type_name(t_type)}"


def format_list(t_type: Any, value: list[T]) -> str:
    return f"List of {type_name(t_type)}"


def format_enumerable(t_type: Any, value: Iterable[T]) -> str:
    return f"sequence of {type_name(t_type)}"


def forward(t_type: Any, value: T) -> str:
    return format_generic(t_type, value)


def main() -> None:
    small = 1
    print(format_(1))
    print(format_long(1))
    print(format_generic(Int16, small))
    print(format_generic(int, 1))
    print(forward(int, 1))
    print(format_list(str, []))
    print(format_enumerable(float, []))
    print(format_generic(NamedType("System.Int32[]", list), []))

    print(Cache[int]().put_slot(3))
    print(Cache[int]().put_through(3))
    print(Cache[str]().put("x"))


if __name__ == "__main__":
    main()
