"""Abstract storage: what a place may be the same as.

A set of locations is an integer with one bit for each. Reading and writing name different bits
where sameness is loose: a write through `IList<T>` meets a read of any collection.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from functools import cached_property

from unsharp.flow.members.dispatch import Dispatch, calls
from unsharp.flow.members.hierarchy import first_declaration
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local, TypeKind, Variable
from unsharp.model.types import (
    KEYWORDS,
    OBJECT,
    VOID,
    ArrayType,
    NamedType,
    Type,
    is_named,
    is_value_type,
    kind_of,
    supertypes,
)

WORLD = 1  # Input, output and clocks.
ANYTHING = -1
_SOME_CONTENTS = 2
_ALL_CONTENTS = 4


class Locations:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._captures = program.fact(Captures)
        self._bits: dict[Hashable, int] = {}
        self._pointed_at = {
            pointer.place.variable
            for pointer in program.nodes(bound.RefOf)
            if isinstance(pointer.place, bound.VariableUse)
        }

    def _bit(self, key: Hashable) -> int:
        return 8 << self._bits.setdefault(key, len(self._bits))

    def is_local(self, variable: Variable) -> bool:
        """Whether only a mention of it can touch it. Such a variable has no bit."""
        return not (
            variable in self._captures.captured
            or variable in self._pointed_at
            or (variable.ref_kind and isinstance(variable, Local))
            or (variable.function and variable.function.is_primary)
        )

    def of_place(self, place: bound.Expr, is_write: bool) -> int:
        """The storage of a variable, a field or an element itself, without its receiver."""
        match place:
            case bound.VariableUse(variable) if self.is_local(variable):
                return 0
            case bound.VariableUse(variable) if not variable.ref_kind:
                own = self._bit(variable)
            case bound.PropertyAccess(receiver, member) if member.is_library:
                return self.of_contents(receiver, is_write) if receiver else 0
            case bound.FieldAccess(_, member) | bound.PropertyAccess(_, member) if (
                not member.ref_kind
            ):
                own = 0 if member.is_library else self._bit(first_declaration(member))
            case bound.ArrayElement(receiver) | bound.IndexedFromRange(receiver):
                own = self.of_contents(receiver, is_write)
            case bound.VariableUse() | bound.Call() | bound.PropertyAccess():
                return self.through_reference(place.type, is_write)
            case _:
                return 0
        return own and own | self._bit(("stored" if is_write else "pointed", place.type))

    def through_reference(self, type_: Type, is_write: bool) -> int:
        stored = self._bit(("stored", type_))
        return stored | self._bit(("pointed", type_)) | _SOME_CONTENTS if is_write else stored

    def behind(self, variables: set[Hashable], is_write: bool) -> int:
        """The storage that the `ref` parameters among these may share with other names."""
        bits = 0
        for parameter in self._far_pointers & variables:
            bits |= self.through_reference(parameter.type, is_write)
        return bits

    @cached_property
    def _far_pointers(self) -> set[Variable]:
        """The parameters that are given a place which is not only their caller's."""
        found: set[Variable] = set()
        passed_on: dict[Variable, list[Variable]] = defaultdict(list)
        for _, method, arguments in calls(self._program):
            given = [a for a in arguments if a.ref_kind and not method.is_library]
            named = [getattr(argument.value, "variable", None) for argument in given]
            for argument, variable in zip(given, named, strict=True):
                index = method.parameters.index(argument.parameter)
                family = self._program.fact(Dispatch).family(method)
                takers = [p for m in family for p in m.parameters[index : index + 1]]
                if variable and self.is_local(variable) and named.count(variable) == 1:
                    passed_on[variable] += takers
                else:
                    found.update(takers)
        pending = list(found)
        while pending:
            further = set(passed_on.pop(pending.pop(), ())) - found
            found |= further
            pending += further
        return found

    def of_contents(self, holder: bound.Expr, is_write: bool) -> int:
        """What a collection, or another library object, holds."""
        type_ = holder.type
        if _is_immutable(type_) or self.private_holder(holder):
            return 0
        if _is_view(type_) or not _is_closed(type_):
            return _SOME_CONTENTS | (_ALL_CONTENTS if is_write else 0)
        return self._bit(("contents", type_)) | (_SOME_CONTENTS if is_write else _ALL_CONTENTS)

    def private_holder(self, holder: bound.Expr) -> Variable | None:
        """The local, if it holds a new object that is given to nothing which could keep it."""
        if isinstance(holder, bound.VariableUse) and holder.variable in self._private:
            return holder.variable
        return None

    @cached_property
    def _private(self) -> set[Variable]:
        return {d.variable for d in self._program.nodes(bound.Declare) if self._stays_private(d)}

    def _stays_private(self, declared: bound.Declare) -> bool:
        value, local = declared.value, declared.variable
        value = value.value if isinstance(value, bound.Initialized) else value
        return (
            isinstance(value, bound.New | bound.NewArray | bound.Collection)
            and not _is_view(local.type)
            and self.is_local(local)
            and not any(map(self._may_keep, self._captures.uses.get(local, ())))
        )

    def _may_keep(self, use: bound.Expr) -> bool:
        match parent := self._program.parent(use):
            case bound.ArrayElement() | bound.Return() | bound.ForEach():
                return False
            case bound.Call(_, member) | bound.PropertyAccess(_, member):
                is_chained = parent.type == use.type and not isinstance(
                    self._program.parent(parent), bound.Evaluate
                )
                return not member.is_library or _is_view(parent.type) or is_chained
            case bound.Convert(kind=bound.ConversionKind.UPCAST | bound.ConversionKind.SPAN):
                return self._may_keep(parent)
            case bound.Argument():
                call = self._program.parent(parent)
                if isinstance(call, bound.Call) and (entry := call.method.entry):
                    return entry.changes not in ("", "world") or not _is_immutable(call.type)
        return True


def _is_immutable(type_: Type) -> bool:
    if isinstance(type_, NamedType) and type_.definition in KEYWORDS:
        return type_ != OBJECT
    return type_ == VOID or (is_value_type(type_) and not _is_view(type_))


def _is_view(type_: Type) -> bool:
    """Whether it may show the contents of an object of another type."""
    if not isinstance(type_, NamedType):
        return False
    definition = type_.definition
    return (
        kind_of(type_) is TypeKind.INTERFACE
        or is_named(type_, "System.Object", "System.Array", "System.ArraySegment")
        or is_named(type_, "System.Collections.ObjectModel.Collection")
        or (definition.is_library and definition.owner is not None)
        or (definition.is_library and definition.name.startswith(("Span", "Memory", "ReadOnly")))
    )


def _is_closed(type_: Type) -> bool:
    """Whether it names no type parameter, so that an equal type is the only way to the object."""
    if isinstance(type_, ArrayType):
        return type_.element != OBJECT and _is_closed(type_.element)
    if isinstance(type_, NamedType):
        is_derived = not type_.definition.is_library and any(
            base.definition.is_library and base.arguments for base in supertypes(type_)
        )
        return not is_derived and all(map(_is_closed, type_.arguments))
    return is_value_type(type_)
