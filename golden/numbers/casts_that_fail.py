from collections.abc import Callable
from typing import Any, TypeVar, cast

from unsharp_support import (
    Int32,
    Int64,
    InvalidCastError,
    checked_cast,
    held_as,
    held_type,
    is_of_type,
)

T = TypeVar("T")


class Animal:
    pass


class Dog(Animal):
    pass


def cast_(t_type: Any, value: object) -> T:
    return checked_cast(value, t_type)


def attempt(cast: Callable[[], bool]) -> None:
    try:
        print(cast())
    except InvalidCastError as error:
        print(error)


def main() -> None:
    attempt(lambda: cast_(int, Int32(1)) == 1)
    attempt(lambda: cast_(Int64, Int32(1)) == 1)
    attempt(lambda: cast_(Dog, Animal()) is not None)
    attempt(lambda: cast_(Animal, Dog()) is not None)

    names = held_as(["a"], "System.String[]")
    numbers = held_as([], "System.Collections.Generic.List`1[System.Int32]")
    attempt(lambda: len(cast(list[object], names)) == 1)
    attempt(lambda: len(checked_cast(names, list, "System.Int32[]")) == 1)
    attempt(
        lambda: not checked_cast(
            numbers, list, "System.Collections.Generic.List`1[System.String]"
        )
    )

    first, second = Int32(1000), Int32(1000)
    print(f"{first is second} {is_of_type(first, int)} {held_type(first) is int}")


if __name__ == "__main__":
    main()
