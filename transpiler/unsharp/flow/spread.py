"""Where a value may go: through variables, members, collections, arguments and results.

The order of statements is ignored, and a collection stands for its elements. That is too rough
for a proof, and right for gathering evidence.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from unsharp.flow.captures import Captures, closure_around
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Method, Parameter, Symbol, Variable
from unsharp.model.types import INT

Carrier = bound.Expr | Symbol


class Mentions:
    """Each use of each member, and each placeholder by its key."""

    def __init__(self, program: Program) -> None:
        self.of: dict[Symbol | None, list[bound.Expr]] = defaultdict(list)
        self.placeholders: dict[object, list[bound.Expr]] = defaultdict(list)
        for access in (*program.nodes(bound.FieldAccess), *program.nodes(bound.PropertyAccess)):
            self.of[access.member].append(access)
        for call in (*program.nodes(bound.Call), *program.nodes(bound.MethodGroup)):
            self.of[call.method].append(call)
        for new in program.nodes(bound.New):
            self.of[new.constructor].append(new)
        for placeholder in program.nodes(bound.Placeholder):
            self.placeholders[placeholder.key].append(placeholder)


def reached_from(
    program: Program, sources: Iterable[bound.Expr], carries: Callable[[bound.Expr], bool]
) -> set[Carrier]:
    """All that may hold one of the sources. A value stops at an expression that does not carry."""
    pending: list[Carrier] = list(sources)
    reached = set(pending)
    while pending:
        current = pending.pop()
        for found in _onward(program, current):
            if found is None or found in reached:
                continue
            if isinstance(found, Symbol) or carries(found):
                reached.add(found)
                pending.append(found)
    return reached


def holder_of(place: bound.Expr | None) -> Symbol | None:
    """The variable or member that a place is, or is an element of."""
    while place is not None:
        match place:
            case bound.VariableUse(variable):
                return variable
            case bound.FieldAccess(_, member) | bound.PropertyAccess(_, member, _, []) if (
                not member.is_library
            ):
                return member
            case bound.ArrayElement() | bound.TupleElement() | bound.PropertyAccess():
                place = place.receiver
            case bound.Convert(operand):
                place = operand
            case _:
                break
    return None


def _onward(program: Program, carrier: Carrier) -> Iterator[Carrier | None]:
    if isinstance(carrier, Symbol):
        return _readers(program, carrier)
    return _receivers(program, carrier)


def _readers(program: Program, symbol: Symbol) -> Iterator[Carrier | None]:
    if isinstance(symbol, Variable):
        yield from program.fact(Captures).uses.get(symbol, ())
    yield from program.fact(Mentions).of.get(symbol, ())
    if isinstance(symbol, Member):
        yield symbol.overrides
    if isinstance(symbol, Method):
        yield symbol.associated
    if isinstance(symbol, Parameter) and (method := symbol.function) and method.owner:
        if method.is_primary:
            yield from method.owner.named(symbol.name)


def _receivers(program: Program, value: bound.Expr) -> Iterator[Carrier | None]:
    parent = program.parent(value)
    placeholders = program.fact(Mentions).placeholders
    match parent:
        case None:
            yield program.member_of(value)
        case bound.Declare(variable):
            yield variable
        case bound.Return() | bound.YieldReturn():
            outer = (a for a in program.ancestors(value) if isinstance(a, bound.Lambda))
            method = closure_around(program, value) or program.member_of(value)
            yield next((found for found in outer if found.method is method), method)
        case bound.Assign(target) | bound.CompoundAssign(target) if value is not target:
            yield from (holder_of(target), parent)
        case bound.Deconstruct(parts):
            yield from map(holder_of, parts.items)
        case bound.ForEach(source, subject, _, target) if value is not target:
            yield from placeholders.get(subject, ()) if value is source else [holder_of(target)]
        case bound.CompoundAssign(subject=subject) | bound.Coalesce(subject=subject):
            yield from (*placeholders.get(subject, ()), parent)
        case bound.Argument():
            yield from _receivers_of_argument(program, parent)
        case bound.Arm():
            yield _expression_around(program, parent)
        case bound.ArrayElement(receiver) if value is not receiver:
            pass
        case bound.Assign() | bound.NewArray():
            pass
        case bound.Expr():
            yield parent


def _receivers_of_argument(program: Program, argument: bound.Argument) -> Iterator[Carrier | None]:
    call = _expression_around(program, argument)
    if isinstance(call, bound.Call) and call.method.is_library:
        yield call
        is_position = argument.parameter.type == INT
        if call.method.entry and call.method.entry.changes and not is_position:
            yield holder_of(call.receiver or call.arguments[0].value)
    elif isinstance(call, bound.New) and call.constructor and call.constructor.is_library:
        yield call
    elif isinstance(call, bound.Call | bound.New):
        yield argument.parameter


def _expression_around(program: Program, inner: bound.Bound) -> bound.Expr | None:
    parent = program.parent(inner)
    return parent if isinstance(parent, bound.Expr) else None
