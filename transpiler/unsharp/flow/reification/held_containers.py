"""Collections that lose their type, and whose Python value must make up for that.

    object tray = new long[2, 3];
    foreach (object cell in (IEnumerable)tray) Show(cell.GetType());

Python has a list of lists of `int`. So the .NET type is recorded at the conversion, and the loop
asks for the items by that record.
"""

from __future__ import annotations

from collections import Counter

from unsharp.flow.collections.collection_kinds import Kind, collection_kind, library_name
from unsharp.flow.reification.boxes import (
    Boxes,
    bare_type,
    is_untyped_collection,
    item_parts,
    tested_types,
)
from unsharp.flow.reification.type_arguments import TypeArguments, is_open
from unsharp.flow.storage.captures import is_stored_to
from unsharp.flow.values.destinations import Destinations
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind
from unsharp.model.types import ArrayType, NamedType, TupleType, Type

NOT_ITERATED_AS_IS = (Kind.DICT, Kind.STACK, Kind.GRID)
_WIDENING = (bound.ConversionKind.UPCAST, bound.ConversionKind.BOX)
_FAMILIES = {"SortedDict": "dict", "SortedSet": "set", "Callable": "callable"}
_CONTAINERS = ("list", "dict", "set", "deque", "tuple", "callable", "LinkedList")
_STORING = ("Add", "Insert", "SetValue")


def python_family(type_: Type) -> str | None:
    """The Python class that it shares with other types."""
    if isinstance(type_, ArrayType | TupleType):
        return "list" if isinstance(type_, ArrayType) else "tuple"
    if not isinstance(type_, NamedType) or type_.definition.kind is TypeKind.INTERFACE:
        return None
    if type_.definition.kind is TypeKind.DELEGATE:
        return "callable"
    python = type_.definition.table.python if type_.definition.table else ""
    family = _FAMILIES.get(python, python)
    is_general = library_name(type_) in ("Delegate", "MulticastDelegate")
    return family if family in _CONTAINERS and not is_general else None


def lives_on(program: Program, cast: bound.Convert) -> bool:
    """Whether a value is kept under a type that says less, rather than just looked at."""
    parent = program.parent(cast)
    call = program.parent(parent) if isinstance(parent, bound.Argument) else None
    if cast.kind not in _WIDENING or program.fact(Destinations).is_printed(cast):
        return False
    member = getattr(call, "method", None) or getattr(call, "constructor", None)
    if member is None or member.entry is None:
        return True
    is_one_value = collection_kind(cast.type) is Kind.NONE or (
        isinstance(parent, bound.Argument)
        and isinstance(parent.parameter.type, types.TypeParameter)
    )
    return is_one_value and (bool(member.entry.changes) or isinstance(call, bound.New))


def _is_object(type_: Type) -> bool:
    return type_ in (types.OBJECT, types.DYNAMIC) or library_name(type_) in ("Array", "ICloneable")


