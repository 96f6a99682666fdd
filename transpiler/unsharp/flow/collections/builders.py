"""Which `StringBuilder`s only one local ever refers to, so that a string can stand for them."""

from __future__ import annotations

from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Variable
from unsharp.model.types import Type, is_named


def text_locals(program: Program) -> set[Variable]:
    if program.fact(is_capacity_seen):
        return set()
    captures = program.fact(Captures)
    return {
        local
        for declare in program.nodes(bound.Declare)
        if isinstance(declare.value, bound.New) and _is_builder((local := declare.variable).type)
        if local not in captures.captured and not captures.is_reassigned(local)
        if all(_stays_local(program, use) for use in captures.uses.get(local, []))
    }


def is_capacity_seen(program: Program) -> bool:
    """Whether the capacity of any builder is read, or is given a limit."""
    for use in program.nodes(bound.PropertyAccess):
        if use.receiver and _is_builder(use.receiver.type) and "Capacity" in use.member.name:
            store = program.parent(use)
            if not (isinstance(store, bound.Assign) and store.target is use):
                return True
    reserving = (call for call in program.nodes(bound.Call) if call.method.name == "EnsureCapacity")
    return any(
        str(call.method.owner) == "StringBuilder"
        and not isinstance(program.parent(call), bound.Evaluate)
        for call in reserving
    ) or any(argument.parameter.name == "maxCapacity" for argument in program.nodes(bound.Argument))


def is_shared_builder_measured(program: Program) -> bool:
    """Whether the length, or a character, of any other builder is read."""
    receivers = (access.receiver for access in program.nodes(bound.PropertyAccess))
    builders = (receiver for receiver in receivers if receiver and _is_builder(receiver.type))
    return any(builder_of(builder) not in program.fact(text_locals) for builder in builders)


def _is_builder(type_: Type) -> bool:
    return is_named(type_, "System.Text.StringBuilder")


def is_chained(expr: bound.Bound | None) -> bool:
    """Whether it is a call that returns the builder which it is called on."""
    if not (isinstance(expr, bound.Call) and expr.method.is_library and expr.receiver):
        return False
    return _is_builder(expr.type) and _is_builder(expr.receiver.type)


def builder_of(receiver: bound.Expr) -> Variable | None:
    """The variable at the start of a chain of calls."""
    while isinstance(receiver, bound.Call) and is_chained(receiver) and receiver.receiver:
        receiver = receiver.receiver
    return receiver.variable if isinstance(receiver, bound.VariableUse) else None


def _stays_local(program: Program, use: bound.Bound) -> bool:
    start = use
    while is_chained(outer := program.parent(use)) and isinstance(outer, bound.Call):
        use = outer
    if use is not start and any(map(is_chained, program.ancestors(use))):
        return False  # It is changed in the middle of another change.
    match outer:
        case bound.Evaluate():
            return True
        case bound.Call(method=member) | bound.PropertyAccess(member=member):
            return str(member.owner) == "StringBuilder" and member.name != "Equals"
        case bound.Hole() | bound.Binary("+", method=None):
            return use is start
        case bound.Convert():
            argument = program.parent(outer)
            call = argument and program.parent(argument)
            owner = call.method.owner if isinstance(call, bound.Call) else None
            return use is start and owner is not None and owner.full_name == "System.Console"
    return False
