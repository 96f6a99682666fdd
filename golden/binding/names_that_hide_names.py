from enum import Enum

SIDES = 4


class Color(Enum):
    RED = 0
    GREEN = 1

    def __str__(self) -> str:
        return self.name.title()


class Pen:
    def __init__(self) -> None:
        self.color = Color.RED

    @staticmethod
    def default() -> Color:
        return Color.GREEN

    def describe(self) -> str:
        return str(self.color) if self.color == Color.RED else "other"


class Base:
    def __init__(self) -> None:
        self.name = "field"

    @staticmethod
    def kind() -> str:
        return "method"


class Kind:
    LABEL = "type"


class Derived(Base):
    @property
    def derived_name(self) -> str:
        return "property"


class Caller:
    @staticmethod
    def which() -> str:
        return which_(1)


def which(n: int) -> str:
    return "outer"


def square(n: int) -> int:
    return n * n


def which_(item: object) -> str:
    return "nearer"


corner = (3, 4)
ages = {"Ada": 36}
print(f"{square(corner[0]) + square(corner[1])} {SIDES} {ages['Ada']}")
pen = Pen()
print(f"{pen.describe()} {Pen.default()}")
print(f"{Derived().derived_name} {Derived().name} {Kind.LABEL}")
print(f"{Caller.which()}, {which(1)}")
