"""Where a value is one of several others. The SSA form tells, and beyond it the value flow."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.holders import Holder, Origin, Slot, Source
from unsharp.flow.graph.ssa.values import Join, Passed, Unseen, Value
from unsharp.flow.graph.values import ValueFlow, live_flow, whole_flow
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, Symbol, Variable


class Held(NamedTuple):
    """Any value that a variable, a member or the items of a collection ever get."""

    flow: ValueFlow
    holder: Holder


def alternatives(program: Program, value: Value) -> Sequence[Value] | None:
    """Values, `Held`, `Origin` and `Made`. None for one that is computed where it stands."""
    match value:
        case Join():
            return value.sources
        case Held(flow, holder):
            sources = flow.sources(holder)
            is_lost = isinstance(holder, Symbol) and not sources
            if is_lost or (isinstance(holder, Method) and holder.is_iterator):
                return [Origin.UNKNOWN]
            return _wrapped(flow, sources)
        case Passed(variable=variable):
            flow = _flow_in(program, variable.function)
            given = [s for s in flow.sources(variable) if not _is_stored_in(program, s, variable)]
            return _traced(program, flow, given)
        case Unseen(place=bound.VariableUse(variable)):
            return [Held(_flow_in(program, variable.function), variable)]
        case Unseen(place=place):
            return alternatives(program, place) or [Origin.UNKNOWN]
        case bound.ThrowExpr():
            return []
        case bound.Expr() if value.constant is None and (around := flow_at(program, value)):
            is_computed = around.is_computed(value)
            return None if is_computed else _traced(program, around, around.sources(value))
    return None


def flow_at(program: Program, expr: bound.Expr) -> ValueFlow | None:
    """None for an expression that lowering has made."""
    if program.parent(expr) is None and program.member_of(expr) is None:
        return None
    return _flow_in(program, program.fact(Functions).around(expr))


def _flow_in(program: Program, function: Method | None) -> ValueFlow:
    return program.fact(live_flow if function in program.fact(Calls).live else whole_flow)


def _traced(program: Program, flow: ValueFlow, sources: list[Source]) -> list[Value]:
    """Where the graph leads to no value at all, it may have missed a way through the library."""
    filled = program.fact(_filled_slots)
    pending, seen = list(sources), set[Source]()
    while pending:
        found = pending.pop()
        if not isinstance(found, Slot) or found in filled:
            filled.update(sources if len(sources) == 1 else ())
            return _wrapped(flow, sources)
        pending += [] if found in seen else flow.sources(found)
        seen.add(found)
    return [Origin.UNKNOWN]


def _filled_slots(program: Program) -> set[Source]:
    return set()


def _wrapped(flow: ValueFlow, sources: list[Source]) -> list[Value]:
    return [Held(flow, s) if isinstance(s, Symbol | Slot) else s for s in sources]


def _is_stored_in(program: Program, source: Source, variable: Variable) -> bool:
    match program.parent(source) if isinstance(source, bound.Expr) else None:
        case bound.Assign(target, value) | bound.CompoundAssign(target, value=value):
            return value is source and getattr(target, "variable", None) is variable
    return False
