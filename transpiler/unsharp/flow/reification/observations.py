"""Which of the input's types are printed, compared, hashed or sorted.

Only those need the dunder methods that make Python do it as .NET does.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from unsharp.flow.control.handlers import Handlers
from unsharp.flow.graph.hooks import COMPARE_TO, EQUALS, TO_STRING
from unsharp.flow.members.hierarchy import (
    Hierarchy,
    lineage,
    mentioned_definitions,
    owner_of,
    type_parts,
)
from unsharp.flow.members.member_uses import all_fields
from unsharp.flow.reification.boxes import enums_chosen_at_run_time
from unsharp.flow.reification.type_arguments import TypeArguments, is_open
from unsharp.model import bound
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Field, Method, Property, TypeDefinition, TypeKind
from unsharp.model.types import (
    DYNAMIC,
    OBJECT,
    STRING,
    NamedType,
    Type,
    TypeParameter,
    element_type,
    is_named,
    own_type,
    substitute,
)

_NAMING = {"GetName", "GetNames", "Parse", "TryParse", "IsDefined"}
_BAD_KEY = {
    "System.Collections.Generic.KeyNotFoundException",
    "System.ArgumentException",
    "System.Exception",
}
_WIDENING = (bound.ConversionKind.BOX, bound.ConversionKind.UPCAST, bound.ConversionKind.SPAN)


class Observations:
    def __init__(self, program: Program) -> None:
        self._program = program
        self.printed_types: list[Type] = [hole.value.type for hole in program.nodes(bound.Hole)]
        self.printed_types += enums_chosen_at_run_time(program)
        self.printed_types += [t for t in program.serialized if not element_type(t)]
        self._compared: list[Type] = []
        self._hashed: list[Type] = []
        self._sorted: list[Type] = []
        self._read_operators()
        self._read_calls()
        self._read_collections()
        if program.entry_point is None:
            # A Python caller may compare whatever is a value in C#.
            self._hashed += [
                own_type(t) for t in program.types if t.is_record or t.kind is TypeKind.STRUCT
            ]
        self._widened = list(dict.fromkeys(self._widened_types()))
        self.printed = self._spread(self.printed_types, is_printing=True)
        self.hashed = self._spread(self._hashed)
        self.compared = self._spread(self._compared) | self.hashed
        self.sorted = self._spread(self._sorted, has_parts=False)

    def _read_operators(self) -> None:
        for binary in self._program.nodes(bound.Binary):
            operands = (binary.left, binary.right)
            if binary.operator == "+" and binary.type == STRING:
                self.printed_types += _types_of(operands)
            elif binary.operator in ("==", "!=") and not any(map(bound.is_null, operands)):
                method = binary.method
                if not (method and method.body and not owner_of(method).named("Equals")):
                    self._compared += _types_of(operands)

    def _read_calls(self) -> None:
        for call in self._program.nodes(bound.Call):
            if call.method.is_library or call.method.is_implicit:
                values = [argument.value for argument in call.arguments]
                types = list(_types_of([call.receiver, *values] if call.receiver else values))
                if call.method.name in _NAMING:
                    types += [v.operand for v in values if isinstance(v, bound.TypeOf)]
                self._read_use(call.method, types, call.type_arguments)
        for group in self._program.nodes(bound.MethodGroup):
            if group.method.is_library:
                types = [
                    *type_parts(group.type),
                    *([group.receiver.type] if group.receiver else []),
                ]
                self._read_use(group.method, types, group.type_arguments)

    def _read_use(self, method: Method, types: list[Type], arguments: tuple[Type, ...]) -> None:
        contract = contract_of(method)
        given = {p.name: a for p, a in zip(method.type_parameters, arguments, strict=False)}

        def called_on(protocol: str) -> list[Type]:
            subjects = contract.called_on(protocol)
            is_own = method.name == protocol or (
                protocol == EQUALS and method.name == "GetHashCode"
            )
            keys = [given[subject] for subject in subjects if subject in given]
            return keys or (types if subjects or is_own else [])

        self.printed_types += called_on(TO_STRING)
        if method.name in _NAMING and str(method.owner) == "Enum":
            self.printed_types += [*types, *arguments]
        is_hashed = contract.hashes or method.name == "GetHashCode"
        (self._hashed if is_hashed else self._compared).extend(called_on(EQUALS))
        is_query = str(method.owner) == "Enumerable" and contract.called_on(COMPARE_TO) == [""]
        # A collection behind an interface may be hashed or sorted. Its own type tells which.
        if not contract.called_on(EQUALS):
            self._sorted += arguments[-1:] if is_query else called_on(COMPARE_TO)

    def _read_collections(self) -> None:
        made = (bound.New, bound.Collection, bound.PropertyAccess, bound.Call)
        for type_ in dict.fromkeys(n.type for kind in made for n in self._program.nodes(kind)):
            self._read_collection(type_)
        for definition in self._program.types:
            if definition.base:
                self._read_collection(definition.base)

    def _read_collection(self, type_: Type) -> None:
        if isinstance(type_, NamedType) and type_.definition.is_library and type_.arguments:
            name = type_.definition.name
            if name == "PriorityQueue":
                self._sorted.append(type_.arguments[-1])
            elif "Sorted" in name or name == "Comparer":
                self._sorted.append(type_.arguments[0])
                self._hashed.append(type_.arguments[0])
            elif name.endswith(("Dictionary", "Set", "EqualityComparer")):
                self._hashed.append(type_.arguments[0])
            if name.endswith("Dictionary") and self._may_print_bad_keys():
                self.printed_types.append(type_.arguments[0])
        elif isinstance(type_, NamedType) and type_.definition.name == "Hashtable":
            self._hashed.append(DYNAMIC)
        elif isinstance(type_, NamedType) and type_.definition.name == "SortedList":
            self._sorted.append(DYNAMIC)
            self._hashed.append(DYNAMIC)

    def _may_print_bad_keys(self) -> bool:
        """The message for a missing or a repeated key has the key's text."""
        handlers = self._program.fact(Handlers)
        return "Message" in handlers.members_used and not _BAD_KEY.isdisjoint(handlers.caught)

    def _widened_types(self) -> Iterator[Type]:
        """Those whose values may be met as `object` or as an interface of the library."""
        for convert in self._program.nodes(bound.Convert):
            source = convert.operand.type
            is_own = mentioned_definitions(source) or is_open(source)
            is_lost = is_own and not mentioned_definitions(convert.type)
            if convert.kind in _WIDENING and is_lost and not self._is_spent(convert):
                yield source
            elif OBJECT in type_parts(source) and convert.kind in _WIDENING:
                yield from type_parts(convert.type)  # An `Action<object>` as an `Action<T>`.
        for group in self._program.nodes(bound.MethodGroup):
            invoke = bound.delegate_signature(group.type)
            mapping = group.type.substitution if isinstance(group.type, NamedType) else {}
            if invoke and any(parameter.type == OBJECT for parameter in group.method.parameters):
                yield from (substitute(parameter.type, mapping) for parameter in invoke.parameters)
            if invoke and substitute(invoke.type, mapping) == OBJECT:
                yield group.method.type
        arguments = self._program.fact(TypeArguments)
        for parameter in arguments.given:
            if parameter.variance == "in" and OBJECT in arguments.of(parameter):
                yield from arguments.of(parameter)

    def _is_spent(self, convert: bound.Convert) -> bool:
        """Whether it is widened only to be looked at, by a use that is counted by itself."""
        user = self._program.parent(convert)
        if isinstance(user, bound.Collection) and user.is_params:
            user = self._program.parent(user)
        if isinstance(user, bound.Argument):
            call = self._program.parent(user)
            if isinstance(call, bound.Call) and call.method.is_library:
                is_test = call.method.name in ("Equals", "ReferenceEquals")
                return is_test or contract_of(call.method).only_prints
        return isinstance(user, bound.Binary)

    def _spread(
        self, seeds: list[Type], is_printing: bool = False, has_parts: bool = True
    ) -> set[TypeDefinition]:
        found: set[TypeDefinition] = set()
        seen: set[Type] = set()
        pending = list(seeds)
        while pending:
            type_ = pending.pop()
            if type_ in seen:
                continue
            seen.add(type_)
            if isinstance(type_, TypeParameter):
                pending += self._program.fact(TypeArguments).of(type_)
            elif isinstance(type_, NamedType) and not type_.definition.is_library:
                for subtype in self._program.fact(Hierarchy).subtypes(type_.definition):
                    found.add(subtype)
                    pending += _parts(subtype, is_printing) if has_parts else ()
            else:
                pending += [*type_parts(type_), *self._widened_to(type_)]
        return found

    def _widened_to(self, type_: Type) -> list[Type]:
        if type_ in (DYNAMIC, OBJECT):
            return self._widened
        if not isinstance(type_, NamedType) or element_type(type_):
            return []
        subtypes = self._program.fact(Hierarchy).subtypes(type_.definition)
        return [t for t in self._widened if isinstance(t, NamedType) and t.definition in subtypes]


