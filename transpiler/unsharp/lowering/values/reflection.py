"""Types at run time. A `System.Type` is the Python class, wherever that tells types apart."""

from __future__ import annotations

from collections.abc import Iterable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.spelling import identifier
from unsharp.core.templates import py
from unsharp.flow.members.hierarchy import Hierarchy, type_parts
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.reification.boxes import Boxes
from unsharp.flow.reification.held_containers import HeldContainers
from unsharp.flow.reification.type_arguments import TypeArguments, is_open
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.plans import layout
from unsharp.lowering.values import boxing, enums, exceptions, generics, literals, stand_ins
from unsharp.lowering.values.text import patterns
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, TypeParameter

_BARE: dict[Type, str] = {
    types.INT: "int",
    types.DOUBLE: "float",
    types.STRING: "str",
    types.BOOL: "bool",
    types.OBJECT: "object",
    types.DYNAMIC: "object",
}
_ABOUT_PARTS = frozenset(
    {"GetGenericArguments", "GenericTypeArguments", "GetGenericTypeDefinition", "GetElementType"}
    | {"GetUnderlyingType", "IsInterface", "IsClass", "IsGenericTypeDefinition", "CreateInstance"}
    | {"IsAssignableFrom", "IsAssignableTo", "IsSubclassOf", "MakeGenericType"}
    | {"IsGenericParameter", "ContainsGenericParameters"}
)


class NamesRead:
    """The classes whose .NET names are read at run time, from their `__qualname__`."""

    def __init__(self, ctx: Context) -> None:
        self.simple: set[TypeDefinition] = set()
        self.full: set[TypeDefinition] = set()
        # Those that must say by themselves that they are structs.
        self.structs: set[TypeDefinition] = set()


@value_rule(bound.TypeOf)
def _type_of(ctx: Context, expr: bound.TypeOf) -> core.Expr:
    return type_object(ctx, expr.operand)


def runtime_class(ctx: Context, type_: Type) -> core.Expr:
    """The class of a type's values."""
    type_ = types.without_nullable(type_)
    if type_ in _BARE:
        return build.known(_BARE[type_])
    match type_:
        case NamedType() | types.UnknownType() if stand_ins.is_needed(ctx, type_):
            return stand_ins.empty_class(ctx, type_)
        case TypeParameter():
            return generics.passed(ctx, type_, generics.Need.TYPE)
        case types.ArrayType():
            return build.known("list")
        case types.TupleType():
            return build.known("tuple")
        case types.UnknownType(name) if name:
            return core.FreeName(identifier(name.rpartition(".")[2]))
        case NamedType():
            return _named_class(ctx, type_)
    return build.known("object")


def _named_class(ctx: Context, type_: NamedType) -> core.Expr:
    definition = type_.definition
    if definition.kind is TypeKind.DELEGATE:
        return build.known("Callable")
    if definition.is_anonymous and layout.is_namespace(ctx, definition):
        return build.known("SimpleNamespace")
    if not definition.is_library:
        is_gone = layout.is_dissolved(ctx, definition)
        return build.known("object") if is_gone else layout.class_name(ctx, definition)
    if exceptions.is_exception(type_):
        return exceptions.python_class(ctx, type_)
    if type_ == types.DECIMAL:
        return literals.decimal_class(ctx)
    if stand_ins.is_implied_enum(type_):
        return stand_ins.enum_class(ctx, definition)
    if full := patterns.full_hint(ctx.program, type_):
        return py(full.partition("[")[0])
    otherwise = "int" if definition.kind is TypeKind.ENUM else "object"
    return py((definition.table and definition.table.python) or otherwise)


def type_object(ctx: Context, type_: Type) -> core.Expr:
    """`typeof`."""
    if type_ is types.VOID:
        return build.call("NamedType", build.constant("System.Void"), build.known("object"))
    if type_ in _BARE or isinstance(type_, TypeParameter | types.UnknownType):
        return runtime_class(ctx, type_)
    if isinstance(type_, NamedType) and not type_.arguments:
        definition = type_.definition
        if definition in types.KEYWORDS and type_ != types.DECIMAL:
            return build.known(definition.name)
        if definition.kind is TypeKind.ENUM and enums.is_numbered(definition):
            return stand_ins.enum_class(ctx, definition)
        is_own = not definition.is_library and definition.kind is not TypeKind.DELEGATE
        is_own = is_own and not layout.is_dissolved(ctx, definition)
        is_enum = definition.kind is TypeKind.ENUM and not enums.is_plain_number(definition)
        is_attribute = bool(definition.table) and definition.name.endswith("Attribute")
        if (
            is_own
            or is_enum
            or is_attribute
            or type_ == types.DECIMAL
            or exceptions.is_exception(type_)
        ):
            return runtime_class(ctx, type_)
    is_absent = types.is_untranslated(type_)
    class_ = build.known("object") if is_absent else runtime_class(ctx, type_)
    arguments = [full_name(ctx, type_), class_]
    if types.is_value_type(type_):
        arguments.append(core.Keyword("is_struct", build.constant(True)))
    if ctx.fact(_takes_types_apart):
        arguments += _structure(ctx, type_)
    return build.call("NamedType", *arguments, effect=Effect.NONE)


