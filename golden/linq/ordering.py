from collections.abc import Iterable
from enum import IntEnum
from typing import TypeVar

from unsharp_support import Descending, culture_key, fold_case

T = TypeVar("T")


class Size(IntEnum):
    SMALL = 0
    MEDIUM = 1
    LARGE = 2

    def __str__(self) -> str:
        return self.name.title()


def show(items: Iterable[T]) -> None:
    print(" ".join(map(str, items)))


words = ["pear", "Fig", "kiwi", "apple", "fig"]
show(sorted(words, key=culture_key))
show(sorted(words))
show(sorted({len(word) for word in words}, reverse=True))
show(sorted(words, reverse=True))
show(sorted(words, key=lambda word: (len(word), word[0])))
show(sorted(words, key=lambda word: (-len(word), culture_key(word))))
show(sorted(words, key=lambda word: (-len(word), culture_key(word)), reverse=True))
show(sorted(words, key=lambda word: (word[-1], Descending(word[0]))))
show(sorted(words, key=lambda word: (fold_case(word), word)))
show(sorted(words, key=lambda word: (fold_case(word), word), reverse=True))
show(sorted([Size.LARGE, Size.SMALL, Size.MEDIUM]))
print(
    f"{min(words, key=len)} "
    + (max(words, key=lambda word: word[-1], default=None) or "")
)
