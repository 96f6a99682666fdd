from __future__ import annotations

import statistics
from collections import Counter, deque
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import datetime
from enum import IntEnum
from functools import cmp_to_key
from typing import Any, Generic, TypeVar

from unsharp_support import (
    Char,
    Decimal96,
    LazySequence,
    Lookup,
    SortedDict,
    SortedSet,
    average,
    checked_sum,
    compare,
    compare_natively,
    culture_key,
    default_key,
    float_sum,
    format_double,
    full_type_name,
    int32,
    plain_text,
    rem,
    require_value,
    try_parse_int32,
)

ComparableT = TypeVar("ComparableT", bound=Any)
T = TypeVar("T")
K = TypeVar("K")


class Pri(IntEnum):
    LOW = 3
    MID = 2
    HIGH = 1

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class Job:
    name: str
    pri: Pri
    due: datetime
    score: float | None


@dataclass(eq=False, kw_only=True)
class Node:
    f: int
    id: str

    def compare_to(self, o: Node) -> int:
        return compare(self.f, o.f)

    def __str__(self) -> str:
        return self.id

    def __lt__(self, other: Node) -> bool:
        return self.compare_to(other) < 0


class Heap(Generic[ComparableT]):
    def __init__(self, t_type: Any) -> None:
        self._t_type = t_type
        self._a: list[ComparableT] = []

    def add(self, x: ComparableT) -> None:
        self._a.append(x)
        self._a.sort(
            key=lambda item: cmp_to_key(
                compare_natively
                if f"{full_type_name(self._t_type)}" == "System.Char"
                else compare
            )(item)
        )

    @property
    def min(self) -> ComparableT:
        return min(
            self._a,
            key=lambda item: cmp_to_key(
                compare_natively
                if f"{full_type_name(self._t_type)}" == "System.Char"
                else compare
            )(item),
            default=None,
        )

    def desc(self) -> list[ComparableT]:
        return sorted(
            self._a,
            key=lambda x: cmp_to_key(
                compare_natively
                if f"{full_type_name(self._t_type)}" == "System.Char"
                else compare
            )(x),
            reverse=True,
        )


@dataclass(frozen=True)
class PriYearKey:
    pri: Pri
    year: int

    def __str__(self) -> str:
        return f"{{ Pri = {self.pri}, Year = {self.year} }}"


def top(xs: Iterable[T], key: Callable[[T], K], n: int) -> Iterable[T]:
    return sorted(xs, key=lambda item: default_key(key(item)), reverse=True)[:n]


def uniq(xs: list[T]) -> list[T]:
    seen: set[T] = set()

    def predicate(x: T) -> bool:
        is_new = x not in seen
        if is_new:
            seen.add(x)
        return is_new

    return [item for item in xs if predicate(item)]


def main() -> None:
    jobs = [
        Job("b", Pri.LOW, datetime(2024, 1, 2), 1.5),
        Job("A", Pri.HIGH, datetime(2024, 1, 1), None),
        Job("c", Pri.HIGH, datetime(2023, 5, 5), 2.0),
    ]
    print(
        " ".join(
            j.name for j in sorted(jobs, key=lambda j: (-j.pri, j.due), reverse=True)
        )
    )
    source = [j.score for j in jobs if j.score is not None]
    print(
        f"{max(j.pri for j in jobs)} {min(j.due for j in jobs).year} "
        + plain_text(average(source) if source else None)
        + " "
        + plain_text(
            min(
                (j.score for j in jobs if j.score is not None),
                key=default_key,
                default=None,
            )
        )
        + max(jobs, key=lambda j: default_key(j.score), default=None).name
    )
    print(
        " ".join(j.name for j in top(jobs, lambda j: j.name, 2))
        + " ".join(map(str, top([3, 9, 4], lambda x: rem(x, 4), 2)))
    )
    sd: SortedDict[Pri, int] = SortedDict()
    for j in jobs:
        sd[j.pri] = sd.get(j.pri, 0) + 1
    print(" ".join(f"[{key}, {value}]" for key, value in sd.items()))
    h: Heap[str] = Heap(str)
    h.add("b")
    h.add("A")
    h.add("a")
    print((h.min or "") + "".join(h.desc()))
    hc: Heap[str] = Heap(Char)
    hc.add("b")
    hc.add("B")
    hc.add("a")
    print(hc.min + "".join(hc.desc()))
    ns: SortedSet[Node] = SortedSet(
        [Node(f=2, id="x"), Node(f=1, id="y"), Node(f=2, id="z")]
    )
    print("".join(map(str, ns)))
    ts: SortedSet[tuple[int, str]] = SortedSet(
        [(2, "b"), (2, "A"), (1, "z")], key=lambda item: (item[0], culture_key(item[1]))
    )
    items = ts.order[0] if ts else (0, None)
    print(
        f"({items[0]}, {items[1] or ''}) "
        + "".join(f"({first}, {second or ''})" for first, second in ts)
    )
    print("".join(map(str, uniq([3, 1, 3, 2, 1]))))
    grid = [["a", "b"], ["c", "d"]]
    print(sum(1 for row in grid for c in row if c > "a"))
    kv = next(iter({}.items()), (None, 0))
    print(kv[0] is None)
    print(kv[1])
    gs: Iterable[str] = LazySequence(
        lambda: (
            f"{key} {count}"
            for key, count in Counter(
                PriYearKey(j.pri, j.due.year) for j in jobs
            ).items()
        )
    )
    print(";".join(gs))
    total = 0

    def selector(x: int) -> int:
        nonlocal total
        total = int32(total + x)
        return total

    run = [selector(item) for item in [1, 2, 3]]
    print(f"{','.join(map(str, run))}{total}")
    lk: Lookup[Pri, Job] = Lookup(jobs, lambda j: j.pri)
    for g in lk:
        print(f"{g.key}:{len(g)}")
    print(any(True for _ in lk[Pri.MID]))
    items = (
        n if (n := try_parse_int32(s)) is not None else None for s in ["1", "x", "3"]
    )
    parsed = checked_sum(require_value(n) for n in items if n is not None)
    print(parsed)
    list_ = [1, 2, 3]
    rev = list_[::-1]
    list_.extend(rev)
    print("".join(map(str, list_)))
    qq = deque([1, 2, 3])
    drained = [qq.popleft() for _ in range(len(qq))]
    print(f"{len(drained)} {len(qq)}")
    print(
        (
            min(
                (item for item in ["a", None, "B"] if item is not None),
                key=culture_key,
                default=None,
            )
            or ""
        )
        + (max(["a", None, "B"], key=culture_key, default=None) or "")
        + "|".join(text or "" for text in sorted(["a", None, "B"], key=culture_key))
    )
    print(
        f"{min([True, False])} {average([Decimal96('1.5'), Decimal96('2.25')]):zf} "
        f"{format_double(statistics.fmean([2, 4]))} {sum([])}"
        f"{format_double(float_sum([]))}"
    )


if __name__ == "__main__":
    main()
