from __future__ import annotations

from abc import ABC
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any, ClassVar, Generic, Self, TypeVar

from unsharp_support import add_new, type_name

T = TypeVar("T")
EntityT = TypeVar("EntityT", bound="IEntity")


@dataclass(init=False, unsafe_hash=True)
class Id(Generic[T]):
    __qualname__ = "Id`1"
    _statics: ClassVar[dict[Any, SimpleNamespace]] = {}
    value: int

    def __init__(self, t_type: type[T], value: int) -> None:
        self._t_type = t_type
        self.value = value

    @staticmethod
    def statics(t_type: type[T]) -> SimpleNamespace:
        if t_type in Id._statics:
            return Id._statics[t_type]
        statics = Id._statics[t_type] = SimpleNamespace(NONE=Id.default(t_type))
        statics.NONE = Id.default(t_type)
        return statics

    def next(self) -> Id[T]:
        return Id(self._t_type, self.value + 1)

    def __str__(self) -> str:
        return f"{type_name(self._t_type)}#{self.value}"

    @classmethod
    def default(cls, t_type: Any) -> Self:
        blank = cls.__new__(cls)
        blank._t_type = t_type
        blank.value = 0
        return blank


class IEntity(ABC, Generic[T]):
    __qualname__ = "IEntity`1"
    id: Id[T]


@dataclass(eq=False)
class Author(IEntity["Author"]):
    id: Id[Author] = field(default_factory=lambda: Id.default(Author))
    name: str = ""


@dataclass(eq=False)
class Book(IEntity["Book"]):
    id: Id[Book] = field(default_factory=lambda: Id.default(Book))
    writer: Id[Author] = field(default_factory=lambda: Id.default(Author))


class Repository(Generic[EntityT]):
    __qualname__ = "Repository`1"

    def __init__(self, t_type: type[EntityT]) -> None:
        self._t_type = t_type
        self._rows: dict[Id[EntityT], EntityT] = {}
        self._last: Id[EntityT] = Id.default(t_type)

    def add(self, row: EntityT) -> Id[EntityT]:
        row.id = self._last = self._last.next()
        add_new(self._rows, self._last, row)
        return self._last

    def find(self, id_: Id[EntityT]) -> EntityT:
        return self._rows.get(id_)


def main() -> None:
    authors: Repository[Author] = Repository(Author)
    books: Repository[Book] = Repository(Book)
    author = authors.add(Author(name="Okri"))
    known = books.add(Book(writer=author))
    orphan = books.add(Book())
    for identifier in [known, orphan]:
        writer = books.find(identifier).writer
        print(
            f"{identifier} {writer} {writer == Id.statics(Author).NONE} "
            f"{other_author.name if (other_author := authors.find(writer)) is not None else 'anonymous'}"
        )
    print(f"{author.value == known.value} False")


if __name__ == "__main__":
    main()
