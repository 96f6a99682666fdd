from copy import copy
from dataclasses import dataclass, field
from typing import Self


@dataclass
class Point:
    x: int = 0
    y: int = 0


@dataclass
class Segment:
    from_: Point = field(default_factory=Point)
    to: Point = field(default_factory=Point)
    name: str | None = None

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.from_ = copy(self.from_)
        twin.to = copy(self.to)
        twin.name = self.name
        return twin


@dataclass(frozen=True)
class Nothing:
    def __str__(self) -> str:
        return "nothing"


def origin() -> Point:
    p = Point()
    p.x = 0
    p.y = p.x - 1
    return p


def read() -> int:
    return 8


def text(p: Point) -> str:
    return f"({p.x},{p.y})"


def main() -> None:
    p = Point()
    p.x = 3
    print(p.x)
    p.y = read()
    print(text(p))

    s = Segment()
    s.from_ = origin()
    print(text(copy(s.from_)))
    if p.x > 0:
        s.to = copy(p)
    else:
        s.to.x = 1
        s.to.y = 1
    s.name = "edge"
    copy_segment = copy(s)
    s.to.x = 99
    print(f"{copy_segment.name} {text(copy(copy_segment.to))} {text(p)}")

    # A struct without fields has nothing left to assign.
    nothing = Nothing()
    print(nothing)

    span = (0, 0)
    span = (2, span[1])
    span = (span[0], 5)
    print(span)

    corners = [Point() for _ in range(2)]
    for i in range(2):
        corner = Point()
        corner.x = corner.y = i
        corners[i] = copy(corner)
    print(text(copy(corners[0])) + text(copy(corners[1])))


if __name__ == "__main__":
    main()