def _takes_types_apart(program: Program) -> bool:
    used = (use.method for use in program.nodes(bound.Call))
    members = (*used, *(use.member for use in program.nodes(bound.PropertyAccess)))
    return any(member.is_library and member.name in _ABOUT_PARTS for member in members)


def _structure(ctx: Context, type_: Type) -> list[core.Expr]:
    keywords: list[core.Expr] = []
    if types.kind_of(type_) is TypeKind.INTERFACE:
        keywords.append(core.Keyword("is_interface", build.constant(True)))
    parts = type_parts(type_)
    if parts and types.UNKNOWN not in parts:
        listed = build.display("tuple", *(type_object(ctx, part) for part in parts))
        keywords.append(core.Keyword("parts", listed))
    if isinstance(type_, NamedType) and type_.arguments:
        name = open_name(types.own_type(type_.definition))
        if not name.endswith(("`1[T]", "`2[TKey,TValue]")):
            keywords.append(core.Keyword("definition", build.constant(name)))
    return keywords


def open_name(type_: Type) -> str:
    """Its full name, with the names of its type parameters."""
    if isinstance(type_, types.ArrayType):
        return f"{open_name(type_.element)}[{',' * (type_.rank - 1)}]"
    if isinstance(type_, TypeParameter):
        return type_.name
    name = (
        qualified_name(type_.definition)
        if isinstance(type_, NamedType)
        else f"System.{simple_name(type_)}"
    )
    parts = ",".join(map(open_name, type_parts(type_)))
    return f"{name}[{parts}]" if parts else name


def type_of_value(ctx: Context, value: bound.Expr) -> core.Expr:
    """`value.GetType()`."""
    lowered = ctx.value(value)
    if _may_be_empty(ctx, value):
        plain = type_object(ctx, types.without_nullable(value.type))
        return py("checked_receiver({value})\n{type}", value=lowered, type=plain)
    if known := exact_type(ctx, value):
        return py("{type}", value=lowered, type=type_object(ctx, known))
    given: list[Type] = []
    if isinstance(value.type, TypeParameter):
        given = ctx.fact(TypeArguments).of(value.type)
        if any(map(_is_container, given)) and all(map(_is_final, given)):
            return py("{type}", value=lowered, type=type_object(ctx, value.type))
        lowered = boxing.tagged(ctx, lowered, value.type)
    if ctx.fact(HeldContainers).named and not types.user_definition(value.type):
        return build.call("held_type", lowered, effect=Effect.NONE)
    if exceptions.may_be_file_error(ctx, value.type):
        return build.call("error_class", lowered)
    has_identity = any(map(ctx.fact(Boxes).is_tagged, (types.INT, types.DOUBLE)))
    return build.call("boxed_type" if has_identity else "type", lowered, effect=Effect.NONE)


def _is_container(type_: Type) -> bool:
    is_built = bool(type_parts(type_)) and not isinstance(type_, types.NullableType)
    return is_built and not types.user_definition(type_)


def _is_final(type_: Type) -> bool:
    """Whether each of its values has just this type."""
    if _is_container(type_):
        return types.kind_of(type_) is not TypeKind.INTERFACE
    return type_ == types.STRING or not types.can_be_null(type_)


def _may_be_empty(ctx: Context, value: bound.Expr) -> bool:
    """Boxing an empty nullable gives null, which has no type."""
    return isinstance(value.type, types.NullableType) and not ctx.fact(Nullness).is_never_null(
        value
    )


def exact_type(ctx: Context, value: bound.Expr) -> Type | None:
    """The type of a value, where Python's `type` would say less than the static type does."""
    type_ = types.without_nullable(value.type)
    if _may_be_empty(ctx, value):
        return None
    if isinstance(type_, types.ArrayType | types.TupleType):
        return type_
    if not isinstance(type_, NamedType) or type_.definition.kind is TypeKind.INTERFACE:
        return None
    definition = type_.definition
    if not definition.is_library:
        is_final = not ctx.fact(Hierarchy).is_extended(definition)
        return type_ if type_.arguments and is_final and not is_open(type_) else None
    is_general = type_ == types.OBJECT or "abstract" in definition.modifiers
    is_extended = exceptions.is_exception(type_) or ctx.fact(Hierarchy).subtypes(definition)
    return None if is_general or is_extended else type_


def simple_name(type_: Type) -> str:
    """`Type.Name`."""
    match type_:
        case types.ArrayType(element, rank):
            return f"{simple_name(element)}[{',' * (rank - 1)}]"
        case types.NullableType():
            return "Nullable`1"
        case types.TupleType(elements):
            return f"ValueTuple`{len(elements)}"
        case NamedType(definition):
            outer = definition.owner.type_parameters if definition.owner else []
            arity = len(definition.type_parameters) - len(outer)
            return f"{definition.name}`{arity}" if arity else definition.name
    return "Object" if type_ is types.DYNAMIC else "Void" if type_ is types.VOID else repr(type_)


