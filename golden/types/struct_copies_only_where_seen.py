from copy import copy
from dataclasses import dataclass, field
from typing import Self

from unsharp_support import int32, require_value


# Never changed in place, so it is never copied.
@dataclass(frozen=True)
class Size:
    width: int
    height: int


@dataclass
class Point:
    x: int = 0
    y: int = 0

    def move(self, dx: int) -> None:
        self.x = int32(self.x + dx)

    def reset(self) -> None:
        vars(self).update(vars(Point()))


@dataclass
class Box:
    corner: Point = field(default_factory=Point)
    size: Size = field(default_factory=lambda: Size(0, 0))

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.corner = copy(self.corner)
        twin.size = self.size
        return twin


@dataclass(eq=False, kw_only=True)
class Sprite:
    anchor: Point = field(default_factory=Point)
    position: Point
    bounds: Box = field(default_factory=Box)


def sum_(point: Point) -> int:
    return int32(point.x + point.y)


def moved(point: Point) -> Point:
    point.move(5)
    return copy(point)


def nudge(point: Point) -> None:
    copy(point).move(1)


def main() -> None:
    start = Point(x=1, y=2)
    moved_point = moved(copy(start))
    nudge(start)
    print(f"{sum_(start)} {sum_(moved_point)}")

    box = Box(corner=copy(start), size=Size(3, 4))
    other = copy(box)
    other.corner.move(10)
    start.reset()
    print(f"{box.corner.x} {other.corner.x} {start.x} {other.size.width}")

    sprite = Sprite(position=copy(moved_point))
    copy(sprite.anchor).move(1)
    copy(sprite.position).move(1)
    sprite.bounds.corner.move(1)
    print(f"{sprite.anchor.x} {sprite.position.x} {sprite.bounds.corner.x}")

    maybe = copy(moved_point)
    moved_point.y = 9
    pair = (copy(moved_point), 1)
    twin = (copy(pair[0]), pair[1])
    twin[0].x = 70
    print(f"{require_value(maybe).y} {pair[0].x} {twin[0].x}")

    points = [copy(moved_point)]
    for item in points:
        point = copy(item)
        point.move(100)
        print(f"{point.x} {points[0].x}")


if __name__ == "__main__":
    main()
