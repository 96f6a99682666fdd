from copy import copy
from dataclasses import dataclass, field
from typing import Self, cast

from unsharp_support import int32, require_value


@dataclass
class Point:
    x: int = 0
    y: int = 0


@dataclass
class Route:
    start: Point = field(default_factory=Point)
    stops: list[int] | None = None

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.start = copy(self.start)
        twin.stops = self.stops
        return twin


_saved = Route()


def saved() -> Route:
    return copy(_saved)


def show(title: str, route: Route) -> None:
    print(f"{title} {route.start.x} {route.stops[0]}")


def main() -> None:
    global _saved
    a = Route(start=Point(x=1), stops=[1])
    # Nested structs are copied; the array is shared.
    b = copy(a)
    b.start.x = 2
    b.stops[0] = 2
    show("a", a)
    show("b", b)

    c, d = Route(), Route()
    _saved = copy(a)
    d = copy(_saved)
    c = copy(d)
    c.start.x = 3
    d.start.x = int32(d.start.x + 3)
    e = saved()
    e.start.x = 5
    f = copy(a if a.start.x > 0 else b)
    f.start.x = 6
    print(
        f"{a.start.x} {_saved.start.x} {c.start.x} {d.start.x} {e.start.x} {f.start.x}"
    )

    boxed = copy(a)
    optional = copy(a)
    a.start.x = 9
    show("boxed", copy(cast(Route, boxed)))
    show("optional", copy(require_value(optional)))


if __name__ == "__main__":
    main()
