import io
import sys
from io import StringIO
from typing import Any, TypeVar, cast

from unsharp_support import (
    Char,
    checked_cast,
    compare,
    overwrite,
    plain_text,
    read_line,
    to_upper,
)

T = TypeVar("T", bound=Any)


class Shape:
    def __init__(self) -> None:
        self.name = "shape"

    def __str__(self) -> str:
        return type(self).__qualname__


class Circle(Shape):
    def __init__(self) -> None:
        super().__init__()
        self.radius = 2


class Ring(Shape):
    def __init__(self) -> None:
        super().__init__()
        self.radius = 3


class Square(Shape):
    def __init__(self) -> None:
        super().__init__()
        self.side = 4


def label(label: object) -> None:
    print(f"<{label}>")


def measure(size: object) -> None:
    print(f"<{plain_text(size)}>")


def is_red(tag: object) -> bool:
    return tag == "red"


def is_letter(tag: object) -> bool:
    return (tag if type(tag) is str else None) == "r"


def side(a: T, b: T) -> int:
    if a < b:
        return 1
    if a > b:
        return 2
    return 0


def moved(a: int, b: int) -> int:
    order = compare(a, b)
    if order < 0:
        a += 10
    if order > 0:
        return -a
    return a


# Only a square has a side, so Python fails by itself. A ring has a radius too.
def side_of(shape: Shape) -> int:
    return cast(Square, shape).side


def radius_of(shape: Shape) -> int:
    return checked_cast(shape, Circle).radius


def main() -> None:
    label("text")
    label(7)
    measure(7)
    measure(2.0)
    print(f"{is_red('red')} {is_red(1)} {is_letter('r')} {is_letter(Char('r'))}")
    print(f"{side(1, 2)} {side(2, 1)} {side(2, 2)} {moved(1, 2)}")

    shapes = [Square(), Circle(), Ring()]
    print(side_of(shapes[0]) + radius_of(shapes[1]))
    sure = shapes[1]
    print(cast(Shape, sure).name + sure.name)
    if isinstance(sure, Circle):
        print(sure.radius)

    street = "Straße"
    plain = f"lane {len(shapes)}"
    print(f"{to_upper(street)} {plain.strip().upper()}")
    builder = overwrite(StringIO(), "a")
    builder.write(street[4])
    print(to_upper(builder.getvalue()))
    typed = text if (text := read_line()) is not None else "nothing"
    print(f"{typed} {len(plain)}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8", errors="replace")
    main()
