from dataclasses import dataclass
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class Holder(Generic[T]):
    @property
    def kind(self) -> str:
        return "holder"


class Ranked(Holder[Any], Generic[T]):
    pass


class Batch(Ranked[list[T]]):
    pass


@dataclass(eq=False, kw_only=True)
class Slot(Generic[T]):
    item: T


class Shelf(Generic[T]):
    pass


print(Batch().kind)
print(Slot(item="jar").item)
