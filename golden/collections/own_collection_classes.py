from collections.abc import Collection, Iterator, Sequence
from itertools import islice
from typing import Any, Generic, TypeVar, cast

from unsharp_support import (
    KeyedDict,
    OrderedSet,
    StringComparer,
    StringComparison,
    add_new,
    checked_index,
    checked_int32,
    checked_part,
    element_at,
    int32,
    list_index,
    rem,
    unchanged,
)

T = TypeVar("T")


class Ring(Generic[T]):
    def __init__(self, n: int) -> None:
        self._start = 0
        self._count = 0
        self._data: list[T] = [cast(T, 0)] * n

    def add(self, x: T) -> None:
        if self._count < len(self._data):
            previous_count = self._count
            self._count += 1
            self._data[(self._start + previous_count) % len(self._data)] = x
        else:
            self._data[self._start] = x
            self._start = (self._start + 1) % len(self._data)

    @property
    def count(self) -> int:
        return self._count

    def __getitem__(self, i: int) -> T:
        return self._data[checked_index(rem(int32(self._start + i), len(self._data)))]

    def __iter__(self) -> Iterator[T]:
        i = 0
        while i < self._count:
            yield self[i]
            i += 1

    def __len__(self) -> int:
        return self.count


class Bag:
    def __init__(self) -> None:
        self._inner: list[str] = []

    @property
    def count(self) -> int:
        return len(self._inner)

    @property
    def is_read_only(self) -> bool:
        return False

    def add(self, s: str) -> None:
        self._inner.append(s.upper())

    def clear(self) -> None:
        self._inner.clear()

    def contains(self, s: str) -> bool:
        return s.upper() in self._inner

    def copy_to(self, a: list[str], i: int) -> None:
        a[checked_part(a, i, len(self._inner))] = self._inner

    def remove(self, s: str) -> bool:
        text = s.upper()
        found = text in self._inner
        if found:
            self._inner.remove(text)
        return found

    def __iter__(self) -> Iterator[str]:
        return iter(unchanged(self._inner))

    def __len__(self) -> int:
        return self.count

    def __contains__(self, item: Any) -> bool:
        return self.contains(item)


class Inventory(KeyedDict[str, int]):
    def __init__(self) -> None:
        super().__init__(comparer=StringComparer(StringComparison.ORDINAL_IGNORE_CASE))

    def bump(self, k: str) -> None:
        n = self.get(k, 0)
        self[k] = n + 1


class Names(list[str]):
    @property
    def longest(self) -> str:
        return max(self, key=len)


class History(list[int]):
    def total(self) -> int:
        t = 0
        for x in reversed(self):
            t = int32(t * 10 + x)
        return t


class Tags(OrderedSet[str]):
    pass


def last(xs: Sequence[int]) -> int:
    return int32(
        xs[list_index(xs, len(xs) - 1)]
        + xs[list_index(xs, len(xs) - 1)]
        + list(xs)[-1]
        + checked_int32(sum(islice(xs, 1, None)))
        + list(xs)[::-1][0]
    )


def use(c: Collection[str]) -> None:
    (c.append if hasattr(c, "append") else c.add)("a")
    (c.append if hasattr(c, "append") else c.add)("b")
    found = "a" in c
    if found:
        c.remove("a")
    print(f"{found} {'b' in c} {len(c)}{bool(c)}")


def main() -> None:
    r = Ring(3)
    for i in range(1, 6):
        r.add(i)
    print(f"{','.join(map(str, r))} {last(r)} {element_at(r, 1)}{sum(1 for _ in r)}")
    use(Bag())
    use([])
    inv = Inventory()
    inv.bump("a")
    inv.bump("A")
    add_new(inv, "b", 5)
    for key, value in inv.items():
        print(f"[{key}, {value}]")
    n = Names(["x", "yyy"])
    n.append("zz")
    print(f"{n.longest}{len(n)}{n[0]}")
    h = History()
    h.append(1)
    h.append(2)
    print(h.total())
    t = Tags()
    t.add("q")
    t.add("b")
    t.add("z")
    t.add("a")
    t.add("m")
    print("".join(t))


if __name__ == "__main__":
    main()
