import sys
from copy import copy
from dataclasses import dataclass

from unsharp_support import DEFAULT_EQUALITY, KeyedDict, add_new, int64

paths: dict[tuple[int, int], int] = {}


@dataclass(frozen=True)
class Seat:
    row: str
    number: int

    def __str__(self) -> str:
        return f"Seat {{ Row = {self.row}, Number = {self.number} }}"


@dataclass(unsafe_hash=True)
class Cell:
    x: int = 0
    y: int = 0


@dataclass(eq=False, kw_only=True)
class Ticket:
    id: int


def count_paths(right: int, down: int) -> int:
    if right == 0 or down == 0:
        return 1
    if (known := paths.get((right, down))) is not None:
        return known
    value = int64(count_paths(right - 1, down) + count_paths(right, down - 1))
    paths[right, down] = value
    return value


def main() -> None:
    print(f"{count_paths(18, 18)} {len(paths)}")

    seats = {Seat("C", 4): "taken"}
    seats[Seat("C", 4)] = "free"
    print(" ".join(f"[{key}, {value}]" for key, value in seats.items()))

    cell = Cell(x=1, y=2)
    walls: dict[Cell, bool] = {}
    add_new(walls, copy(cell), True)
    cell.x = 5
    print(f"{cell in walls} {Cell(x=1, y=2) in walls}")

    ticket = Ticket(id=1)
    owners = {ticket: "first", Ticket(id=1): "second"}
    print(f"{len(owners)} {owners[ticket]}")

    route = [1, 2]
    costs: dict[list[int], int] = KeyedDict([(route, 10)], comparer=DEFAULT_EQUALITY)
    print(f"{route in costs} {[1, 2] in costs}")

    by_length: dict[int, list[str]] = {}
    for word in ["tree", "sky", "leaf", "sun", "river"]:
        key = len(word)
        if key not in by_length:
            by_length[len(word)] = bucket = []
        else:
            bucket = by_length[key]
        bucket.append(word)
    for length, words in by_length.items():
        print(f"{length}: {', '.join(words)}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
