from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from unsharp_support import held_as, is_held_as

T = TypeVar("T")


class Box(Generic[T]):
    pass


@dataclass(frozen=True)
class Point:
    pass


def describe(value: object) -> str:
    if is_held_as(value, list, "System.Int32[]"):
        return "int array"
    if is_held_as(value, list, "System.Object[]", "System.String[]"):
        return "object array"
    if is_held_as(value, list, "System.Collections.Generic.List`1[System.Int32]"):
        return "int list"
    if is_held_as(
        value,
        Iterable,
        "System.Collections.Generic.IEnumerable`1[System.Object]",
        "System.String[]",
        "System.Collections.Generic.List`1[System.String]",
    ):
        return "sequence of objects"
    if is_held_as(value, Box, "Box`1[System.Int32]"):
        return "int box"
    if is_held_as(value, Callable, "System.Func`1[System.Int32]"):
        return "function"
    if isinstance(value, (int, float, Point)):
        return "value"
    if isinstance(value, (int, str, float)):
        return "comparable"
    return "other"


def main() -> None:
    values: list[object] = [
        held_as([1], "System.Int32[]"),
        held_as(["a"], "System.String[]"),
        held_as([], "System.Double[]"),
        held_as([], "System.Collections.Generic.List`1[System.Int32]"),
        held_as([], "System.Collections.Generic.List`1[System.String]"),
        Box(),
        held_as(Box(), "Box`1[System.String]"),
        lambda: 1,
        held_as(lambda: None, "System.Action"),
        Point(),
        1,
        held_as("text", "System.String"),
        None,
    ]
    for value in values:
        print(describe(value))


if __name__ == "__main__":
    main()
