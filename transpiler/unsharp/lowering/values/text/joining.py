"""Concatenation, interpolation and composite formats."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.reification.boxes import has_own_formatters, is_enum
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.values.text import cultures, fstrings, nulls, rendering, run_time, surrogates
from unsharp.lowering.values.text.fstrings import Pieces
from unsharp.lowering.values.text.subjects import Subject, format_of
from unsharp.model import bound
from unsharp.model.bound import unconverted
from unsharp.model.types import (
    CHAR,
    FLOAT,
    LONG,
    SBYTE,
    SHORT,
    STRING,
    NamedType,
    NullableType,
    Type,
    can_be_null,
    is_named,
    without_nullable,
)
from unsharp.tree import clone


def is_joined(expr: bound.Expr) -> bool:
    if isinstance(expr, bound.Binary):
        is_built_in = expr.method is None or expr.method.is_library
        return expr.operator == "+" and expr.type == STRING and is_built_in
    return isinstance(expr, bound.Interpolated)


def concatenate(ctx: Context, total: bound.Binary) -> core.Expr:
    if isinstance(total.left, bound.Placeholder) and total.left.type == STRING:
        # The form from which `+=` is made.
        old = nulls.text_or_empty(ctx, total.left)
        added = fstrings.join(rendering.formatted(ctx, total.right), prefers_sum=True)
        return core.Binary(old, "+", added)
    return fstrings.join(pieces_of(ctx, total), prefers_sum=True)


@value_rule(bound.Interpolated)
def _interpolate(ctx: Context, text: bound.Interpolated) -> core.Expr:
    taker = ctx.program.parent(text)
    wanted = taker.type if isinstance(taker, bound.Convert) else STRING
    if is_named(wanted, "System.FormattableString", "System.IFormattable"):
        return _unformatted(ctx, text)
    return fstrings.join(pieces_of(ctx, text))


def _unformatted(ctx: Context, text: bound.Interpolated) -> core.Expr:
    """A `FormattableString`: its composite format, and its values."""
    template = ""
    values: list[core.Expr] = []
    for part in text.parts:
        if isinstance(part, bound.Hole):
            width = f",{part.alignment}" if part.alignment else ""
            template += f"{{{len(values)}{width}{':' * bool(part.format)}{part.format or ''}}}"
            values.append(_for_any_format(ctx, part.value))
        else:
            template += part.constant.replace("{", "{{").replace("}", "}}")
    return build.call("FormattableText", build.constant(template), build.display("list", *values))


def in_culture(ctx: Context, text: bound.Expr, provider: bound.Expr) -> Pieces:
    if _is_plain_culture(ctx, provider) or not isinstance(text, bound.Interpolated):
        return pieces_of(ctx, text, provider)
    formatted = py(
        "{text}.text({provider})", provider=ctx.value(provider), text=_unformatted(ctx, text)
    )
    return [core.Formatted(fstrings.text(formatted))]


def pieces_of(ctx: Context, joined: bound.Expr, provider: bound.Expr | None = None) -> Pieces:
    pieces: Pieces = []
    pending = [joined]
    while pending:
        part = pending.pop()
        if isinstance(part, bound.Binary) and is_joined(part):
            pending += [part.right, part.left]
        elif isinstance(part, bound.Interpolated):
            pending += reversed(part.parts)
        elif isinstance(part, bound.Hole):
            pieces += rendering.formatted(
                ctx, part.value, part.format or "", part.alignment, provider
            )
        else:
            pieces += rendering.formatted(ctx, part)
    return pieces


def composite(
    ctx: Context, template: bound.Expr, values: bound.Expr, provider: bound.Expr | None = None
) -> Pieces:
    """`string.Format`: an f-string if the template is written out, or else a support call."""
    is_split = surrogates.has_pair(template.constant) and surrogates.are_split(ctx)
    items = _items_of(template) if isinstance(values, bound.Collection) and not is_split else None
    if items is not None and isinstance(values, bound.Collection):
        used = [item[0] for item in items if not isinstance(item, str)]
        is_known = provider is None or _is_plain_culture(ctx, provider)
        if is_known and all(index < len(values.items) for index in used):
            return _filled(ctx, items, [unconverted(value) for value in values.items], provider)
    arguments = [ctx.value(template)]
    if isinstance(values, bound.Collection):
        arguments += [_for_any_format(ctx, value) for value in values.items]
    else:
        arguments.append(core.Starred(ctx.value(values)))
    if culture := cultures.culture_of(ctx, provider).value:
        arguments.append(core.Keyword("culture", culture))
    return [core.Formatted(fstrings.text(build.call("format_composite", *arguments)))]


def _is_plain_culture(ctx: Context, provider: bound.Expr) -> bool:
    """Whether it has no formatter of its own, and can be named in each hole."""
    given = unconverted(provider)
    is_named_once = isinstance(given, bound.VariableUse) and is_named(
        given.type, *cultures.PROVIDERS
    )
    return is_named_once or cultures.known_name(ctx, provider) is not None


def _for_any_format(ctx: Context, boxed: bound.Expr) -> core.Expr:
    """A value that tells its text, where Python's own would not tell its type."""
    value = unconverted(boxed)
    type_ = without_nullable(value.type)
    if type_ in _SIZED and value.type == type_ and isinstance(type_, NamedType):
        return build.call(type_.definition.name, ctx.value(value), effect=core.Effect.NONE)
    is_told = run_time.is_open(type_) or run_time.is_formattable(type_) or is_enum(type_)
    if is_told or type_ in (STRING, CHAR) or bound.is_null(value) or ctx.fact(has_own_formatters):
        return ctx.value(boxed)
    return rendering.to_text(ctx, value)


_SIZED = (SBYTE, SHORT, LONG, FLOAT)
_Item = str | tuple[int, int, str | None]


def _items_of(template: bound.Expr) -> list[_Item] | None:
    from unsharp_support.value_text import composite_items

    is_written_here = isinstance(template, bound.Literal | bound.Binary)
    try:
        return (
            list(composite_items(template.constant))
            if is_written_here and template.constant
            else None
        )
    except ValueError:
        return None


def _may_change(type_: Type) -> bool:
    return can_be_null(type_) and type_ != STRING and not isinstance(type_, NullableType)


def _filled(
    ctx: Context, items: list[_Item], values: list[bound.Expr], provider: bound.Expr | None
) -> Pieces:
    used = [item[0] for item in items if not isinstance(item, str)]
    lowered = [ctx.value(value) for value in values]
    statements: list[core.Stmt] = []
    has_effects = effects.writes(*lowered)
    # .NET asks for the text of an object only when all the arguments have been evaluated.
    is_asked_late = any(
        _may_change(value.type) and effects.writes(*lowered[index + 1 :])
        for index, value in enumerate(values)
    )
    if is_asked_late or used != list(range(len(values))):
        for index, value in enumerate(lowered):
            is_repeated = used.count(index) > 1 and not effects.is_cheap(value)
            if is_repeated or (has_effects and not isinstance(value, core.Constant)):
                lowered[index] = build.hold(value, build.name_for(value), statements)
    pieces: Pieces = []
    for item in items:
        if isinstance(item, str):
            pieces.append(build.constant(item))
        elif not bound.is_null(source := values[item[0]]):
            subject = Subject(clone(lowered[item[0]]), source.type, source)
            pieces += rendering.rendered(
                ctx, subject, format_of(ctx, item[2] or "", provider), item[1]
            )
        else:
            pieces.append(build.constant(" " * abs(item[1])))
    if statements:
        return [core.Formatted(fstrings.text(build.sequence(statements, fstrings.join(pieces))))]
    return pieces
