import operator
from dataclasses import dataclass
from typing import Any, TypeVar

from unsharp_support import (
    DEFAULT_EQUALITY,
    Comparer,
    EqualityComparer,
    FunctionEquality,
    OrderedSet,
    compare,
    comparer_key,
    int32,
    rem,
    unbox,
)

ComparableT = TypeVar("ComparableT", bound=Any)
T = TypeVar("T")


@dataclass(frozen=True)
class Point:
    x: int


class ByLength:
    def compare(self, x: str, y: str) -> int:
        return len(x) - len(y)


class Backwards:
    def compare(self, x: object, y: object) -> int:
        return int32(unbox(y, int) - unbox(x, int))


class SameParity:
    def equals(self, x: int, y: int) -> bool:
        return rem(x, 2) == rem(y, 2)

    def get_hash_code(self, number: int) -> int:
        return rem(number, 2)


def larger(a: ComparableT, b: ComparableT) -> ComparableT:
    return a if a >= b else b


def is_before(a: ComparableT, b: ComparableT) -> bool:
    return compare(a, b) < 0


def same(a: T, b: T, comparer: EqualityComparer[T]) -> bool:
    return comparer.equals(a, b) and comparer.get_hash_code(
        a
    ) == comparer.get_hash_code(b)


# Chars are in the order of their codes, and strings in that of the culture.
print(f"{larger('a', 'B')} {larger(2, 10)} {is_before('a', 'B')} {is_before(2.5, 1.0)}")

words = ["ccc", "a", "bb"]
by_length: Comparer[str] = ByLength()
words.sort(key=comparer_key(by_length))
typed = by_length
untyped = Backwards()
print(
    f"{' '.join(words)} {by_length.compare('a', 'bb')} {typed.compare('a', 'b')} "
    f"{untyped.compare(1, 2)}"
)

parity: EqualityComparer[int] = SameParity()
last_digit: EqualityComparer[int] = FunctionEquality(
    lambda a, b: rem(a, 10) == rem(b, 10), lambda n: rem(n, 10)
)
print(
    f"{parity.equals(1, 3)} {parity.get_hash_code(7)} {same(2, 4, parity)} "
    f"{same(12, 22, last_digit)}"
)
print(same(words, list(words), DEFAULT_EQUALITY))
points = OrderedSet([Point(1), Point(1)], comparer=FunctionEquality(operator.is_, id))
print(len(points))
