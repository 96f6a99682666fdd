from collections.abc import Iterator
from dataclasses import dataclass


@dataclass(frozen=True)
class Node:
    name: str


class Bag:
    def __init__(self, name: str) -> None:
        self._name = name

    @property
    def name(self) -> str:
        return self._name

    @property
    def count(self) -> int:
        return 0

    def __iter__(self) -> Iterator[int]:
        yield from ()

    def __len__(self) -> int:
        return self.count


def covered(row: list[int]) -> str:
    match row:
        case []:
            return "none"
        case [only]:
            return f"just {only}"
        case [_, _]:
            return "a pair"
        case [_, _, _, *_]:
            return "many"


def with_gap(row: list[int]) -> str:
    match row:
        case []:
            return "none"
        case [1]:
            return "one"
        case [_, _]:
            return "a pair"
        case [_, _, _, *_]:
            return "many"
        case _:
            raise RuntimeError(
                "Non-exhaustive switch expression failed to match its input."
            )


WIDTH = 3

missing: Node | None = None
empty = Bag("empty")
print((missing or Node("spare")).name)
# An empty collection is false in Python, so `or` would pass it over.
print((empty if empty is not None else Bag("spare")).name)

print(covered([0] * WIDTH))
try:
    print(with_gap([2]))
except Exception:
    print("no arm fits")

seen = unseen = -1
for limit in [0, 2]:
    for unseen in range(limit):
        print(unseen, end=" ")
    seen = 0
    while seen < limit:
        print(seen, end=" ")
        seen += 1
    print(f"ends at {seen}")
