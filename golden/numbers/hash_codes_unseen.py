# Only the set sees this hash code, so it need not wrap.
class Cell:
    def __init__(self, row: int, stamp: int, name: str) -> None:
        self._row = row
        self._stamp = stamp
        self._name = name
        self._parts = (row, stamp, name)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cell) and other._parts == self._parts

    def __hash__(self) -> int:
        return ((self._row * 486187739 + hash(self._stamp)) * 397) ^ hash(self._name)


def main() -> None:
    cells = {Cell(9, 1 << 40, "a"), Cell(9, 1 << 40, "a"), Cell(9, 1, "a")}
    print(f"{len(cells)} {len(cells) - 3 < 0}")


if __name__ == "__main__":
    main()
