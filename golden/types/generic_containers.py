from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Self, TypeVar

from unsharp_support import compare, plain_text, run_with_deep_stack

EntityT = TypeVar("EntityT", bound="Entity")
T = TypeVar("T")
TResult = TypeVar("TResult")
ComparableT = TypeVar("ComparableT", bound=Any)


@dataclass(eq=False)
class Entity(ABC):
    id: int = 0


@dataclass(eq=False, kw_only=True)
class Customer(Entity):
    name: str


class IRepository(ABC, Generic[EntityT]):
    @abstractmethod
    def add(self, item: EntityT) -> EntityT: ...

    @abstractmethod
    def find(self, id_: int) -> EntityT: ...


class Repository(IRepository[EntityT]):
    def __init__(self) -> None:
        self._items: dict[int, EntityT] = {}

    def add(self, item: EntityT) -> EntityT:
        item.id = len(self._items) + 1
        self._items[item.id] = item
        return item

    def find(self, id_: int) -> EntityT:
        return self._items.get(id_)


@dataclass(eq=False, kw_only=True)
class Node(Generic[T]):
    value: T
    next: Node[T] | None


class Chain(Generic[T]):
    def __init__(self, default_t: T) -> None:
        self._default_t = default_t
        self._head: Node[T] | None = None

    def push(self, value: T) -> None:
        self._head = Node(value=value, next=self._head)

    def peek_or_default(self) -> T:
        return self._default_t if self._head is None else self._head.value


class Option(Generic[T]):
    def __init__(self, default_t: T, value: T) -> None:
        self._default_t = default_t
        self._value: T = value
        self.has_value = True

    @staticmethod
    def none(default_t: T) -> Option[T]:
        return Option.default(default_t)

    @staticmethod
    def some(default_t: T, value: T) -> Option[T]:
        return Option(default_t, value)

    def map(
        self, default_result: TResult, map_: Callable[[T], TResult]
    ) -> Option[TResult]:
        if self.has_value:
            return self.some(default_result, map_(self._value))
        return self.none(default_result)

    def __str__(self) -> str:
        return f"Some({plain_text(self._value)})" if self.has_value else "None"

    @classmethod
    def default(cls, default_t: Any) -> Self:
        blank = cls.__new__(cls)
        blank._default_t = default_t
        blank._value = default_t
        blank.has_value = False
        return blank


def largest(a: ComparableT, b: ComparableT) -> ComparableT:
    return a if compare(a, b) >= 0 else b


def main() -> None:
    customers: IRepository[Customer] = Repository()
    customers.add(Customer(name="Lea"))
    print(f"{customers.find(1).name} {customers.find(2) is None}")

    numbers: Chain[int] = Chain(0)
    words: Chain[str] = Chain(None)
    print(f"{numbers.peek_or_default()} [{words.peek_or_default() or ''}]")
    words.push("top")
    print(f"{words.peek_or_default() or ''} {largest(3, 8)} {largest('pear', 'fig')}")
    print(
        f"{Option.some(0, 2).map(None, lambda n: f'#{n}')} "
        f"{Option.none(0).map(0.0, lambda n: n * 0.5)}"
    )


if __name__ == "__main__":
    run_with_deep_stack(main)
