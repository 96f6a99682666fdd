"""The base of the proofs that trace a value back: through SSA, and then the value-flow graph."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable
from typing import Generic, TypeVar

from unsharp.flow.graph.holders import Made, Origin, Slot
from unsharp.flow.graph.solver import Solver
from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.graph.ssa.values import Guard, Join, Passed, Unseen
from unsharp.flow.graph.values import ValueFlow
from unsharp.model import bound
from unsharp.model.symbols import Member, Variable

V = TypeVar("V")


class Traced(ABC, Generic[V]):
    """A fact about a value is that about all of its sources, joined. `V` has a finite height."""

    nothing: V
    anything: V

    def __init__(self, flow: ValueFlow) -> None:
        self.flow = flow
        self._ssa = flow.program.fact(Ssa)
        self._solver: Solver[V] = Solver(self)

    @abstractmethod
    def joined(self, first: V, second: V) -> V: ...

    @abstractmethod
    def of_expression(self, expr: bound.Expr) -> V: ...

    @abstractmethod
    def of_symbol(self, symbol: Variable | Member) -> V: ...

    @abstractmethod
    def of_origin(self, origin: Origin | Made) -> V: ...

    def of_guarded(self, guard: Guard) -> V:
        return self.of(guard.source)

    def of_slot(self, slot: Slot) -> V:
        return self.of_all(self.flow.sources(slot))

    def of(self, value: Hashable) -> V:
        found = self._solver.solve(value)
        return self.nothing if found is None else found

    def of_all(self, sources: Iterable[Hashable]) -> V:
        found = self.nothing
        for source in sources:
            if (found := self.joined(found, self.of(source))) == self.anything:
                break
        return found

    def sources(self, expr: bound.Expr) -> list[Hashable]:
        """The one value that reaches this read, if SSA knows it, or else all that may."""
        is_read = self.flow.has(expr) and not isinstance(expr, bound.Placeholder)
        earlier = self._ssa.source(expr) if is_read else expr
        return [*self.flow.sources(expr)] if earlier is expr else [earlier]

    def evaluate(self, unknown: Hashable) -> V:
        match unknown:
            case bound.Expr():
                return self.of_expression(unknown)
            case Slot():
                return self.of_slot(unknown)
            case Variable() | Member():
                return self.of_symbol(unknown)
            case Guard():
                return self.of_all(unknown.options) if unknown.options else self.of_guarded(unknown)
            case Join():
                return self.of_all(unknown.sources)
            case Passed(variable=variable) | Unseen(place=bound.VariableUse(variable)):
                return self.of(variable)
            case Unseen(place=place):
                return self.of_all(self.flow.sources(place))
            case Origin() | Made():
                return self.of_origin(unknown)
        return self.worst(unknown)

    def worst(self, unknown: Hashable) -> V:
        return self.of_origin(Origin.UNKNOWN)

    def covers(self, outer: V, inner: V) -> bool:
        return self.joined(outer, inner) == outer

    def grown(self, unknown: Hashable, old: V, new: V, times: int) -> V:
        return self.joined(old, new)
