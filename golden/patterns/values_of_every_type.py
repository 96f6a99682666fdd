from __future__ import annotations

import math
import sys
from abc import ABC, abstractmethod
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import Enum, IntFlag
from typing import Any, TypeVar

from unsharp_support import (
    INT32_MAX,
    Char,
    DayOfWeek,
    Int64,
    InvalidOperationError,
    NamedType,
    UnmatchedValueError,
    boxed_as,
    error_message,
    full_type_name,
    held_as,
    int32,
    is_held_as,
    type_name,
)

T = TypeVar("T")
LIMIT = 10
CMD = "go"
calls = 0


class Suit(Enum):
    CLUBS = 0
    HEARTS = 1
    SPADES = 2


class F(IntFlag):
    A = 1
    B = 2


@dataclass
class Pt:
    x: int
    y: int

    def __str__(self) -> str:
        return f"Pt {{ X = {self.x}, Y = {self.y} }}"


@dataclass
class Person:
    name: str
    age: int
    home: Address | None = None


@dataclass(frozen=True)
class Address:
    city: str


@dataclass(init=False)
class Student(Person):
    school: str

    def __init__(self, name: str, age: int, school: str) -> None:
        super().__init__(name, age)
        self.school = school


class IShape(ABC):
    @property
    @abstractmethod
    def area(self) -> float: ...


class Sq(IShape):
    def __init__(self, s: float) -> None:
        self._s = s

    @property
    def area(self) -> float:
        return self._s * self._s


class Seq:
    @property
    def length(self) -> int:
        return 3

    def __getitem__(self, i: int) -> int:
        return int32(i * 10)


def next_() -> int:
    global calls
    calls += 1
    return calls


def a(n: int) -> str:
    if n == LIMIT:
        return "limit"
    if n == -1:
        return "neg"
    if n == INT32_MAX:
        return "max"
    if n in (1, 2, 3):
        return "small"
    if n % 2 == 0:
        return "even"
    k = n
    return f"odd{k}"


def b(p: Person) -> str:
    if isinstance(p, Student) and p.school == "MIT" and p.age < 20:
        return f"prodigy {p.name}"
    if isinstance(p, Student):
        n, sch = p.name, p.school
        return f"{n}@{sch}"
    if p.home is not None and p.home.city in ("Oslo", "Bergen"):
        return "no"
    if p.home is None and len(p.name) > 3:
        length = len(p.name)
        return f"len{length}"
    if p.age >= 65:
        return "old"
    return "other"


def c(s: Suit, r: int) -> str:
    if s == Suit.HEARTS and r == 1:
        return "AH"
    if s != Suit.CLUBS and r > 10:
        return "face"
    if s == Suit.CLUBS:
        return "c"
    return "x"


def d(t_type: Any, v: T) -> str:
    if type(held_as(boxed_as(v, t_type), f"{full_type_name(t_type)}")) is int:
        return f"int{v}"
    if type(held_as(boxed_as(v, t_type), f"{full_type_name(t_type)}")) is str:
        return f"s{v}"
    if (
        isinstance(held_as(boxed_as(v, t_type), f"{full_type_name(t_type)}"), Pt)
        and v.x == 0
        and v.y == 0
    ):
        return "origin"
    if isinstance(held_as(boxed_as(v, t_type), f"{full_type_name(t_type)}"), Pt):
        x = v.x
        return f"px{x}"
    if is_held_as(
        held_as(boxed_as(v, t_type), f"{full_type_name(t_type)}"),
        Iterable,
        "System.Collections.Generic.IEnumerable`1[System.Int32]",
        "System.Collections.Generic.List`1[System.Int32]",
        "System.Int32[]",
    ):
        return f"seq{sum(1 for _ in v)}"
    if (
        isinstance(held_as(boxed_as(v, t_type), f"{full_type_name(t_type)}"), IShape)
        and v.area > 3.0
    ):
        return "big"
    if v is None:
        return "null"
    return "?"


def e(s: str | None) -> str:
    if s == CMD:
        return "!"
    if s is None or s == "":
        return "empty"
    if s is not None and len(s) >= 2 and s[0] == "a":
        mid = s[1:-1]
        if s[-1] == "z":
            return mid
    if s is not None and len(s) == 1:
        return "one"
    if s is not None and len(s) > 5:
        return "long"
    return s


def g(c: str) -> str:
    if "a" <= c <= "z" or "A" <= c <= "Z":
        return "letter"
    if "0" <= c <= "9":
        return "digit"
    if c in (" ", "\t"):
        return "ws"
    return "other"


def h(d: float) -> str:
    if math.isnan(d):
        return "nan"
    if d < 0.0:
        return "neg"
    if d == 0.0:
        return "zero"
    if not d > 1.0:
        return "frac"
    return "big"


def i(n: int | None) -> str:
    if n is None:
        return "none"
    if n is not None and n < 0:
        return "neg"
    if n is not None:
        return f"v{n}"
    raise UnmatchedValueError(
        "Non-exhaustive switch expression failed to match its input."
    )


def j(m: Decimal) -> str:
    if m == Decimal(0):
        return "free"
    if m < Decimal("9.99"):
        return "cheap"
    return "dear"