class HeldContainers:
    def __init__(self, program: Program) -> None:
        self._program = program
        # Each hidden type, with the types that it passes for.
        self._hidden: dict[Type, set[Type]] = {}
        for cast in program.nodes(bound.Convert):
            for type_ in program.fact(TypeArguments).possible(cast.operand.type):
                is_whole = python_family(type_) and library_name(type_) != "Array"
                if is_whole and not is_open(type_) and lives_on(program, cast):
                    self._hidden.setdefault(type_, set()).add(cast.type)
        self._inside_objects = [t for t in self._hidden if any(map(_is_object, self._hidden[t]))]
        # Those that a loop may get as they are, so that it has to ask how they are enumerated.
        self.adapted_late = [t for t in self._hidden if self._is_adapted_late(t)]
        self.named = [*self._asked_for_type(), *self._printed_alike()] if self._hidden else []
        untyped = self._reached_untyped() if self._hidden else []
        # Those whose items are boxed on the way out, or checked on the way in.
        self.checked = untyped if untyped and self._stores_untyped() else []
        self.boxing = [t for t in untyped if any(map(self._needs_box, item_parts(t)))]
        # A string needs no record to say what its items are.
        self.boxes_chars = any(
            cast.operand.type == types.STRING and is_untyped_collection(cast.type)
            for cast in program.nodes(bound.Convert)
        ) and self._needs_box(types.CHAR)
        # A record is of no use on a view that is made in its place.
        self.adapted_late += [t for t in self.recorded if collection_kind(t) in NOT_ITERATED_AS_IS]

    @property
    def recorded(self) -> list[Type]:
        shaped = (t for t in self.adapted_late if collection_kind(t) is not Kind.DICT)
        return list(dict.fromkeys([*self.named, *shaped, *self.checked, *self.boxing]))

    def _is_adapted_late(self, type_: Type) -> bool:
        kind = collection_kind(type_)
        if kind not in NOT_ITERATED_AS_IS:
            return False
        tested = {collection_kind(t) for t in tested_types(self._program) if t != types.STRING}
        if type_ in self._inside_objects:
            is_dynamic = types.DYNAMIC in self._hidden[type_]
            return kind is Kind.GRID or is_dynamic or bool(tested & {Kind.SEQUENCE, Kind.SIZED})
        is_sequence = any(collection_kind(t) is Kind.SEQUENCE for t in self._hidden[type_])
        return is_sequence and (
            bool(tested & {kind, Kind.SIZED}) or type_ in self._asked_for_type()
        )

    def _asked_for_type(self) -> list[Type]:
        calls = (c for c in self._program.nodes(bound.Call) if c.method.name == "GetType")
        asked = {call.receiver.type for call in calls if call.receiver and call.method.is_library}
        late = self._program.nodes(bound.UnboundMember)
        asked |= {use.receiver.type for use in late if use.name == "GetType"}
        is_any = any(_is_object(t) or isinstance(t, types.TypeParameter) for t in asked)
        given = (t for each in asked for t in self._program.fact(TypeArguments).possible(each))
        generic = [t for t in given if t not in asked and python_family(t) and not is_open(t)]
        return [t for t in self._hidden if is_any or self._hidden[t] & asked] + generic

    def _printed_alike(self) -> list[Type]:
        """Those that print their names, and share a Python class with another that does."""
        held = [t for t in self._inside_objects if python_family(t) != "tuple"]
        counts = Counter(map(python_family, held))
        alike = [type_ for type_ in held if counts[python_family(type_)] > 1]
        return alike if alike and self._prints_objects() else []

    def _prints_objects(self) -> bool:
        destinations = self._program.fact(Destinations)
        for value in self._program.expressions():
            if value.type in (types.OBJECT, types.DYNAMIC) and not isinstance(value, bound.Convert):
                parent = self._program.parent(value)
                is_joined = isinstance(parent, bound.Binary) and parent.type == types.STRING
                is_asked = isinstance(parent, bound.Call) and parent.method.name == "ToString"
                if is_joined or is_asked or isinstance(parent, bound.Hole):
                    return True
                if destinations.is_printed(value):
                    return True
        return False

    def _reached_untyped(self) -> list[Type]:
        """The typed collections that may be used through `IList` or the like."""
        is_cast = any(map(is_untyped_collection, tested_types(self._program)))
        return [
            type_
            for type_, views in self._hidden.items()
            if collection_kind(type_) is not Kind.NONE and set(item_parts(type_)) != {types.OBJECT}
            if any(is_untyped_collection(t) or t is types.DYNAMIC for t in views)
            or (is_cast and type_ in self._inside_objects)
        ]

    def _stores_untyped(self) -> bool:
        calls = (c for c in self._program.nodes(bound.Call) if c.method.name in _STORING)
        items = self._program.nodes(bound.PropertyAccess)
        return any(c.receiver and is_untyped_collection(c.receiver.type) for c in calls) or any(
            is_untyped_collection(item.owner) and is_stored_to(self._program, item)
            for item in items
        )

    def _needs_box(self, item: Type) -> bool:
        item = types.without_nullable(item)
        if python_family(item):
            return bool(self.named) or collection_kind(item) in NOT_ITERATED_AS_IS
        return item != bare_type(item) and self._program.fact(Boxes).is_tagged(item)