def qualified_name(definition: TypeDefinition) -> str:
    name = simple_name(NamedType(definition))
    if definition.owner and not definition.owner.is_implicit:
        return f"{qualified_name(definition.owner)}+{name}"
    return f"{definition.namespace}.{name}" if definition.namespace else name


def full_name(ctx: Context, type_: Type) -> core.Expr:
    """`Type.ToString()`."""
    pieces = _name_pieces(ctx, type_)
    if all(isinstance(piece, str) for piece in pieces):
        return build.constant("".join(map(str, pieces)))
    return core.FString(
        [build.constant(p) if isinstance(p, str) else core.Formatted(p) for p in pieces]
    )


def _name_pieces(ctx: Context, type_: Type) -> list[str | core.Expr]:
    match type_:
        case TypeParameter():
            return [full_name_of(ctx, type_object(ctx, type_), _given_classes(ctx, type_))]
        case types.ArrayType(element, rank):
            return [*_name_pieces(ctx, element), f"[{',' * (rank - 1)}]"]
        case NamedType(definition):
            name = qualified_name(definition)
        case _:
            name = f"System.{simple_name(type_)}"
    pieces: list[str | core.Expr] = [name]
    arguments = type_parts(type_)
    if type_ == types.NullableType(types.UNKNOWN):
        return [f"{name}[T]"]
    if isinstance(type_, NamedType) and types.UNKNOWN in arguments:
        return [f"{name}[{','.join(p.name for p in type_.definition.type_parameters)}]"]
    for index, argument in enumerate(arguments):
        pieces += ["," if index else "[", *_name_pieces(ctx, argument)]
    return [*pieces, "]"] if arguments else pieces


def _given_classes(ctx: Context, parameter: TypeParameter) -> list[TypeDefinition]:
    given = map(types.user_definition, ctx.fact(TypeArguments).of(parameter))
    return [definition for definition in given if definition and not definition.type_parameters]


def full_name_of(ctx: Context, class_: core.Expr, among: list[TypeDefinition]) -> core.Expr:
    ctx.plan(NamesRead).full.update(among)
    return build.call("full_type_name", class_, effect=Effect.NONE)


def possible_classes(ctx: Context, static: Type | None) -> list[TypeDefinition]:
    """The input's classes that a value of this static type may have."""
    if isinstance(static, TypeParameter):
        given = ctx.fact(TypeArguments).of(static)
        return [found for type_ in given for found in possible_classes(ctx, type_)]
    if not isinstance(static, NamedType):
        return ctx.program.types if static in (None, types.DYNAMIC) else []
    subtypes = ctx.fact(Hierarchy).subtypes(static.definition)
    return [
        t for t in subtypes if t.kind is not TypeKind.INTERFACE and "abstract" not in t.modifiers
    ]


def name_of(ctx: Context, class_: core.Expr, static: Type | None) -> core.Expr:
    """`Name` of a type that is not known before the program runs, but derives from `static`."""
    among = possible_classes(ctx, static)
    limits = types.supertypes(static) if isinstance(static, TypeParameter) else [static]
    is_own = any(limit and types.user_definition(limit) for limit in limits)
    if is_own and not any(is_renamed(ctx, subtype) for subtype in among):
        return core.Attribute(class_, "__name__", Effect.NONE)
    ctx.plan(NamesRead).simple.update(among)
    return build.call("type_name", class_, effect=Effect.NONE)


def struct_classes(ctx: Context, structs: Iterable[TypeDefinition]) -> list[core.Expr]:
    """For `isinstance`. A library cannot import the structs of its users, so those are marked."""
    here = ctx.frame.owner
    classes: list[core.Expr] = []
    foreign = []
    for struct in structs:
        if here is None or here.assembly.sees(struct.assembly):
            classes.append(layout.class_name(ctx, struct))
        else:
            foreign.append(struct)
    ctx.plan(NamesRead).structs.update(foreign)
    return classes + [build.known("MarkedStruct")] * bool(foreign)


def struct_mark(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    mark = build.assign(core.Name(core.Variable("_is_struct")), build.constant(True))
    return [mark] if definition in ctx.plan(NamesRead).structs else []


def is_renamed(ctx: Context, definition: TypeDefinition) -> bool:
    return ctx.plan(layout.Layout).variable(definition).name != simple_name(NamedType(definition))


def name_attribute(ctx: Context, definition: TypeDefinition) -> list[core.Stmt]:
    """What a class needs so that its .NET name can be read. Ask when all else is lowered."""
    read, name = ctx.plan(NamesRead), qualified_name(definition)
    if definition.is_anonymous:
        return []
    is_other = name != ctx.plan(layout.Layout).variable(definition).name
    if (definition in read.full and is_other) or (
        definition in read.simple and is_renamed(ctx, definition)
    ):
        return [build.assign(core.Name(core.Variable("__qualname__")), build.constant(name))]
    return []
