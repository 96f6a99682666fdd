import random
from collections.abc import Iterable
from typing import TypeVar, cast

from unsharp_support import to_text

T = TypeVar("T")


def show(items: Iterable[T] | None) -> None:
    print(" ".join(map(to_text, items)))


words = ["fig", "apple", "kiwi", "plum"]
lengths = [len(word) for word in words if word != "kiwi"]
show(lengths)
show([twice * twice for twice in (len(word) * 2 for word in words) if twice > 6])
show(
    [
        f"{index}:{word}"
        for index, word in enumerate(
            word for index, word in enumerate(words) if index % 2 == 1
        )
    ]
)
show([letter for word in words for letter in word if letter > "k"])
show([item for index, word in enumerate(words) for item in [word[0]] * index])
show([f"{word[0]}{letter}" for word in words[:2] for letter in word])
show(
    [
        f"{len(word)}{letter}"
        for index, word in enumerate(words)
        for letter in word[: max(index, 0)]
    ]
)
show([second[index] for index, second in enumerate(words)])

things: list[object] = [1, "two", 3, None]
show([n * 2 for n in things if isinstance(n, int)])
show([cast(int, item) for item in things[:1]])
show(words[::-1])
show(words[::-1])
show([-1, *range(3, 7), *lengths, 0])
show([] or [0])
show([n for n in lengths if n > 9] or [-1])
show(list(zip(words, lengths, strict=False)))
show(list(zip(words, lengths, "xyz", strict=False)))
show([right - left for left, right in zip(lengths, lengths[1:], strict=False)])
print(sum(1 for _ in random.sample(words, len(words))))
