"""Tuples and deconstruction."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.flow.storage.references import References
from unsharp.lowering.context import Context, effect_rule, ready, value_rule
from unsharp.lowering.expressions.invocation import members
from unsharp.lowering.expressions.storage import places, results, variables
from unsharp.lowering.values import copies
from unsharp.model import bound
from unsharp.model.symbols import Field, Method, Property
from unsharp.model.types import TupleType, Type, own_type
from unsharp.tree import clone


@value_rule(bound.TupleLiteral)
def _literal(ctx: Context, literal: bound.TupleLiteral) -> core.Expr:
    return core.Display("tuple", [results.kept(ctx, item) for item in literal.items])


@value_rule(bound.TupleElement)
def _element(ctx: Context, element: bound.TupleElement) -> core.Expr:
    return build.element(ctx.value(element.receiver), element.index, _element_name(ctx, element))


def _element_name(ctx: Context, element: bound.TupleElement) -> str | None:
    whole = element.receiver.type
    name = whole.names[element.index] if isinstance(whole, TupleType) and whole.names else None
    return name and ctx.spell(name)


def store_element(ctx: Context, element: bound.TupleElement, value: core.Expr) -> list[core.Stmt]:
    """A Python tuple cannot change, so the place that holds it gets a new one."""
    statements: list[core.Stmt] = []
    whole = places.pin(ctx, element.receiver, statements, None if effects.writes(value) else [])
    assert isinstance(whole.type, TupleType)
    if effects.writes(value):
        value = build.hold(value, _element_name(ctx, element) or "value", statements)
    items = [
        value if index == element.index else build.element(ctx.value(whole), index)
        for index in range(len(whole.type.elements))
    ]
    return statements + places.store(ctx, whole, core.Display("tuple", items))


@effect_rule(bound.Deconstruct)
def _deconstruct(ctx: Context, node: bound.Deconstruct) -> list[core.Stmt]:
    statements: list[core.Stmt] = []
    parts = places.pin(ctx, node.target, statements, [node])
    assert isinstance(parts, bound.Parts)
    if results.branches(node.value) and unpacking_target(ctx, parts):
        return statements + results.deliver(ctx, node.value, lambda v: store_parts(ctx, parts, v))
    is_fresh = isinstance(node.value, bound.TupleLiteral)
    return statements + store_parts(ctx, parts, ctx.value(node.value), is_fresh)


@value_rule(bound.Deconstruct)
def _deconstructed_value(ctx: Context, node: bound.Deconstruct) -> core.Expr:
    return build.sequence(_deconstruct(ctx, node), _read_back(ctx, node.target))


def _read_back(ctx: Context, place: bound.Expr) -> core.Expr:
    if isinstance(place, bound.Parts):
        return core.Display("tuple", [_read_back(ctx, item) for item in place.items])
    return build.constant(None) if isinstance(place, bound.Discard) else ctx.value(place)


def unpacking_target(ctx: Context, parts: bound.Parts) -> core.Expr | None:
    """The target that takes a Python tuple apart, if nothing need be done to its items."""
    targets = _targets(ctx, parts, is_fresh=False) if is_python_tuple(parts.method) else None
    return None if targets is None else core.Display("tuple", targets)


def is_python_tuple(deconstruct: Method | None) -> bool:
    if deconstruct is None or deconstruct.owner is None:
        return deconstruct is None
    return deconstruct.is_library and deconstruct.owner.name.startswith(("Tuple", "KeyValuePair"))


def _targets(ctx: Context, parts: bound.Parts, is_fresh: bool) -> list[core.Expr] | None:
    targets = []
    for index, item in enumerate(parts.items):
        converted = _converted(ctx, parts, index, build.temporary("item"), is_fresh)
        target = places.target(ctx, item)
        if target is None or not isinstance(converted, core.Name):
            return None
        targets.append(target)
    return targets


def _converted(
    ctx: Context, parts: bound.Parts, index: int, value: core.Expr, is_fresh: bool
) -> core.Expr:
    item_type = value.type = parts.item_types[index]
    if isinstance(parts.items[index], bound.Discard | bound.Parts):
        return value
    if not is_fresh and copies.needs_copy(ctx, item_type):
        value = build.call("copy", value)
    if not parts.conversions:
        return value
    ctx.subjects[parts.subject] = value
    return ctx.value(parts.conversions[index])


def store_parts(
    ctx: Context, parts: bound.Parts, value: core.Expr, is_fresh: bool = False
) -> list[core.Stmt]:
    """`is_fresh` says that the structs among the items are already copies."""
    statements: list[core.Stmt] = []
    if parts.method and not is_python_tuple(parts.method):
        value = deconstructed(ctx, value, parts.method, parts.item_types, statements)
    if (targets := _targets(ctx, parts, is_fresh)) is not None:
        statements += _declarations(ctx, parts)
        return [*statements, build.assign(core.Display("tuple", targets), value)]
    held = [build.temporary(_name_of(ctx, item)) for item in parts.items]
    statements.append(build.assign(core.Display("tuple", [*held]), value))
    for index, item in enumerate(parts.items):
        converted = _converted(ctx, parts, index, clone(held[index]), is_fresh)
        statements += places.store(ctx, item, converted)
    return statements


def _declarations(ctx: Context, place: bound.Expr) -> list[core.Stmt]:
    if isinstance(place, bound.Parts):
        return [statement for item in place.items for statement in _declarations(ctx, item)]
    if isinstance(place, bound.VariableUse) and place.declares:
        return variables.declare_inline(ctx, place.variable)
    return []


def _name_of(ctx: Context, place: bound.Expr) -> str:
    named = getattr(place, "variable", None) or getattr(place, "member", None)
    name = named.name.strip("_") if named and named.name.isidentifier() else "item"
    return "_" if isinstance(place, bound.Discard) else f"new_{ctx.spell(name)}"


def deconstructed(
    ctx: Context, value: core.Expr, method: Method, types: list[Type], statements: list[core.Stmt]
) -> core.Expr:
    """The tuple of what a `Deconstruct` method gives."""
    assert method.owner is not None
    source_type = value.type or own_type(method.owner)
    if positional := members.positional(method):
        source = ready(build.reusable(value, build.name_for(value), statements), source_type)
        pairs = zip(positional, types, strict=True)
        return core.Display("tuple", [ctx.value(member_of(source, *pair)) for pair in pairs])
    outs = [parameter for parameter in method.parameters if parameter.ref_kind == "out"]
    held = [build.temporary(ctx.spell(parameter.name)) for parameter in outs]
    arguments = [
        bound.Argument(ready(name, type_), parameter, "out")
        for name, type_, parameter in zip(held, types, outs, strict=True)
    ]
    whole, is_extension = ready(value, source_type), len(outs) < len(method.parameters)
    if is_extension:
        arguments.insert(0, bound.Argument(whole, method.parameters[0]))
    if ctx.fact(References).returned(method) != outs:
        statements += [build.assign(clone(name), build.constant(None)) for name in held]
    call = bound.Call(
        None if is_extension else whole, method, source_type, arguments, type=method.type
    )
    match lowered := ctx.effect(call):
        case [core.Assign([core.Display()], core.Expr() as returned)]:
            return returned
    statements += lowered
    return core.Display("tuple", [*held])


def member_of(source: bound.Expr, member: Property | Field, type_: Type) -> bound.Expr:
    if isinstance(member, Field):
        return bound.FieldAccess(source, member, source.type, type=type_)
    return bound.PropertyAccess(source, member, source.type, type=type_)
