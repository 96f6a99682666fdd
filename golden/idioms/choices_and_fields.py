from collections.abc import Iterator
from typing import TypeVar, cast

from unsharp_support import int32

T = TypeVar("T")


class Shelf:
    def __init__(self, first: int) -> None:
        self._size = 1
        self._slots: list[int] | None = [first]
        self._size = int32(self._size + first)  # It reads the first value.

    def __str__(self) -> str:
        return f"{self._slots[0]} {self._size}"


def last(items: list[int]) -> int:
    return items[-1]


def nothing() -> list[T]:
    return []


def reversed_(items: list[T]) -> list[T]:
    result = [cast(T, 0)] * len(items)
    for i in range(len(items)):
        result[len(items) - 1 - i] = items[i]
    return result


def sizes(items: list[int]) -> Iterator[int]:
    # The caller may add to the list between two turns.
    i = 0
    while i < len(items):
        yield len(items)
        i += 1


def main() -> None:
    capped = [n if n < 10 else 10 for n in [3, 12]]

    for turn, size in enumerate(sizes(capped), start=1):
        if size < 3:
            capped.append(0)
        if turn > 2:
            print(f"turn {turn}")

    names: list[str] = nothing()
    print(f"{len(names)} {Shelf(4)} {last(reversed_(list(capped)))}")


if __name__ == "__main__":
    main()
