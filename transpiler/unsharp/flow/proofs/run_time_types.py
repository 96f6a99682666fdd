"""Proves which types a value may have at run time.

    object label = "Rex";   Show(label);   Show(7);     // Show's parameter: a string or an int
    if (shape is Circle) Use((Circle)shape);            // the cast cannot fail

Null is not counted. Where nothing better is known, the answer is the static type.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from unsharp.flow.graph.holders import Made, Origin
from unsharp.flow.graph.ssa.values import Guard
from unsharp.flow.graph.traced import Traced
from unsharp.flow.graph.values import ValueFlow, flow_around
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.reification.erasure import is_assignable
from unsharp.flow.reification.type_arguments import is_open
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Variable
from unsharp.model.types import NamedType, Type

_MOST_TYPES = 12


class Bound(NamedTuple):
    type: Type
    # Otherwise it may be of any type that derives from this one.
    is_exact: bool


Bounds = frozenset[Bound]
_ANYTHING = frozenset([Bound(types.OBJECT, False)])


class RunTimeTypes:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._graphs: dict[ValueFlow, _Arrivals] = {}

    def bounds(self, expr: bound.Expr) -> Bounds:
        flow = flow_around(self._program, expr)
        if flow not in self._graphs:
            self._graphs[flow] = _Arrivals(flow)
        return self._graphs[flow].of(expr)

    def is_surely(self, expr: bound.Expr, wanted: Type) -> bool:
        """Whether it is of this type, unless it is null."""
        wanted = types.without_nullable(wanted)
        return not is_open(wanted) and all(_is_within(b.type, wanted) for b in self.bounds(expr))

    def possible(self, expr: bound.Expr) -> list[Type] | None:
        """Every type that it may have, or None if they cannot be listed."""
        found: dict[Type, None] = {}
        for type_, is_exact in sorted(self.bounds(expr), key=repr):
            definition = types.user_definition(type_)
            if is_exact:
                found[type_] = None
            elif definition and self._program.entry_point:
                heirs = self._program.fact(Hierarchy).subtypes(definition)
                found |= dict.fromkeys(map(types.own_type, heirs))
            else:
                return None
        return list(found)


class _Arrivals(Traced[Bounds]):
    nothing: Bounds = frozenset()
    anything = _ANYTHING

    def joined(self, first: Bounds, second: Bounds) -> Bounds:
        both = first | second
        return _ANYTHING if both >= _ANYTHING or len(both) > _MOST_TYPES else both

    def of_guarded(self, guard: Guard) -> Bounds:
        match guard.condition:
            case bound.Is(operand, bound.ObjectPattern(tested)) if (
                tested and guard.outcome and operand is guard.read
            ):
                return _narrowed(self.of(guard.source), tested)
        return self.of(guard.source)

    def of_expression(self, expr: bound.Expr) -> Bounds:
        if expr.type is types.NULL or bound.is_null(expr):
            return self.nothing
        if _is_final(expr.type) or (
            isinstance(expr, bound.New) and isinstance(expr.type, NamedType)
        ):
            return frozenset([Bound(types.without_nullable(expr.type), True)])
        if self.flow.is_computed(expr):
            return (
                self.nothing
                if isinstance(expr, bound.ThrowExpr)
                else _narrowed(_ANYTHING, expr.type)
            )
        return self._held_as(expr.type, self.sources(expr))

    def of_symbol(self, symbol: Variable | Member) -> Bounds:
        if _is_final(symbol.type):
            return frozenset([Bound(types.without_nullable(symbol.type), True)])
        return self._held_as(symbol.type, self.flow.sources(symbol))

    def of_origin(self, origin: Origin | Made) -> Bounds:
        return _narrowed(_ANYTHING, origin.declared) if isinstance(origin, Made) else _ANYTHING

    def _held_as(self, type_: Type, sources: Iterable[Hashable]) -> Bounds:
        """The default of a reference is null. That of a `T` may be anything."""
        is_reference = not isinstance(type_, types.TypeParameter)
        given = (s for s in sources if not (is_reference and s is Origin.DEFAULT))
        return _narrowed(self.of_all(given), type_)


def _narrowed(bounds: Bounds, type_: Type) -> Bounds:
    """Those that are left once the value is known to be of this type."""
    type_ = types.without_nullable(type_)
    if not isinstance(type_, NamedType | types.ArrayType | types.TupleType):
        return bounds
    known = Bound(type_, _is_final(type_))
    left = (b for b in bounds if not (b.is_exact and _is_apart(b.type, type_)))
    return frozenset(b if _is_within(b.type, type_) else known for b in left)


def _is_within(type_: Type, wider: Type) -> bool:
    return wider in (type_, types.OBJECT) or (not is_open(type_) and is_assignable(type_, wider))


def _is_apart(exact: Type, other: Type) -> bool:
    """An enum and its number unbox as each other, so only the program's own types are judged."""
    own = types.user_definition(other)
    if own is None or not isinstance(exact, NamedType) or types.is_value_type(other):
        return False
    return all(base.definition is not own for base in types.ancestry(exact.definition))


def _is_final(type_: Type) -> bool:
    if isinstance(type_, types.TypeParameter):
        return False
    is_sealed = isinstance(type_, NamedType) and "sealed" in type_.definition.modifiers
    is_plain = is_sealed and not getattr(type_, "arguments", ())
    return (
        type_ == types.STRING
        or is_plain
        or (types.is_value_type(type_) and not _is_open_nullable(type_))
    )


def _is_open_nullable(type_: Type) -> bool:
    return isinstance(types.without_nullable(type_), types.TypeParameter)
