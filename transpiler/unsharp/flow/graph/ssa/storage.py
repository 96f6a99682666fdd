"""The walk's reads and stores, and what the calls between them may change."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING

from unsharp.flow.graph.ssa import places
from unsharp.flow.graph.ssa.places import Place, place_of
from unsharp.flow.graph.ssa.state import State
from unsharp.flow.graph.ssa.values import Resized, Size, Unseen, Value
from unsharp.flow.graph.uses import library_use
from unsharp.flow.storage.effects import Effects
from unsharp.model import bound, types
from unsharp.model.symbols import Method, TypeKind, Variable

if TYPE_CHECKING:
    from unsharp.flow.graph.ssa.reaching import Ssa


class Storage:
    def __init__(self, ssa: Ssa, function: Method | None, state: State) -> None:
        self.ssa = ssa
        self.function = function
        self.state: State | None = state
        # Elements are many, so only those that a condition reads are followed.
        self.is_testing = False

    def is_own(self, key: Hashable) -> bool:
        """Whether it is a variable that nothing but this function's own stores can change."""
        return isinstance(key, Variable) and self.ssa.changes_only_in(key, self.function)

    def put(self, state: State, place: Place, value: Value) -> None:
        if not self.ssa.pointed_at.isdisjoint(place.variables):
            return
        if self.is_own(place.key):
            state.values[place.key] = value
        else:
            state.follow(place, value)

    def read(self, expr: bound.Expr) -> None:
        place = place_of(expr)
        if place is None or self.state is None:
            return
        value = self.state.values.get(place.key)
        if value is None and isinstance(expr, bound.VariableUse):
            value = self.ssa.only_value(expr)
        if value is not None:
            self.ssa.reaching[expr] = value
        elif self.is_testing or not (places.indexing(expr) and types.is_value_type(expr.type)):
            self.put(self.state, place, expr)

    def size_of(self, items: bound.Expr, axis: int = 0) -> Value:
        """The size that a collection, which was read earlier, has now."""
        place = self.size_place(items, axis)
        value = self.state.values.get(place.key) if self.state and place else None
        if value is None:
            value = Size(items, axis, places.has_fixed_size(items.type), items.span.start)
            if self.state and place:
                self.put(self.state, place, value)
        return value

    def size_place(self, items: bound.Expr, axis: int = 0) -> Place | None:
        """None also where the place of the collection has changed since it was read."""
        place = place_of(items)
        is_current = place and self.ssa.was_read_in(items, self.state, place)
        return place.size(axis) if place and is_current else None

    def store(self, target: bound.Expr, value: Value | None) -> None:
        """`value` is None where no expression gives it."""
        if self.state is None:
            return
        holder = getattr(target, "receiver", None)
        if holder and types.is_value_type(holder.type) and not places.has_size(holder.type):
            self._store_part_of(holder)
        elif isinstance(target, bound.VariableUse):
            self.state.forget_paths_from(target.variable)
        place = None if places.indexing(target) else place_of(target)
        if place and not self._is_named_by_value(place, value):
            self.put(self.state, place, value or Unseen(target, target.span.end))
            self._note_first_size(place, value)

    def _store_part_of(self, struct: bound.Expr) -> None:
        while isinstance(struct, bound.FieldAccess | bound.TupleElement) and struct.receiver:
            if not types.is_value_type(struct.receiver.type):
                return
            struct = struct.receiver
        if isinstance(struct, bound.VariableUse) and self.state:
            self.state.forget_paths_from(struct.variable)
            self.state.forget(struct.variable)

    def _is_named_by_value(self, place: Place, value: Value | None) -> bool:
        """In `node.Next = (node = other)`, the path now leads elsewhere than to what was stored."""
        if not isinstance(value, bound.Expr) or isinstance(place.expr, bound.VariableUse):
            return False
        holder = getattr(place.expr, "receiver", None)
        return holder is not None and self.ssa.program.fact(Effects).may_overwrite([value], holder)

    def _note_first_size(self, place: Place, value: Value | None) -> None:
        if not isinstance(value, bound.Expr) or places.has_fixed_size(place.expr.type):
            return
        if self.state and places.has_size(place.expr.type) and places.is_new(value):
            self.put(self.state, place.size(), Size(value, 0, True, value.span.end))

    def run(self, code: bound.Bound, state: State | None = None) -> None:
        """Forget what this call, store or statement may change."""
        state = state or self.state
        if state is None or not state.places:
            return
        resizing = _resizing(code)
        for place in list(state.places.values()):
            if self._may_move(code, place):
                state.forget(place.key)
            elif not self._may_resize(code, place):
                continue
            elif resizing is None:
                state.forget(place.key)
            else:
                self._resize(state, place, code, *resizing)

    def may_change(self, code: bound.Bound, place: Place) -> bool:
        return self._may_move(code, place) or self._may_resize(code, place)

    def _may_move(self, code: bound.Bound, place: Place) -> bool:
        if not place.variables.isdisjoint(self.ssa.stored_in.get(code, ())):
            return True
        if isinstance(place.expr, bound.VariableUse) and self.is_own(place.expr.variable):
            return False
        return self.ssa.program.fact(Effects).may_overwrite([code], place.expr)

    def _may_resize(self, code: bound.Bound, place: Place) -> bool:
        if place.axis is None or places.has_fixed_size(place.expr.type):
            return False
        return self.ssa.program.fact(Effects).may_overwrite([code], self.ssa.contents(place.expr))

    def _resize(
        self,
        state: State,
        place: Place,
        code: bound.Bound,
        items: bound.Expr,
        change: tuple[int, int],
    ) -> None:
        least, most = change
        own = self.size_place(items)
        if own is None or own.key != place.key:  # It may or may not be the same collection.
            least, most = min(least, 0), max(most, 0)
        if least or most:
            state.values[place.key] = Resized(state.values[place.key], (least, most), code.span.end)


def _resizing(code: bound.Bound) -> tuple[bound.Expr, tuple[int, int]] | None:
    """The collection that a use of the library changes, and by how many items, if that is all."""
    if isinstance(code, bound.Assign | bound.CompoundAssign):
        code = code.target
    use = library_use(code) if isinstance(code, bound.Expr) else None
    if use is None or use.contract.resizes is None or "self" not in use.operands:
        return None
    items = use.operands["self"]
    runs_code = any(
        types.kind_of(use.declared_type(name)) in (TypeKind.INTERFACE, TypeKind.DELEGATE)
        for name in use.operands
    )
    return None if runs_code or not places.has_size(items.type) else (items, use.contract.resizes)
