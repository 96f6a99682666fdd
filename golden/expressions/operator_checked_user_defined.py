from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Percent:
    value: int

    def __add__(self, other: Percent) -> Percent:
        return Percent(min(100, self.value + other.value))

    def add_checked(self, other: Percent) -> Percent:
        if self.value + other.value > 100:
            raise OverflowError("over 100")
        return Percent(self.value + other.value)

    def __sub__(self, other: Percent) -> Percent:
        return Percent(max(0, self.value - other.value))

    @staticmethod
    def from_int(n: int) -> Percent:
        return Percent(min(max(n, 0), 100))

    @staticmethod
    def from_int_checked(n: int) -> Percent:
        if n < 0 or n > 100:
            raise OverflowError("range")
        return Percent(n)


def add(a: Percent, b: Percent) -> Percent:
    return a + b


def try_(f: Callable[[], Percent]) -> None:
    try:
        print(f().value)
    except OverflowError as e:
        print(e)


def main() -> None:
    a, b = Percent(70), Percent(45)
    try_(lambda: a + b)
    try_(lambda: a.add_checked(b))
    try_(lambda: b.add_checked(b))
    try_(lambda: b - a)
    try_(lambda: add(a, b))
    try_(lambda: Percent.from_int(250))
    try_(lambda: Percent.from_int_checked(250))

    def f() -> Percent:
        c = b
        return c.add_checked(a + a)

    try_(f)


if __name__ == "__main__":
    main()
