"""`GroupBy` as a `Counter`, where only the key and the size of each group are used."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.laziness import is_query
from unsharp.flow.collections.tallies import tally_reads
from unsharp.lowering.interface import Context, LibraryCall
from unsharp.lowering.values import equality
from unsharp.model import bound, types


class Tallies:
    def __init__(self, ctx: Context) -> None:
        # The key selectors of the calls, which outlast a rebuilding of the query.
        self.selectors: set[bound.Expr] = set()
        self.reads: dict[bound.Expr, types.Type] = {}
        for call in ctx.program.nodes(bound.Call):
            if is_query(call) and call.method.name == "GroupBy" and len(call.arguments) == 2:
                self._consider(ctx, call, call.arguments[1].value, call.type_arguments[1])

    def _consider(
        self, ctx: Context, call: bound.Call, selector: bound.Expr, key: types.Type
    ) -> None:
        is_simple = isinstance(selector, bound.Lambda) and len(selector.body.statements) == 1
        reads = is_simple and equality.is_native(ctx, key) and tally_reads(ctx.program, call)
        if reads:
            self.selectors.add(selector)
            self.reads |= dict.fromkeys(reads, types.TupleType((key, types.INT)))


def is_tally(call: LibraryCall) -> bool:
    return call.arguments["keySelector"] in call.ctx.plan(Tallies).selectors


def part_of_tally(call: LibraryCall, index: int, name: str) -> core.Expr | None:
    """The key or the count, if the call reads it from a `(key, count)` pair."""
    pair_type = call.ctx.plan(Tallies).reads.get(call.node)
    if pair_type is None:
        return None
    pair = call.ctx.value(call.argument(next(iter(call.arguments))))
    pair.type = pair_type
    return build.element(pair, index, name)
