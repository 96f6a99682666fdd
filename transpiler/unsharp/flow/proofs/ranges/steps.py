"""Counters. One that starts small and moves by one is taken never to make 2^31 steps.

    foreach (var word in words) counts[word[0]]++;      // each starts at 0, and so never wraps
    int Depth(Node n) => 1 + Math.Max(Depth(n.Left), Depth(n.Right));

That is one of the edges of what "the same" means. The start of a value is its range with all steps
of one left out.
"""

from __future__ import annotations

from unsharp.flow.graph.holders import Made, Origin
from unsharp.flow.graph.ssa.values import Guard, Value
from unsharp.flow.graph.uses import library_use
from unsharp.flow.proofs.ranges import arithmetic, intervals, values
from unsharp.flow.proofs.ranges.alternatives import Held, alternatives
from unsharp.flow.proofs.ranges.intervals import SIZE, widened_operand
from unsharp.flow.proofs.ranges.system import Range, System, limits_of
from unsharp.model import bound

_SMALL = 2**24
_FARTHEST = SIZE[1]


def capped(system: System, total: bound.Binary, found: Range) -> Range:
    """The range of a sum or a difference, if it is a step of a counter."""
    low, high = found
    if low >= -_FARTHEST and high <= _FARTHEST:
        return found
    counter = _stepped(system, total)
    start = counter and _start(system, counter, intervals.limits(total.type))
    if start and start[1] <= _SMALL:
        high = min(high, max(_FARTHEST, low))
    if start and start[0] >= -_SMALL:
        low = max(low, min(-_FARTHEST, high))
    return low, high


def _stepped(system: System, total: bound.Binary) -> bound.Expr | None:
    if _is_unit(system, total.right):
        return total.left
    return total.right if total.operator == "+" and _is_unit(system, total.left) else None


def _is_unit(system: System, step: bound.Expr) -> bool:
    return intervals.magnitude(values.of(system, step) or (0, 0)) <= 1


def _start(system: System, value: Value, limits: Range) -> Range | None:
    """Its two ends are found apart, and may cross."""
    own = values.of_number(system, value, limits)
    if own is None or intervals.magnitude(own) <= _SMALL or isinstance(value, Origin | Made):
        return own
    value = value if isinstance(value, Held) else system.ssa.source(value)
    found = system.ask_merged(_traced_start, value, limits)
    return found and (max(found[0], own[0]), min(found[1], own[1]))


def _traced_start(system: System, value: Value, limits: Range) -> Range | None:
    match value:
        case Guard(source=source):
            return _start(system, source, limits)
        case bound.Binary("+" | "-") if arithmetic.is_on_integers(value):
            counter = None if arithmetic.wraps(system, value) else _stepped(system, value)
            return _start(system, counter, limits) if counter else limits
        case bound.Convert() if (inner := widened_operand(value)) is not value:
            return _start(system, inner, intervals.limits(inner.type))
        case bound.Expr(type=type_) if limits_of(type_) not in (limits, None):
            return limits
        case bound.Expr() if (use := library_use(value)) and use.contract.computes in (
            "min",
            "max",
        ):
            return intervals.hull(_start(system, each, limits) for each in use.operands.values())
    sources = alternatives(system.program, value)
    return limits if sources is None else intervals.hull(_start(system, s, limits) for s in sources)
