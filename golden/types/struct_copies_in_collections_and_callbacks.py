from __future__ import annotations

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass, field
from itertools import repeat
from types import SimpleNamespace
from typing import ClassVar, Generic, Self, TypeVar

from unsharp_support import ItemRef, int32, reiterable, require_value

T = TypeVar("T")


class IC(ABC):
    n: int

    @abstractmethod
    def inc(self) -> None: ...


@dataclass
class C(IC):
    ONE: ClassVar[C]
    n: int = 0

    def inc(self) -> None:
        self.n = int32(self.n + 1)

    def next(self) -> C:
        self.n = int32(self.n + 1)
        return copy(self)

    def peek(self) -> int:
        return self.n

    def __getitem__(self, i: int) -> int:
        return int32(self.n + i)

    def __setitem__(self, i: int, value: int) -> None:
        self.n = value

    def __str__(self) -> str:
        return f"C{self.n}"

    def __add__(self, n: int) -> C:
        self.n = int32(self.n + n)
        return copy(self)

    def increment(self) -> C:
        self.n = int32(self.n + 1)
        return copy(self)


C.ONE = C(n=1)


@dataclass
class W:
    in_: C = field(default_factory=C)
    prop: C = field(default_factory=C)

    l: list[int] | None = None

    def bump(self) -> None:
        self.in_.inc()

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.in_ = copy(self.in_)
        twin.prop = copy(self.prop)
        twin.l = self.l
        return twin


class H(Generic[T]):
    def __init__(self, v: T) -> None:
        self.v = copy(v) if isinstance(v, C) else v

    def get(self) -> T:
        return copy(self.v) if isinstance(self.v, C) else self.v


@dataclass
class RS:
    a: int

    def up(self) -> None:
        self.a += 1

    def __str__(self) -> str:
        return f"RS {{ A = {self.a} }}"


@dataclass
class Holder:
    val: C

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.val = copy(self.val)
        return twin

    def __str__(self) -> str:
        return f"Holder {{ Val = {self.val} }}"


@dataclass
class E:
    _i: int = 0

    @property
    def current(self) -> int:
        return self._i

    def move_next(self) -> bool:
        self._i += 1
        return self._i < 3


class Seq:
    def get_enumerator(self) -> E:
        return E()


sf = C()


def pass_(c: C) -> C:
    return copy(c)


@reiterable
def it(c: C) -> Iterable[int]:
    c = copy(c)
    c.inc()
    yield c.n


def change(c: C) -> None:
    sf.n = 50
    print(c.n)


def main() -> None:
    a = C()
    b = a.next()
    b.inc()
    print(f"{a} {b} {copy(a) + 5} {a}")
    previous_a = a
    a = copy(previous_a).increment()
    c = copy(previous_a)
    print(f"{c} {a}")
    one = copy(C.ONE)
    one.inc()
    copy(C.ONE).inc()
    print(C.ONE)
    w = W()
    w2 = copy(w)
    w.bump()
    copy(w.prop).inc()
    print(f"{w.in_} {w2.in_} {w.prop}")
    h = H(copy(a))
    a.inc()
    h.get().inc()
    print(h.v)
    h.v.inc()
    print(f"{h.v} {H('s').get()}")
    d = {"k": copy(a)}
    a[0] = 9
    copy(d["k"]).inc()
    default = C()
    got = copy(d["k"]) if "k" in d else default
    got = copy(got)
    got.inc()
    print(f"{d['k']} {got}")
    arr = [C() for _ in range(2)]
    arr[0].inc()
    g = [[C() for _ in range(2)] for _ in range(2)]
    g[0][1].n = 3
    cp = [copy(item) for item in arr]
    cp[0].inc()
    f = copy(arr[0])
    f.inc()
    print(f"{arr[0]} {arr[1]} {g[0][0]} {g[1][1]} {cp[0]}")
    e = it(copy(a))
    a.n = 100
    print(f"{next(iter(e))} {next(iter(e))}")

    def fn() -> int:
        return a.n

    a.inc()
    print(fn())
    change(copy(sf))
    r = RS(1)
    r2 = copy(r)
    r.up()
    r3 = copy(r)
    r3.up()
    print(f"{r} {r2} {r3}")
    ho = Holder(copy(a))
    a.inc()
    copy(ho.val).inc()
    v, _ = copy(ho.val), 1
    v.inc()
    print(ho)
    i = copy(a)
    i.n = 1
    o = copy(a)
    a.inc()
    print(f"{a} {i} {o}")
    n = copy(a)
    if n is not None:
        copy(n).inc()
    copy(require_value(n)).inc()
    m = copy(n if n is not None else a)
    m.inc()
    print(n)
    enumerator = Seq().get_enumerator()
    while enumerator.move_next():
        x = enumerator.current
        print(x, end="")
    l = [copy(item) for item in repeat(copy(a), 2)]
    t = copy(l[0])
    t.n = 0
    l[0] = copy(t)
    print(l[1])
    q: deque[C] = deque([copy(a)])
    a.n = 7
    pk = copy(q[0])
    pk.inc()
    print(q.popleft())

    def selector(z: C) -> C:
        z = copy(z)
        z.n = int32(z.n + 10)
        return copy(z)

    sel = [copy(selector(item)) for item in arr]
    print(f"{sel[0]} {arr[0]}")
    s1, s2 = C(n=1), C(n=2)
    s1, s2 = copy(s2), copy(s1)
    s1.inc()
    an = SimpleNamespace(s1=copy(s1))
    s1.inc()
    print(f"{s1} {s2} {an.s1}")
    rc = ItemRef(arr, 1)
    rc.value.inc()
    rc.value = copy(s1)
    rc.value.inc()
    print(f"{arr[1]} {s1}")
    pp = pass_(s2)
    pp.inc()
    print(s2)
    print(f"{s2} {s2.next()}")

    def action(z: C) -> None:
        z = copy(z)
        z.inc()

    for item in l:
        action(item)
    print(l[0])


if __name__ == "__main__":
    main()
