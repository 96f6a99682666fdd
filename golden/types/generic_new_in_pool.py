from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from unsharp_support import OrderedSet

ResettableT = TypeVar("ResettableT", bound="IResettable")
TList = TypeVar("TList", bound=Any)
T = TypeVar("T")


class IResettable(ABC):
    @abstractmethod
    def reset(self) -> None: ...


class Bullet(IResettable):
    _made = 0

    def __init__(self) -> None:
        Bullet._made += 1
        self.id = Bullet._made
        self.range = 0

    def reset(self) -> None:
        self.range = 10

    def __str__(self) -> str:
        return f"{self.id}@{self.range}"


class Rocket(Bullet):
    def reset(self) -> None:
        self.range = 99


class Pool(Generic[ResettableT]):
    def __init__(self, new_t: Callable[[], ResettableT]) -> None:
        self._new_t = new_t
        self._free: list[ResettableT] = []

    def rent(self) -> ResettableT:
        item = self._free.pop() if self._free else self._new_t()
        item.reset()
        return item

    def return_(self, item: ResettableT) -> None:
        self._free.append(item)


class RocketPool(Pool[Rocket]):
    def __init__(self) -> None:
        super().__init__(Rocket)


def fill(new_list: Callable[[], TList], new_t: Callable[[], T], n: int) -> TList:
    items = new_list()
    for _ in range(n):
        (items.append if hasattr(items, "append") else items.add)(new_t())
    return items


def main() -> None:
    pool: Pool[Bullet] = Pool(Bullet)
    pool.return_(RocketPool().rent())
    print(f"{pool.rent()} {pool.rent()}")
    print(
        " ".join(str(rocket or "") for rocket in fill(list, Rocket, 2))
        + f" {len(fill(OrderedSet, lambda: 0, 3))}"
    )


if __name__ == "__main__":
    main()
