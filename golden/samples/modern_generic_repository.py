from abc import ABC
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from unsharp_support import InvalidOperationError

TKey = TypeVar("TKey")
T = TypeVar("T", bound="IEntity")


class IEntity(ABC, Generic[TKey]):
    id: TKey


@dataclass(frozen=True)
class Book(IEntity[str]):
    id: str
    title: str
    year: int

    def __str__(self) -> str:
        return f"Book {{ Id = {self.id}, Title = {self.title}, Year = {self.year} }}"


@dataclass(eq=False, kw_only=True)
class Shelf(IEntity[int]):
    id: int
    label: str = "Unsorted"


class Repository(Generic[T, TKey]):
    def __init__(self) -> None:
        self._store: dict[TKey, T] = {}

    def add(self, entity: T) -> None:
        if entity.id in self._store:
            raise InvalidOperationError(
                f"{type(entity).__name__} {entity.id} already exists."
            )
        self._store[entity.id] = entity

    def find(self, id_: TKey) -> T:
        return self._store.get(id_)

    def update(self, id_: TKey, change: Callable[[T], T]) -> bool:
        if (current := self.find(id_)) is None:
            return False
        self._store[id_] = change(current)
        return True

    def __iter__(self) -> Iterator[T]:
        return iter(self._store.values())


books: Repository[Book, str] = Repository()
books.add(Book("B-17", "Tides and Harbours", 1987))
books.add(Book("B-02", "A Year of Soup", 2015))
books.add(Book("B-40", "Small Engines", 2004))

print(books.find("B-02") or "")
print(books.find("B-99") is None)
print(books.update("B-40", lambda b: replace(b, year=2021)))
print(" | ".join(b.title for b in books if b.year > 2000))

shelves: Repository[Shelf, int] = Repository()
shelves.add(Shelf(id=1))
shelves.add(Shelf(id=2, label="Cookery"))
for shelf in shelves:
    print(f"{shelf.id}: {shelf.label}")

try:
    shelves.add(Shelf(id=2))
except InvalidOperationError as e:
    print(e)
