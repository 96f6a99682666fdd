from __future__ import annotations

import gc
from collections.abc import Iterable, Iterator
from functools import cmp_to_key
from typing import Generic, Self, TypeVar

from unsharp_support import Enumerator, checked_int32, int32, list_index

T = TypeVar("T")


class Inventory(list[str]):
    def __init__(self, s: Iterable[str]) -> None:
        super().__init__(s)
        self.name: str | None = None

    @classmethod
    def from_string(cls, n: str) -> Self:
        inventory = cls.__new__(cls)
        inventory.name = n
        return inventory

    def append_string(self, s: str) -> None:
        self.append(f"{s}!")

    @property
    def index_(self) -> int:
        return len(self) - 1


class Registry(dict[str, int]):
    def bump(self, k: str) -> None:
        self[k] = self[k] + 1 if k in self else 1


class E(Enumerator, Generic[T]):
    def __init__(self, default_t: T, r: Ring[T]) -> None:
        self._default_t = default_t
        self._i = -1
        self._r = r

    @property
    def current(self) -> T:
        return self._r[self._i]

    def move_next(self) -> bool:
        self._i += 1
        return self._i < self._r.count

    def reset(self) -> None:
        self._i = -1

    def dispose(self) -> None:
        pass

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


class Ring(Generic[T]):
    def __init__(self, default_t: T, c: int) -> None:
        self._default_t = default_t
        self._n = 0
        self._items: list[T] = [default_t] * c

    def add(self, x: T) -> None:
        previous_n = self._n
        self._n += 1
        self._items[previous_n % len(self._items)] = x

    @property
    def count(self) -> int:
        return min(self._n, len(self._items))

    def __getitem__(self, i: int) -> T:
        if i < 0:
            raise IndexError(i)
        return self._items[i]

    def __iter__(self) -> Iterator[T]:
        return E(self._default_t, self)

    def __len__(self) -> int:
        return self.count


class ByLen:
    def compare(self, a: str, b: str) -> int:
        return len(a) - len(b)


class Res:
    def __init__(self, n: str) -> None:
        self._done = False
        self._name = n

    def dispose(self) -> None:
        self._dispose(True)

    def _dispose(self, disposing: bool) -> None:
        if self._done:
            return
        print(f"close {self._name}")
        self._done = True

    def _finalize(self) -> None:
        self._dispose(False)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exc_info: object) -> None:
        self.dispose()


class Sub(Res):
    def __init__(self) -> None:
        super().__init__("sub")

    def _dispose(self, d: bool) -> None:
        print("sub")
        super()._dispose(d)


class Grid:
    def __init__(self) -> None:
        self._c = [[0] * 2 for _ in range(2)]

    def __getitem__(self, key: tuple[int, int]) -> int:
        r, k = key
        return self._c[r][k]

    def __setitem__(self, key: tuple[int, int], value: int) -> None:
        r, k = key
        self._c[r][k] = value

    def get_tuple(self, p: tuple[int, int]) -> int:
        return self[p[0], p[1]]

    def set_tuple(self, p: tuple[int, int], value: int) -> None:
        self[p[0], p[1]] = value


def main() -> None:
    inv = Inventory.from_string("x")
    inv.append("a")
    inv.append("b")
    inv.append_string("c")
    print(
        f"{','.join(inv)}{inv.index_}{inv.name or ''}{len(Inventory(inv))}"
        f"{inv is Inventory(inv)}{inv is Inventory(inv)}"
    )
    r = Registry()
    r.bump("a")
    r.bump("a")
    for key, value in r.items():
        print(f"{key}{value}")
    ring = Ring(0, 2)
    ring.add(1)
    ring.add(2)
    ring.add(3)
    l = ring
    print(
        f"{len(l)} {l[list_index(l, 0)]} {checked_int32(sum(ring))} "
        f"{','.join(map(str, ring))} {any(True for _ in Ring(None, 1))}"
    )
    w = ["ccc", "a", "bb"]
    w.sort(key=cmp_to_key(ByLen().compare))
    print(",".join(w))
    with Sub():
        pass

    gc.collect()
    g = Grid()
    g[0, 1] = 4
    g.set_tuple((0, 1), int32(g.get_tuple((0, 1)) + 2))
    g[1, 1] = int32(g[1, 1] + 1)
    print(f"{g[0, 1]} {g.get_tuple((1, 1))}")


if __name__ == "__main__":
    main()
