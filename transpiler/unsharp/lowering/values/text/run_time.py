"""The text of a value whose type is known only at run time: an `object`, or a `T`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import tuple_parts
from unsharp.flow.proofs.run_time_types import RunTimeTypes
from unsharp.flow.reification.boxes import is_enum
from unsharp.flow.reification.held_containers import HeldContainers
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.reification.type_arguments import is_open as has_type_parameters
from unsharp.flow.values.sources import library_member
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.values import boxing, enums, exceptions, reflection
from unsharp.lowering.values.text import cultures, fstrings, nulls, number_formats, rendering
from unsharp.lowering.values.text.subjects import Format, Subject, format_of
from unsharp.model import bound, types
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Property, TypeKind
from unsharp.model.types import NamedType, TupleType, Type, TypeParameter
from unsharp.tree import clone

_PASSING = (bound.Argument, bound.Collection)
_OPEN_CLASSES = ("System.Attribute", "System.Object", "System.ValueType", "System.Enum")
_TOLD_BY_VALUE = ("System.DateTime", "System.DateOnly", "System.TimeOnly", "System.TimeSpan")


def is_open(type_: Type) -> bool:
    """Whether a value of this type may be a number, a string or a date, among other things."""
    if isinstance(type_, TypeParameter):
        return not any(map(types.user_definition, type_.constraints))
    is_interface = isinstance(type_, NamedType) and type_.definition.kind is TypeKind.INTERFACE
    if is_interface and not types.user_definition(type_):
        return types.element_type(type_) is None
    return type_ == types.DYNAMIC or types.is_named(type_, *_OPEN_CLASSES)


def is_told_by_value(type_: Type) -> bool:
    """Whether the support function `to_text` finds the right text from the Python value alone."""
    if isinstance(type_, TupleType):
        return all(map(is_told_by_value, type_.elements))
    is_known = type_ in (types.DOUBLE, types.DECIMAL) or types.is_named(type_, *_TOLD_BY_VALUE)
    return is_known or _is_plain(type_)


def _is_plain(type_: Type) -> bool:
    """Whether `str` gives its text."""
    if type_ in (types.STRING, types.CHAR, types.BOOL) or types.is_integer(type_):
        return True
    is_exception = types.find_supertype(type_, "System.Exception")
    return types.user_definition(type_) is not None and not is_exception


def pieces(ctx: Context, subject: Subject, format_: Format) -> fstrings.Pieces:
    value = boxing.printable(ctx, subject.value, subject.type)
    arriving = ctx.fact(RunTimeTypes).possible(subject.source)
    has_formats = ctx.fact(_has_own_formats) and (
        arriving is None or any(map(is_formattable, arriving))
    )
    if not format_.is_default or (format_.is_offered and has_formats):
        return [core.Formatted(format_.call("format_value", value))]
    possible = ctx.fact(_held_as_object) if arriving is None else _with_parts(arriving)
    if isinstance(subject.type, TypeParameter) and arriving is None:
        possible = ctx.fact(TypeArguments).of(subject.type)
        arriving = possible if ctx.program.entry_point and possible else None
    is_plain = arriving is not None and all(map(_is_plain, arriving))
    if (
        is_plain
        and number_formats.has_plain_minus(ctx)
        and not nulls.needs_guard(ctx, subject.source)
    ):
        return [core.Formatted(subject.value)]
    is_simple = arriving and all(_is_plain(t) or t == types.DOUBLE for t in arriving)
    if is_simple and format_.culture.name == cultures.DEFAULT:
        return [core.Formatted(fstrings.text(build.call("plain_text", value)))]
    for word in (t for t in possible if is_enum(t) and enums.is_word(enums.definition_of(t))):
        why = f"a {word} that is held as an object is a string in Python"
        untranslated.may_differ(ctx, subject.source.span, "the text of this value", why)
    call = build.call("to_text", value)
    if texts := _texts_by_class(ctx, subject, possible):
        call.arguments.append(build.display("dict", *texts))
    return [core.Formatted(fstrings.text(call))]


def _with_parts(arriving: list[Type]) -> list[Type]:
    """A tuple shows its elements."""
    return list(dict.fromkeys(part for t in arriving for part in (t, *(tuple_parts(t) or ()))))


def is_formattable(type_: Type) -> bool:
    return types.find_supertype(type_, "System.IFormattable") is not None


def _has_own_formats(program: Program) -> bool:
    return any(is_formattable(types.own_type(definition)) for definition in program.types)


def _held_as_object(program: Program) -> list[Type]:
    """The types of what is kept as an `object`, rather than just shown to a library method."""
    held: dict[Type, None] = {}
    for conversion in program.nodes(bound.Convert):
        if conversion.type in (types.OBJECT, types.DYNAMIC):
            around = (a for a in program.ancestors(conversion) if not isinstance(a, _PASSING))
            user = next(around, None)
            member = library_member(user) if isinstance(user, bound.Expr) else None
            is_shown = member is not None and not _may_keep(member)
            if not is_shown and not isinstance(user, bound.Binary | bound.Lock):
                parts = tuple_parts(conversion.operand.type) or ()
                held |= dict.fromkeys([conversion.operand.type, *parts])
    return list(held)


def _may_keep(member: Member) -> bool:
    contract = contract_of(member)
    is_store = "self" in contract.changes or isinstance(member, Property)
    return is_store and not contract.only_prints


def _texts_by_class(ctx: Context, subject: Subject, possible: list[Type]) -> list[core.Expr]:
    """For the types whose Python value does not tell its text: its class, and that text."""
    texts: dict[str, core.Expr] = {}
    for type_ in filter(_is_opaque, possible):
        held = build.temporary("value")
        shown = Subject(clone(held), type_, bound.This(type=type_, span=subject.source.span))
        text = fstrings.join(rendering.rendered(ctx, shown, format_of(ctx, None)))
        class_ = reflection.runtime_class(ctx, type_)
        if repr(class_) in texts and type_ in ctx.fact(HeldContainers).named:
            texts[repr(class_)] = core.Pair(class_, build.known("held_name"))
            continue
        if repr(class_) in texts:
            why = f"Python cannot tell {type_} from another type that it may be"
            untranslated.may_differ(ctx, subject.source.span, "the text of this value", why)
        is_fixed = isinstance(text, core.Constant)
        texts[repr(class_)] = core.Pair(class_, text if is_fixed else build.lambda_([held], text))
    return list(texts.values())


def _is_opaque(type_: Type) -> bool:
    if has_type_parameters(type_):
        return False
    if isinstance(type_, NamedType) and types.kind_of(type_) in (TypeKind.CLASS, TypeKind.DELEGATE):
        is_library = type_.definition.is_library and not is_open(type_)
        is_text = type_ == types.STRING or types.is_named(type_, "System.Tuple")
        return (is_library and not is_text) or exceptions.is_exception(type_)
    return isinstance(type_, types.ArrayType)
