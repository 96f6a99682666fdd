from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from typing import Self


@dataclass
class Count:
    n: int = 0

    def step(self) -> None:
        self.n += 1


class Meter:
    def __init__(self, count: Count) -> None:
        self._count = count

    def bump(self) -> None:
        self._count.step()

    @property
    def value(self) -> int:
        return self._count.n

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin._count = copy(self._count)
        return twin


@dataclass(frozen=True)
class Reading:
    value: int

    @staticmethod
    def zero() -> Reading:
        return Reading(0)

    def __str__(self) -> str:
        return f"Reading {{ Value = {self.value} }}"


first = Meter(Count())
second = copy(first)
second.bump()
print(f"{first.value} {second.value}")

make = Reading.zero
print(make())
