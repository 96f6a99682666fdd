"""`foreach`, over a sequence or by the enumerator pattern."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import breaks, nested
from unsharp.flow.collections.collection_kinds import is_span
from unsharp.flow.collections.enumerators import Enumerators
from unsharp.flow.control.handlers import Handlers
from unsharp.flow.storage.captures import Captures
from unsharp.flow.storage.effects import Effects
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready
from unsharp.lowering.expressions.collections import sequences
from unsharp.lowering.expressions.storage import places, variables
from unsharp.lowering.statements import handling, jumps, resources
from unsharp.lowering.statements.loops import loop_rule
from unsharp.lowering.values import copies
from unsharp.model import bound
from unsharp.model.symbols import Field, Local, Member, Method, Property
from unsharp.model.types import BOOL, Type, find_supertype, substitute, supertypes, user_definition
from unsharp.tree import walk


@loop_rule(bound.ForEach)
def _foreach(ctx: Context, loop: bound.ForEach) -> list[core.Stmt]:
    method = loop.get_enumerator
    if method and user_definition(method.type) and not loop.is_await:
        return _by_pattern(ctx, loop, method)
    if is_span(loop.source.type) and [local.ref_kind for local in _declared(loop)] == ["ref"]:
        return _by_reference(ctx, loop)
    if method and method.extends:
        source = ctx.value(_enumerator_of(loop, method))
    else:
        source = sequences.iterable(ctx, loop.source, loop)
    target, binding = _item_target(ctx, loop)
    with jumps.in_loop(ctx):
        body = ctx.statements(loop.body)
    result = core.For(source, target, [*binding, *body], is_async=loop.is_await)
    return [_disposing(ctx, loop, result)]


def _by_reference(ctx: Context, loop: bound.ForEach) -> list[core.Stmt]:
    """The variable of a `foreach (ref ...)` is the element itself."""
    statements: list[core.Stmt] = []
    span, index = build.hold(ctx.value(loop.source), "span", statements), build.temporary("i")
    ctx.subjects[_declared(loop)[0]] = core.Subscript(span, index)
    with jumps.in_loop(ctx):
        body = ctx.statements(loop.body)
    return [*statements, core.For(build.call("range", build.call("len", span)), index, body)]


def _disposing(ctx: Context, loop: bound.ForEach, result: core.For) -> core.Stmt:
    """A loop that may stop early closes its iterator, so that a `finally` in it runs on time."""
    if not ctx.fact(Enumerators).may_need_disposal(loop.source):
        return result
    leaves = (core.Return, core.Goto, core.Raise)
    stops_early = breaks(result.body) or any(isinstance(s, leaves) for s in nested(result.body))
    if not (stops_early or loop in ctx.fact(Handlers).guarded_from_afar or ctx.options.exact):
        return result
    iterator = build.temporary("iterator")
    if loop.is_await:
        opened = build.call("aclosing", result.source)
    else:
        opened = build.call("iterating", result.source)
    result.source = iterator
    return core.With(
        [core.WithItem(opened, iterator)], handling.protected(ctx, [result]), is_async=loop.is_await
    )


def _declared(loop: bound.ForEach) -> list[Local]:
    uses = (found for found in walk(loop.target) if isinstance(found, bound.VariableUse))
    return [use.variable for use in uses if isinstance(use.variable, Local)]


def _item_target(ctx: Context, loop: bound.ForEach) -> tuple[core.Expr, list[core.Stmt]]:
    """The target of the `for`, and the statements that open its body."""
    names = [variables.plain_name(ctx, local) for local in _declared(loop)]
    item = build.temporary("item")
    value = _item_value(ctx, loop, item)
    is_item_itself = isinstance(value, core.Name) and value.variable is item.variable
    if is_item_itself and all(names) and (target := places.target(ctx, loop.target)):
        return target, [core.Declare(name) for name in names if name]
    return item, _bind(ctx, loop, value)


def _item_value(ctx: Context, loop: bound.ForEach, item: core.Expr) -> core.Expr:
    ctx.subjects[loop.subject] = item
    if any(_needs_own_struct(ctx, loop, local) for local in _declared(loop)):
        return copies.stored_value(ctx, loop.item)
    return ctx.value(loop.item)


def _needs_own_struct(ctx: Context, loop: bound.ForEach, local: Local) -> bool:
    """Whether the variable's struct, or the element that it came from, may change meanwhile."""
    if local.ref_kind or not copies.needs_copy(ctx, local.type):
        return False
    if copies.is_mutated(ctx, local) or local in ctx.fact(Captures).captured:
        return True
    definition = user_definition(local.type)
    if definition is None:
        return True
    variable = bound.VariableUse(local, type=local.type)
    reads = (
        bound.FieldAccess(variable, member, local.type, type=member.type)
        if isinstance(member, Field)
        else bound.PropertyAccess(variable, member, local.type, type=member.type)
        for member in definition.members
        if isinstance(member, Field | Property) and not member.is_static
    )
    return any(ctx.fact(Effects).may_overwrite([loop.body], read) for read in reads)


