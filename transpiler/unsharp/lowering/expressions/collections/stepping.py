"""An enumerator that is stepped in an orderly way, as a plain iterator and a variable."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.enumerators import Enumerators
from unsharp.lowering.context import Context
from unsharp.model import bound
from unsharp.model.symbols import Variable


def _currents(ctx: Context) -> dict[Variable, core.Variable]:
    return {variable: core.Variable("current") for variable in ctx.fact(Enumerators).plain}


def current(ctx: Context, use: bound.Expr) -> core.Name | None:
    """What holds the latest item, if this `MoveNext()` or `Current` is of a plain iterator."""
    receiver = getattr(use, "receiver", None)
    found = (
        ctx.plan(_currents).get(receiver.variable)
        if isinstance(receiver, bound.VariableUse)
        else None
    )
    return core.Name(found) if found else None


def step(item: core.Name, iterator: core.Expr) -> core.Expr:
    taken = build.call("next", iterator, build.constant(None), effect=core.Effect.WRITES)
    return build.sequence([build.assign(item, taken)], build.is_not_none(core.Name(item.variable)))
