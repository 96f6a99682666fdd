"""A collection as something to loop over, to measure, or to pass as one of its interfaces."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections import laziness
from unsharp.flow.collections.collection_changes import Change, changes_during
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    is_text_span,
    item_type,
    library_name,
)
from unsharp.flow.graph.uses import library_use
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.reification.held_containers import NOT_ITERATED_AS_IS
from unsharp.flow.storage.captures import is_stored_to
from unsharp.flow.values.destinations import Destinations
from unsharp.flow.values.places import is_same_place
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.expressions.collections import covariance, queries
from unsharp.lowering.values import comprehensions, exceptions, held
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.program import Program
from unsharp.model.types import Type
from unsharp.representation.pairs import (
    pairs_need_a_class,
    takes_pairs_apart,
)
from unsharp.tree import walk

_NO_VERSION = ("Array", "ImmutableArray", "ImmutableList", "ReadOnlySpan", "Span", "IGrouping")
_NOT_FOR_USERS_CLASSES = ("IDictionary", "IList", "IReadOnlyDictionary", "IReadOnlySet", "ISet")
_CHANGEABLE = ("ICollection", "IDictionary", "IList")

_SNAPSHOTS = ("ConcurrentBag", "ConcurrentDictionary", "ConcurrentQueue", "ConcurrentStack")


def iterable(ctx: Context, expr: bound.Expr, loop: bound.ForEach | None = None) -> core.Expr:
    """What gives the items of `expr` in their order, for one enumeration that starts now."""
    loop = loop or laziness.streaming_loop(ctx.program, expr)
    source = underlying(expr)
    if laziness.is_query(source):
        return queries.stream(ctx, source)
    value = _argument(ctx, source)
    if is_keys_view(source):
        value = _without_keys_call(value)
    elif asked := held.items(ctx, value, source.type):
        return asked
    items = _items(value, source.type)
    if loop:
        items = _guarded(ctx, items, source, loop)
    is_taken_apart = loop and loop.source is expr and takes_pairs_apart(ctx.program, loop)
    is_dictionary = collection_kind(source.type) is Kind.DICT
    return as_pairs(ctx, items) if is_dictionary and not is_taken_apart else items


def as_pairs(ctx: Context, tuples: core.Expr) -> core.Expr:
    """The tuples as values of `KeyValuePair`."""
    return (
        py("map(KeyValuePair, {tuples})", tuples=tuples) if ctx.fact(pairs_need_a_class) else tuples
    )


def _argument(ctx: Context, source: bound.Expr) -> core.Expr:
    value, taker = ctx.value(source), ctx.fact(Destinations).taker(source)
    if taker and may_be_refused_as_null(ctx, taker[0], source) and not _fails_alike(ctx, taker[0]):
        value = build.call("checked_argument", value, build.constant(taker[1].parameter.name))
        value.type = source.type
    return value


def _fails_alike(ctx: Context, call: bound.Call | bound.New) -> bool:
    """Whether it is enough that Python cannot loop over None. `chain` would find that out late."""
    use = library_use(call)
    has_function = any(bound.delegate_signature(a.value.type) for a in call.arguments)
    is_prompt = use is not None and (has_function or not use.contract.is_lazy)
    return is_prompt and exceptions.may_leave_to_python(ctx, call, "System.ArgumentNullException")


def may_be_refused_as_null(ctx: Context, call: bound.Expr, argument: bound.Expr) -> bool:
    if not ctx.fact(Nullness).may_be_null(argument):
        return False
    return not exceptions.may_skip_check(ctx, call, "System.ArgumentNullException")


def underlying(expr: bound.Expr) -> bound.Expr:
    """Without the conversions to an interface, even those that are written out."""
    expr = unconverted(expr)
    while isinstance(expr, bound.Convert) and expr.kind is bound.ConversionKind.UPCAST:
        if collection_kind(expr.operand.type) is Kind.NONE:
            break
        expr = unconverted(expr.operand)
    return expr


def is_keys_view(expr: bound.Expr) -> bool:
    return isinstance(expr, bound.PropertyAccess) and (
        expr.member.is_library and expr.member.name == "Keys"
    )


def _without_keys_call(value: core.Expr) -> core.Expr:
    match value:
        case core.Call(core.Attribute(mapping, "keys"), []):
            mapping.type = value.type
            return mapping
    return value


def _items(value: core.Expr, type_: Type) -> core.Expr:
    for base in types.supertypes(type_):
        if base.definition.table and base.definition.table.items:
            return py(base.definition.table.items, value=value)
    match collection_kind(type_):
        case Kind.DICT:
            return py("{self}.items()", self=value)
        case Kind.STACK:
            return py("reversed({self})", self=value)
        case Kind.GRID if isinstance(type_, types.ArrayType):
            return flattened(value, type_.rank)
    return value


def flattened(grid: core.Expr, rank: int) -> core.Expr:
    if rank == 2:
        return py("(item for row in {grid} for item in row)", grid=grid)
    return flattened(py("chain.from_iterable({grid})", grid=grid), rank - 1)


def _guarded(ctx: Context, items: core.Expr, source: bound.Expr, loop: bound.ForEach) -> core.Expr:
    """.NET lets a loop remove from a dictionary or a set, and nothing else; Python differs."""
    is_view = isinstance(source, bound.PropertyAccess) and source.member.is_library
    owner = source.receiver if is_view and isinstance(source, bound.PropertyAccess) else None
    owner = owner if owner and collection_kind(owner.type) is Kind.DICT else source
    name = library_name(owner.type)
    kind = collection_kind(owner.type)
    is_fixed = isinstance(owner.type, types.ArrayType) or name in _NO_VERSION
    if is_fixed or kind in (Kind.TEXT, Kind.SEQUENCE, Kind.NONE):
        return items
    change = changes_during(ctx.program, loop, owner)
    if change is Change.NONE:
        return items
    if name.startswith("Sorted"):
        kind, change = Kind.SIZED, Change.POSSIBLE if change is Change.POSSIBLE else Change.CERTAIN
    if name in _SNAPSHOTS or change is Change.REMOVES_CURRENT:
        return py("list({items})", items=items)
    if kind in (Kind.DICT, Kind.SET) and change is Change.REMOVES:
        return _watching("remaining", items)
    is_wanted = change is Change.CERTAIN or not exceptions.may_skip_check(
        ctx, loop, "System.InvalidOperationException"
    )
    if not is_wanted:
        return items
    if change is Change.CERTAIN and kind is Kind.LIST and _stores_into(ctx, loop, owner):
        why = "storing a value that the list already has there does not end the loop"
        untranslated.may_differ(ctx, loop.source.span, "changing a list in its own loop", why)
    return _watching("remaining" if kind in (Kind.DICT, Kind.SET) else "unchanged", items)


def _stores_into(ctx: Context, loop: bound.ForEach, items: bound.Expr) -> bool:
    uses = (found for found in walk(loop.body) if isinstance(found, bound.PropertyAccess))
    return any(
        is_same_place(use.receiver, items) and is_stored_to(ctx.program, use) for use in uses
    )


def _watching(guard: str, items: core.Expr) -> core.Expr:
    match items:
        case core.Call(core.Global("reversed"), [stack]):
            return py("unchanged({stack}, reversed)", stack=stack)
        case core.Call(core.Attribute(mapping, "items"), []):
            return py(f"((key, {{table}}[key]) for key in {guard}({{table}}))", table=mapping)
        case core.Call(core.Attribute(mapping, "values"), []):
            return py(f"({{table}}[key] for key in {guard}({{table}}))", table=mapping)
    return build.call(guard, items)


def upcast(ctx: Context, node: bound.Convert) -> core.Expr:
    """An UPCAST or a SPAN conversion."""
    operand = node.operand
    kind, wanted = collection_kind(operand.type), collection_kind(node.type)
    value = ctx.value(operand)
    covariance.warn_of_unchecked_uses(ctx, node)
    if is_text_span(node.type) and kind is not Kind.TEXT:
        return py('"".join({chars})', chars=value)
    table = node.type.definition.table if isinstance(node.type, types.NamedType) else None
    if held.is_adapted_late(ctx, operand.type) or (table and table.items):
        return value
    if kind is not Kind.DICT and _items_need_conversion(operand.type, node.type):
        item = item_type(operand.type)
        return queries.lazy(
            value, lambda source: _each_as_items(_items(source, operand.type), item)
        )
    if kind is Kind.SEQUENCE and library_name(node.type) in _NOT_FOR_USERS_CLASSES:
        why = f"the class needs the methods of Python's own {wanted.name.lower()}"
        untranslated.may_differ(ctx, node.span, f"using a {operand.type} as {node.type}", why)
    if isinstance(operand.type, types.ArrayType) and library_name(node.type) in _CHANGEABLE:
        return read_only(ctx, node, value, is_settable=True)
    if kind is Kind.LIST and node in ctx.plan(covariance.watched_conversions):
        return covariance.widened(ctx, value, operand.type)
    if wanted not in (Kind.SEQUENCE, Kind.SIZED) or kind not in NOT_ITERATED_AS_IS:
        return value
    if kind is Kind.DICT and wanted is Kind.SEQUENCE and ctx.fact(pairs_need_a_class):
        return queries.lazy(value, lambda mapping: as_pairs(ctx, _items(mapping, operand.type)))
    if kind is Kind.DICT:
        is_changed = wanted is Kind.SIZED and ctx.fact(_changes_through_interfaces)
        return build.call("Entries", value) if is_changed else _items(value, operand.type)
    is_prompt = ctx.fact(laziness.Fates).of(node).is_prompt
    if wanted is Kind.SEQUENCE and is_prompt:
        return _items(value, operand.type)
    if kind is Kind.STACK:
        return py("TopDown({stack})", stack=value)
    return queries.lazy(value, lambda grid: _items(grid, operand.type))


def _items_need_conversion(source: Type, target: Type) -> bool:
    """Whether covariance makes sequences of dictionaries, stacks or grids."""
    is_widened = laziness.is_sequence_interface(target) and laziness.is_sequence_interface(
        item_type(target)
    )
    return is_widened and collection_kind(item_type(source)) in NOT_ITERATED_AS_IS


def _each_as_items(collections: core.Expr, type_: Type) -> core.Expr:
    loop = comprehensions.Loop(collections)
    return loop.giving(comprehensions.collected(_items(loop.share(), type_))).items()


def read_only(
    ctx: Context, node: bound.Expr, items: core.Expr, is_settable: bool = False
) -> core.Expr:
    """The collection itself, unless the program may count on a change of it being refused."""
    is_plain = not ctx.fact(_changes_through_interfaces) or exceptions.may_skip_check(
        ctx, node, "System.NotSupportedException"
    )
    return items if is_plain else build.call("FixedSize" if is_settable else "ReadOnly", items)


def _changes_through_interfaces(program: Program) -> bool:
    calls = (call for call in program.nodes(bound.Call) if library_name(call.owner) in _CHANGEABLE)
    items = (p for p in program.nodes(bound.PropertyAccess) if library_name(p.owner) in _CHANGEABLE)
    return any(call.method.entry and call.method.entry.changes for call in calls) or any(
        is_stored_to(program, item) for item in items
    )


def length(ctx: Context, expr: bound.Expr) -> core.Expr:
    source = underlying(expr)
    value = _argument(ctx, source)
    if isinstance(source.type, types.ArrayType) and source.type.rank > 1:
        rows = value
        for _ in range(source.type.rank - 2):
            rows = py("chain.from_iterable({grid})", grid=rows)
        return py("sum(len(row) for row in {rows})", rows=rows)
    match value:
        case core.Call(core.Attribute(mapping, "keys" | "values"), []) if isinstance(
            source, bound.PropertyAccess
        ):
            value = mapping
    return build.call("len", value)


def truth(ctx: Context, node: bound.Expr, test: core.Expr) -> core.Expr:
    """`items` for `len(items) > 0`, and `not items` for `len(items) == 0`."""
    match test:
        case core.Compare(
            [core.Call(core.Global("len"), [items]), core.Constant(limit)], [operator]
        ):
            is_filled = (operator, limit) in ((">", 0), ("!=", 0), (">=", 1))
            is_empty = (operator, limit) in (("==", 0), ("<=", 0), ("<", 1))
            if (is_filled or is_empty) and _null_may_pass(ctx, node):
                return build.call("bool", items) if is_filled else core.Unary("not", items)
    return test


def _null_may_pass(ctx: Context, node: bound.Expr) -> bool:
    """`len(None)` fails, as .NET does, and `not None` does not."""
    size = node.left if isinstance(node, bound.Binary) else node
    measured = size.receiver if isinstance(size, bound.PropertyAccess | bound.Call) else None
    if measured is None and isinstance(size, bound.Call) and size.arguments:
        measured = unconverted(size.arguments[0].value)
    if measured and ctx.fact(Nullness).is_never_null(measured):
        return True
    errors = ("System.NullReferenceException", "System.ArgumentNullException")
    return exceptions.may_skip_check(ctx, node, *errors)
