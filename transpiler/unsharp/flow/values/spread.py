"""Where a value may go: through variables, members, collections, arguments and results.

The order of statements is ignored, and a collection stands for its elements. That is too rough
for a proof, and right for gathering evidence.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from unsharp.flow.values.value_flow import RESULT, Holder, ValueFlow, delegate_slot, library_member
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import INT


class Mentions:
    """The expressions that name each variable, member, placeholder or delegate's result."""

    def __init__(self, program: Program) -> None:
        self.of: dict[Holder, list[bound.Expr]] = defaultdict(list)
        for use in program.nodes(bound.VariableUse):
            self.of[use.variable].append(use)
        for field in program.nodes(bound.FieldAccess):
            self.of[field.member].append(field)
        for access in program.nodes(bound.PropertyAccess):
            self.of[access.member].append(access)
        for call in program.nodes(bound.Call):
            self.of[call.method].append(call)
        for group in program.nodes(bound.MethodGroup):
            self.of[group.method].append(group)
        for function in program.nodes(bound.Lambda):
            self.of[function.method].append(function)
        for new in program.nodes(bound.New):
            self.of[new.constructor].append(new)
        for placeholder in program.nodes(bound.Placeholder):
            self.of[placeholder.key].append(placeholder)
        for invoked in program.nodes(bound.DelegateCall):
            self.of[delegate_slot(invoked.target.type, RESULT)].append(invoked)


class _Receivers(dict[object, list[Holder]]):
    """`ValueFlow` read forwards: the holders that take each expression, or each holder."""

    def __init__(self, program: Program) -> None:
        flow = program.fact(ValueFlow)
        for holder, values in flow.values.items():
            for value in values:
                self._add(value, holder)
        for holder, links in flow.links.items():
            for link in links:
                self._add(link, holder)
        for holder, items in flow.items.items():
            for item in items:
                argument = program.parent(item)
                if not (isinstance(argument, bound.Argument) and argument.parameter.type == INT):
                    self._add(item, holder)

    def _add(self, source: object, holder: Holder) -> None:
        while isinstance(source, bound.ArrayElement) and not source.indices:
            source = source.receiver
        if holder is not None:
            self.setdefault(source, []).append(holder)


def reached_from(
    program: Program, sources: Iterable[bound.Expr], carries: Callable[[bound.Expr], bool]
) -> set[object]:
    """All that may hold one of the sources. A value stops at an expression that does not carry."""
    pending: list[object] = list(sources)
    reached = set(pending)
    while pending:
        for found in _onward(program, pending.pop()):
            if found not in reached and (not isinstance(found, bound.Expr) or carries(found)):
                reached.add(found)
                pending.append(found)
    return reached


def _onward(program: Program, carrier: object) -> Iterator[object]:
    yield from program.fact(_Receivers).get(carrier, ())
    if not isinstance(carrier, bound.Expr):
        yield from program.fact(Mentions).of.get(carrier, ())
        return
    match parent := program.parent(carrier):
        case bound.Argument() | bound.Arm():
            whole = program.parent(parent)
            is_computed = isinstance(whole, bound.Call | bound.New) and library_member(whole)
            if is_computed or isinstance(whole, bound.SwitchExpr):
                yield whole
        case bound.ArrayElement(receiver) if carrier is not receiver:
            pass
        case bound.Expr() if not isinstance(parent, bound.NewArray):
            yield parent
