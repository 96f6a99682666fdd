"""`=`, compound assignment, `++` and `--`."""

from __future__ import annotations

from functools import partial

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates.inlining import substitute
from unsharp.flow.storage.effects import Effects
from unsharp.lowering.context import Context, effect_rule, ready, value_rule
from unsharp.lowering.exception_kinds import INDEX, KEY_NOT_FOUND, NULL_REFERENCE, OUT_OF_RANGE
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.expressions.storage import places, results
from unsharp.lowering.values import copies, exceptions
from unsharp.model import bound
from unsharp.model.symbols import Event
from unsharp.tree import children, clone, walk

_FAULTS_OF_A_PLACE = (NULL_REFERENCE, INDEX, OUT_OF_RANGE, KEY_NOT_FOUND)


@effect_rule(bound.Assign)
def _assign(ctx: Context, assignment: bound.Assign) -> list[core.Stmt]:
    place, value = assignment.target, assignment.value
    if isinstance(value, bound.RefOf) and isinstance(place, bound.VariableUse):
        return [build.assign(core.Name(ctx.variable(place.variable)), ctx.value(value))]
    if chained := _chain(ctx, assignment):
        return [chained]
    if results.branches(value):
        statements: list[core.Stmt] = []
        can_wait = _can_wait_for_test(ctx, place, value)
        pinned = place if can_wait else places.pin(ctx, place, statements, [value])
        return statements + results.deliver(ctx, value, lambda v: places.store(ctx, pinned, v))
    stored = places.store(ctx, place, results.kept(ctx, value))
    match stored:
        case [core.Assign([core.Attribute(holder) | core.Subscript(holder)], given) as only]:
            if given and not isinstance(holder, core.Name) and effects.conflict(holder, given):
                only.may_find_target_last = _stays_put(ctx, assignment)
    return stored


def _stays_put(ctx: Context, assignment: bound.Assign) -> bool:
    """Whether nothing that the value calls can change the way to the place."""
    parts = (p.value if isinstance(p, bound.Argument) else p for p in children(assignment.target))
    may_change = partial(ctx.fact(Effects).may_change, [assignment.value])
    if any(not isinstance(part, bound.Expr) or may_change(part) for part in parts):
        return False
    return exceptions.may_skip_check(ctx, assignment, *_FAULTS_OF_A_PLACE)


def _can_wait_for_test(ctx: Context, place: bound.Expr, value: bound.Expr) -> bool:
    """Whether each branch may evaluate the place itself: `c[k++] = x < y ? a[i++] : b[j++]`."""
    if not isinstance(value, bound.Conditional) or not isinstance(place, bound.ArrayElement):
        return False
    parts = [place.receiver, *place.indices]
    return not (
        results.branches(value.when_true)
        or results.branches(value.when_false)
        or ctx.fact(Effects).may_change(parts, value.condition)
        or any(isinstance(part, bound.Call) for part in walk(*parts))
    )


def _chain(ctx: Context, assignment: bound.Assign) -> core.Stmt | None:
    """`a = b = value`, where it cannot show that Python assigns from the left."""
    links = [assignment]
    while isinstance(links[-1].value, bound.Assign):
        links.append(links[-1].value)
    if len(links) == 1 or copies.needs_copy(ctx, assignment.type):
        return None
    targets: list[core.Expr] = []
    for link in links:
        target = places.target(ctx, link.target)
        if target is None or not effects.is_cheap(target):
            return None
        targets.append(target)
    names = {target.variable for target in targets if isinstance(target, core.Name)}
    attributes = {target.name for target in targets if isinstance(target, core.Attribute)}
    for part in (part for target in targets for part in walk(target) if part is not target):
        if isinstance(part, core.Name) and part.variable in names:
            return None
        if isinstance(part, core.Attribute) and part.name in attributes:
            return None
    return core.Assign(targets, ctx.value(links[-1].value))


@value_rule(bound.Assign)
def _assigned_value(ctx: Context, assignment: bound.Assign) -> core.Expr:
    place = assignment.target
    if isinstance(assignment.value, bound.RefOf):
        return build.sequence(_assign(ctx, assignment), ctx.value(place))
    statements: list[core.Stmt] = []
    place = places.pin(ctx, place, statements, [assignment.value])
    return _stored_and_kept(ctx, place, results.kept(ctx, assignment.value), statements)


