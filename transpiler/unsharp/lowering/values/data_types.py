"""A type as a serializer is told it: `List<long?>` is `list[Int64 | None]`.

This is a hint that is evaluated. `unsharp_support.type_shapes` reads it.
"""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    item_type,
    library_name,
    tuple_parts,
)
from unsharp.flow.control.handlers import Handlers
from unsharp.flow.members.hierarchy import Hierarchy, type_parts
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.lowering.context import Context
from unsharp.lowering.values import containers, generics, hints, reflection
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeKind
from unsharp.model.types import NamedType, Type

_OF_LIBRARY = {
    "DateTimeOffset": 'Annotated[datetime, "offset"]',
    **dict.fromkeys(("JsonNode", "JsonObject", "JsonArray", "JsonValue"), "JsonNode"),
    **dict.fromkeys(("JToken", "JObject", "JArray", "JValue", "ExpandoObject"), "object"),
}
_CONTAINERS = {Kind.SET: "set", Kind.DICT: "dict", Kind.QUEUE: "deque"}


def annotated(written: core.Expr, *extras: core.Expr | str) -> core.Expr:
    parts = [build.constant(extra) if isinstance(extra, str) else extra for extra in extras]
    return hints.subscript(build.known("Annotated"), written, *parts) if parts else written


def shape(ctx: Context, type_: Type, *, is_member: bool = False) -> core.Expr:
    """The type parameters of a member's class stay `TypeVar`s, which the serializer resolves."""

    def inner(*parts: Type) -> list[core.Expr]:
        return [shape(ctx, part, is_member=is_member) for part in parts]

    name, kind = library_name(type_), collection_kind(type_)
    may_be_named = shows_messages(ctx.program)
    if isinstance(type_, types.TypeParameter):
        return (
            hints.hint(ctx, type_)
            if is_member
            else generics.passed(ctx, type_, generics.Need.SHAPE)
        )
    if isinstance(type_, types.NullableType):
        return core.Binary(inner(type_.underlying)[0], "|", build.constant(None))
    if name in _OF_LIBRARY:
        return py(_OF_LIBRARY[name])
    if type_ == types.ArrayType(types.BYTE):
        return build.known("bytes")
    if parts := tuple_parts(type_):
        words = {"KeyValuePair": ["pair"], "Tuple": ["class"]}.get(name, [])
        return annotated(hints.subscript(build.known("tuple"), *inner(*parts)), *words)
    if kind not in (Kind.NONE, Kind.TEXT):
        item = item_type(type_)
        items = inner(*(kind is Kind.DICT and tuple_parts(item) or [item]))
        written = hints.subscript(build.known(_CONTAINERS.get(kind, "list")), *items)
        words = ["array"] * (isinstance(type_, types.ArrayType) and ctx.fact(_tells_arrays))
        return annotated(written, *words, *["stack"] * (kind is Kind.STACK), *_factory(ctx, type_))
    if not isinstance(type_, NamedType) or type_.definition in types.KEYWORDS:
        return reflection.type_object(ctx, type_)
    definition = type_.definition
    if definition.is_library or definition.is_anonymous:
        return reflection.runtime_class(ctx, type_)
    if may_be_named:
        ctx.plan(reflection.NamesRead).full.add(definition)
    arguments = () if definition.kind is TypeKind.ENUM else type_.arguments
    written = hints.subscript(reflection.runtime_class(ctx, type_), *inner(*arguments))
    is_struct = definition.kind is TypeKind.STRUCT
    return annotated(written, *["struct"] * is_struct, *_hidden_arguments(ctx, type_))


def shows_messages(program: Program) -> bool:
    """Whether the program may print a serializer's message, which names types as .NET does."""
    return bool(program.nodes(bound.Catch) and program.fact(Handlers).members_used)


def _tells_arrays(program: Program) -> bool:
    """Unlike a list, an array gets no `$id` in JSON, and stays null where XML lacks it."""
    used = (use.member.name for use in program.nodes(bound.PropertyAccess))
    reads_xml = any(method.name == "from_xml_dict" for method in program.generated)
    return shows_messages(program) or "Preserve" in used or reads_xml


def _factory(ctx: Context, type_: Type) -> list[core.Expr]:
    """What makes the empty collection, unless that is one of Python's own."""
    if definition := types.user_definition(type_):
        is_class = definition.kind is TypeKind.CLASS and "abstract" not in definition.modifiers
        return [generics.factory(ctx, type_)] if is_class else []
    if library_name(type_).startswith(("Sorted", "ImmutableSorted", "Linked")):
        return [build.lambda_([], containers.create(ctx, bound.Default(type=type_), None))]
    return []


def _hidden_arguments(ctx: Context, type_: NamedType) -> list[core.Expr]:
    """What the static methods of a generic class take before their own arguments."""
    readers = [m for m in ctx.program.generated if m.owner is type_.definition and m.is_static]
    given = generics.type_arguments(ctx, readers[0], type_.arguments) if readers else []
    return [build.display("tuple", *given)] if given else []


def needs_shape(program: Program, type_: Type, seen: tuple[Type, ...] = ()) -> bool:
    """Whether a value alone does not tell how it is written: a `float`, a `Dog` as an `Animal`."""
    kind = collection_kind(type_)
    if type_ in (types.FLOAT, types.ArrayType(types.BYTE)) or kind is Kind.STACK:
        return True
    if library_name(type_) in ("KeyValuePair", "Tuple"):
        return True
    parts = list(type_parts(type_))
    if isinstance(type_, types.TypeParameter):
        parts = program.fact(TypeArguments).of(type_)
    elif kind not in (Kind.NONE, Kind.TEXT):
        item = item_type(type_)
        parts = list(kind is Kind.DICT and tuple_parts(item) or [item])
    elif (own := types.user_definition(type_)) and program.fact(Hierarchy).is_extended(own):
        return True
    return type_ not in seen and any(needs_shape(program, p, (*seen, type_)) for p in parts)
