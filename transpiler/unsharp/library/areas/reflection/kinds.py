"""What kind of type a `Type` is, and the types that it is made of."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import Kind, collection_kind
from unsharp.library.areas import tables
from unsharp.library.areas.reflection import modifiers
from unsharp.library.areas.reflection.questions import TRAITS, known_type
from unsharp.library.areas.reflection.tables import DESCRIBES, TYPE
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.model import types
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.contracts import Terms

_ASKS = Terms(changes="world", calls=DESCRIBES)


def _of_open_types(template: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        if any(definition.type_parameters for definition in call.ctx.program.types):
            why = "the program's generic classes do not know their type arguments"
            interface.may_differ(call.ctx, call.node.span, call.member.name, why)
        return template

    return rule


@TYPE.rule(*(f"bool {name} {{ get; }}" for name in TRAITS), **_ASKS)
def _trait(call: LibraryCall) -> core.Expr | str:
    word = TRAITS[call.member.name]
    if known := known_type(call.ctx.program, call.arguments["self"]):
        return build.constant(word in modifiers.of_type(known).split())
    return f'describe({{self}}).has("{word}")'


@TYPE.rule("Type[] GetInterfaces()", "Type? GetInterface(string name)", **_ASKS)
def _interfaces(call: LibraryCall) -> str:
    known = known_type(call.ctx.program, call.arguments["self"])
    if known and not types.user_definition(known):
        why = "only the program's own types are described"
        interface.may_differ(call.ctx, call.node.span, f"reflection on {known}", why)
    if "name" not in call:
        return "list(describe({self}).interfaces)"
    names = "(type_name(kind), full_type_name(kind))"
    return f"next((kind for kind in describe({{self}}).interfaces if {{name}} in {names}), None)"


TYPE.add("Type? DeclaringType { get; }", "describe({self}).owner", **_ASKS)
TYPE.add("Type[] GetNestedTypes()", "describe({self}).nested_types()", **_ASKS)
TYPE.add(
    "Type[] GetNestedTypes(BindingFlags bindingAttr)",
    "describe({self}).nested_types({bindingAttr})",
    **_ASKS,
)
tables.members(
    TYPE,
    {
        "bool IsPrimitive { get; }": "is_primitive({self})",
        "bool IsGenericType { get; }": "is_generic({self})",
        "bool IsGenericTypeDefinition { get; }": (
            "is_generic({self}) and {self} == generic_definition({self})"
        ),
        "Type[] GetGenericArguments()": "type_arguments({self})",
        "Type[] GenericTypeArguments { get; }": "type_arguments({self})",
        "Type? GetElementType()": "element_type({self})",
        "bool HasElementType { get; }": "element_type({self}) is not None",
        "int GetArrayRank()": 'full_type_name({self}).rpartition("[")[2].count(",") + 1',
        "bool IsGenericParameter { get; }": _of_open_types("is_type_parameter({self})"),
        "bool ContainsGenericParameters { get; }": _of_open_types("is_open_type({self})"),
        "Type MakeArrayType()": "array_of({self})",
        "static TypeCode GetTypeCode(Type? type)": "type_code({type})",
    },
)


@TYPE.rule("Type MakeGenericType(params Type[] typeArguments)")
def _closed(call: LibraryCall) -> str:
    known = known_type(call.ctx.program, call.arguments["self"])
    if collection_kind(known or types.OBJECT) not in (Kind.LIST, Kind.DICT, Kind.SET):
        why = "only a list, a dictionary or a set of this type can be created"
        interface.may_differ(call.ctx, call.node.span, "MakeGenericType", why)
    return "closed_type({self}, *{typeArguments})"


TYPE.add("Type GetGenericTypeDefinition()", "generic_definition({self})", throws="InvalidOperation")

EXTENSIONS = LibraryType("static class System.Reflection.IntrospectionExtensions")
EXTENSIONS.add("static TypeInfo GetTypeInfo(this Type type)", "{type}", calls="", throws="")
