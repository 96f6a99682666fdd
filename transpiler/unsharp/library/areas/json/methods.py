"""The methods by which the program's classes become JSON and come back."""

from __future__ import annotations

from functools import partial
from typing import Any

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    library_name,
)
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.members.member_uses import MemberUses, methods_of
from unsharp.flow.reification.observations import Observations
from unsharp.library.areas import generating
from unsharp.library.areas.generating import DataMember, argument_of, text
from unsharp.library.areas.json import uses
from unsharp.lowering.interface import Context
from unsharp.lowering.values import data_types
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Field,
    Method,
    MethodKind,
    Parameter,
    Property,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import NamedType, Type
from unsharp.tree import clone

_FIELDS = generating.support_type("JsonFields")
_CONDITIONS = ("NEVER", "ALWAYS", "WHEN_WRITING_DEFAULT", "WHEN_WRITING_NULL")
_ALWAYS, _DEFAULT, _NULL = 1, 2, 3


def add_methods(program: Program) -> None:
    survey = _Survey(program)
    written = survey.reached(uses.written_types(program), is_written=True)
    read = survey.reached(uses.read_types(program), is_written=False)
    program.serialized += [t for t in (*written, *read) if survey.is_shown(t)]
    plain = survey.plain_anonymous(written)
    for definition in sorted(program.types, key=lambda each: len(types.ancestry(each))):
        is_written, is_read = (definition in _classes(found) for found in (written, read))
        if is_written and definition not in plain:
            generating.add_writer(program, definition, "to_json_dict", survey.members(definition))
        if is_read and not definition.is_anonymous:
            data = Parameter("data", _FIELDS)
            write = partial(survey.reading, generating.Reader(definition, data))
            own = types.own_type(definition)
            generating.add_method(program, definition, "from_json_dict", own, write, data)
        if (is_written or is_read) and "JsonDerivedType" in definition.attributes:
            _add_subtypes(program, definition)
        _add_handled_type(program, definition)
    for new in reversed(program.nodes(bound.NewAnonymous)):
        if types.user_definition(new.type) in plain:
            generating.put_in_place(program, new, survey.literal(new))
    _pass_readers_by_value(program)


def _classes(found: list[Type]) -> set[TypeDefinition | None]:
    return {
        types.user_definition(type_)
        for type_ in found
        if collection_kind(type_) is Kind.NONE
        if types.kind_of(type_) not in (TypeKind.ENUM, TypeKind.DELEGATE)
        if "JsonConverter" not in getattr(types.user_definition(type_), "attributes", ())
    }


def _pass_readers_by_value(program: Program) -> None:
    """`Utf8JsonReader` is a struct that goes by `ref`. In Python it is an object."""
    for argument in program.nodes(bound.Argument):
        if library_name(argument.value.type) == "Utf8JsonReader":
            argument.ref_kind = ""
    for method in (m for t in program.types for m in t.members if isinstance(m, Method)):
        for parameter in method.parameters:
            if library_name(parameter.type) == "Utf8JsonReader":
                parameter.ref_kind = ""


def _add_handled_type(program: Program, definition: TypeDefinition) -> None:
    base = definition.base
    if isinstance(base, NamedType) and library_name(base) == "JsonConverter" and base.arguments:
        handled = partial(data_types.shape, type_=base.arguments[0])
        generating.add_constant(program, definition, "handled_type", handled)


def _derived_types(definition: TypeDefinition) -> list[tuple[Type, Any]]:
    listed = (each.arguments for each in definition.attributes.get("JsonDerivedType", ()))
    return [
        (first.operand, rest[0].constant if rest else None)
        for first, *rest in listed
        if isinstance(first, bound.TypeOf)
    ]


