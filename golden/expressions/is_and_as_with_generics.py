from collections.abc import Iterable, MutableSequence
from enum import Enum
from typing import Any, TypeVar

from unsharp_support import (
    Char,
    DayOfWeek,
    Int64,
    NamedType,
    held_as,
    is_held_as,
    is_of_type,
)

T = TypeVar("T")


class Animal:
    pass


class Cat(Animal):
    pass


def probe(value: object) -> str:
    return "".join(
        "y" if yes else "-"
        for yes in [
            isinstance(value, Iterable),
            is_held_as(
                value,
                Iterable,
                "System.Collections.Generic.IEnumerable`1[Animal]",
                "System.Collections.Generic.List`1[Cat]",
                "System.Collections.Generic.List`1[Animal]",
                "Cat[]",
            ),
            is_held_as(
                value,
                Iterable,
                "System.Collections.Generic.IEnumerable`1[System.Object]",
                "System.Object[]",
                "System.Collections.Generic.List`1[Cat]",
                "System.Collections.Generic.List`1[Animal]",
                "Cat[]",
            ),
            is_held_as(
                value,
                MutableSequence,
                "System.Collections.Generic.IList`1[System.Int32]",
                "System.Collections.Generic.List`1[System.Int32]",
                "System.Int32[]",
            ),
            is_held_as(value, list, "System.Collections.Generic.List`1[Animal]"),
            is_held_as(value, list, "Animal[]", "Cat[]"),
            isinstance(value, (int, str, DayOfWeek, bool, Int64, Char, Enum)),
            isinstance(value, (int, DayOfWeek, bool, Int64, Char, Enum)),
        ]
    )


def count_of(t_type: Any, items: Iterable[object]) -> int:
    return sum(1 for item in items if is_of_type(item, t_type))


def main() -> None:
    values: list[object] = [
        held_as([], "System.Collections.Generic.List`1[Cat]"),
        held_as([], "System.Collections.Generic.List`1[Animal]"),
        held_as([None] * 1, "Cat[]"),
        held_as([], "System.Collections.Generic.List`1[System.Int32]"),
        held_as([], "System.Int32[]"),
        held_as("text", "System.String"),
        4,
        DayOfWeek.FRIDAY,
        None,
    ]
    for value in values:
        print(probe(value))
    print(
        f"{count_of(int, held_as(values, 'System.Object[]'))} "
        f"{count_of(str, held_as(values, 'System.Object[]'))} "
        f"{count_of(object, held_as(values, 'System.Object[]'))} "
        f"{count_of(NamedType('System.Enum', Enum), held_as(values, 'System.Object[]'))}"
    )

    for value in [
        0,
        True,
        Int64(2),
        held_as(Char("c"), "System.Char"),
        held_as("c", "System.String"),
    ]:
        print(
            f"{value if type(value) is int else -1} "
            f"{value if type(value) is str else 'none'} "
            f"{(value if isinstance(value, bool) else None) is not None}"
        )


if __name__ == "__main__":
    main()
