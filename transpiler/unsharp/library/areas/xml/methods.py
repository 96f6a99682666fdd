"""The methods by which the program's classes become XML and come back."""

from __future__ import annotations

from functools import partial
from typing import Any

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import Kind, collection_kind, library_name
from unsharp.flow.members.hierarchy import Hierarchy, lineage
from unsharp.flow.members.member_uses import methods_of
from unsharp.library.areas import generating
from unsharp.library.areas.generating import DataMember, Later, argument_of, text
from unsharp.lowering.interface import Context, may_differ
from unsharp.lowering.values import data_types, reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import (
    Declaration,
    Field,
    Method,
    MethodKind,
    Parameter,
    TypeDefinition,
    TypeKind,
)
from unsharp.model.types import Type

_FIELDS = generating.support_type("XmlFields")
# The name of `[XmlAttribute]`, since any attribute loses that ending.
_SHORTENED = "Xml"
_LISTS = (Kind.LIST, Kind.SET)
_UNTRANSLATED = (
    "XmlAnyElement",
    "XmlAnyAttribute",
    "XmlChoiceIdentifier",
    "XmlNamespaceDeclarations",
)


def add_methods(program: Program) -> None:
    calls = [c for c in program.nodes(bound.Call) if library_name(c.owner) == "XmlSerializer"]
    starts = [each.operand for each in program.nodes(bound.TypeOf)]
    starts += [
        bound.unconverted(argument.value).type
        for call in calls
        for argument in call.arguments
        if argument.parameter.name == "o"
    ]
    starts += generating.held_as_objects(program) if types.OBJECT in starts else ()
    found = generating.reached_types(program, starts, partial(_parts, program))
    program.serialized += [
        t for t in found if types.kind_of(t) is TypeKind.ENUM or types.element_type(t)
    ]
    classes = {types.user_definition(t) for t in found if collection_kind(t) is Kind.NONE}
    used = {call.method.name for call in calls}
    for definition in sorted(program.types, key=lambda each: len(types.ancestry(each))):
        if definition not in classes or definition.kind not in (TypeKind.CLASS, TypeKind.STRUCT):
            continue
        if "Serialize" in used:
            generating.add_writer(program, definition, "to_xml_dict", _members(program, definition))
        if "Deserialize" in used:
            reader = generating.Reader(definition, Parameter("data", _FIELDS))
            write = partial(_reading, program, reader)
            generating.add_method(
                program, definition, "from_xml_dict", reader.type, write, reader.data
            )
        if not {"XmlRoot", "XmlType", "XmlInclude"}.isdisjoint(definition.attributes):
            generating.add_constant(program, definition, "xml_names", partial(_names, definition))


def _parts(program: Program, definition: TypeDefinition) -> list[Type]:
    subtypes = map(types.own_type, program.fact(Hierarchy).subtypes(definition))
    return [*(part.type for part in _members(program, definition)), *subtypes]


def _named(declaration: Declaration, attribute: str, name: str) -> Any:
    for found in declaration.attributes.get(attribute, ()):
        if name in found.named:
            return found.named[name].constant
    return None


def _names(definition: TypeDefinition, ctx: Context) -> core.Expr:
    names = {
        "type": argument_of(definition, "XmlType", "TypeName"),
        "root": argument_of(definition, "XmlRoot", "ElementName"),
        "namespace": _named(definition, "XmlRoot", "Namespace"),
    }
    given = [core.Keyword(word, build.constant(name)) for word, name in names.items() if name]
    included = (each.arguments[0] for each in definition.attributes.get("XmlInclude", ()))
    subtypes = [data_types.shape(ctx, t.operand) for t in included if isinstance(t, bound.TypeOf)]
    given += [core.Keyword("subtypes", build.display("list", *subtypes))] * bool(subtypes)
    return build.call("XmlNames", *given)


def _members(program: Program, definition: TypeDefinition) -> list[DataMember]:
    """Those of a base come first, and fields before properties."""
    levels = reversed(generating.instance_members(definition))
    parts = [
        p for level in levels for p in sorted(level, key=lambda p: not isinstance(p.member, Field))
    ]
    parts = [part for part in parts if _is_included(part)]
    for part in parts:
        part.fills = _is_list(part.type) and not isinstance(part.type, types.ArrayType)
        part.key = partial(_checked_key, part)
        part.extras = generating.enum_spellings(part.type, {"XmlEnum": "Name"})
        data_type = (_named(part.member, each, "DataType") for each in ("XmlElement", _SHORTENED))
        part.extras += [text("date")] * ("date" in data_type)
        part.condition = _condition(definition, part)
        part.wrap = partial(_wrapped, program, part)
    return sorted(parts, key=_order)


def _order(part: DataMember) -> int:
    return (
        _named(part.member, "XmlElement", "Order") or _named(part.member, "XmlArray", "Order") or 0
    )


