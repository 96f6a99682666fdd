from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from unsharp_support import int32, run_with_deep_stack, to_text

T = TypeVar("T")
TResult = TypeVar("TResult")
TNext = TypeVar("TNext")


@dataclass(frozen=True)
class Maybe(Generic[T]):
    has_value: bool
    value: T

    def select(
        self, default_result: TResult, change: Callable[[T], TResult]
    ) -> Maybe[TResult]:
        if self.has_value:
            return Maybe(True, change(self.value))
        return Maybe(False, default_result)

    def where(self, test: Callable[[T], bool]) -> Maybe[T]:
        return replace(self, has_value=self.has_value and test(self.value))

    def select_many(
        self,
        default_result: TResult,
        next_: Callable[[T], Maybe[TNext]],
        join: Callable[[T, TNext], TResult],
    ) -> Maybe[TResult]:
        if self.has_value:
            return next_(self.value).select(
                default_result, lambda other: join(self.value, other)
            )
        return Maybe(False, default_result)

    def __str__(self) -> str:
        return f"some {to_text(self.value)}" if self.has_value else "none"


def some(value: T) -> Maybe[T]:
    return Maybe(True, value)


def main() -> None:
    total: Maybe[str] = (
        some(2)
        .select_many((0, 0), lambda a: some(5), lambda a, b: (a, b))
        .select((0, 0, 0), lambda row: (row[0], row[1], int32(row[0] * row[1])))
        .where(lambda row: row[2] > 3)
        .select(None, lambda row: f"{row[0]} * {row[1]} = {row[2]}")
    )
    print(total)
    print(some(1).where(lambda a: a > 1))


if __name__ == "__main__":
    run_with_deep_stack(main)
