"""Which methods a call may reach, and which must therefore be called in the same way."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Event, Member, Method, Property


class Dispatch:
    def __init__(self, program: Program) -> None:
        # Every method, accessor, lambda and local function of the input.
        self.methods: list[Method] = []
        # For a virtual or interface member, or a delegate's `Invoke`: what directly stands for it.
        self.stand_ins: dict[Member, list[Member]] = defaultdict(list)
        self._neighbours: dict[Member, list[Member]] = defaultdict(list)
        self._families: dict[Member, list[Method]] = {}
        for definition in program.types:
            for member in definition.members:
                self.methods += [member] if isinstance(member, Method) else accessors(member)
        for declared, replacements in program.fact(Hierarchy).replacements.items():
            for replacement in replacements:
                self._link(declared, replacement)
        self.methods += [local.method for local in program.nodes(bound.LocalFunction)]
        for closure in program.nodes(bound.Lambda):
            self.methods.append(closure.method)
            self._link(bound.delegate_signature(closure.type), closure.method)
        for group in program.nodes(bound.MethodGroup):
            self._link(bound.delegate_signature(group.type), group.method)

    def _link(self, declared: Member | None, stand_in: Member) -> None:
        if declared is not None:
            self.stand_ins[declared].append(stand_in)
            self._neighbours[declared].append(stand_in)
            self._neighbours[stand_in].append(declared)

    def family(self, method: Method) -> list[Method]:
        """The method, and all that overriding, implementing or a delegate type ties to it."""
        if method not in self._families:
            found: dict[Member, None] = {method: None}
            pending: list[Member] = [method]
            while pending:
                for other in self._neighbours.get(pending.pop(), ()):
                    if other not in found:
                        found[other] = None
                        pending.append(other)
            self._families |= dict.fromkeys(found, [m for m in found if isinstance(m, Method)])
        return self._families[method]

    def stands_alone(self, method: Method) -> bool:
        return method not in self._neighbours


def accessors(member: Member) -> list[Method]:
    if isinstance(member, Property):
        return [accessor for accessor in (member.getter, member.setter) if accessor]
    if isinstance(member, Event):
        return [accessor for accessor in (member.adder, member.remover) if accessor]
    return []


def calls(program: Program) -> Iterator[tuple[bound.Expr, Method, list[bound.Argument]]]:
    """Each call of a method, a delegate or a constructor."""
    for call in program.nodes(bound.Call):
        yield call, call.method, call.arguments
    for invocation in program.nodes(bound.DelegateCall):
        yield invocation, invocation.method, invocation.arguments
    for creation in program.nodes(bound.New):
        if creation.constructor:
            yield creation, creation.constructor, creation.arguments