def _stored_and_kept(
    ctx: Context, place: bound.Expr, value: core.Expr, statements: list[core.Stmt]
) -> core.Expr:
    target = places.target(ctx, place)
    if isinstance(target, core.Name):
        return build.sequence(statements, core.Walrus(value, target))
    if not isinstance(value, core.Constant):
        value = build.hold(value, build.name_for(target or value), statements)
    return build.sequence(statements + places.store(ctx, place, clone(value)), value)


@effect_rule(bound.CompoundAssign)
def _update(ctx: Context, update: bound.CompoundAssign) -> list[core.Stmt]:
    place = update.target
    if _is_event(place) and (subscription := members.subscribe(ctx, update)):
        return build.evaluate(subscription)
    statements: list[core.Stmt] = []
    if update.operator == "??":
        place = places.pin(ctx, place, statements, [update.value])
        return [*statements, _fill_if_null(ctx, update, place)]
    old, new = _new_value(ctx, update)
    target = places.target(ctx, place)
    if target and (augmented := _augmented(target, old, new)):
        return [augmented]
    place = places.pin(ctx, place, statements, [update.value])
    new = _applied(new, old, ctx.value(place), statements)
    return statements + places.store(ctx, place, new)


def _is_event(place: bound.Expr) -> bool:
    return isinstance(place, bound.FieldAccess) and isinstance(place.member, Event)


def _fill_if_null(ctx: Context, update: bound.CompoundAssign, place: bound.Expr) -> core.If:
    given = update.value.right if isinstance(update.value, bound.Coalesce) else update.value
    body = results.deliver(ctx, given, lambda value: places.store(ctx, place, value))
    return core.If(build.is_none(ctx.value(place)), body)


def _new_value(ctx: Context, update: bound.CompoundAssign) -> tuple[core.Name, core.Expr]:
    """The new value, in terms of a name that stands for the old one."""
    old = ctx.subjects[update.subject] = build.temporary("previous")
    old.type = update.target.type
    return old, ctx.value(update.value)


def _applied(
    new: core.Expr, old: core.Name, current: core.Expr, statements: list[core.Stmt]
) -> core.Expr:
    names = (part for part in walk(new) if isinstance(part, core.Name | core.Sequence))
    is_read_once = effects.mentions(old.variable, new) == 1
    is_read_first = is_read_once and _is(next(names), old)
    is_repeatable = effects.is_cheap(current) and not effects.conflict(current, new)
    if is_read_first or is_repeatable:
        return substitute(new, {old.variable: current})
    statements.append(build.assign(clone(old), current))
    return new


def _augmented(target: core.Expr, old: core.Name, new: core.Expr) -> core.Stmt | None:
    match new:
        case core.Binary(left, operator, right) if _is(left, old):
            pass
        case core.FString([core.Formatted(left, "", ""), *rest]) if _is(left, old) and rest:
            is_plain = len(rest) == 1 and isinstance(rest[0], core.Constant)
            operator, right = "+", rest[0] if is_plain else core.FString(rest)
        case _:
            return None
    has_statements = any(isinstance(part, core.Sequence) for part in walk(right))
    if effects.mentions(old.variable, right) or (
        has_statements and effects.conflict(target, right)
    ):
        return None
    return core.AugmentedAssign(target, operator, right)


def _is(value: core.Expr, name: core.Name) -> bool:
    return isinstance(value, core.Name) and value.variable is name.variable


@value_rule(bound.CompoundAssign)
def _updated_value(ctx: Context, update: bound.CompoundAssign) -> core.Expr:
    if _is_event(update.target):
        return build.sequence(_update(ctx, update), build.constant(None))
    statements: list[core.Stmt] = []
    place = places.pin(ctx, update.target, statements, [update])
    current = ctx.value(place)
    is_plain = (
        effects.is_cheap(current)
        and places.target(ctx, place) is not None
        and members.gives_what_was_stored(ctx, place)
    )
    if update.operator == "??":
        if is_plain:
            return build.sequence([*statements, _fill_if_null(ctx, update, place)], current)
        held = build.hold(current, places.name_of(current), statements)
        fill = _fill_if_null(ctx, update, ready(held, place.type))
        fill.body += places.store(ctx, place, clone(held))
        return build.sequence([*statements, fill], held)
    old, new = _new_value(ctx, update)
    augmented = _augmented(clone(current), old, new) if is_plain else None
    if update.is_postfix:
        old.variable.name = f"previous_{places.name_of(current)}"
        statements.append(build.assign(clone(old), current))
        statements += [augmented] if augmented else places.store(ctx, place, new)
        return build.sequence(statements, old)
    if augmented:
        return build.sequence([*statements, augmented], current)
    return _stored_and_kept(ctx, place, _applied(new, old, current, statements), statements)
