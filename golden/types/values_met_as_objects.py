from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntFlag
from typing import TypeVar

from unsharp_support import (
    OrderedSet,
    equals,
    flags_text,
    format_value,
    is_sequence,
    run_with_deep_stack,
)

T = TypeVar("T")


class Access(IntFlag):
    READ = 1
    WRITE = 2

    def __str__(self) -> str:
        return flags_text(self).title()


@dataclass(init=False)
class Clock:
    hours: int

    def __init__(self, minutes: int) -> None:
        self.hours = minutes // 60

    def __str__(self) -> str:
        return "Clock"


def main() -> None:
    def show(value: object) -> str:
        if is_sequence(value, Iterable) and not isinstance(value, str):
            return f"[{' '.join(show(item) for item in value)}]"
        return format_value(value)

    def same(first: T, second: T) -> bool:
        return alike(first, second)

    def alike(first: object, second: object) -> bool:
        return equals(first, second)

    def show_any(value: T) -> str:
        return show(value)

    print(show([(1, 2), Access.READ | Access.WRITE, "text"]))
    print(same(Clock(90), Clock(90)))
    print(show_any(OrderedSet([30, 7, 100])))


if __name__ == "__main__":
    run_with_deep_stack(main)
