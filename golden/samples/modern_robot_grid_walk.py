from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum

from unsharp_support import int32, to_dict


class Heading(Enum):
    NORTH = 0
    EAST = 1
    SOUTH = 2
    WEST = 3

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class Position:
    x: int
    y: int

    def step(self, heading: Heading) -> Position:
        match heading:
            case Heading.NORTH:
                return replace(self, y=self.y - 1)
            case Heading.SOUTH:
                return replace(self, y=self.y + 1)
            case Heading.EAST:
                return replace(self, x=int32(self.x + 1))
            case Heading.WEST:
                return replace(self, x=int32(self.x - 1))
            case _:
                return self

    def __str__(self) -> str:
        return f"Position {{ X = {self.x}, Y = {self.y} }}"


@dataclass(frozen=True)
class Robot:
    at: Position
    facing: Heading

    def turn(self, quarters: int) -> Robot:
        return replace(self, facing=Heading((self.facing.value + quarters + 4) % 4))

    def __str__(self) -> str:
        return f"Robot {{ At = {self.at}, Facing = {self.facing} }}"


MAP = "..#.....\n......#.\n.^......\n#....#..\n...#...."

rows = MAP.split("\n")
grid = to_dict(
    (position, tile)
    for position, tile in (
        (Position(x, y), rows[y][x])
        for y in range(len(rows))
        for x in range(len(rows[y]))
    )
)

robot = Robot(next(cell for cell in grid.items() if cell[1] == "^")[0], Heading.NORTH)
visited = {robot.at}
bumps = 0

for command in "FRFFFFFRFFLFFRFRFFFF":
    match command:
        case "L":
            following = robot.turn(-1)
        case "R":
            following = robot.turn(1)
        case _:
            following = replace(robot, at=robot.at.step(robot.facing))

    if grid.get(following.at, "#") == "#":
        bumps += 1
        continue

    robot = following
    visited.add(robot.at)

for y, row in enumerate(rows):
    print(
        "".join(
            "o" if Position(x, y) in visited else tile for x, tile in enumerate(row)
        )
    )

print(robot)
print(f"{len(visited)} tiles visited, {bumps} bumps")
