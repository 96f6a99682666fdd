"""Views of a list, and positions that count from its end."""

from collections.abc import Iterator, MutableSequence, Sequence
from typing import Any, NamedTuple, TypeVar

from unsharp_support.bounds import array_index, checked_slice

__all__ = ["Index", "IndexRange", "Span", "copy_cells"]

Viewed = TypeVar("Viewed")


class Span(MutableSequence[Viewed]):
    """A part of a list that shares its items. Slicing it gives a copy."""

    def __init__(self, items: Sequence[Viewed], start: int, stop: int | None = None) -> None:
        part = checked_slice(items, start, stop)
        self.whole: Any = items.whole if isinstance(items, Span) else items
        self.places: range = (items.places if isinstance(items, Span) else range(len(items)))[part]

    def __len__(self) -> int:
        return len(self.places)

    def __iter__(self) -> Iterator[Viewed]:
        return (self.whole[place] for place in self.places)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self.whole[place] for place in self.places[index]]
        return self.whole[self._place(index)]

    def __setitem__(self, index: Any, value: Any) -> None:
        if isinstance(index, slice):
            for place, item in zip(self.places[index], list(value), strict=True):
                self.whole[place] = item
        else:
            self.whole[self._place(index)] = value

    def _place(self, index: int) -> int:
        return self.places[array_index(self, index + len(self) if index < 0 else index)]

    def __delitem__(self, index: Any) -> None:
        raise TypeError("a span has a fixed length")

    def insert(self, index: int, value: Viewed) -> None:
        raise TypeError("a span has a fixed length")


def copy_cells(source: list[Any], start: int, target: list[Any], place: int, count: int) -> None:
    """`Array.Copy` of two-dimensional arrays, which counts row by row."""
    cells = [cell for row in source for cell in row][start : start + count]
    for index, cell in enumerate(cells, place):
        row, column = divmod(index, len(target[0]))
        target[row][column] = cell


class Index(NamedTuple):
    value: int
    from_end: bool = False

    def offset(self, length: int) -> int:
        return length - self.value if self.from_end else self.value

    def __str__(self) -> str:
        return f"^{self.value}" if self.from_end else str(self.value)


class IndexRange(NamedTuple):
    start: Index
    end: Index

    def __str__(self) -> str:
        return f"{self.start}..{self.end}"
