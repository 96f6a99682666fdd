from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar

from unsharp_support import LazySequence, OrderedSet, group_by, to_dict

T = TypeVar("T", bound=Any)


@dataclass
class P:
    x: int = 0

    def inc(self) -> None:
        self.x += 1


class Cfg:
    SCALE = 3
    BASE = [1, 2]
    scaled: ClassVar[list[int]]
    MAP: ClassVar[dict[int, int]]
    lazy: ClassVar[Iterable[int]]


Cfg.scaled = [b * Cfg.SCALE for b in Cfg.BASE]
Cfg.MAP = to_dict((b, Cfg.scaled[b - 1]) for b in Cfg.BASE)
Cfg.lazy = LazySequence(lambda: (x for x in Cfg.scaled if x > Cfg.SCALE))


def cnt(xs: T) -> int:
    n = 0
    for x in xs:
        print(x, end="")
        n += 1

    return n


def all_(xs: Iterable[Iterable[int]]) -> None:
    for x in xs:
        print(f"{''.join(map(str, x))}|", end="")
    print()


def main() -> None:
    d = {1: P()}
    default = P()
    found = 1 in d
    p = copy(d[1]) if found else default
    p = copy(p)
    if found:
        p.x += 1

    print(d[1].x)
    l = [P()]

    def action(s: P) -> None:
        s = copy(s)
        s.x += 1

    for item in l:
        action(item)
    print(l[0].x)

    def selector(s: P) -> P:
        s = copy(s)
        s.x = 9
        return copy(s)

    m = [copy(selector(item)) for item in l]
    print(f"{l[0].x} {m[0].x}")
    copy(l[0]).inc()
    copy(l[0]).inc()
    print(l[0].x)
    st: list[P] = [P()]
    found = bool(st)
    if found:
        top = st[-1]
    top = copy(top)
    if found:
        top.x = 4
    print(st[-1].x)
    arr = [P() for _ in range(1)]
    d2 = to_dict((1, copy(p)) for p in arr)
    g = group_by((copy(item) for item in arr), lambda a: 0)
    ord_ = [copy(item) for item in sorted(arr, key=lambda a: a.x)]
    d3 = dict(d)
    arr[0].x = 7
    print(f"{d2[1].x} {g[0][0].x} {ord_[0].x}")
    print(f"{Cfg.MAP[2]} {sum(1 for _ in Cfg.lazy)}")
    Cfg.scaled.append(10)
    print(sum(1 for _ in Cfg.lazy))
    cnt(OrderedSet(["q", "w", "e", "r", "t", "y"]))
    print()
    all_([OrderedSet([9, 1, 5, 300, 2])])
    source = [[1, 2, 3]]
    all_(LazySequence(lambda: (list(reversed(item)) for item in source)))
    s1 = {1, 2, 3, 4}
    s1.difference_update([x for x in s1 if x % 2 == 0])
    print(len(s1))


if __name__ == "__main__":
    main()
