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
    if is_held_as(value, list, "int[]"):
        return "int array"
    if is_held_as(value, list, "object[]", "string[]"):
        return "object array"
    if is_held_as(value, list, "List<int>"):
        return "int list"
    if is_held_as(value, Iterable, "IEnumerable<object>", "string[]", "List<string>"):
        return "sequence of objects"
    if is_held_as(value, Box, "Box<int>"):
        return "int box"
    if is_held_as(value, Callable, "Func<int>"):
        return "function"
    if isinstance(value, (Point, int)):
        return "value"
    if isinstance(value, (int, str)):
        return "comparable"
    return "other"


def main() -> None:
    values: list[object] = [
        held_as([1], "int[]"),
        held_as(["a"], "string[]"),
        held_as([], "double[]"),
        held_as([], "List<int>"),
        held_as([], "List<string>"),
        Box(),
        held_as(Box(), "Box<string>"),
        lambda: 1,
        held_as(lambda: None, "Action"),
        Point(),
        1,
        held_as("text", "string"),
        None,
    ]
    for value in values:
        print(describe(value))


if __name__ == "__main__":
    main()
