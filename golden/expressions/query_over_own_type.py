from __future__ import annotations

from collections.abc import Callable
from typing import Generic, Self, TypeVar

from unsharp_support import div32, int32, run_with_deep_stack, to_text, try_parse_int32

T = TypeVar("T")
R = TypeVar("R")
U = TypeVar("U")


class Maybe(Generic[T]):
    def __init__(self, default_t: T) -> None:
        self._default_t = default_t
        self._present = False
        self._value: T = default_t

    @classmethod
    def from_value(cls, default_t: T, value: T) -> Self:
        maybe = cls.__new__(cls)
        maybe._default_t = default_t
        maybe._present = True
        maybe._value = value
        return maybe

    def select(self, default_r: R, map_: Callable[[T], R]) -> Maybe[R]:
        print("Select ", end="")
        if self._present:
            return Maybe.from_value(default_r, map_(self._value))
        return Maybe(default_r)

    def where(self, test: Callable[[T], bool]) -> Maybe[T]:
        print("Where ", end="")
        return self if self._present and test(self._value) else Maybe(self._default_t)

    def select_many(
        self, default_r: R, bind: Callable[[T], Maybe[U]], combine: Callable[[T, U], R]
    ) -> Maybe[R]:
        print("SelectMany ", end="")
        if not self._present:
            return Maybe(default_r)
        following = bind(self._value)
        if following._present:
            return Maybe.from_value(default_r, combine(self._value, following._value))
        return Maybe(default_r)

    def __str__(self) -> str:
        return f"Some({to_text(self._value)})" if self._present else "None"


def parse(text: str) -> Maybe[int]:
    n = try_parse_int32(text)
    return Maybe.from_value(0, n) if n is not None else Maybe(0)


def divide(top: str, bottom: str) -> Maybe[str]:
    return (
        parse(top)
        .select_many((0, 0), lambda a: parse(bottom), lambda a, b: (a, b))
        .where(lambda row: row[1] != 0)
        .select((0, 0, 0), lambda row: (row[0], row[1], div32(row[0], row[1])))
        .select(None, lambda row: f"{row[0]}/{row[1]}={row[2]}")
    )


def main() -> None:
    print(divide("-7", "2"))
    print(divide("7", "0"))
    print(divide("x", "2"))
    print(parse("3").select(0, lambda n: n))
    print(parse("3").where(lambda n: n > 1))
    print(parse("3").select_many(0, lambda a: parse("4"), lambda a, b: int32(a * b)))


if __name__ == "__main__":
    run_with_deep_stack(main)