def _types_of(values: Iterable[bound.Expr]) -> Iterator[Type]:
    """Before any widening, except to a sequence: of that, only the items are looked at."""
    for value in values:
        while (
            isinstance(value, bound.Convert)
            and value.kind in _WIDENING
            and not _is_sequence(value.type)
        ):
            value = value.operand
        if isinstance(value, bound.Collection) and value.is_params:
            yield from _types_of(value.items)
        elif not isinstance(value, bound.Lambda | bound.MethodGroup):
            yield value.type


def _is_sequence(type_: Type) -> bool:
    return is_named(type_, "System.Collections.Generic.IEnumerable") and type_parts(type_) != (
        OBJECT,
    )


def _parts(definition: TypeDefinition, is_printing: bool) -> list[Type]:
    """What printing or comparing a value does the same to."""
    is_data = definition.is_record or definition.is_anonymous
    if is_printing:
        return [m.type for m in printed_members(definition)] if is_data else []
    if is_data or definition.kind is TypeKind.STRUCT:
        return [field.type for field in all_fields(definition)]
    return []


def printed_members(definition: TypeDefinition) -> list[Field | Property]:
    """What the text of a record or an anonymous type shows."""
    return [
        member
        for owner in reversed(lineage(definition))
        for member in owner.members
        if isinstance(member, Field)
        or (isinstance(member, Property) and member.getter and not member.parameters)
        if definition.is_anonymous or "public" in member.modifiers
        if not member.is_static and not member.overrides
    ]
