from dataclasses import dataclass
from typing import Generic, TypeVar

from unsharp_support import format_double

T = TypeVar("T")


@dataclass(init=False)
class Slot(Generic[T]):
    value: T

    def __init__(self, value: T = None) -> None:
        self.value = value


class Node(Generic[T]):
    def __init__(self, item: T = None) -> None:
        self.item = item

    def or_(self, other: T = None) -> T:
        return other


class Cell(Generic[T]):
    def __init__(self, held: T = None) -> None:
        self._held = held

    @property
    def held(self) -> T:
        return self._held


class Inner(Generic[T]):
    def __init__(self, default_t: T) -> None:
        self._default_t = default_t

    def get(self) -> T:
        return Node(self._default_t).item


def lookup(table: dict[str, T], key: str, fallback: T = None) -> T:
    return table.get(key, fallback)


print(lookup({}, "a", 0))
print(lookup({}, "a", False))
print(f"[{lookup({}, 'a', None) or ''}]")
print(f"{Slot(0).value} {Slot(False).value} {format_double(Slot(2.5).value)}")
print(f"{Node(0).item} {Node(False).item} {Node[bool](False).or_(False)}")
print(f"{Cell(0).held} {Cell(False).held} {Inner(False).get()} {Inner(0).get()}")
