from enum import Enum
from typing import Any, Generic, TypeVar

from unsharp_support import (
    Char,
    Int64,
    NamedType,
    boxed_as,
    error_message,
    format_value,
    type_name,
)

T = TypeVar("T")
TKey = TypeVar("TKey")


class Color(Enum):
    RED = 0
    BLACK = 1

    def __str__(self) -> str:
        return self.name.title()


class Holder(Generic[TKey]):
    def failure(self) -> Exception:
        return Failure()


class Tree(Generic[TKey]):
    __qualname__ = "Tree`1"

    def __init__(self, key_type: Any) -> None:
        self._key_type = key_type
        self._color = Color.BLACK

    def describe(self) -> str:
        return f"{self._color} tree of {type_name(self._key_type)}"


class Failure(Exception):
    def __init__(self) -> None:
        super().__init__("Exception of type 'Outer+Failure' was thrown.")


class Outer:
    pass


def show(t_type: Any, value: T) -> None:
    print(f"{format_value(value)} is a {type_name(type(boxed_as(value, t_type)))}")


def count(t_type: Any, items: T) -> None:
    print(type_name(t_type))


tree: Tree[int] = Tree(int)
print(tree.describe())

show(int, 1)
show(Int64, 2)
show(Char, "c")
show(str, "text")
count(NamedType("System.Int32[]", list), [1])
count(NamedType("System.Collections.Generic.List`1[System.String]", list), [])
print("Tree`1")

anything = 1.5
print(type_name(type(anything)))
print(bool(error_message(Holder[int]().failure())))
print(Failure())
