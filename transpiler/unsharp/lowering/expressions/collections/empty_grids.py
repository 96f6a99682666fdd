"""A rectangular array without rows still has columns, which a list of rows does not show.

new int[0, 3].GetLength(1)          grid_size(sized_grid([], 0, 3), 1)
"""

from __future__ import annotations

from unsharp.flow.proofs.ranges import Ranges
from unsharp.flow.storage.captures import Captures
from unsharp.lowering.context import Context
from unsharp.model import bound
from unsharp.model.symbols import Variable
from unsharp.model.types import ArrayType

_MEASURING = ("GetLength", "GetLongLength", "GetUpperBound")


def may_hide_sizes(ctx: Context) -> bool:
    return bool(ctx.plan(maybe_empty))


def maybe_empty(ctx: Context) -> set[bound.Expr]:
    """The grids that may have no rows, in a program that asks for a number of columns."""
    program = ctx.program
    if not any(
        _measures(c) and c.arguments[0].value.constant != 0 for c in program.nodes(bound.Call)
    ):
        return set()
    grids: set[bound.Expr] = {
        grid
        for grid in program.nodes(bound.Collection)
        if isinstance(grid.type, ArrayType) and grid.type.rank > 1 and not grid.items
    }
    copied: dict[Variable, bound.Expr | None]
    copied = {d.variable: d.value for d in program.nodes(bound.Declare)}

    def may_be_zero(size: bound.Expr) -> bool:
        if isinstance(size, bound.VariableUse) and (value := copied.get(size.variable)):
            size = size if ctx.fact(Captures).is_reassigned(size.variable) else value
        return not _is_size_of_grid(size) and ctx.fact(Ranges).of(size)[0] <= 0

    made = [grid for grid in program.nodes(bound.NewArray) if len(grid.sizes) > 1]
    if not grids and not any(may_be_zero(size) for grid in made for size in grid.sizes):
        return set()  # So the sizes that are copied from other grids are not zero either.
    ranges = ctx.fact(Ranges)
    return grids | {g for g in made if any(ranges.of(size)[0] <= 0 for size in g.sizes[:-1])}


def _measures(call: bound.Call) -> bool:
    return call.method.is_library and call.method.name in _MEASURING


def _is_size_of_grid(size: bound.Expr) -> bool:
    is_length = isinstance(size, bound.Call) and _measures(size) and "Length" in size.method.name
    measured = size.receiver if is_length and isinstance(size, bound.Call) else None
    return bool(measured and isinstance(measured.type, ArrayType) and measured.type.rank > 1)
