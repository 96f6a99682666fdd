from copy import copy
from dataclasses import dataclass, field
from typing import Self

from unsharp_support import int32


@dataclass(unsafe_hash=True)
class Position:
    x: int
    y: int

    def step(self) -> None:
        self.x += 1

    def __str__(self) -> str:
        return f"Position {{ X = {self.x}, Y = {self.y} }}"


@dataclass
class Piece:
    name: str | None
    at: Position
    home: Position = field(default_factory=lambda: Position(-1, -1))

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.name = self.name
        twin.at = copy(self.at)
        twin.home = copy(self.home)
        return twin

    def __str__(self) -> str:
        return (
            f"Piece {{ Name = {self.name or ''}, At = {self.at}, Home = {self.home} }}"
        )


def main() -> None:
    at = Position(0, 0)
    visited: set[Position] = set()
    trail: list[Position] = []
    for i in range(3):
        visited.add(copy(at))
        trail.append(copy(at))
        at.step()
        at.y = int32(at.y - i)
    print(" ".join(map(str, trail)))
    print(f"{Position(0, 0) in visited} {at in visited}")

    piece = Piece("rook", copy(at))
    copy_piece = copy(piece)
    copy(piece.at).step()
    piece.home.step()
    print(piece)
    print(copy_piece == piece)
    print(Piece(None, Position(0, 0), home=Position(0, 0)))

    def read() -> Position:
        return copy(at)

    before = read()
    at.x = 50
    position = read()
    x, y = position.x, position.y
    print(f"{before.x} {x} {y}")


if __name__ == "__main__":
    main()
