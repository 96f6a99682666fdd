"""`Array.Empty<T>()`, `[]` and empty `params` are one array, which shows in `a == b`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.lowering.context import Context
from unsharp.lowering.values import reflection
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.program import Program


def shared(ctx: Context, type_: types.Type) -> core.Expr:
    if not (isinstance(type_, types.ArrayType) and ctx.fact(_compares_arrays)):
        return build.display("list")
    return build.call("empty_array", reflection.full_name(ctx, type_.element))


def _compares_arrays(program: Program) -> bool:
    """Only by its identity can the one shared empty array be told from another."""
    pairs = [[b.left, b.right] for b in program.nodes(bound.Binary) if b.operator in ("==", "!=")]
    for call in program.nodes(bound.Call):
        if call.method.name in ("Equals", "ReferenceEquals"):
            pairs.append([*filter(None, [call.receiver]), *(a.value for a in call.arguments)])
    return any(
        not any(map(bound.is_null, sides))
        and any(isinstance(unconverted(side).type, types.ArrayType) for side in sides)
        for sides in pairs
    )
