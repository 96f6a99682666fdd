"""What a .NET array knows and a list does not."""

from functools import cache
from typing import Any

__all__ = ["empty_array", "grid_size", "sized_grid"]


@cache
def empty_array(item_type: str) -> list[Any]:
    """The one empty array of a type."""
    return []


class _EmptyGrid(list[Any]):
    sizes: tuple[int, ...]


def sized_grid(rows: list[Any], *sizes: int) -> list[Any]:
    """The rows of a grid. If it has no cells to measure, it remembers its sizes."""
    if all(sizes):
        return rows
    grid = _EmptyGrid(rows)
    grid.sizes = sizes
    return grid


def grid_size(grid: list[Any], axis: int) -> int:
    if isinstance(grid, _EmptyGrid):
        return grid.sizes[axis]
    return grid_size(grid[0], axis - 1) if axis and grid else len(grid)
