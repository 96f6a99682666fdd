"""The text of a value of any type, exactly as .NET gives it."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import tuple_parts
from unsharp.flow.members.hierarchy import Hierarchy
from unsharp.flow.storage.struct_changes import StructChanges
from unsharp.flow.values.sources import element_of
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.values import copies, enums, exceptions, reflection
from unsharp.lowering.values.text import (
    cultures,
    date_formats,
    fstrings,
    joining,
    nulls,
    number_formats,
    run_time,
)
from unsharp.lowering.values.text.fstrings import Pieces
from unsharp.lowering.values.text.subjects import Format, Subject, format_of
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.symbols import Method, TypeKind
from unsharp.model.types import BOOL, CHAR, STRING, ArrayType, NamedType, TupleType, Type, is_named
from unsharp.tree import clone

_SPANS = ("System.Span", "System.ReadOnlySpan")
_FORMATTERS = {
    "System.TimeSpan": "format_timespan",
    "System.Numerics.Complex": "format_complex",
    "System.Guid": "format_guid",
}
_NO_CULTURE = cultures.Culture(None, None)
_BRACKETS = {"System.Tuple": "()", "System.Collections.Generic.KeyValuePair": "[]"}


def to_text(
    ctx: Context,
    expr: bound.Expr,
    format: bound.Expr | None = None,
    provider: bound.Expr | None = None,
) -> core.Expr:
    """A `str`, which is empty for null."""
    return fstrings.join(formatted(ctx, expr, format, provider=provider))


def formatted(
    ctx: Context,
    expr: bound.Expr,
    format: bound.Expr | str | None = None,
    alignment: int | None = None,
    provider: bound.Expr | None = None,
) -> Pieces:
    expr = _unwrapped(expr)
    if bound.is_null(expr):
        return [build.constant(" " * abs(alignment or 0))]
    if not alignment and joining.is_joined(expr):
        return joining.pieces_of(ctx, expr)
    subject = Subject(ctx.value(expr), expr.type, expr)
    return rendered(ctx, subject, format_of(ctx, format, provider), alignment)


def _unwrapped(expr: bound.Expr) -> bound.Expr:
    expr = unconverted(expr)
    match expr:
        case bound.Convert(operand, bound.ConversionKind.BOX):
            return operand
        case bound.Convert(operand, bound.ConversionKind.UPCAST, type=types.OBJECT):
            return operand
        case bound.Convert(operand, bound.ConversionKind.NULLABLE, type=types.NullableType()):
            return operand
    return expr


def rendered(
    ctx: Context, subject: Subject, format_: Format, alignment: int | None = None
) -> Pieces:
    type_ = types.without_nullable(subject.type)
    subject = subject._replace(type=type_)
    takes_spec = types.is_numeric(type_)
    if not run_time.is_open(type_) and nulls.needs_guard(ctx, subject.source):
        pieces, takes_spec = _unless_null(ctx, subject, format_), False
    else:
        pieces = _present(ctx, subject, format_)
    return fstrings.aligned(pieces, alignment, takes_spec) if alignment else pieces


def _unless_null(ctx: Context, subject: Subject, format_: Format) -> Pieces:
    if subject.type in (STRING, CHAR):
        return fstrings.pieces_of(nulls.or_empty(subject.value))
    match subject.value:
        case core.Conditional(test, value, core.Constant(None)) if (
            value.type == subject.type and types.is_value_type(subject.type)
        ):
            text = fstrings.join(_present(ctx, subject._replace(value=value), format_))
            return [core.Formatted(fstrings.text(core.Conditional(test, text, build.constant(""))))]
    if _is_always_true(ctx, subject.type):
        return [core.Formatted(core.Logical("or", [subject.value, build.constant("")]))]
    is_plain = format_.is_default and format_.culture.writes_numbers_as_python
    if types.is_integer(subject.type) and is_plain and effects.is_trivial(subject.value):
        shown = core.Conditional(
            build.is_none(subject.value), build.constant(""), clone(subject.value)
        )
        return [core.Formatted(shown)]
    if format_.is_default and run_time.is_told_by_value(subject.type):
        is_simple = is_plain and (
            types.is_integer(subject.type) or subject.type in (BOOL, types.DOUBLE)
        )
        text = build.call("plain_text" if is_simple else "to_text", subject.value)
        return [core.Formatted(fstrings.text(text))]
    statements: list[core.Stmt] = []
    value = build.reusable(subject.value, build.name_for(subject.value), statements)
    text = fstrings.join(_present(ctx, subject._replace(value=clone(value)), format_))
    choice = core.Conditional(build.is_none(value), build.constant(""), text)
    return [core.Formatted(fstrings.text(build.sequence(statements, choice)))]


def _is_always_true(ctx: Context, type_: Type) -> bool:
    """Whether it is a class whose objects have no length, and whose text is their `str`."""
    definition = types.user_definition(type_)
    if definition is None or definition.kind is not TypeKind.CLASS:
        return False
    family = map(types.own_type, ctx.fact(Hierarchy).subtypes(definition))
    special = ("System.Collections.IEnumerable", "System.IFormattable", "System.Exception")
    return not any(
        types.find_supertype(each, name) for each in (type_, *family) for name in special
    )


def _present(ctx: Context, subject: Subject, format_: Format) -> Pieces:
    value, type_ = subject.value, subject.type
    if type_ in (STRING, CHAR, BOOL):
        return fstrings.pieces_of(value)
    if types.is_numeric(type_) or is_named(type_, *number_formats.WIDE_NUMBERS):
        return number_formats.pieces(ctx, subject, format_)
    if types.kind_of(type_) is TypeKind.ENUM:
        return _enum(ctx, subject, format_)
    if isinstance(type_, TupleType):
        return _elements(ctx, subject, type_.elements, "()")
    if exceptions.is_exception(type_):
        return fstrings.pieces_of(fstrings.text(exceptions.text(ctx, value, subject.source.span)))
    if run_time.is_open(type_):
        return run_time.pieces(ctx, subject, format_)
    if isinstance(type_, NamedType) and not type_.definition.is_library:
        is_formattable = format_.is_offered and run_time.is_formattable(type_)
        own = _own_text(ctx, subject, format_, 2) if is_formattable else None
        if any(map(ctx.fact(StructChanges).changes_receiver, type_.definition.named("ToString"))):
            value = copies.copied(ctx, value, type_)
        return own or [core.Formatted(value)]
    if isinstance(type_, NamedType | ArrayType):
        return _library_value(ctx, subject, format_)
    return [core.Formatted(format_.call("format_value", value) if format_.value else value)]


def _enum(ctx: Context, subject: Subject, format_: Format) -> Pieces:
    assert isinstance(subject.type, NamedType)
    if format_.pattern in ("", "G", "g", "F", "f"):
        text = enums.text(ctx, subject.value, subject.type, format_.pattern in ("F", "f"))
        return fstrings.pieces_of(fstrings.text(text))
    underlying = subject.type.definition.enum_underlying or types.INT
    least, most = types.INTEGER_LIMITS[underlying]
    digits = (most - least).bit_length() // 4
    if format_.value and format_.pattern not in ("D", "d", "X", "x"):
        size = [build.constant(4 * digits)] * (digits != 8)
        text = build.call("format_enum", subject.value, format_.value, *size)
        return [core.Formatted(fstrings.text(text))]
    number = Subject(enums.to_number(ctx, subject.value, subject.type), underlying, subject.source)
    return _present(
        ctx, number, format_of(ctx, f"X{digits}" if format_.pattern in ("X", "x") else None)
    )


def _elements(ctx: Context, subject: Subject, elements: tuple[Type, ...], brackets: str) -> Pieces:
    are_plain = all(map(types.is_integer, elements)) and number_formats.has_plain_minus(ctx)
    if brackets == "()" and len(elements) > 1 and are_plain:
        return [core.Formatted(subject.value)]
    statements: list[core.Stmt] = []
    whole = subject.value
    if not isinstance(whole, core.Display) or len(whole.items) != len(elements):
        whole = build.reusable(whole, build.name_for(whole, "items"), statements)
    pieces: Pieces = [build.constant(brackets[0])]
    for index, type_ in enumerate(elements):
        if isinstance(whole, core.Display):
            item = whole.items[index]
        else:
            item = build.element(clone(whole), index)
        item.type = type_
        part = Subject(item, type_, element_of(subject.source, type_))
        pieces += [build.constant(", " * bool(index)), *rendered(ctx, part, format_of(ctx, None))]
    pieces.append(build.constant(brackets[1]))
    if statements:
        return [core.Formatted(fstrings.text(build.sequence(statements, fstrings.join(pieces))))]
    return pieces


def _library_value(ctx: Context, subject: Subject, format_: Format) -> Pieces:
    value, type_ = subject.value, subject.type
    if isinstance(type_, NamedType):
        name = type_.definition.full_name
        if name in date_formats.KINDS:
            return date_formats.pieces(ctx, subject, format_)
        if name == "System.TimeSpan" and format_.pattern in ("", "c") and format_.culture.name:
            return [core.Formatted(fstrings.text(build.call("span_text", value)))]
        if name in _FORMATTERS and not (name == "System.Guid" and format_.pattern in ("", "D")):
            shown_in = format_._replace(culture=_NO_CULTURE) if name == "System.Guid" else format_
            return [core.Formatted(shown_in.call(_FORMATTERS[name], value))]
        if name in _BRACKETS:
            return _elements(ctx, subject, tuple_parts(type_) or (), _BRACKETS[name])
        if name in _SPANS and type_.arguments == (CHAR,):
            is_text = name == "System.ReadOnlySpan"
            joined = value if is_text else build.method(build.constant(""), "join", value)
            return [core.Formatted(fstrings.text(joined))]
        own = _own_text(ctx, subject, format_, 1) if format_.value else None
        drops_format = format_.value and not own and types.is_value_type(type_)
        own = own or _own_text(ctx, subject, format_, 0)
        if drops_format or not (own or _prints_its_name(type_)):
            why = "its text is not known"
            untranslated.may_differ(ctx, subject.source.span, f"printing a {type_}", why)
        if own:
            return own
    shown = reflection.full_name(ctx, type_)
    if heirs := _heirs_with_own_text(ctx, type_):
        template = "str({value}) if isinstance({value}, {heirs}) else {shown}"
        classes = heirs[0] if len(heirs) == 1 else build.display("tuple", *heirs)
        return [
            core.Formatted(fstrings.text(py(template, value=value, heirs=classes, shown=shown)))
        ]
    if effects.writes(value) or isinstance(subject.source, bound.Call):
        return [core.Formatted(fstrings.text(build.sequence(build.evaluate(value), shown)))]
    return fstrings.pieces_of(shown)


def _heirs_with_own_text(ctx: Context, type_: Type) -> list[core.Expr]:
    heirs = ctx.fact(Hierarchy).subtypes(type_.definition) if isinstance(type_, NamedType) else []
    own = (heir for heir in heirs if any(method.overrides for method in heir.named("ToString")))
    return [reflection.runtime_class(ctx, types.own_type(heir)) for heir in own]


def _prints_its_name(type_: NamedType) -> bool:
    """Behind an interface there may be any class."""
    kind = type_.definition.kind
    is_collection = types.find_supertype(type_, "System.Collections.IEnumerable") is not None
    return kind is TypeKind.DELEGATE or (is_collection and kind is not TypeKind.INTERFACE)


def _own_text(ctx: Context, subject: Subject, format_: Format, arity: int) -> Pieces | None:
    """Call the type's own `ToString` that takes a format and a culture, a format, or nothing."""
    given = [format_.value, format_.culture.value][:arity]
    for owner in types.supertypes(subject.type):
        for method in owner.definition.named("ToString") if owner != types.OBJECT else []:
            if not isinstance(method, Method) or owner.definition.name == "ValueType":
                continue
            parameters = method.parameters
            if len(parameters) == arity and (not arity or parameters[0].type == STRING):
                arguments = [
                    bound.Argument(bound.Ready(value or build.constant(None), type=p.type), p)
                    for value, p in zip(given, parameters, strict=True)
                ]
                receiver = bound.Ready(subject.value, type=subject.type)
                text = ctx.value(bound.Call(receiver, method, owner, arguments, type=STRING))
                return fstrings.pieces_of(text)
    return None
