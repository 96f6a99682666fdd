"""How each `ref`, `out` and `in` parameter is passed, and which variables must live in cells.

Returning a parameter's last value is right unless the program can see the place change sooner:
by another name for it, or after an exception.
"""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from itertools import combinations

from unsharp.flow.members.dispatch import Dispatch, calls
from unsharp.flow.storage.accesses import struct_around
from unsharp.flow.storage.captures import Captures, is_stored_to
from unsharp.flow.storage.effects import Effects
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local, Method, MethodKind, Parameter, Variable
from unsharp.model.types import Type
from unsharp.tree import walk

_MAY_THROW = (
    bound.Throw,
    bound.ThrowExpr,
    bound.Call,
    bound.DelegateCall,
    bound.New,
    bound.ArrayElement,
    bound.PropertyAccess,
)


class Passing(IntEnum):
    VALUE = 0
    RETURNED = 1  # Its last value comes back after the result. An `out` one is not passed in.
    CELL = 2


class References:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._captures = program.fact(Captures)
        self._dispatch = program.fact(Dispatch)
        self._passing: dict[Parameter, Passing] = {}
        passing_calls = [
            (call, method, arguments)
            for call, method, arguments in calls(program)
            if not method.is_library and any(a.parameter.ref_kind for a in arguments)
        ]
        for method in self._dispatch.methods:
            for parameter in method.parameters:
                if parameter.ref_kind:
                    self._raise(method, parameter, self._needed_by_body(method, parameter))
        for operation in program.nodes(bound.Binary):
            # In a combined delegate, each method sees what the one before it wrote.
            invoke = bound.delegate_signature(operation.type)
            for parameter in self.returned(invoke) if invoke else ():
                if invoke and parameter.ref_kind == "ref":
                    self._raise(invoke, parameter, Passing.CELL)
        settled = None
        while settled != self._passing:
            settled = dict(self._passing)
            for call, method, arguments in passing_calls:
                self._weigh(call, method, arguments)
        places = [pointer.place for pointer in program.nodes(bound.RefOf)]
        for _, _, arguments in passing_calls:
            places += [a.value for a in arguments if self.passing(a.parameter) is Passing.CELL]
        # Struct types with a field that a cell points into, so that a place must keep its object.
        self.pointed_into: set[Type] = set()
        for place in [*places, *_overtaken_places(program)]:
            while holder := struct_around(place):
                self.pointed_into.add(holder.type)
                place = holder
        self._in_cells = {
            place.variable
            for place in places
            if isinstance(place, bound.VariableUse)
            and not (place.variable.function and place.variable.function.is_primary)
        }

    def passing(self, parameter: Parameter) -> Passing:
        usual = Passing.RETURNED if parameter.ref_kind == "out" else Passing.VALUE
        return self._passing.get(parameter, usual)

    def returned(self, method: Method) -> list[Parameter]:
        return [p for p in method.parameters if p.ref_kind and self.passing(p) is Passing.RETURNED]

    def is_pointer(self, variable: Variable) -> bool:
        """Whether it is given a cell that was made elsewhere."""
        if isinstance(variable, Parameter):
            return self.passing(variable) is Passing.CELL
        return isinstance(variable, Local) and bool(variable.ref_kind) and not variable.role

    def is_in_cell(self, variable: Variable) -> bool:
        return variable in self._in_cells or (bool(variable.ref_kind) and self.is_pointer(variable))

    def _raise(self, method: Method, parameter: Parameter, passing: Passing) -> None:
        if passing > self.passing(parameter):
            index = method.parameters.index(parameter)
            for relative in self._dispatch.family(method):
                if index < len(relative.parameters):
                    self._passing[relative.parameters[index]] = passing

    def _needed_by_body(self, method: Method, parameter: Parameter) -> Passing:
        stores = self._captures.stores.get(parameter, [])
        if any(map(self._is_pointed, self._captures.uses.get(parameter, []))):
            return Passing.CELL
        if not stores and parameter.ref_kind != "out":
            return Passing.VALUE
        if method.kind is MethodKind.CONSTRUCTOR or method.ref_kind:
            return Passing.CELL
        return Passing.CELL if any(map(self._is_in_finally, stores)) else Passing.RETURNED

    def _is_pointed(self, use: bound.VariableUse) -> bool:
        match self._program.parent(use):
            case bound.RefOf() | bound.Assign(value=bound.RefOf()):
                return True
        return False

    def _is_in_finally(self, inner: bound.Bound) -> bool:
        for outer in self._program.ancestors(inner):
            if isinstance(outer, bound.Try) and outer.finally_ is inner:
                return True
            inner = outer
        return False

    def _weigh(self, call: bound.Expr, method: Method, arguments: list[bound.Argument]) -> None:
        places = [a for a in arguments if a.parameter.ref_kind and _is_place(a.value)]
        for argument in places:
            later = [a.value for a in arguments[arguments.index(argument) + 1 :]]
            if self._shows_early(call, method, argument, later):
                self._raise(method, argument.parameter, Passing.CELL)
        for first, second in combinations(places, 2):
            is_written = self.passing(first.parameter) or self.passing(second.parameter)
            if (
                is_written
                and self._may_alias(first.value, second.value)
                and not self._reads_before_it_writes(method)
            ):
                self._raise(method, first.parameter, Passing.CELL)
                self._raise(method, second.parameter, Passing.CELL)

    def _shows_early(
        self, call: bound.Expr, method: Method, argument: bound.Argument, later: list[bound.Expr]
    ) -> bool:
        effects, place = self._program.fact(Effects), argument.value
        if isinstance(place, bound.VariableUse) and place.declares:
            return False
        is_written = self.passing(argument.parameter) is not Passing.VALUE
        if effects.may_touch(method, place, only_writes=not is_written):
            return True
        if later and argument.ref_kind != "out" and effects.may_overwrite(later, place):
            return True
        return is_written and self._is_seen_after_throw(call, place) and self._may_throw(method)

    def _is_seen_after_throw(self, call: bound.Expr, place: bound.Expr) -> bool:
        variable = place.variable if isinstance(place, bound.VariableUse) else None
        if variable is None or variable in self._captures.captured or self.is_pointer(variable):
            return bool(self._program.nodes(bound.Try))
        return any(
            isinstance(outer, bound.Try) and variable.span.start < outer.span.start
            for outer in self._program.ancestors(call)
        )

    def _may_throw(self, method: Method) -> bool:
        bodies = [relative.body for relative in self._dispatch.family(method) if relative.body]
        return any(
            isinstance(part, _MAY_THROW)
            or (isinstance(part, bound.Binary) and (part.operator in "/%" or part.is_checked))
            for part in walk(*bodies)
        )

    def _may_alias(self, first: bound.Expr, second: bound.Expr) -> bool:
        both_ways = ((first, second), (second, first))
        if first.type != second.type:
            return any(
                self._may_alias(whole, holder)
                for whole, part in both_ways
                if (holder := struct_around(part))
            )
        match first, second:
            case bound.VariableUse(one), bound.VariableUse(other) if one is other:
                return True
            case bound.FieldAccess(member=one_field), bound.FieldAccess(member=other_field):
                return one_field is other_field
            case bound.TupleElement(_, one_index), bound.TupleElement(_, other_index):
                return one_index == other_index
            case bound.ArrayElement(_, ones), bound.ArrayElement(_, others):
                return not any(
                    None not in (a.constant, b.constant) and a.constant != b.constant
                    for a, b in zip(ones, others, strict=False)
                )
            case (bound.PropertyAccess(), bound.PropertyAccess()) | (bound.This(), bound.This()):
                return True
        return any(self._may_point_at(pointer, place) for pointer, place in both_ways)

    def _may_point_at(self, pointer: bound.Expr, place: bound.Expr) -> bool:
        if not isinstance(pointer, bound.VariableUse):
            return isinstance(pointer, bound.Call)
        if not self.is_pointer(pointer.variable):
            return False
        is_own = isinstance(place, bound.VariableUse) and not self.is_pointer(place.variable)
        return not (is_own and isinstance(pointer.variable, Parameter))

    def _reads_before_it_writes(self, method: Method) -> bool:
        """As a swap does. If it also writes in the parameters' order, aliasing cannot show."""
        if method.body is None or not self._dispatch.stands_alone(method):
            return False
        written: list[Variable] = []
        for statement in method.body.statements:
            if not isinstance(statement, bound.Declare | bound.Evaluate):
                return False
            uses = [
                part
                for part in walk(statement)
                if isinstance(part, bound.VariableUse) and part.variable.ref_kind
            ]
            stores = [use for use in uses if is_stored_to(self._program, use)]
            if any(isinstance(self._program.parent(use), bound.Argument) for use in stores):
                return False
            is_updated = any(isinstance(part, bound.CompoundAssign) for part in walk(statement))
            if written and (is_updated or len(stores) < len(uses)):
                return False
            written += [use.variable for use in stores]
        return written == self.returned(method)


