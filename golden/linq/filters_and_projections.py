import random
from collections.abc import Iterable
from typing import TypeVar

from unsharp_support import int32, to_text, unbox

T = TypeVar("T")


def show(items: Iterable[T]) -> None:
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
        for letter in word[:index]
    ]
)
show([second[index] for index, second in enumerate(words)])

things: list[object] = [1, "two", 3, None]
show([int32(n * 2) for n in things if isinstance(n, int)])
show([unbox(item, int) for item in things[:1]])
show(words[::-1])
show(words[::-1])
show([-1, *range(3, 7), *lengths, 0])
show([] or [0])
show([n for n in lengths if n > 9] or [-1])
show(list(zip(words, lengths, strict=False)))
show(list(zip(words, lengths, "xyz", strict=False)))
show([int32(right - left) for left, right in zip(lengths, lengths[1:], strict=False)])
print(sum(1 for _ in random.sample(words, len(words))))
