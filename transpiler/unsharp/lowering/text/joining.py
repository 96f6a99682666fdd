"""Concatenation, interpolation and composite formats."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.text import cultures, fstrings, nulls, rendering, surrogates
from unsharp.lowering.text.fstrings import Pieces
from unsharp.lowering.text.subjects import Subject, format_of
from unsharp.model import bound
from unsharp.model.bound import unconverted
from unsharp.model.types import STRING
from unsharp.tree import clone
from unsharp_support.cultures import CULTURES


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
    return fstrings.join(pieces_of(ctx, text))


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
        is_known = provider is None or cultures.known_name(ctx, provider) in CULTURES
        if is_known and all(index < len(values.items) for index in used):
            return _filled(ctx, items, [unconverted(value) for value in values.items], provider)
    arguments = [ctx.value(template)]
    if isinstance(values, bound.Collection):
        arguments += [ctx.value(value) for value in values.items]
    else:
        arguments.append(core.Starred(ctx.value(values)))
    if culture := cultures.culture_of(ctx, provider).value:
        arguments.append(core.Keyword("culture", culture))
    return [core.Formatted(fstrings.text(build.call("format_composite", *arguments)))]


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


def _filled(
    ctx: Context, items: list[_Item], values: list[bound.Expr], provider: bound.Expr | None
) -> Pieces:
    used = [item[0] for item in items if not isinstance(item, str)]
    lowered = [ctx.value(value) for value in values]
    statements: list[core.Stmt] = []
    has_effects = effects.writes(*lowered)
    if used != list(range(len(values))):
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
