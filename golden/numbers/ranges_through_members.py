import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import reduce
from typing import TypeVar

from unsharp_support import (
    AccessorRef,
    Int64,
    Ref,
    compare_text,
    int8,
    int32,
    rem,
    set_cell,
    span_parts,
    substring,
)

T = TypeVar("T")
sf = 5


# A negative number reaches nearly every remainder here, each time by another way.
class Base:
    p = 5

    def __init__(self) -> None:
        self.fld = 4
        self.auto = 4
        self.full = 0

    def f(self, x: int) -> int:
        return rem(x, 3)


class Der(Base):
    p = -5

    def f(self, x: int) -> int:
        return int32(super().f(int32(x - 10)) + rem(x, 4))


class IHas(ABC):
    v: int

    @abstractmethod
    def g(self, x: int) -> int: ...


class Has(IHas):
    def __init__(self) -> None:
        self.v = 5

    def g(self, x: int) -> int:
        return rem(x, 3)


@dataclass(frozen=True)
class Rec:
    a: int
    b: int = 5


@dataclass
class St:
    x: int


class Pri:
    def __init__(self, seed: int) -> None:
        self._seed = seed
        self.sub = rem(self._seed, 4)

    def next(self) -> int:
        self._seed -= 1
        return rem(self._seed, 3)


def m(x: int) -> int:
    return rem(x, 3)


def opt(x: int = -5) -> int:
    return rem(x, 3)


def par(*xs: int) -> int:
    return rem(xs[0], 3)


def out() -> int:
    return -5


def ref() -> Ref[int]:
    def set_sf(value: int) -> None:
        global sf
        sf = value

    return AccessorRef(lambda: sf, set_sf)


def in_(x: int) -> int:
    return rem(x, 3)


def it(n: int) -> Iterator[int]:
    yield n % 3
    n = -n
    yield rem(n, 3)


def id_(x: T) -> T:
    return x


def rc(n: int) -> int:
    return rem(n, 3) if n < -4 else rc(n - 5)


def w(o: object) -> None:
    print(f"{o} ", end="")


