from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Any, Generic, TypeVar

from unsharp_support import (
    Decimal96,
    format_double,
    format_value,
    is_of_type,
    plain_text,
    run_with_deep_stack,
    type_name,
)

T = TypeVar("T")


@dataclass(frozen=True)
class Pair:
    left: int = 0

    def __str__(self) -> str:
        return "Pair"


class Mood(Enum):
    CALM = 0
    ANGRY = 1

    def __str__(self) -> str:
        return self.name.title()


class Job:
    def __init__(self) -> None:
        self.priority = 3


class Buffer(Generic[T]):
    __qualname__ = "Buffer`1"

    def __init__(self, t_type: Any, default_t: T) -> None:
        self._t_type = t_type
        self._default_t = default_t
        self._slots: list[T] = [default_t] * 2
        self.last: T = default_t

    @property
    def first(self) -> T:
        return self._slots[0]

    def accepts(self, value: object) -> bool:
        return is_of_type(value, self._t_type)

    def empty(self) -> Buffer[T]:
        return Buffer(self._t_type, self._default_t)

    def __str__(self) -> str:
        return (
            f"{type_name(self._t_type)} [{format_value(self.first)}] "
            f"[{format_value(self.last)}]"
        )


class FlagBuffer(Buffer[bool]):
    def __init__(self) -> None:
        super().__init__(bool, False)


def or_default(default_t: T, items: list[T]) -> T:
    return items[0] if items else default_t


def create(new_t: Callable[[], T]) -> T:
    return new_t()


def create_two(new_t: Callable[[], T]) -> list[T]:
    return [create(new_t), new_t()]


def main() -> None:
    print(Buffer(int, 0))
    print(Buffer(str, None))
    print(Buffer(Mood, Mood.CALM).empty())
    print(FlagBuffer())
    print(Buffer(Pair, Pair()).first.left)
    print(
        f"{Buffer(int, 0).accepts(1)} {Buffer(int, 0).accepts('1')} "
        f"{Buffer(str, None).accepts(None)}"
    )

    print(
        f"{format_double(or_default(0.0, []))} {or_default(None, []) is None} "
        f"[{plain_text(or_default(None, []))}]"
    )
    jobs: list[Job] = create_two(Job)
    jobs[0].priority += 1
    print(f"{jobs[0].priority} {jobs[1].priority} {create(lambda: Decimal96(0)):zf}")


if __name__ == "__main__":
    run_with_deep_stack(main)
