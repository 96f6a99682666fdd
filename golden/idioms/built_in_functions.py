import math
import re
from collections.abc import Iterator
from functools import reduce

from unsharp_support import INT64_MAX, int32


def ticks() -> Iterator[int]:
    yield 1
    yield 2


def weigh(text: str, items: list[int]) -> int:
    total = len(text)
    max_, maximum = len(items), 9  # The synonym is taken.
    return total + max_ + maximum


def main() -> None:
    sides = [2, 3, 1 << 30]
    print(int32(math.prod(sides)))
    print(reduce(lambda a, b: a * a, sides, 1))

    for d in (int(c) for c in "42"):
        print(d)
    for d in (ord(c) - ord("0") for c in "-4"):
        print(d)

    maze = ["ab", "cd"]
    for y, text in enumerate(maze):
        print(f"{y}{text[0]}")

    for r in range(2):
        for c in range(r, r + 2):
            print(f"{r} {c}")

    for tick in ticks():
        print(weigh("abc", [tick]))
    print(re.sub("a+", "o", "banana"))

    large = INT64_MAX
    print(large * large)


if __name__ == "__main__":
    main()
