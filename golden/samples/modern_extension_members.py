from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from unsharp_support import LazySequence, checked_abs, format_double, int32

T = TypeVar("T")


@dataclass(frozen=True)
class Point:
    x: int
    y: int

    def __str__(self) -> str:
        return f"Point {{ X = {self.x}, Y = {self.y} }}"


def is_empty(source: Iterable[T]) -> bool:
    return not any(True for _ in source)


def pairwise(source: Iterable[T]) -> Iterable[tuple[T, T]]:
    return list(zip(source, islice(source, 1, None), strict=False))


def median(numbers: Iterable[int]) -> float:
    ordered = sorted(numbers)
    half = len(ordered) // 2
    if len(ordered) % 2 == 1:
        return float(ordered[half])
    return (ordered[half - 1] + ordered[half]) / 2.0


def word_count(text: str) -> int:
    return len(text.split(" "))


def initials(text: str) -> str:
    return "".join(word[0].upper() for word in text.split(" "))


def rule(width: int) -> str:
    return "-" * width


def origin() -> Point:
    return Point(0, 0)


def blocks_from_origin(point: Point) -> int:
    return int32(checked_abs(point.x, "Int32") + checked_abs(point.y, "Int32"))


def add(a: Point, b: Point) -> Point:
    return Point(int32(a.x + b.x), int32(a.y + b.y))


scores = [14, 3, 27, 8, 19, 22]

print(f"Empty: {is_empty(scores)}, median: {format_double(median(scores))}")
print(
    f"Empty above 50: {is_empty(LazySequence(lambda: (s for s in scores if s > 50)))}"
)
print(" ".join(str(following - previous) for previous, following in pairwise(scores)))

sentence = "extension blocks add properties too"
print(f"{word_count(sentence)} words, initials {initials(sentence)}")
print(rule(12))

corner = add(add(origin(), Point(3, -4)), Point(-8, 1))
print(f"{corner} is {blocks_from_origin(corner)} blocks away")
