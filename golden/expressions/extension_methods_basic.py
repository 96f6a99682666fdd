import sys
from collections.abc import Iterable, Iterator
from enum import Enum
from functools import partial
from typing import TypeVar

from unsharp_support import format_double, int32

T = TypeVar("T")


class Level(Enum):
    LOW = 0
    HIGH = 1

    def __str__(self) -> str:
        return self.name.title()


def is_blank(text: str | None) -> bool:
    return text is None or not text.strip()


def halved(value: int) -> int:
    return value // 2


def halved_double(value: float) -> float:
    return value / 2


def flip(level: Level) -> Level:
    return Level.HIGH if level == Level.LOW else Level.LOW


def advance(position: int, by: int = 1) -> int:
    return int32(position + by)


def in_(item: T, *options: T) -> bool:
    return item in options


def every_other(items: Iterable[T]) -> Iterator[T]:
    take = True
    for item in items:
        if take:
            yield item
        take = not take


def main() -> None:
    nothing: str | None = None
    print(f"{is_blank(nothing)} {is_blank(' ')} {is_blank('x')}")
    print(
        f"{halved(7)} {format_double(halved_double(7.0))} {-halved(7)} "
        f"{halved(halved(20))}"
    )
    print(flip(Level.LOW))
    print(f"{in_(3, 1, 2, 3)} {in_('z', 'a', 'b')}")
    print("".join(every_other(every_other("abcdefghi"))))

    cursor = 0
    cursor = advance(cursor)
    cursor = advance(cursor, by=5)
    print(cursor)

    bound = partial(is_blank, "")
    print(bound())


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