def main() -> None:
    b = Der()
    w(b.f(5))
    w(rem(b.p, 3))
    b.fld, b.auto = -5, -5
    w(rem(b.fld, 3))
    w(rem(b.auto, 3))
    b.full = -5
    w(rem(b.full, 3))
    h = Has()
    w(h.g(5))
    ih = h
    ih.v = -5
    w(rem(h.v, 3))
    w(ih.g(-5))
    r = replace(Rec(5), a=-5, b=-5)
    w(rem(r.a, 3))
    w(rem(r.b, 3))
    da, db = r.a, 5
    w(rem(da, 3))
    st = St(0)
    st.x = -5
    w(rem(st.x, 3))
    pr = Pri(1)
    pr.next()
    w(pr.next())
    w(m(5))

    def fm() -> int:
        return m(-5)

    w(fm())
    w(opt(5))
    w(opt())
    w(par(5))
    w(par(-5))
    o = out()
    w(rem(o, 3))
    ref().value = -5
    w(rem(sf, 3))
    w(in_(5))
    w(in_(o))
    w(",".join(map(str, it(5))))
    w(rem(id_(5), 3))
    w(rem(id_(-5), 3))
    w(rc(5))
    print()
    a = Ref(5)
    ra = a
    ra.value = -5
    w(rem(a.value, 3))
    c = 5

    def loc() -> None:
        nonlocal c
        c = -5

    loc()
    w(rem(c, 3))
    d = 5
    (o > 0 and (d := 1) > 0) or (d := -5) > 0
    w(rem(d, 3))
    e = 5
    ns: str | None = None
    if ns is None:
        e = -5
        str(e)
    w(rem(e, 3))
    f = -5
    if ns is not None:
        f = 1
        substring(ns, f)
    w(rem(f, 3))
    g = 5
    match o:
        case -5:
            g = -5
            w(rem(g, 3))
        case 1:
            w(rem(g, 3))

    i = 5
    while True:
        w(rem(i, 3))
        i -= 10
        if i <= -6:
            break
    j = 5
    while j >= 0:
        j -= 10

    w(rem(j, 3))
    k = 5
    for _ in [1, 2]:
        w(rem(k, 3))
        k = -5

    arr = [5]
    al = arr
    al[0] = -5
    w(rem(arr[0], 3))
    a2 = [5]
    a2[-1] = -5
    w(rem(a2[0], 3))
    a3 = [5]
    a3[0] = -5
    w(rem(a3[0], 3))
    a4 = [5]
    a4[0], _ = -5, 1
    w(rem(a4[0], 3))
    a5 = [5]
    set_cell(-5, a5, 0)
    w(rem(a5[0], 3))
    a6 = [5]
    a6[0] = out()
    w(rem(a6[0], 3))
    a7 = [5]
    for value in range(len(a7)):
        a7[value] = -5
    w(rem(a7[0], 3))
    a8 = [5, 1]
    a8[0] = int32(a8[0] - 10)
    w(next(rem(x, 3) for x in a8))
    l1 = [5]
    l1.insert(0, -5)
    w(rem(l1[0], 3))
    l2 = [5, -5]
    w(rem(l2[1], 3))
    l3 = [5]
    add = l3.append
    add(-5)
    w(rem(l3[1], 3))
    l4 = [5]
    l4[0] = int32(l4[0] - 1)
    l4[0] = int32(l4[0] * -2)
    w(rem(l4[0], 3))
    l5 = [5, *l1]
    w(rem(l5[1], 3))
    l6 = [5]
    l6 = l1
    w(rem(l6[0], 3))
    g2 = [[0] * 1 for _ in range(1)]
    g2[0][0] = -5
    w(rem(g2[0][0], 3))
    g3 = [[-5]]
    w(rem(g3[0][0], 3))
    for v in (item for row in g3 for item in row):
        w(rem(v, 3))
    print()
    ob = -5
    if type(ob) is int:
        w(rem(ob, 3))
    i = -5
    if i <= 0:
        w(rem(i, 3))
    if not 0 < i < 9:
        w(rem(i, 3))
    if i > 0 or o < 0:
        w(rem(i, 3))
    if i < (i := 5):
        w(rem(i - 10, 3))
    lg = -5
    if (lg & 0xFFFFFFFF) > 0:
        w(Int64(rem(lg, 3)))
    ni = -5
    if ni is not None and ni < 0:
        w(None if ni is None else rem(ni, 3))
    u = 5
    w(rem(int32(u - 10), 3))
    sb = 127
    sb = int8(sb + 1)
    w(rem(sb, 3))
    ch = "a"
    w(rem(ord(ch) - ord("f"), 3))
    w(rem("a".find("b"), 3))
    w(rem(compare_text("a", "b"), 3))
    w(rem(min(5, o), 3))
    w(rem(min(max(o, -9), 9), 3))
    w(rem(o >> 1, 2))
    w(rem(o ^ 1, 4))
    w(rem(~5, 4))
    w(rem(math.floor(-math.sqrt(25)), 3))
    w(rem(sum(-5 for _ in [1]), 3))
    w(rem(span_parts(datetime(2020, 1, 1) - datetime(2020, 1, 6)).days, 3))
    w(rem(span_parts(timedelta(hours=-5)).hours, 3))
    w(reduce(lambda s, x: rem(s, 3), [1, 2], -5))
    w(next(rem(-x, 3) for x in [5]))
    w(rem([5, -5][-1], 3))
    w(rem(([5][1:] or [-5])[0], 3))
    lo, hi = 3, 8
    if lo <= hi:
        hi = -2
        w(int((hi - lo) / 2))

    n = -8
    if n % 2 == 0:
        n -= 1
        w(int(n / 2))

    z = -8
    while z % 2 == 0 and z < -1:
        w(z // 2)
        z = z // 2 - 1
        w(int(z / 2))

    s1 = ""
    w(int((len(s1) - 1) / 2))
    gr = [0] * 3
    if len(gr) != 0:
        gr = gr[:0] + [0] * (0 - len(gr))
    w(rem(len(gr) - 1, 2))
    w(next(rem(w, 3) for x in [5] for w in [-x]))


if __name__ == "__main__":
    main()