def k(o: object) -> str:
    if (
        isinstance(o, tuple)
        and len(o) == 2
        and type(a := o[0]) is int
        and type(b := o[1]) is int
    ):
        return f"pair{int32(a + b)}"
    if isinstance(o, Suit) and o == Suit.CLUBS:
        return "clubs"
    if isinstance(o, Suit):
        return "suit"
    if isinstance(o, Char) and str(o) == "x":
        return "ex"
    if isinstance(o, Int64) and o == 1:
        return "long1"
    if type(o) is int and o == 1:
        return "one"
    if isinstance(o, float) and o == 1.0:
        return "d1"
    if isinstance(o, bool):
        return "t" if o else "f"
    if is_held_as(o, list, "System.Int32[]") and len(o) == 0:
        return "empty"
    if isinstance(o, Exception):
        return error_message(o)
    return "?"


def sum_(xs: list[int]) -> int:
    match xs:
        case []:
            return 0
        case [h, *t]:
            return int32(h + sum_(t))


def l(s: Suit) -> str:
    match s:
        case Suit.CLUBS:
            return "c"
        case Suit.HEARTS:
            return "h"
        case _:
            raise UnmatchedValueError(
                "Non-exhaustive switch expression failed to match its input."
            )


def main() -> None:
    for n in [10, -1, INT32_MAX, 2, 8, 7]:
        print(a(n), end=" ")
    print()
    for p in [
        Student("Al", 18, "MIT"),
        Student("Bo", 22, "MIT"),
        Person("C", 3, Address("Oslo")),
        Person("Dora", 3),
        Person("E", 70),
        Person("F", 1),
    ]:
        print(f"{b(p)}|", end="")
    print()
    print(
        c(Suit.HEARTS, 1) + c(Suit.SPADES, 12) + c(Suit.CLUBS, 12) + c(Suit.SPADES, 2)
    )
    print(
        f"{d(int, 1)} {d(str, 'a')} {d(Pt, Pt(0, 0))} {d(Pt, Pt(2, 1))} "
        f"{d(NamedType('System.Collections.Generic.List`1[System.Int32]', list), [1])} "
        f"{d(Sq, Sq(2.0))} {d(str, None)} {d(float, 2.5)} {d(bool, True)} {d(Int64, 5)}"
    )
    print(" ".join(e(item) for item in ["go", "", None, "abcz", "q", "lengthy", "ab"]))
    print(" ".join(g(item) for item in "a9 #"))
    print(
        " ".join(h(item) for item in [math.nan, -1.0, 0.0, 0.5, 3.0])
        + i(None)
        + i(-2)
        + i(3)
        + j(Decimal(0))
        + j(Decimal(5))
        + j(Decimal(10))
    )
    print(
        " ".join(
            k(item)
            for item in [
                held_as((1, 2), "System.ValueTuple`2[System.Int32,System.Int32]"),
                Suit.CLUBS,
                Suit.HEARTS,
                held_as(Char("x"), "System.Char"),
                held_as("x", "System.String"),
                Int64(1),
                1,
                1.0,
                True,
                held_as([], "System.Int32[]"),
                Exception("boom"),
                0,
                held_as(("a", 2), "System.ValueTuple`2[System.String,System.Int32]"),
            ]
        )
    )
    print(sum_([1, 2, 3]))
    try:
        print(l(Suit.SPADES))
    except InvalidOperationError as invalid_operation_exception:
        print(type_name(type(invalid_operation_exception)))

    value = next_()
    if value == 0:
        result = "a"
    elif value > 5:
        result = "b"
    elif value == 1:
        result = "c"
    else:
        result = "d"
    print(f"{result}{calls}")
    if 1 < (value := next_()) < 5:
        got = value
        print(got)
    o: object = 5
    if (type(v := o) is int and v > 2) or type(o) is str:
        print("ok")
    if type(text := o) is not str:
        text = "dflt"
    print(text)
    st = [1, 2, 3]
    while st and (top := st.pop()) != 1:
        print(top, end="")
    print()
    if (seq := Seq()).length >= 2 and seq[0] == 0:
        last_one = seq[seq.length - 1]
        print(last_one)
    if len(items := [[1], [2, 3]]) == 2 and items[0] is not None and len(items[0]) == 1:
        one = items[0][0]
        if items[1] is not None and len(items[1]) == 2 and items[1][1] > 2:
            print(one)
    match calls:
        case 1:
            result = "once"
        case 2:
            result = "twice"
        case 3:
            result = "thrice"
        case _:
            result = "many"
    msg = f"{result}!"
    print(msg)

    def selector(i: int) -> str:
        match i % 3, i % 5:
            case (0, 0):
                return "FB"
            case (0, _):
                return "F"
            case (_, 0):
                return "B"
            case _:
                return str(i)

    print(",".join(selector(i) for i in range(1, 16)))
    pt = Pt(1, 2)
    cp = copy(pt)
    cp.x = 9

    print(pt)
    kv = ("k", 1)
    if isinstance(kv, tuple) and len(kv) == 2 and kv[0] == "k":
        val = kv[1]
        if kv[1] == 1:
            print(val)
    if (type(i_object := o) is int and i_object > 9) or isinstance(o, Int64):
        print("big")
    elif type(i_object := o) is int:
        o = held_as("changed", "System.String")
        print(i_object + 1)

    dt = datetime(2020, 12, 25)
    print(dt.month == 12 and dt.day == 25 and DayOfWeek.of(dt) == DayOfWeek.FRIDAY)
    fl = F.A | F.B
    print(1 if fl == F.A else 3 if fl == (F.A | F.B) else 0)


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
