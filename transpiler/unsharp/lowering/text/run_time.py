"""The text of a value whose type is known only at run time: an `object`, or a `T`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.type_arguments import TypeArguments
from unsharp.lowering.context import Context
from unsharp.lowering.conversions import boxing
from unsharp.lowering.text import fstrings, nulls
from unsharp.lowering.text.subjects import Format, Subject
from unsharp.model import types
from unsharp.model.symbols import TypeKind
from unsharp.model.types import NamedType, TupleType, Type, TypeParameter

_OPEN_CLASSES = ("System.Object", "System.ValueType", "System.Enum")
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
    if not format_.is_default:
        return [core.Formatted(format_.call("format_value", value))]
    if isinstance(subject.type, TypeParameter) and ctx.program.entry_point:
        possible = ctx.fact(TypeArguments).of(subject.type)
        if (
            possible
            and all(map(_is_plain, possible))
            and not nulls.needs_guard(ctx, subject.source)
        ):
            return [core.Formatted(subject.value)]
    return [core.Formatted(fstrings.text(build.call("to_text", value)))]