def _add_subtypes(program: Program, definition: TypeDefinition) -> None:
    def subtypes(ctx: Context) -> core.Expr:
        tags = [
            core.Pair(data_types.shape(ctx, type_), build.constant(tag))
            for type_, tag in _derived_types(definition)
        ]
        key = argument_of(definition, "JsonPolymorphic", "TypeDiscriminatorPropertyName")
        named = [build.constant(key)] if key else []
        return build.call("JsonSubtypes", build.display("dict", *tags), *named)

    generating.add_constant(program, definition, "json_subtypes", subtypes)


class _Survey:
    """What the program asks of JSON as a whole. What it never asks for is left out."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._set = {use.member.name for use in program.nodes(bound.PropertyAccess)}
        self._is_newtonsoft = uses.is_newtonsoft(program)
        has_policy = not self._set.isdisjoint(("PropertyNamingPolicy", "ContractResolver"))
        self._renames = has_policy or uses.has_web_defaults(program)
        self._has_fields = self._is_newtonsoft or "IncludeFields" in self._set
        omitting = (
            "DefaultIgnoreCondition",
            "IgnoreNullValues",
            "NullValueHandling",
            "DefaultValueHandling",
        )
        self._omits = not self._set.isdisjoint(omitting)

    def is_shown(self, type_: Type) -> bool:
        is_enum = types.kind_of(type_) is TypeKind.ENUM
        return collection_kind(type_) is Kind.SET or (is_enum and self._spells_enums())

    def _spells_enums(self) -> bool:
        program = self._program
        made = (new.type for new in program.nodes(bound.New))
        declarations = (each for t in program.types for each in (t, *t.members))
        keys = (t.arguments[0] for t in made if isinstance(t, NamedType) and t.arguments)
        return (
            self._is_newtonsoft
            or "Converters" in self._set
            or any("JsonConverter" in each.attributes for each in declarations)
            or any(types.kind_of(key) is TypeKind.ENUM for key in keys)
            or any(map(_has_enum_keys, uses.read_types(program)))
        )

    def reached(self, starts: list[Type], is_written: bool) -> list[Type]:
        def parts(definition: TypeDefinition) -> list[Type]:
            found = [part.type for part in self.members(definition)]
            found += [type_ for type_, _ in _derived_types(definition)]
            if is_written and self._is_newtonsoft:
                found += map(types.own_type, self._program.fact(Hierarchy).subtypes(definition))
            return found

        found = generating.reached_types(self._program, starts, parts)
        if is_written and (types.OBJECT in found or types.DYNAMIC in found):
            held = generating.held_as_objects(self._program)
            return generating.reached_types(self._program, [*found, *held], parts)
        return found

    def plain_anonymous(self, written: list[Type]) -> set[TypeDefinition | None]:
        """The anonymous types that are made only to be serialized. They become dictionaries."""
        seen, accesses = self._program.fact(Observations), self._program.fact(MemberUses).accesses
        return {
            definition
            for definition in _classes(written)
            if definition and definition.is_anonymous
            if definition not in seen.printed and definition not in seen.compared
            if not any(member in accesses for member in definition.members)
        }

    def literal(self, new: bound.NewAnonymous) -> bound.Call:
        assert isinstance(new.type, NamedType)
        definition = new.type.definition
        parts = self.members(definition)
        is_renamed = self._renames and not all(m.name.islower() for m in definition.members)
        may_omit = self._omits and any(value.constant is None for value in new.values)
        is_wrapped = any(self._keywords(part) or self._has_shape(part) for part in parts)
        is_special = is_renamed or may_omit or is_wrapped or "DictionaryKeyPolicy" in self._set
        return generating.dictionary(new.type, parts, new.values, "Properties" * is_special)

    def members(self, definition: TypeDefinition) -> list[DataMember]:
        """Properties come before fields, but for Newtonsoft."""
        levels = generating.instance_members(definition)
        parts = [part for level in levels for part in sorted(level, key=self._is_later)]
        if self._is_newtonsoft:
            parts.sort(key=self._is_later)
        parts = [part for part in parts if self._is_included(part.member, definition)]
        for part in parts:
            self._describe(part, definition)
        return sorted(parts, key=self._order)

    def _is_later(self, part: DataMember) -> bool:
        return isinstance(part.member, Field) != self._is_newtonsoft

    def _order(self, part: DataMember) -> tuple[bool, int]:
        order = argument_of(part.member, "JsonPropertyOrder") or _setting(part, "Order")
        return "JsonExtensionData" in part.member.attributes, order or -self._is_newtonsoft

    def _is_included(self, member: Field | Property, owner: TypeDefinition) -> bool:
        if "JsonIgnore" in member.attributes and _omission(member) in (None, _ALWAYS):
            return False
        if _is_forced(member) or owner.is_anonymous:
            return True
        return generating.is_public(member) and (self._has_fields or isinstance(member, Property))

    def _describe(self, part: DataMember, owner: TypeDefinition) -> None:
        member = part.member
        getter, setter = getattr(member, "getter", None), getattr(member, "setter", None)
        is_forced = _is_forced(member)
        part.is_written = generating.has_public(member, getter) or bool(is_forced and getter)
        part.is_read = generating.is_settable(member) and (
            is_forced or generating.has_public(member, setter)
        )
        is_filled = self._is_newtonsoft or any(
            argument_of(each, "JsonObjectCreationHandling") for each in (member, owner)
        )
        if is_filled and collection_kind(part.type) in (Kind.LIST, Kind.SET, Kind.DICT):
            part.fills = part.is_written and not isinstance(part.type, types.ArrayType)
            part.is_read |= part.fills
        if isinstance(member, Field) and not (is_forced or self._is_newtonsoft):
            part.test = "has_field"
        name = argument_of(member, "JsonPropertyName") or argument_of(
            member, "JsonProperty", "PropertyName"
        )
        if name:
            is_fixed = self._renames and not self._is_newtonsoft
            part.key = (
                (lambda _: build.call("FixedName", build.constant(name)))
                if is_fixed
                else text(name)
            )
        part.extras = [*uses.converters_of(member), *uses.type_extras(part.type)]
        handling = (each.attributes.get("JsonNumberHandling") for each in (member, owner))
        for attribute in next(filter(None, handling), []):
            part.extras.append(partial(Context.value, expr=attribute.arguments[0]))
        part.wrap = partial(self._wrapped, part)

    def _has_shape(self, part: DataMember) -> bool:
        is_enum = types.kind_of(types.without_nullable(part.type)) is TypeKind.ENUM
        omits_default = self._omits or _omission(part.member) == _DEFAULT
        is_nullable = omits_default and isinstance(part.type, types.NullableType) and not is_enum
        is_open = isinstance(part.type, types.TypeParameter)
        needs = is_open or data_types.needs_shape(self._program, part.type)
        return (
            bool(part.extras) or needs or (is_nullable and _may_omit_defaults(self._program, part))
        )

    def _keywords(self, part: DataMember) -> dict[str, str]:
        keywords: dict[str, str] = {}
        if (omission := _omission(part.member)) is not None:
            keywords["omit"] = f"JsonIgnoreCondition.{_CONDITIONS[omission]}"
        if part.test:
            keywords["is_field"] = "True"
        if not part.is_read and "IgnoreReadOnlyProperties" in self._set:
            keywords["is_read_only"] = "True"
        if "JsonExtensionData" in part.member.attributes:
            keywords["is_spread"] = "True"
        return keywords

    def _wrapped(self, part: DataMember, ctx: Context, value: core.Expr) -> core.Expr:
        more = [part.shape(ctx)] if self._has_shape(part) else []
        more += [core.Keyword(name, py(python)) for name, python in self._keywords(part).items()]
        return build.call("JsonMember", value, *more) if more else value

    def reading(self, reader: generating.Reader, method: Method) -> list[bound.Stmt]:
        definition, parts = reader.definition, self.members(reader.definition)
        if definition.kind is TypeKind.INTERFACE or "abstract" in definition.modifiers:
            return [bound.Return(reader.asking("refuse", reader.type, text("abstract")))]
        constructor = self._constructor(definition)
        if constructor is None and definition.kind is not TypeKind.STRUCT:
            return [bound.Return(reader.asking("refuse", reader.type, text("constructor")))]
        required = [part.key for part in parts if _is_required(part, self._is_newtonsoft)]
        arguments = []
        for parameter in constructor.parameters if constructor else ():
            part = next((p for p in parts if p.member.name.lower() == parameter.name.lower()), None)
            if part is None and not self._is_newtonsoft:
                return [bound.Return(reader.asking("refuse", reader.type, text("parameter")))]
            parts = [other for other in parts if other is not part]
            arguments.append(self._argument(reader, parameter, part))
        rest = [part for part in parts if "JsonExtensionData" in part.member.attributes]
        new = bound.New(constructor, arguments, type=reader.type)
        parts = [part for part in parts if part not in rest]
        if rest:
            parts.append(_extension_data(rest[0]))
        body = reader.statements(method, new, parts, keeps="Preserve" in self._set)
        checks = [bound.Evaluate(reader.asking("require", types.VOID, *required))]
        return [*checks[: len(required)], *body]

    def _argument(
        self, reader: generating.Reader, parameter: Parameter, part: DataMember | None
    ) -> bound.Argument:
        field = Field(parameter.name, parameter.type)
        part = part or DataMember(field, reader.type, parameter.type, text(parameter.name))
        part.type = parameter.type
        default = parameter.default and clone(parameter.default)
        question = "argument" if data_types.shows_messages(self._program) else "get"
        return bound.Argument(reader.value(part, default, question), parameter)

    def _constructor(self, definition: TypeDefinition) -> Method | None:
        constructors = methods_of(definition, MethodKind.CONSTRUCTOR)
        public = [each for each in constructors if generating.is_public(each)]
        marked = [each for each in constructors if "JsonConstructor" in each.attributes]
        bare = [each for each in public if not each.parameters]
        is_single = len(public) == 1 and (definition.kind is TypeKind.CLASS or self._is_newtonsoft)
        return next(iter([*marked, *bare, *public[:is_single]]), None)


def _extension_data(part: DataMember) -> DataMember:
    part.test, part.key = "has_rest", text("*")
    return part


def _has_enum_keys(type_: Type) -> bool:
    arguments = type_.arguments if isinstance(type_, NamedType) else ()
    return len(arguments) == 2 and types.kind_of(arguments[0]) is TypeKind.ENUM


def _may_omit_defaults(program: Program, part: DataMember) -> bool:
    """Then an `int?` of 0 is written, where an `int` is not."""
    named = (use.member.name for use in program.nodes(bound.FieldAccess))
    return _omission(part.member) == _DEFAULT or "WhenWritingDefault" in named


def _setting(part: DataMember, name: str) -> Any:
    """Of Newtonsoft's `[JsonProperty]`."""
    for attribute in part.member.attributes.get("JsonProperty", ()):
        if name in attribute.named:
            return bound.unconverted(attribute.named[name]).constant
    return None


def _omission(member: Field | Property) -> int | None:
    """The `JsonIgnoreCondition` of a member. In Newtonsoft's enums, `Ignore` is 1."""
    for attribute in member.attributes.get("JsonProperty", ()):
        for name, condition in (("DefaultValueHandling", _DEFAULT), ("NullValueHandling", _NULL)):
            if name in attribute.named and attribute.named[name].constant == 1:
                return condition
    found: int | None = argument_of(member, "JsonIgnore", "Condition")
    return found if found is None or found < len(_CONDITIONS) else None


def _is_forced(member: Field | Property) -> bool:
    return "JsonInclude" in member.attributes or "JsonProperty" in member.attributes


def _is_required(part: DataMember, is_newtonsoft: bool) -> bool:
    member = part.member
    has_keyword = "required" in member.modifiers and not is_newtonsoft
    return (
        has_keyword or "JsonRequired" in member.attributes or _setting(part, "Required") in (1, 2)
    )
