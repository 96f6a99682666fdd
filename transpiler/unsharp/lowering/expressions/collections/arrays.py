"""Arrays, collection expressions and collection initializers."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import Kind, collection_kind, item_type, library_name
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready, value_rule
from unsharp.lowering.expressions.collections import covariance, empty_grids, indices, sequences
from unsharp.lowering.expressions.storage import places
from unsharp.lowering.values import (
    comprehensions,
    containers,
    copies,
    defaults,
    empty_arrays,
    exceptions,
)
from unsharp.model import bound, types
from unsharp.model.symbols import Method, TypeKind
from unsharp.model.types import ArrayType, Type
from unsharp.tree import clone

_OPTIONS = ("capacity", "comparer")


@value_rule(bound.ArrayElement)
def _element(ctx: Context, node: bound.ArrayElement) -> core.Expr:
    value = ctx.value(node.receiver)
    for index in node.indices:
        value = indices.element(ctx, node, value, node.receiver, index)
    return value


def store(
    ctx: Context, target: bound.ArrayElement | bound.IndexedFromRange, value: core.Expr
) -> list[core.Stmt]:
    statements: list[core.Stmt] = []
    is_list = collection_kind(target.receiver.type) is Kind.LIST
    if isinstance(target, bound.IndexedFromRange) and not is_list:
        place = indices.through_members(ctx, target, statements)
        return statements + places.store(ctx, place, value)
    element = ctx.value(target)
    if covariance.may_be_refused(ctx, target.receiver.type) and isinstance(element, core.Subscript):
        element.value = build.reusable(element.value, "items", statements)
        value = build.call("fitting", clone(element.value), value)
    if isinstance(element, core.Sequence):
        statements, element = element.statements, element.value
    return [*statements, build.assign(element, value)]


@value_rule(bound.NewArray)
def _new_array(ctx: Context, node: bound.NewArray) -> core.Expr:
    if [size.constant for size in node.sizes] == [0]:
        return build.display("list")
    item = item_type(node.type)
    sizes = {f"size{axis}": _size(ctx, node, size) for axis, size in enumerate(node.sizes)}
    *outer, inner = (f"{{{name}}}" for name in sizes)
    fill = defaults.default_value(ctx, item)
    if copies.needs_copy(ctx, item):
        template, outer, fill = "{fill}()", [*outer, inner], build.lambda_([], fill)
    else:
        template = f"[{{fill}}] * {inner}"
    for size in reversed(outer):
        template = f"[{template} for _ in range({size})]"
    if len(sizes) > 1 and node in ctx.plan(empty_grids.maybe_empty):
        template = f"sized_grid({template}, {', '.join(f'{{{name}}}' for name in sizes)})"
    return py(template, **sizes, fill=fill)


def _size(ctx: Context, node: bound.NewArray, size: bound.Expr) -> core.Expr:
    is_plain = indices.is_never_negative(ctx, size) or exceptions.may_skip_check(
        ctx, node, "System.OverflowException"
    )
    return ctx.value(size) if is_plain else build.call("array_size", ctx.value(size))


@value_rule(bound.Collection)
def _collection(ctx: Context, node: bound.Collection) -> core.Expr:
    if types.user_definition(node.type) and types.kind_of(node.type) is not TypeKind.INTERFACE:
        return _users_collection(ctx, node)
    is_literal = node.is_params or node.span.text.startswith("[")
    if is_literal and not node.items and isinstance(node.type, ArrayType):
        return empty_arrays.shared(ctx, node.type)
    constants: dict[bound.Expr, core.Expr] = {}  # The equal numbers of a table are one node.
    items = []
    for item in node.items:
        lower = Context.value if isinstance(item, bound.Spread) else copies.stored_value
        items.append(constants.get(item) or lower(ctx, item))
        if isinstance(items[-1], core.Constant):
            constants[item] = items[-1]
    match items:
        case [core.Starred(only)]:
            return containers.create(ctx, node, only)
    return containers.create(ctx, node, build.display("list", *items))


@value_rule(bound.Spread)
def _spread(ctx: Context, node: bound.Spread) -> core.Expr:
    return core.Starred(_spread_items(ctx, node))


def _spread_items(ctx: Context, node: bound.Spread) -> core.Expr:
    items = sequences.iterable(ctx, node.value)
    if isinstance(node.item, bound.Placeholder):
        return containers.copied(ctx, items, node.item.type)
    loop = comprehensions.Loop(items)
    ctx.subjects[node.subject] = loop.share()
    return loop.giving(ctx.value(node.item)).items()


def _users_collection(ctx: Context, node: bound.Collection) -> core.Expr:
    """One that has a spread. It is made with its constructor, and filled with its `Add`."""
    constructor = _method(node.type, ".ctor", 0)
    add = _method(node.type, "Add", 1)
    if add is None:
        return untranslated.untranslated(ctx, node.span, "a collection expression of this type")
    statements: list[core.Stmt] = []
    created = ctx.value(bound.New(constructor and constructor[0], [], type=node.type))
    held = build.hold(created, build.name_for(created), statements)

    def added(value: bound.Expr) -> list[core.Stmt]:
        receiver = ready(core.Name(held.variable), node.type)
        argument = bound.Argument(value, add[0].parameters[0])
        return ctx.effect(bound.Call(receiver, *add, [argument], type=add[0].type))

    for item in node.items:
        if isinstance(item, bound.Spread):
            each = build.temporary("item")
            body = added(ready(core.Name(each.variable), item.item.type))
            statements.append(core.For(_spread_items(ctx, item), each, body))
        else:
            statements += added(item)
    return build.sequence(statements, core.Name(held.variable))


def _method(type_: Type, name: str, arity: int) -> tuple[Method, Type] | None:
    for owner in types.supertypes(type_):
        for member in owner.definition.named(name):
            if isinstance(member, Method) and len(member.parameters) == arity:
                return member, owner
    return None


def initialized(ctx: Context, node: bound.Initialized) -> core.Expr | None:
    """A collection initializer as a display, when it only fills a new library collection."""
    new = node.value
    kind = collection_kind(node.type)
    if not (isinstance(new, bound.New) and library_name(node.type)) or kind is Kind.NONE:
        return None
    options = {argument.parameter.name: argument.value for argument in new.arguments}
    rows = [_row(step, node.subject, kind) for step in node.steps]
    if any(name not in _OPTIONS for name in options) or not all(rows):
        return None
    if kind is Kind.DICT and not _has_distinct_keys(ctx, node, rows, "comparer" in options):
        return None
    values = [[copies.stored_value(ctx, value) for value in row] for row in rows]
    if kind is Kind.DICT:
        items = build.display("dict", *(core.Pair(key, value) for key, value in values))
    else:
        items = build.display("list", *(value for (value,) in values))
    statements = ctx.effect(options["capacity"]) if _has_work(options.get("capacity")) else []
    return build.sequence(statements, containers.create(ctx, node, items, options.get("comparer")))


def _has_work(capacity: bound.Expr | None) -> bool:
    return isinstance(capacity, bound.Call | bound.Assign | bound.CompoundAssign)


def _row(step: bound.Expr, subject: object, kind: Kind) -> list[bound.Expr]:
    """The item, or the key and the value, that a step adds; empty if it does anything else."""
    match step:
        case bound.Call(bound.Placeholder(key), Method(name="Add", is_library=True), _, arguments):
            row = [argument.value for argument in arguments]
        case bound.Assign(
            bound.PropertyAccess(bound.Placeholder(key), arguments=[argument]), value
        ):
            row = [argument.value, value]
        case _:
            return []
    return row if key is subject and len(row) == (2 if kind is Kind.DICT else 1) else []


def _has_distinct_keys(
    ctx: Context, node: bound.Initialized, rows: list[list[bound.Expr]], has_comparer: bool
) -> bool:
    """`Add` refuses a key that a display would overwrite."""
    if not any(isinstance(step, bound.Call) for step in node.steps):
        return True
    constants = [key.constant for key, _ in rows if key.constant is not None]
    if len(set(constants)) < len(constants):
        return False
    is_known = len(constants) == len(rows) and not has_comparer
    return is_known or exceptions.may_skip_check(ctx, node, "System.ArgumentException")


def rank(type_: Type) -> int:
    return type_.rank if isinstance(type_, ArrayType) else 1
