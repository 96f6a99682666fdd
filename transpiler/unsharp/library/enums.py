"""`System.Enum`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.reification.boxes import is_enum
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.values.outcomes import is_read_after_failure
from unsharp.lowering import interface
from unsharp.lowering.interface import EnumNeeds, LibraryCall, is_flags, ready
from unsharp.lowering.values import defaults, enums, reflection, stand_ins
from unsharp.lowering.values.text import rendering
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.symbols import Field, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type, TypeParameter

ENUM = LibraryType("abstract class System.Enum : ValueType, IComparable, IFormattable", "Enum")


def _type(call: LibraryCall) -> Type | None:
    """The enum, as a type argument or in a `typeof`."""
    if "enumType" not in call:
        return call.type_argument("TEnum")
    given = call.argument("enumType")
    return given.operand if isinstance(given, bound.TypeOf) else None


def _definition(call: LibraryCall) -> TypeDefinition | None:
    type_ = _type(call)
    return type_.definition if isinstance(type_, NamedType) else None


def _bind_class(call: LibraryCall) -> None:
    type_ = _type(call)
    if type_ is None:
        call.bind("enum", call.value("enumType"))
        del call.arguments["enumType"]
        return
    call.arguments.pop("enumType", None)
    definition = type_.definition if isinstance(type_, NamedType) else None
    if definition and enums.is_numbered(definition):
        call.bind("enum", stand_ins.enum_class(call.ctx, definition))
    elif definition and enums.is_plain_number(definition):
        pairs = [
            core.Pair(build.constant(f.name), build.constant(f.constant))
            for f in enums.members_of(definition)
        ]
        call.bind(
            "enum",
            build.call("OpenEnum", build.constant(definition.name), build.display("dict", *pairs)),
        )
    else:
        call.bind("enum", reflection.runtime_class(call.ctx, type_))


def _by_value(definition: TypeDefinition) -> list[Field]:
    """.NET sorts them as unsigned numbers."""
    return sorted(
        enums.members_of(definition), key=lambda f: (enums.number_of(f) < 0, enums.number_of(f))
    )


def _iterates_alike(definition: TypeDefinition) -> bool:
    """Whether Python, too, goes through all of its members in the order of their values."""
    numbers = [enums.number_of(field) for field in enums.members_of(definition)]
    is_plain = not is_flags(definition) and not enums.is_plain_number(definition)
    return is_plain and numbers == sorted(set(numbers)) and min(numbers, default=0) >= 0


@ENUM.rule(
    "static TEnum[] GetValues<TEnum>() where TEnum : struct",
    "static Array GetValues(Type enumType)",
)
def _values(call: LibraryCall) -> core.Expr | str:
    definition = _definition(call)
    if definition and enums.is_plain_number(definition) and not enums.is_numbered(definition):
        return build.display(
            "list", *(enums.named_member(call.ctx, f) for f in _by_value(definition))
        )
    _bind_class(call)
    if not (definition and _iterates_alike(definition)):
        return "enum_values({enum})"
    is_looped = isinstance(call.ctx.program.parent(call.node), bound.ForEach)
    return "{enum}" if is_looped else "list({enum})"


@ENUM.rule(
    "static string[] GetNames<TEnum>() where TEnum : struct",
    "static string[] GetNames(Type enumType)",
)
def _names(call: LibraryCall) -> core.Expr | str:
    definition = _definition(call)
    if definition and not _iterates_alike(definition):
        return build.display("list", *(build.constant(f.name) for f in _by_value(definition)))
    _bind_class(call)
    source = "{enum}" if definition else "enum_values({enum})"
    return f"[str(member) for member in {source}]"


@ENUM.rule(
    "static string? GetName<TEnum>(TEnum value) where TEnum : struct",
    "static string? GetName(Type enumType, object value)",
)
def _name(call: LibraryCall) -> str:
    _bind_class(call)
    return "enum_name({enum}, {value})"


@ENUM.rule(
    "static bool IsDefined<TEnum>(TEnum value) where TEnum : struct",
    "static bool IsDefined(Type enumType, object value)",
)
def _is_defined(call: LibraryCall) -> str:
    _bind_class(call)
    return "is_defined({enum}, {value})"


def _prepare_parse(call: LibraryCall) -> str:
    """Text may be any number, or several names. Gives the arguments of the parse."""
    type_, definition = _type(call), _definition(call)
    text = call.constant("value")
    if not (definition and text in [field.name for field in enums.members_of(definition)]):
        possible = call.ctx.program.types
        if isinstance(type_, TypeParameter):
            given = call.ctx.fact(TypeArguments).of(type_)
            possible = [t.definition for t in given if isinstance(t, NamedType)]
        opened = [definition] if definition else possible
        call.ctx.plan(EnumNeeds).open.update(t for t in opened if not is_flags(t))
    _bind_class(call)
    enums_meant = [definition] if definition else call.ctx.program.types
    limits = {types.INTEGER_LIMITS[t.enum_underlying] for t in enums_meant if t.enum_underlying}
    arguments = "{enum}, {value}" + ", ignore_case={ignoreCase}" * ("ignoreCase" in call)
    if limits <= {types.INTEGER_LIMITS[types.INT]}:
        return arguments
    return f"{arguments}, numbers=range({min(limits)[0]}, {max(most for _, most in limits) + 1})"


@ENUM.rule(
    "static TEnum Parse<TEnum>(string value) where TEnum : struct",
    "static TEnum Parse<TEnum>(string value, bool ignoreCase) where TEnum : struct",
    "static object Parse(Type enumType, string value)",
    "static object Parse(Type enumType, string value, bool ignoreCase)",
)
def _parse(call: LibraryCall) -> str:
    return f"parse_enum({_prepare_parse(call)})"


@ENUM.rule(
    "static bool TryParse<TEnum>(string value, out TEnum result) where TEnum : struct",
    "static bool TryParse<TEnum>(string value, bool ignoreCase, out TEnum result)",
    "static bool TryParse(Type enumType, string value, out object result)",
    "static bool TryParse(Type enumType, string value, bool ignoreCase, out object result)",
)
def _try_parse(call: LibraryCall) -> str:
    type_ = types.OBJECT if "enumType" in call else call.type_argument("TEnum")
    parse = f"try_parse_enum({_prepare_parse(call)})"
    if not is_read_after_failure(call.ctx.program, call.arguments["result"]):
        return f"({{result}} := {parse}) is not None"
    call.bind("zero", defaults.default_value(call.ctx, type_))
    return (
        f"parsed = {parse}\n{{result}} = {{zero}} if parsed is None else parsed\nparsed is not None"
    )


@ENUM.rule(*(f"static object ToObject(Type enumType, {t} value)" for t in types.INTEGER_LIMITS))
def _to_object(call: LibraryCall) -> core.Expr | str:
    if isinstance(type_ := _type(call), NamedType):
        return enums.from_number(call.ctx, call.value("value"), type_, call.argument("value"))
    call.ctx.plan(EnumNeeds).open.update(call.ctx.program.types)
    return "{enumType}({value})"


@ENUM.rule(
    "static Array GetValuesAsUnderlyingType<TEnum>() where TEnum : struct",
    "static Array GetValuesAsUnderlyingType(Type enumType)",
)
def _numbers(call: LibraryCall) -> str:
    _bind_class(call)
    return "[member.value for member in enum_values({enum})]"


@ENUM.rule("bool HasFlag(Enum flag)")
def _has_flag(call: LibraryCall) -> str:
    type_ = call.type_of("self")
    if types.kind_of(type_) is not TypeKind.ENUM:
        return "{self}.value & {flag}.value == {flag}.value"
    definition = enums.definition_of(type_)
    if definition.is_library:
        return "{self} & {flag} == {flag}"
    enums.note_bitwise(call.ctx, definition)
    return "{flag} in {self}"


_COMPARED_BY_DIFFERENCE = (types.BYTE, types.SBYTE, types.SHORT, types.USHORT)


@ENUM.rule("int CompareTo(object target)")
def _compare_to(call: LibraryCall) -> core.Expr:
    if call.type_of("target") != call.type_of("self") or not is_enum(call.type_of("self")):
        return py(
            "compare_objects({left}, {right})", left=call.value("self"), right=call.value("target")
        )
    left, right = (
        enums.to_number(call.ctx, call.ctx.value(call.argument(name)), call.type_of("self"))
        for name in ("self", "target")
    )
    definition = types.user_definition(call.type_of("self"))
    is_narrow = definition is not None and definition.enum_underlying in _COMPARED_BY_DIFFERENCE
    return py(
        "{left} - {right}" if is_narrow else "compare({left}, {right})", left=left, right=right
    )


@ENUM.rule("override string ToString()", "string ToString(string format)")
def _to_string(call: LibraryCall) -> core.Expr:
    format_ = call.argument("format") if "format" in call else None
    return rendering.to_text(call.ctx, call.argument("self"), format_)


@ENUM.rule("static string Format(Type enumType, object value, string format)")
def _format(call: LibraryCall) -> core.Expr:
    value, type_ = call.argument("value"), _type(call)
    if isinstance(type_, NamedType) and types.is_integer(value.type):
        value = ready(enums.from_number(call.ctx, call.ctx.value(value), type_, value), type_)
    return rendering.to_text(call.ctx, value, call.argument("format"))


@ENUM.rule("static Type GetUnderlyingType(Type enumType)")
def _underlying_type(call: LibraryCall) -> core.Expr:
    if definition := _definition(call):
        return reflection.type_object(call.ctx, definition.enum_underlying or types.INT)
    what = "the underlying type of an enum that is known only at run time"
    return interface.untranslated(call.ctx, call.node.span, what)