def _bind(ctx: Context, loop: bound.ForEach, value: core.Expr) -> list[core.Stmt]:
    if isinstance(loop.target, bound.VariableUse):
        return variables.declare(ctx, _declared(loop)[0], value)
    return places.store(ctx, loop.target, value)


def _enumerator_of(loop: bound.ForEach, method: Method) -> bound.Call:
    owner = next((t for t in supertypes(loop.source.type) if t.definition is method.owner), None)
    type_ = substitute(method.type, owner.substitution) if owner else method.type
    if method.extends:
        argument = bound.Argument(loop.source, method.parameters[0])
        return bound.Call(None, method, owner, [argument], type=type_, span=loop.source.span)
    return bound.Call(loop.source, method, owner, [], type=type_, span=loop.source.span)


def _member(type_: Type, name: str) -> tuple[Member | None, Type]:
    found = (
        (member, owner)
        for owner in supertypes(type_)
        for member in owner.definition.named(name)
        if not member.explicit_interface
    )
    return next(found, (None, type_))


def _is_disposable(type_: Type) -> bool:
    definition = user_definition(type_)
    is_ref_struct = definition is not None and "ref" in definition.modifiers
    return is_ref_struct or find_supertype(type_, "System.IDisposable") is not None


def _by_pattern(ctx: Context, loop: bound.ForEach, method: Method) -> list[core.Stmt]:
    """The enumerator is of the program's own class, so its members are called as written."""
    start = _enumerator_of(loop, method)
    statements: list[core.Stmt] = []
    held = build.hold(ctx.value(start), "enumerator", statements)
    enumerator = ready(held, start.type)
    move_next, mover = _member(start.type, "MoveNext")
    current, holder = _member(start.type, "Current")
    if not (isinstance(move_next, Method) and isinstance(current, Property)):
        what = "a loop over an enumerator without 'MoveNext' and 'Current'"
        return build.evaluate(untranslated.untranslated(ctx, loop.span, what))
    moves = ctx.condition(bound.Call(enumerator, move_next, mover, [], type=BOOL))
    item = ctx.value(bound.PropertyAccess(enumerator, current, holder, type=current.type))
    opening: list[core.Stmt] = []
    if not isinstance(loop.item, bound.Placeholder):
        item = build.hold(item, "item", opening)
    opening += _bind(ctx, loop, _item_value(ctx, loop, item))
    with jumps.in_loop(ctx):
        result: core.Stmt = core.While(moves, [*opening, *ctx.statements(loop.body)])
    if cleanup := resources.disposal(ctx, enumerator) if _is_disposable(start.type) else None:
        result = core.Try(handling.protected(ctx, [result]), finally_=cleanup)
    return [*statements, result]
