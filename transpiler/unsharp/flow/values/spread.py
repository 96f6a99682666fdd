"""Where a value may go, itself or as a part of what is computed from it.

That is too rough for a proof, and right for gathering evidence.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from unsharp.flow.graph.holders import Holder
from unsharp.flow.graph.uses import library_member
from unsharp.flow.graph.values import whole_flow
from unsharp.model import bound
from unsharp.model.program import Program


def reached_from(
    program: Program, sources: Iterable[bound.Expr], carries: Callable[[bound.Expr], bool]
) -> set[object]:
    """All that may hold one of the sources. A value stops at an expression that does not carry."""
    pending: list[Holder] = list(sources)
    reached: set[object] = set(pending)
    while pending:
        for found in _onward(program, pending.pop()):
            if found not in reached and (not isinstance(found, bound.Expr) or carries(found)):
                reached.add(found)
                pending.append(found)
    return reached


def _onward(program: Program, carrier: Holder) -> Iterator[Holder]:
    yield from program.fact(whole_flow).takers(carrier)
    match parent := program.parent(carrier) if isinstance(carrier, bound.Expr) else None:
        case bound.Argument():
            whole = program.parent(parent)
            if isinstance(whole, bound.Call | bound.New) and library_member(whole):
                yield whole
        case bound.ArrayElement() | bound.NewArray():
            pass
        case bound.Expr():
            yield parent
