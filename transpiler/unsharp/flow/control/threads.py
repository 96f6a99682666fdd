"""Whether a program may run on more than one thread, and what it locks."""

from collections import defaultdict

from unsharp.model import bound
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Symbol
from unsharp.model.types import OBJECT, is_named


def uses_threads(program: Program) -> bool:
    return bool(threaded_types(program))


def threaded_types(program: Program) -> set[str]:
    methods = [call.method for call in program.nodes(bound.Call)]
    methods += [new.constructor for new in program.nodes(bound.New) if new.constructor]
    return {
        owner.name
        for method in methods
        if (owner := method.owner) and owner.is_library and contract_of(method).is_threaded
    }


def may_cancel(program: Program) -> bool:
    """Whether it makes a source of cancellation, or may be given a token from outside."""
    sources = (new.type for new in program.nodes(bound.New))
    return program.entry_point is None or any(
        is_named(made, "System.Threading.CancellationTokenSource") for made in sources
    )


class DedicatedLocks:
    """The variables that hold a `new object()` which is only ever locked."""

    def __init__(self, program: Program) -> None:
        self.holders: set[Symbol] = set()
        self.creations: set[bound.Expr] = set()
        if not program.nodes(bound.Lock):
            return
        uses: dict[Symbol, list[bound.Expr]] = defaultdict(list)
        for use in program.nodes(bound.VariableUse):
            uses[use.variable].append(use)
        for access in program.nodes(bound.FieldAccess):
            uses[access.member].append(access)
        values: list[tuple[Symbol, bound.Bound | None]] = [*program.code]
        values += [(declared.variable, declared.value) for declared in program.nodes(bound.Declare)]
        for holder, value in values:
            if not (isinstance(value, bound.New) and value.type == OBJECT and holder in uses):
                continue
            if all(isinstance(program.parent(use), bound.Lock) for use in uses[holder]):
                self.holders.add(holder)
                self.creations.add(value)

    def names_one(self, operand: bound.Expr) -> bool:
        if isinstance(operand, bound.VariableUse):
            return operand.variable in self.holders
        return isinstance(operand, bound.FieldAccess) and operand.member in self.holders
