"""Arrays whose rank is known only at run time."""

from collections.abc import Iterable, Sequence
from typing import Any

from unsharp_support.errors import ArgumentError, ArgumentOutOfRangeError
from unsharp_support.reflection import default_of

__all__ = ["Grid", "axes_of", "get_cell", "set_cell"]


class Grid(list[Any]):
    """What `Array.CreateInstance` makes: all cells, row by row, and the indices of each axis."""

    def __init__(self, cells: Iterable[Any], lengths: Sequence[int], starts: Sequence[int] = ()):
        if min(lengths, default=0) < 0:
            raise ArgumentOutOfRangeError("Non-negative number required.")
        if not lengths or len(starts) not in (0, len(lengths)):
            raise ArgumentError("Must provide at least one rank, and a lower bound for each.")
        super().__init__(cells)
        bounds = zip(starts or [0] * len(lengths), lengths, strict=True)
        self.axes = [range(start, start + length) for start, length in bounds]


def axes_of(array: list[Any]) -> list[range]:
    return array.axes if isinstance(array, Grid) else [range(len(array))]


def _locate(array: list[Any], indices: Sequence[int]) -> tuple[list[Any], int]:
    """The list that holds a cell, and its place there. `int[,]` is a list of rows."""
    is_nested = bool(indices[1:]) and not isinstance(array, Grid)
    if is_nested and (not array or isinstance(array[0], list)):
        return _locate(get_cell(array, indices[0]), indices[1:])
    if len(indices) != len(axes_of(array)):
        raise ArgumentError("Indices length does not match the array rank.")
    place = 0
    for index, axis in zip(indices, axes_of(array), strict=True):
        if index not in axis:
            raise IndexError("Index was outside the bounds of the array.")
        place = place * len(axis) + index - axis.start
    return array, place


def get_cell(array: list[Any], *indices: int) -> Any:
    cells, place = _locate(array, indices)
    return cells[place]


def set_cell(value: Any, array: list[Any], *indices: int) -> None:
    """An array of numbers takes None for zero."""
    cells, place = _locate(array, indices)
    cells[place] = default_of(type(cells[place])) if value is None else value