def _is_list(type_: Type) -> bool:
    return collection_kind(type_) in _LISTS and type_ != types.ArrayType(types.BYTE)


def _is_included(part: DataMember) -> bool:
    member = part.member
    if "XmlIgnore" in member.attributes or not generating.is_public(member):
        return False
    is_growing = _is_list(part.type) and not isinstance(part.type, types.ArrayType)
    is_settable = generating.is_settable(member) and generating.has_public(
        member, getattr(member, "setter", None)
    )
    return generating.has_public(member, getattr(member, "getter", None)) and (
        is_settable or is_growing
    )


def _condition(definition: TypeDefinition, part: DataMember) -> bound.Expr | None:
    """A member `Age` is written only if `AgeSpecified`, or `ShouldSerializeAge()`."""
    this, name = bound.This(type=types.own_type(definition)), part.member.name
    for other in (each for level in generating.instance_members(definition) for each in level):
        if other.member.name == f"{name}Specified":
            return other.of(this)
    for base in lineage(definition):
        for method in base.named(f"ShouldSerialize{name}"):
            if isinstance(method, Method) and not method.parameters:
                return bound.Call(this, method, types.own_type(base), [], type=types.BOOL)
    return None


def _key(part: DataMember) -> str:
    member = part.member

    def name(attribute: str, word: str) -> str:
        given = argument_of(member, attribute, word)
        namespace = _named(member, attribute, "Namespace")
        own = given if isinstance(given, str) and given else member.name
        return own if namespace is None else f"{{{namespace}}}{own}"

    for spelling in {"XmlAttribute", _SHORTENED}.intersection(member.attributes):
        return f"@{name(spelling, 'AttributeName')}"
    if "XmlText" in member.attributes:
        return "#text"
    if "XmlElement" in member.attributes:
        return name("XmlElement", "ElementName") + "*" * _is_list(part.type)
    item = argument_of(member, "XmlArrayItem", "ElementName")
    return name("XmlArray", "ElementName") + f"/{item}" * bool(item)


def _checked_key(part: DataMember, ctx: Context) -> core.Expr:
    member, owner = part.member, part.owner.definition
    ctx.plan(reflection.NamesRead).simple.add(owner)
    attributes = member.attributes
    odd = [name for name in (*_UNTRANSLATED, "DefaultValue") if name in attributes]
    odd += [name for name in ("XmlElement", "XmlArrayItem") if len(attributes.get(name, ())) > 1]
    if odd or part.type == types.OBJECT:
        what = f"[{odd[0]}]" if odd else "a member of type object"
        may_differ(ctx, member.span, f"the XML of '{member.name}'", f"{what} is not translated")
    if types.find_supertype(part.owner, "System.Xml.Serialization.IXmlSerializable"):
        may_differ(ctx, owner.span, f"the XML of '{owner.name}'", "IXmlSerializable is not used")
    return build.constant(_key(part))


def _wrapped(program: Program, part: DataMember, ctx: Context, value: core.Expr) -> core.Expr:
    is_nil = isinstance(part.type, types.NullableType) or _named(
        part.member, "XmlElement", "IsNullable"
    )
    is_told = is_nil or part.extras or _is_list(part.type) or part.type == types.CHAR
    if not (
        is_told
        or part.condition
        or isinstance(part.type, types.TypeParameter)
        or data_types.needs_shape(program, part.type)
    ):
        return value
    shape = part.shape(ctx)
    if is_nil and not isinstance(part.type, types.NullableType):
        shape = core.Binary(shape, "|", build.constant(None))
    return build.call("XmlMember", value, shape)


def _reading(program: Program, reader: generating.Reader, method: Method) -> list[bound.Stmt]:
    definition = reader.definition
    constructors = methods_of(definition, MethodKind.CONSTRUCTOR)
    bare = next((each for each in constructors if not each.parameters), None)
    if "abstract" in definition.modifiers or not (bare or definition.kind is TypeKind.STRUCT):
        return [bound.Return(reader.asking("refuse", reader.type))]
    parts = _members(program, definition)
    for part in parts:
        part.is_always_read = part.fills
    new = bound.New(bare, [], type=reader.type)
    return reader.statements(method, new, [*parts, *_flags(definition, parts)])


def _flags(definition: TypeDefinition, parts: list[DataMember]) -> list[DataMember]:
    """Each `AgeSpecified`, with the key whose presence it gets."""
    keys: dict[str, Later] = {f"{part.member.name}Specified": part.key for part in parts}
    others = [each for level in generating.instance_members(definition) for each in level]
    flags = [
        each for each in others if each.member.name in keys and generating.is_settable(each.member)
    ]
    for flag in flags:
        flag.key, flag.is_flag = keys[flag.member.name], True
    return flags
