"""Proves that a value is not null.

    class Pet { readonly string name; public Pet(string name) { this.name = name; } }
    Console.WriteLine($"Hi {new Pet("Rex").Name}");     // only "Rex" reaches `name`
    if (line != null) Console.WriteLine(line);          // the test rules it out

Python callers keep to the hints, so they pass None only where the source shows null: by an
annotation, a test, a default, or a null that flows there. The hints come from this analysis too.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from functools import cached_property

from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.holders import Holder, Made, Origin, Slot
from unsharp.flow.graph.signatures import parts_of
from unsharp.flow.graph.ssa.values import Guard
from unsharp.flow.graph.traced import Traced
from unsharp.flow.graph.uses import library_use
from unsharp.flow.graph.values import ValueFlow, flow_around, whole_flow
from unsharp.flow.proofs.null_tests import rules_out_null, tested_for_null
from unsharp.model import bound, types
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Variable
from unsharp.model.types import Type, admits_null

_NULL_ATTRIBUTES = frozenset({"AllowNull", "MaybeNull"})
_DEEPEST_PART = 5


class _Risk(IntEnum):
    NONE = 0
    # It may come from Python, through a hint that has no None.
    HINTED = 1
    # It may come from code that we do not see.
    UNSEEN = 2
    # The source shows a null.
    SHOWN = 3


_OF_ORIGINS = {
    Origin.DEFAULT: _Risk.SHOWN,
    Origin.PYTHON: _Risk.HINTED,
    Origin.UNKNOWN: _Risk.UNSEEN,
}


class Nullness:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._graphs: dict[ValueFlow, _Risks] = {}

    def is_never_null(self, expr: bound.Expr) -> bool:
        return self._risk(expr) <= _Risk.HINTED

    def may_be_null(self, expr: bound.Expr) -> bool:
        """The relaxed mode says so only where the source shows it."""
        return self._risk(expr) >= (_Risk.UNSEEN if self._program.is_exact else _Risk.SHOWN)

    def may_hold_null(self, symbol: Variable | Member) -> bool:
        """Whether its hint has None. For a method, that of its result."""
        if not types.can_be_null(symbol.type):
            return False
        return self._in(self._program.fact(whole_flow)).of(symbol) is _Risk.SHOWN

    def _risk(self, expr: bound.Expr) -> _Risk:
        if expr.constant is not None or not types.can_be_null(expr.type):
            return _Risk.NONE
        return self._in(flow_around(self._program, expr)).of(expr)

    def _in(self, flow: ValueFlow) -> _Risks:
        if flow not in self._graphs:
            self._graphs[flow] = _Risks(flow)
        return self._graphs[flow]


class _Risks(Traced[_Risk]):
    nothing, anything = _Risk.NONE, _Risk.SHOWN

    def joined(self, first: _Risk, second: _Risk) -> _Risk:
        return max(first, second)

    def of_guarded(self, guard: Guard) -> _Risk:
        is_ruled_out = rules_out_null(guard.read, guard.condition, guard.outcome)
        return _Risk.NONE if is_ruled_out else self.of(guard.source)

    def of_expression(self, expr: bound.Expr) -> _Risk:
        if expr.constant is not None or not types.can_be_null(expr.type):
            return _Risk.NONE
        if isinstance(expr, bound.Literal) or _is_empty_nullable(expr):
            return _Risk.SHOWN
        return self._as_declared(expr, self.of_all([*self.sources(expr), *_lifted_operands(expr)]))

    def of_symbol(self, symbol: Variable | Member) -> _Risk:
        if not types.can_be_null(symbol.type):
            return _Risk.NONE
        sources = self.flow.sources(symbol)
        if Origin.PYTHON in sources and _takes_anything(symbol.type):
            sources.append(Origin.UNKNOWN)
        return self._as_declared(symbol, self.of_all(sources))

    def of_origin(self, origin: Origin | Made) -> _Risk:
        match origin:
            case Made(by, Member(declared=Member(attributes={"NotNullIfNotNull": _})), declared):
                if origin.is_result and (use := library_use(by)):  # `Path.GetFileName(path)`
                    return self.of_all(use.operands.values())
                return _Risk.UNSEEN if types.can_be_null(declared) else _Risk.NONE
            case Made():
                return _of_made(origin)
        return _OF_ORIGINS[origin]

    def _as_declared(self, holder: bound.Expr | Variable | Member, risk: _Risk) -> _Risk:
        """A value from outside is null where the source expects that."""
        if risk is _Risk.NONE:
            return risk
        is_marked = not _NULL_ATTRIBUTES.isdisjoint(getattr(holder, "attributes", ()))
        is_annotated = admits_null(holder.type) and not isinstance(holder, bound.Expr)
        is_tested = holder in self.flow.program.fact(tested_for_null)
        return _Risk.SHOWN if is_marked or is_annotated or is_tested else risk

    def of_slot(self, slot: Slot) -> _Risk:
        if self.flow.is_present(slot):
            return _Risk.NONE
        sources = self.flow.sources(slot)
        risk = self.of_all(sources)
        if risk is _Risk.HINTED and Origin.PYTHON in sources:
            return self._open_parts.get(slot, risk)
        return risk

    @cached_property
    def _open_parts(self) -> dict[Slot, _Risk]:
        """Those whose hints let Python put None there, as in `list[str | None]`."""
        program = self.flow.program
        symbols: list[Variable | Member] = [m for t in program.types for m in t.members]
        symbols += [p for method in program.fact(Functions).code for p in method.parameters]
        symbols += [p for member in symbols for p in getattr(member, "parameters", ())]
        found: dict[Slot, _Risk] = {}
        for symbol in symbols:
            for slot, risk in self._open_parts_of(symbol, symbol.type, _DEEPEST_PART):
                found[slot] = max(risk, found.get(slot, risk))
        return found

    def _open_parts_of(
        self, holder: Holder, type_: Type, depth: int
    ) -> Iterator[tuple[Slot, _Risk]]:
        for part in parts_of(types.without_nullable(type_)) if depth else ():
            slot = self.flow.part(holder, part.key)
            if admits_null(part.type):
                yield slot, _Risk.SHOWN
            elif _takes_anything(part.type):
                yield slot, _Risk.UNSEEN
            yield from self._open_parts_of(slot, part.type, depth - 1)


def _of_made(made: Made) -> _Risk:
    if made.member is None or "present" in contract_of(made.member).returns:
        return _Risk.NONE
    if admits_null(made.declared):
        return _Risk.SHOWN
    is_open = isinstance(made.declared, types.TypeParameter | types.UnknownType)
    return _Risk.UNSEEN if is_open and types.can_be_null(made.declared) else _Risk.NONE


def _takes_anything(type_: Type) -> bool:
    """Whether its hint is one that None fits without saying so."""
    is_open = isinstance(type_, types.TypeParameter | types.UnknownType)
    return (is_open and types.can_be_null(type_)) or type_ in (types.OBJECT, types.DYNAMIC)


def _is_empty_nullable(expr: bound.Expr) -> bool:
    is_new = isinstance(expr, bound.New) and not expr.arguments
    return is_new and isinstance(expr.type, types.NullableType)


def _lifted_operands(expr: bound.Expr) -> list[bound.Expr]:
    match expr:
        case bound.Binary(_, left, right, is_lifted=True):
            return [left, right]
        case bound.Unary(_, operand, is_lifted=True) | bound.Convert(operand, is_lifted=True):
            return [operand]
    return []
