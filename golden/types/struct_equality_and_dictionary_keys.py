from copy import copy
from dataclasses import dataclass


@dataclass(unsafe_hash=True)
class Cell:
    row: int
    column: int


@dataclass(frozen=True)
class Route:
    name: str | None = None
    stops: list[int] | None = None

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Route)
            and self.name == other.name
            and self.stops is other.stops
        )


def main() -> None:
    cell = Cell(1, 2)
    print(f"{cell == Cell(1, 2)} {cell == Cell(2, 1)} False")

    board = {copy(cell): "rook"}
    cell.row = 5
    board[copy(cell)] = "pawn"
    board[Cell(1, 2)] = "queen"
    for new_key, piece in board.items():
        key = copy(new_key)
        print(f"{key.row},{key.column} {piece}")

    visited: set[Cell] = set()
    walker = Cell(0, 0)
    for step in [1, 1, -1, -1, 1]:
        walker.column += step
        item = copy(walker)
        is_new = item not in visited
        if is_new:
            visited.add(item)
        print(f"{is_new} ", end="")
    print(len(visited))

    route = Route(name="east", stops=[1, 2])
    copy_route = route
    lookalike = Route(name="east", stops=[1, 2])
    print(f"{route == copy_route} {route == lookalike}")


if __name__ == "__main__":
    main()
