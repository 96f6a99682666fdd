from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from typing import Any, Self


class Pt:
    def __init__(self) -> None:
        self.x = l("ix")
        self.y = l("iy")
        self.items = [l("il")]


@dataclass(init=False)
class R:
    a: int
    b: int

    def __init__(self, a: int) -> None:
        self.a = a
        self.b = l("rb")

    def __str__(self) -> str:
        return f"R {{ A = {self.a}, B = {self.b} }}"


class S:
    def __init__(self, b: int = 0) -> None:
        self.a = l("sa")
        self.b = b

    @classmethod
    def from_string(cls, s: str) -> Self:
        return cls(len(s))


@dataclass
class Z:
    a: int
    b: int = 0


class Bag:
    def add(self, a: int) -> None:
        l(f"add{a}")

    def add_string(self, k: str, v: int) -> None:
        l(f"{k}{v}")

    def __iter__(self) -> Iterator[Any]:
        yield from ()


@dataclass(eq=False)
class Ord:
    _a: int = 0
    _b: int = 0

    @property
    def a(self) -> int:
        return self._a

    @a.setter
    def a(self, value: int) -> None:
        l("setA")
        self._a = value

    @property
    def b(self) -> int:
        return self._b

    @b.setter
    def b(self, value: int) -> None:
        l("setB")
        self._b = value


def l(s: str) -> int:
    print(s, end=" ")
    return len(s)


def main() -> None:
    p = Pt()
    p.y = l("y")
    p.x = l("x")
    print(p.x)
    r = R(l("a"))
    r.b = l("bbb")
    other_r = copy(r)
    other_r.a = l("w")
    print(other_r)
    r = copy(r)
    r.b = l("1")
    r.a = l("2")
    print(r)
    s = S()
    s.b = 2
    print(f"{s.a} {S.from_string('abc').a} {Z(1).b}")
    bag = Bag()
    bag.add(1)
    bag.add_string("k", 2)
    o = Ord()
    o.b = l("b")
    o.a = l("a")
    print()
    q = Pt()
    q.x = 1
    pt = Pt()
    pt.x = q.x + 1
    pt.y = q.x
    q = pt
    print(f"{q.x} {q.y}")
    z = Z(0)
    z.a = 1
    other_z = Z(0)
    other_z.a = 5
    other_z.b = z.a
    z = other_z
    print(z.b)


if __name__ == "__main__":
    main()
