"""The places whose values are followed, and what may change them."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

from unsharp.flow.collections.collection_kinds import Kind, collection_kind, is_span
from unsharp.flow.graph.uses import library_use, wraps_an_operand
from unsharp.model import bound, types
from unsharp.model.symbols import Field, Member, Property, Variable

_DISPATCHED = frozenset({"virtual", "abstract", "override", "extern"})
_SIZE, _ITEM = "size", "item"


class Place(NamedTuple):
    """A variable, or a path from one: `p.Next.Count`, `rows[i + 1]`. Equal keys name one place."""

    key: Hashable
    expr: bound.Expr
    variables: frozenset[Variable] = frozenset()
    # For the size of `expr`, along which axis.
    axis: int | None = None

    def size(self, axis: int = 0) -> Place:
        return Place((_SIZE, self.key, axis), self.expr, self.variables, axis)


def place_of(expr: bound.Expr | None) -> Place | None:
    match expr:
        case bound.VariableUse(variable):
            return Place(variable, expr, frozenset([variable]))
        case bound.This():
            return Place("this", expr)
        case bound.FieldAccess(receiver, member) | bound.PropertyAccess(receiver, member) if (
            _is_plain_storage(member)
        ):
            if receiver is None:
                return Place(member, expr)
            holder = place_of(receiver)
            return holder and Place((member, holder.key), expr, holder.variables)
        case bound.ArrayElement() | bound.PropertyAccess() if access := indexing(expr):
            items, indices = access
            parts = [place_of(items), *map(_index_place, indices)]
            if known := [part for part in parts if part] if all(parts) else None:
                variables = frozenset[Variable]().union(*(part.variables for part in known))
                return Place((_ITEM, *(part.key for part in known)), expr, variables)
    return None


def _index_place(index: bound.Expr) -> Place | None:
    match index:
        case bound.Expr(constant=int(number)):
            return Place(number, index)
        case bound.Binary("+" | "-" as operator, left, right, None):
            first, second = _index_place(left), _index_place(right)
            if first and second:
                key = operator, first.key, second.key
                return Place(key, index, first.variables | second.variables)
    return place_of(index)


def _is_plain_storage(member: Member) -> bool:
    if member.is_library or member.modifiers & _DISPATCHED or "volatile" in member.modifiers:
        return False
    return isinstance(member, Field) or (isinstance(member, Property) and member.is_auto)


def indexing(expr: bound.Expr) -> tuple[bound.Expr, list[bound.Expr]] | None:
    """The collection and the positions, of an access that throws unless they lie inside."""
    match expr:
        case bound.ArrayElement(items, indices) if all(types.is_integer(i.type) for i in indices):
            return items, indices
        case bound.PropertyAccess(bound.Expr() as items, member, _, [index]) if member.is_library:
            is_positional = collection_kind(items.type) in (Kind.LIST, Kind.TEXT)
            if is_positional and index.value.type == types.INT and has_size(items.type):
                return items, [index.value]
    return None


def measuring(expr: bound.Expr) -> tuple[bound.Expr, int] | None:
    """The collection and the axis, of an expression such as `items.Count`."""
    use = library_use(expr)
    if use is None:
        return None
    match use.contract.computes, [*use.operands.values()]:
        case "axis length", [grid, bound.Expr(constant=int(axis))]:
            return (grid, axis) if isinstance(grid.type, types.ArrayType) else None
        case _, [items] if use.contract.length_of:
            items = same_object(items)
            is_grid = collection_kind(items.type) is Kind.GRID
            is_flat = not (is_grid or types.is_named(items.type, "System.Array"))
            return (items, 0) if is_flat and has_size(items.type) else None
    return None


def same_object(expr: bound.Expr) -> bound.Expr:
    while isinstance(expr, bound.Convert) and expr.kind is bound.ConversionKind.UPCAST:
        expr = expr.operand
    return expr


def is_new(expr: bound.Expr) -> bool:
    """Whether nothing else refers to the object that it gives."""
    expr = same_object(expr)
    if use := library_use(expr):
        is_made = isinstance(expr, bound.New) and not wraps_an_operand(expr)
        return is_made or "fresh" in use.contract.returns
    if isinstance(expr, bound.Initialized):
        return is_new(expr.value)
    return isinstance(expr, bound.Collection | bound.NewArray)


def has_size(type_: types.Type) -> bool:
    """Whether it is one of the library's own collections, whose members keep their contracts."""
    is_own = types.user_definition(type_) is None and not isinstance(type_, types.TypeParameter)
    return is_own and collection_kind(type_) not in (Kind.SEQUENCE, Kind.NONE)


def has_fixed_size(type_: types.Type) -> bool:
    return isinstance(type_, types.ArrayType) or type_ == types.STRING or is_span(type_)
