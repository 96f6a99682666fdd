"""Proves that a dictionary lacks a key, so that adding it cannot fail.

if (!ages.ContainsKey(name)) ages.Add(name, 0);
"""

from __future__ import annotations

from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.graph.ssa.values import Resized, Value
from unsharp.flow.graph.uses import library_use
from unsharp.model import bound
from unsharp.model.program import Program


def lacks_key(program: Program, mapping: bound.Expr, key: bound.Expr) -> bool:
    ssa = program.fact(Ssa)

    def is_missed(condition: bound.Expr, outcome: bool) -> bool:
        use = library_use(condition)
        if outcome or use is None or use.contract.finds not in use.operands:
            return False
        searched, wanted = use.operands["self"], use.operands[use.contract.finds]
        is_same = ssa.origin(searched) is ssa.origin(mapping)
        is_same = is_same and ssa.origin(wanted) is ssa.origin(key)
        return is_same and _has_not_grown(ssa, ssa.size_at(mapping), ssa.size_at(searched))

    return ssa.has_passed(key, is_missed)


def _has_not_grown(ssa: Ssa, size: Value, earlier: Value) -> bool:
    while size is not None and (size := ssa.origin(size)) is not ssa.origin(earlier):
        size = size.source if isinstance(size, Resized) and size.change[1] <= 0 else None
    return size is not None
