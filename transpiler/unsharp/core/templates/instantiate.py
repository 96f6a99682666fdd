"""Fill a template so that its values are evaluated once each, and in order."""

from __future__ import annotations

import ast
from collections.abc import Mapping

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.effects import Footprint
from unsharp.core.nodes import Effect
from unsharp.core.templates.conversion import Converter
from unsharp.core.templates.inlining import can_inline
from unsharp.core.templates.reading import Template, Use, read


def py(text: str, /, **values: core.Expr) -> core.Expr:
    """Fill a template whose own calls change nothing."""
    return instantiate(text, values, Effect.READS)


def instantiate(text: str, values: Mapping[str, core.Expr], effect: Effect) -> core.Expr:
    template = read(text, frozenset(values))
    statements: list[core.Stmt] = []
    placed = dict(values)
    for name in _held_beforehand(template, values, effect):
        if any(use.name == name for use in template.uses):
            placed[name] = build.hold(values[name], build.name_for(values[name], name), statements)
        else:
            statements += build.evaluate(values[name])
    converter = Converter(template, placed, effect)
    *leading, last = template.body
    if not isinstance(last, ast.Expr):
        return core.Sequence(statements + converter.statements(template.body), build.constant(None))
    return build.sequence(statements + converter.statements(leading), converter.expr(last.value))


def _held_beforehand(
    template: Template, values: Mapping[str, core.Expr], effect: Effect
) -> list[str]:
    uses: dict[str, list[Use]] = {name: [] for name in values}
    for use in template.uses:
        uses[use.name].append(use)
    names = [
        name
        for name, value in values.items()
        if not isinstance(value, core.Constant | core.Global)
        and not any(use.is_assigned for use in uses[name])
    ]
    order = [use.name for use in template.uses if use.name in names]
    has_steps = len(template.body) > 1
    if order == names and all(uses[name][0].is_certain for name in names) and not has_steps:
        return []
    footprints = {name: Footprint(values[name]) for name in names}
    changes_midway = has_steps and (effect is Effect.WRITES or _stores(template))
    held = set()
    for index, name in enumerate(names):
        footprint = footprints[name]
        if not _can_stay(values[name], uses[name], footprint, changes_midway):
            held.add(name)
        for later in names[index + 1 :]:
            if name in order and later in order and footprint.conflicts_with(footprints[later]):
                is_in_order = name not in order[order.index(later) :]
                if not is_in_order:
                    held.add(name)
    for index in reversed(range(len(names))):
        overtaking = [footprints[later] for later in names[index + 1 :] if later in held]
        if any(footprints[names[index]].conflicts_with(later) for later in overtaking):
            held.add(names[index])
    return [name for name in names if name in held]


def _stores(template: Template) -> bool:
    return any(use.is_assigned for use in template.uses) or any(
        isinstance(found, ast.Subscript | ast.Attribute) and not isinstance(found.ctx, ast.Load)
        for statement in template.body
        for found in ast.walk(statement)
    )


def _can_stay(
    value: core.Expr, uses: list[Use], footprint: Footprint, changes_midway: bool
) -> bool:
    if not uses:
        return footprint.effect is not Effect.WRITES and not footprint.assigned
    if isinstance(value, core.Lambda):
        if all(use.is_called for use in uses):
            return can_inline(value, is_iterated=True) and len(uses) <= 2
        return len(uses) == 1
    if effects.is_trivial(value):
        return True
    if changes_midway and footprint.effect is not Effect.NONE:
        return False
    return (len(uses) == 1 and uses[0].is_certain) or effects.is_cheap(value)