def _overtaken_places(program: Program) -> Iterator[bound.Expr]:
    """The parts of structs that are stored to after a call which may replace the whole struct."""
    replaced = {store.target.type for store in program.nodes(bound.Assign)}
    kinds: list[type[bound.Assign | bound.CompoundAssign | bound.Deconstruct]]
    kinds = [bound.Assign, bound.CompoundAssign, bound.Deconstruct]
    for store in (store for kind in kinds for store in program.nodes(kind)):
        for place in (
            store.target.items if isinstance(store.target, bound.Parts) else [store.target]
        ):
            holder = struct_around(place)
            if not holder or holder.type not in replaced or isinstance(holder, bound.This):
                continue
            has_call = any(
                isinstance(n, bound.Call | bound.DelegateCall) for n in walk(store.value)
            )
            if has_call and program.fact(Effects).may_overwrite([store.value], holder):
                yield place


def _is_place(value: bound.Expr) -> bool:
    if isinstance(value, bound.Call):
        return bool(value.method.ref_kind)
    if isinstance(value, bound.PropertyAccess):
        return bool(value.member.ref_kind) or value.member.is_library
    places = bound.VariableUse | bound.FieldAccess | bound.ArrayElement | bound.TupleElement
    return isinstance(value, places | bound.IndexedFromRange | bound.This)
