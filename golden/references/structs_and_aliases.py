from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field
from typing import Self, TypeVar

from unsharp_support import (
    AccessorRef,
    AttributeRef,
    ItemRef,
    Ref,
    format_double,
    int32,
    try_parse_int32,
)

T = TypeVar("T")
g = 1


@dataclass
class Counter:
    n: int = 0

    def inc(self) -> None:
        self.n = int32(self.n + 1)

    def reset(self) -> None:
        vars(self).update(vars(Counter()))

    def add(self, o: Counter) -> None:
        o.n = int32(o.n + self.n)
        self.n = 0


@dataclass
class Big:
    c: Counter = field(default_factory=Counter)
    shared: list[int] | None = None
    t: tuple[int, int] = field(default_factory=lambda: (0, 0))

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.c = copy(self.c)
        twin.shared = self.shared
        twin.t = self.t
        return twin


class IStep(ABC):
    @abstractmethod
    def step(self, x: int) -> int: ...

    @abstractmethod
    def try_(self) -> tuple[bool, str]: ...


class Doubler(IStep):
    def step(self, x: int) -> int:
        return int32(x * 2)

    def try_(self) -> tuple[bool, str]:
        return True, "d"


class Lazy2(Doubler):
    def step(self, y: int) -> int:
        return y


class Holder:
    s = 0

    def __init__(self, identifier: Ref[int], seq: Ref[int]) -> None:
        self.ro = Counter()
        self.rw = Counter()
        self.prop = Counter()
        self._data = [1, 2, 3]
        seq.value += 1
        identifier.value = seq.value

    @classmethod
    def create(cls) -> Self:
        holder = cls.__new__(cls)
        holder.ro = Counter()
        holder.rw = Counter()
        holder.prop = Counter()
        holder._data = [1, 2, 3]
        return holder

    def at(self, i: int) -> Ref[int]:
        return ItemRef(self._data, i)

    @property
    def first(self) -> Ref[int]:
        return ItemRef(self._data, 0)

    def __getitem__(self, i: int) -> Ref[int]:
        return ItemRef(self._data, i)

    @staticmethod
    def stat(v: Ref[int]) -> None:
        v.value = int32(v.value + 1)
        Holder.s = int32(Holder.s + 10)


def in_(v: Ref[int]) -> None:
    global g
    g += 1
    print(v.value)


def in_s(c: Counter) -> None:
    copy(c).inc()
    print(c.n)


def fwd(a: int) -> int:
    a = inner(a)
    return int32(a + 1)


def inner(b: int) -> int:
    return int32(b * 3)


def two() -> tuple[int, int]:
    return 1, 2


def fin(a: Ref[int]) -> int:
    try:
        a.value = 1
        return a.value
    finally:
        a.value = 2


def grow(arr: list[int]) -> list[int]:
    value = arr[: len(arr) + 1]
    size = len(arr) + 1 - len(arr)
    arr = value + [0] * size
    arr[-1] = 9
    return arr


def gen(default_t: T) -> T:
    return copy(default_t) if isinstance(default_t, Counter) else default_t


def rec(n: int, depth: int) -> tuple[bool, int, int]:
    depth += 1
    if n == 0:
        return True, depth, 0

    ok, depth, total = rec(n - 1, depth)
    return ok, depth, int32(total + n)


def str_(s: Ref[str], t: str) -> None:
    s.value += t


def pick(c: bool, a: Ref[int], b: Ref[int]) -> Ref[int]:
    return a if c else b


