import builtins
import dataclasses
import datetime
import io
import math
import pathlib
import sys
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import ClassVar

from unsharp_support import (
    FormatError,
    encoding_of,
    format_double,
    format_value,
    int32,
    parse_int32,
    try_parse_int32,
)

SYS, MATH = 1, 2
NAME__ = "n"


class Color(Enum):
    RED = 0
    GREEN = 1

    def __str__(self) -> str:
        return self.name.title()


class Path:
    def __init__(self) -> None:
        self.list = "l"
        self.items: list[int] = []
        self.color = Color.GREEN
        self.other = Color.RED
        self.str = 3
        self.set: dict[int, int] = {}
        self.int = 0

    @property
    def len(self) -> int:
        return len(self.list)

    def dict(self) -> list[str]:
        return ["a"]

    @property
    def float(self) -> builtins.float:
        return 1.5

    def bool(self, self_value: int) -> builtins.bool:
        return self_value > self.int


@dataclass(frozen=True)
class Item:
    field: str
    property: int
    list: builtins.list[int]
    datetime: datetime.datetime
    decimal: Decimal = Decimal(2)
    extra: builtins.list[int] = dataclasses.field(default_factory=lambda: [1])

    @builtins.property
    def twice(self) -> int:
        return self.property * 2


class Tables:
    sq = [x * x for x in range(4)]
    K = 3
    mul: ClassVar[list[int]]
    S: ClassVar[str]
    P: ClassVar[list[int]]
    F: ClassVar[Callable[[int], int]]

    def __init__(self) -> None:
        self._secret = 4

    @staticmethod
    def _get() -> str | None:
        return None

    def peek(self) -> int:
        return self._secret


Tables.mul = [x * Tables.K for x in Tables.sq]
Tables.S = text.strip() if (text := Tables._get()) is not None else "none"
Tables.P = [
    parse_int32(s)
    for s in ["1", "x"]
    if (n := try_parse_int32(s)) is not None and n > 0
]


def f(x: int) -> int:
    y = x + Tables.K
    return y * 2


Tables.F = f


class Exception2(Exception):
    def __init__(self) -> None:
        super().__init__("Exception of type 'Exception2' was thrown.")


class ValueError:
    pass


def print_(print_: object) -> None:
    print(format_value(print_))


def range_(span: int) -> int:
    return sum(range(span))


def fact(n: int) -> int:
    return 1 if n < 2 else int32(n * fact(n - 1))


def main() -> None:
    p = Path()
    print_(
        f"{p.color} {p.other} {p.len} {p.dict()[0]} {p.bool(2)} "
        f"{format_double(p.float)}"
    )
    it = Item("f", 2, [1], datetime.datetime(2020, 1, 2))
    print_(f"{it.twice}{it.field}{it.datetime.year}{it.decimal}{it.extra[0]}")
    print_(
        f"{','.join(map(str, Tables.mul))}{Tables.S}{len(Tables.P)}"
        f"{Tables.F(1)}{Tables().peek()}"
    )
    print_(format_double(math.sqrt(MATH * 8) + SYS + range_(4) + fact(3)) + NAME__)
    try:
        parse_int32("x")
    except FormatError:
        print_(type(ValueError()).__name__)

    class_ = 1
    none, number = 2, 3
    match, true, e = 4, 5, 6
    print_(class_ + none + number + match + true + e)
    later: Callable[[], None] | None = None
    try:
        raise Exception2()
    except Exception2 as error:
        err = error

        def later() -> None:
            print_(type(err).__name__)

    later()
    pathlib.Path("x.txt").write_text("hi", encoding="utf-8", newline="")
    print_(pathlib.Path("x.txt").read_bytes().decode(encoding_of("x.txt"), "replace"))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
