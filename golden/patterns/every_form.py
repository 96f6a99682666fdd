from abc import ABC
from dataclasses import dataclass

from unsharp_support import format_double


class Shape(ABC):
    pass


@dataclass(frozen=True)
class Circle(Shape):
    radius: float


@dataclass(frozen=True)
class Box(Shape):
    width: float
    height: float


@dataclass(eq=False)
class Order:
    country: str | None = None
    parcel: Shape | None = None
    weight: int | None = None

    def deconstruct(self) -> tuple[str | None, int | None]:
        country, weight = self.country, self.weight
        return country, weight


def area(shape: Shape) -> float:
    match shape:
        case Circle():
            return 3 * shape.radius * shape.radius
        case Box(side, other) if side == other:
            return -side
        case Box(width=width, height=height):
            return width * height
        case _:
            raise ValueError("unknown")


def grade(score: int) -> str:
    if score < 0 or score > 100:
        return "invalid"
    if score >= 90:
        return "A"
    if 70 <= score < 90:
        return "B"
    return "C"


def describe(value: object) -> str:
    if value is None:
        return "nothing"
    if type(value) is int and value == 0:
        return "zero"
    if value is True:
        return "yes"
    if isinstance(value, str) and value == "":
        return "empty"
    if type(value) is int and value < 0:
        return "negative"
    if isinstance(value, str) and len(value) > 3:
        return value.upper()
    if isinstance(value, list) and len(value) == 1:
        only = value[0]
        return f"just {only}"
    return "something"


def ends(items: list[int]) -> str:
    match items:
        case []:
            return "none"
        case [one]:
            return f"one {one}"
        case [1, *_, last]:
            return f"from one to {last}"
        case [_, *rest]:
            return f"{len(rest)} more"


def fee(order: Order | None) -> int:
    if (
        order is not None
        and order.country in ("NL", "BE")
        and order.weight is not None
        and order.weight < 10
    ):
        return 1
    if (
        order is not None
        and isinstance((round_number := order.parcel), Circle)
        and round_number.radius > 1.0
    ):
        return int(round_number.radius)
    if order is not None:
        parts = order.deconstruct()
        country = parts[0]
        if parts[1] is None:
            return len(country)
    if order is not None:
        return 9
    return 0


def quadrant(x: int, y: int) -> str:
    if x == 0 and y == 0:
        return "origin"
    if x > 0 and y > 0:
        return "first"
    if y == 0 or x == 0:
        return "axis"
    a, b = x, y
    return str(a * b)


def main() -> None:
    print(
        f"{format_double(area(Circle(1.0)))} {format_double(area(Box(2.0, 2.0)))} "
        f"{format_double(area(Box(2.0, 3.0)))}"
    )
    print(f"{grade(-1)} {grade(95)} {grade(70)} {grade(3)}")
    for value in [None, 0, 0.0, False, True, "", -4, "long", [7]]:
        print(describe(value))
    print(f"{ends([])}, {ends([5])}, {ends([1, 2, 3])}, {ends([4, 5, 6])}")
    print(fee(Order(country="BE", weight=2)))
    print(fee(Order(country="BE", parcel=Circle(4.0))))
    print(fee(Order(country="USA")) + fee(Order(weight=1)) + fee(None))
    print(f"{quadrant(0, 0)} {quadrant(1, 1)} {quadrant(0, 4)} {quadrant(-2, 3)}")

    shape: Shape = Circle(2.0)
    if isinstance((before := shape), Circle):
        shape = Box(1.0, 1.0)
        print(format_double(before.radius))
    if (not isinstance(shape, Circle) or shape.radius != 2.0) and len("level") >= 2:
        head = "level"[0]
        tail = "level"[-1]
        print(head == tail)


if __name__ == "__main__":
    main()