def main() -> None:
    def set_g(value: int) -> None:
        global g
        g = value

    in_(AccessorRef(lambda: g, set_g))

    def set_g_value(value: int) -> None:
        global g
        g = value

    in_(AccessorRef(lambda: g, set_g_value))
    in_(Ref(g + 0))
    c = Counter()
    in_s(c)
    in_s(c)
    print(c.n)
    x = Ref(1)
    x.value = fwd(x.value)
    print(x.value)
    x.value, x.value = two()
    print(x.value)
    print(f"{fin(x)} {x.value}")
    h = Holder.create()
    copy(h.ro).inc()
    h.rw.inc()
    copy(h.prop).inc()
    print(f"{h.ro.n} {h.rw.n} {h.prop.n}")
    h.rw.add(h.rw)
    print(h.rw.n)
    c.inc()
    c.add(h.rw)
    print(f"{c.n} {h.rw.n}")
    h.rw.reset()
    cell = h.at(0)
    cell.value = int32(cell.value + 5)
    cell = h[1]
    cell.value = int32(cell.value + 1)
    f = h.first
    h.at(0).value = 42
    print(f"{f.value} {h[1].value}")
    cp = h.at(2).value
    cp = int32(cp + 1)
    print(h.at(2).value)
    seq = Ref(0)
    identifier = Ref(0)
    Holder(identifier, seq)
    Holder(Ref(0), seq)
    print(f"{identifier.value} {seq.value}")
    Holder.stat(AttributeRef(Holder, "s"))
    print(Holder.s)
    for s in [Doubler(), Lazy2()]:
        x.value = s.step(x.value)
        _, t = s.try_()
        print(f"{x.value}{t}")

    a = [1]
    a0 = a
    a = grow(a)
    print(f"{len(a)} {len(a0)} {a[1]}")
    d = gen(0.0)
    text = gen(None)
    gc = gen(Counter())
    print(f"{format_double(d)} {text is None} {gc.n}")
    depth = 0
    _, depth, total = rec(4, depth)
    print(f"{depth} {total}")
    z = Ref("a")
    str_(z, z.value)
    z.value = "q"
    str_(z, "q")
    print(z.value)
    p, q = Ref(1), Ref(2)
    pick(False, p, q).value = 7
    r = p
    r.value = 5
    r = q
    r.value = int32(r.value + 1)
    print(f"{p.value} {q.value}")
    cell = p if p.value > 0 else q
    cell.value = int32(cell.value * 2)
    print(p.value)
    bigs = [Big() for _ in range(2)]
    b = ItemRef(bigs, 1)
    b.value.c.inc()
    b.value.t = (4, b.value.t[1])
    b.value.c.n = inner(b.value.c.n)
    bigs[1].t = (inner(bigs[1].t[0]), bigs[1].t[1])
    copy_big = copy(b.value)
    copy_big.c.inc()
    b.value = Big(t=(b.value.t[0], b.value.c.n))
    print(f"{bigs[1].t} {copy_big.c.n} {bigs[0].c.n}")
    cap = Ref(0)

    def inc() -> None:
        cap.value = int32(cap.value + 1)

    def both(v: Ref[int]) -> None:
        v.value = int32(v.value + 10)
        inc()
        v.value = int32(v.value + 10)

    both(cap)
    print(cap.value)
    sp = [4] * 3
    sp[1] = inner(sp[1])
    print(int32(sp[0] + sp[1]))
    table = {"k": 3}
    h.rw.n = table.get("k", 0)
    a[0] = table.get("z", 0)
    Holder.s = try_parse_int32("8") or 0
    print(f"{h.rw.n} {a[0]} {Holder.s}")
    i = 0
    while i < 3:
        i = inner(i)
        print(i, end=" ")
        i = int32(i + 1)

    print()
    acts: list[Callable[[], int]] = []
    for w in ["1", "2"]:
        parsed = try_parse_int32(w)
        n = parsed or 0
        if parsed is not None:
            acts.append(lambda n=n: n)
        if isinstance((ss := w), str):
            acts.append(lambda ss=ss: len(ss) + ord(ss[0]))
        m1, m2 = n, 1
        acts.append(lambda m1=m1, m2=m2: int32(m1 + m2))

    print(",".join(str(k()) for k in acts))
    late = Counter()
    late.n = 3
    late.inc()
    print(late.n)
    tup = (0, 0)
    tup = (1, tup[1])
    tup = (tup[0], 2)
    print(tup)


if __name__ == "__main__":
    main()
