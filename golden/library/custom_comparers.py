from __future__ import annotations

from functools import cmp_to_key
from typing import TypeVar

from unsharp_support import (
    Comparer,
    FunctionComparer,
    OrderedSet,
    checked_argument,
    compare,
    compare_ordinal,
    compare_text,
    format_double,
    group_by,
)

T = TypeVar("T")


class Release:
    def __init__(self, major: int, minor: int) -> None:
        self._major = major
        self._minor = minor

    @property
    def major(self) -> int:
        return self._major

    @property
    def minor(self) -> int:
        return self._minor

    def compare_to(self, other: Release) -> int:
        if self.major != other.major:
            return compare(self.major, other.major)
        return compare(self.minor, other.minor)

    def __str__(self) -> str:
        return f"{self.major}.{self.minor}"

    def __lt__(self, other: Release) -> bool:
        return self.compare_to(other) < 0


class ShortestFirst:
    def compare(self, x: str, y: str) -> int:
        return len(x) - len(y) if len(x) != len(y) else compare_ordinal(x, y)


class SameLetters:
    @staticmethod
    def _key(word: str) -> str:
        return "".join(sorted(checked_argument(word, "source")))

    def equals(self, x: str, y: str) -> bool:
        return self._key(x) == self._key(y)

    def get_hash_code(self, word: str) -> int:
        return hash(self._key(word))


def largest(items: list[T], comparer: Comparer[T] | None = None) -> T:
    if comparer is None:
        comparer = FunctionComparer(compare)
    best = items[0]
    for item in items:
        if comparer.compare(item, best) > 0:
            best = item
    return best


def is_default(default_t: T, value: T) -> bool:
    return value == default_t


def main() -> None:
    releases = [Release(1, 10), Release(2, 0), Release(1, 9), Release(0, 3)]
    print(f"{largest(releases)} {min(releases, default=None) or ''}")
    releases.sort()
    print(" ".join(map(str, releases)))

    words = ["stone", "Tin", "notes", "salt", "onset", "last"]
    print(
        f"{largest(words)} {largest(words, ShortestFirst())} "
        f"{format_double(largest([2.5, 11.0, -4.0]))}"
    )
    print(
        " ".join(sorted(words, key=cmp_to_key(ShortestFirst().compare), reverse=True))
    )

    for group in group_by(words, lambda w: w, comparer=SameLetters()):
        print(f"{group.key}: {' '.join(group)}")
    known = OrderedSet(words, comparer=SameLetters())
    print(f"{len(known)} {'tones' in known}")

    print(
        f"{is_default(0, 0)} {is_default(None, '')} {is_default(None, None)} "
        f"{is_default(False, False)} {is_default(0.0, 0.5)}"
    )
    print(
        f"{compare(10, 3)} {compare(2.5, 2.5)} {compare(False, True)} "
        f"{compare_text(None, 'a')}"
    )


if __name__ == "__main__":
    main()
