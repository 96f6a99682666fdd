from copy import copy
from dataclasses import dataclass

from unsharp_support import checked_index, int32


@dataclass
class Cell:
    visits: int = 0

    def visit(self) -> None:
        self.visits += 1


def main() -> None:
    row = [Cell() for _ in range(3)]
    row[0].visits = 5
    row[1].visit()
    copy_cell = copy(row[1])
    copy_cell.visit()
    row[2] = copy(row[0])
    row[2].visit()
    print(f"{row[0].visits} {row[1].visits} {row[2].visits} {copy_cell.visits}")

    grid = [[Cell() for _ in range(2)] for _ in range(2)]
    grid[0][1].visit()
    for cell in (item for row in grid for item in row):
        print(cell.visits, end="")
    print()

    jagged: list[list[int]] = [None] * 3
    jagged[0] = jagged[1] = [0] * 2
    jagged[0][1] = 8
    print(f"{jagged[1][1]} {jagged[2] is None}")

    # The element is chosen before the right-hand side runs.
    slots = [0] * 4
    at = 0
    slots[at] = at + 1
    at += 1
    previous_at = at
    at = 3
    slots[previous_at] = at
    slots[checked_index(at)] = int32(slots[checked_index(at)] + 10)
    at -= 1
    print(f"{','.join(map(str, slots))} at {at}")


if __name__ == "__main__":
    main()
