from dataclasses import dataclass

from unsharp_support import int32


@dataclass(eq=False, kw_only=True)
class Cell:
    row: int
    column: int
    stamp: int

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Cell)
            and other.row == self.row
            and other.column == self.column
            and other.stamp == self.stamp
        )

    def __hash__(self) -> int:
        hash_code = int32(2166136261)
        hash_code = int32(hash_code * 486187739 + self.row)
        hash_code = int32((hash_code * 397) ^ self.column)
        return int32((hash_code * 397) ^ int32(self.stamp ^ (self.stamp >> 32)))


def main() -> None:
    seen: set[Cell] = set()
    for i in range(5):
        cell = Cell(row=i % 3 * 100_000, column=-(i % 3), stamp=1_700_000_000_000)
        value = cell.__hash__()
        is_new = cell not in seen
        if is_new:
            seen.add(cell)
        print(f"{value} new={is_new}")


if __name__ == "__main__":
    main()
