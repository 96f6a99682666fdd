"""Which variables are assigned, and which are shared with lambdas and local functions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, Variable
from unsharp.model.types import TupleType


class Captures:
    def __init__(self, program: Program) -> None:
        self.uses: dict[Variable, list[bound.VariableUse]] = defaultdict(list)
        # The uses that assign a variable, or pass it by reference, apart from its declaration.
        self.stores: dict[Variable, list[bound.VariableUse]] = defaultdict(list)
        self.captured: set[Variable] = set()
        self.assigned_by_closures: set[Variable] = set()
        # Those whose changes a call or an exception may reveal in the middle of a statement.
        self.watched: set[Variable] = set()
        has_closures = bool(program.nodes(bound.Lambda)) or bool(program.nodes(bound.LocalFunction))
        for use in program.nodes(bound.VariableUse):
            variable = use.variable
            self.uses[variable].append(use)
            is_store = not use.declares and is_stored_to(program, use)
            if is_store:
                self.stores[variable].append(use)
                if _is_midway_in_try(program, use):
                    self.watched.add(variable)
            inner = closure_around(program, use) if has_closures else None
            if inner is not None and inner is not variable.function:
                self.captured.add(variable)
                if is_store:
                    self.assigned_by_closures.add(variable)
        self.watched |= self.captured & self.stores.keys()

    def is_reassigned(self, variable: Variable) -> bool:
        return variable in self.stores


def _is_midway_in_try(program: Program, store: bound.VariableUse) -> bool:
    change = program.parent(store)
    if not isinstance(change, bound.Assign | bound.CompoundAssign):
        return False
    is_inner = not isinstance(program.parent(change), bound.Stmt)
    return is_inner and any(isinstance(outer, bound.Try) for outer in program.ancestors(change))


def closure_around(program: Program, inner: bound.Bound) -> Method | None:
    for outer in program.ancestors(inner):
        if isinstance(outer, bound.Lambda | bound.LocalFunction):
            return outer.method
    return None


def is_stored_to(program: Program, place: bound.Expr) -> bool:
    """Whether this place is assigned, passed by reference, or a tuple with such an element."""
    match program.parent(place):
        case bound.Assign(target) | bound.CompoundAssign(target) | bound.ForEach(target=target):
            return target is place
        case bound.Argument(ref_kind=kind) | bound.UnboundArgument(ref_kind=kind):
            return kind in ("ref", "out")
        case bound.RefOf():
            return True
        case bound.Parts(items):
            return any(item is place for item in items)
        case bound.TupleElement() as element if isinstance(place.type, TupleType):
            return is_stored_to(program, element)
    return False


def stored_places(found: bound.Bound) -> Iterator[bound.Expr]:
    """The places that this node itself assigns, or lets a callee assign."""
    match found:
        case bound.Assign(target) | bound.CompoundAssign(target) | bound.RefOf(target):
            yield target
        case bound.Argument(value, ref_kind="ref" | "out") | bound.UnboundArgument(
            value, ref_kind="ref" | "out"
        ):
            yield value
        case bound.Parts(items):
            yield from (item for item in items if not isinstance(item, bound.Parts))
