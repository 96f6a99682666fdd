from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import Generic, Self, TypeVar

from unsharp_support import add_handler, format_double, parse_double, remove_handler

TSelf = TypeVar("TSelf", bound="IParsed")
T = TypeVar("T", bound="IParsed")


class INamed(ABC):
    name: str

    def named_greeting(self) -> str:
        return f"I am {self.name}"


class IShape(INamed):
    @property
    @abstractmethod
    def area(self) -> float: ...

    def named_greeting(self) -> str:
        return f"{self.name} of {format_double(self.area)}"


class IParsed(ABC, Generic[TSelf]):
    @staticmethod
    @abstractmethod
    def parse(text: str) -> TSelf: ...


@dataclass(frozen=True)
class Square(IShape, IParsed["Square"]):
    name = "square"
    side: float

    @property
    def area(self) -> float:
        return self.side * self.side

    @staticmethod
    def parse(text: str) -> Square:
        return Square(parse_double(text))


class Person(INamed):
    def __init__(self) -> None:
        self.name = "Ann"

    # Not public, so the interface keeps its own.
    def greeting(self, times: int) -> str:
        return "".join(repeat("hi", times))


class Countdown:
    def __init__(self, start: int) -> None:
        self._start = start
        self._finished: Callable[[], None] | None = None

    def add_finished(self, value: Callable[[], None]) -> None:
        print("subscribed")
        self._finished = add_handler(self._finished, value)

    def remove_finished(self, value: Callable[[], None]) -> None:
        self._finished = remove_handler(self._finished, value)

    def __iter__(self) -> Iterator[int]:
        yield from range(self._start, 0, -1)

    def dispose(self) -> None:
        if self._finished is not None:
            self._finished()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


def read(t_type: type[T], text: str) -> T:
    return t_type.parse(text)


def main() -> None:
    for named in [read(Square, "3"), Person()]:
        print(named.named_greeting())
    print(Person().greeting(2))

    with Countdown(3) as countdown:
        countdown.add_finished(lambda: print("lift-off"))
        print(" ".join(str(n * 10) for n in countdown))


if __name__ == "__main__":
    main()
