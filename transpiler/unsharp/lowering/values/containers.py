"""Make a collection of a given type, with the container that keeps its order and its keys."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    is_text_span,
    item_type,
    library_name,
    tuple_parts,
)
from unsharp.lowering.context import Context
from unsharp.lowering.values import comprehensions, copies, equality, ordering
from unsharp.model import bound, types
from unsharp.model.symbols import Method, TypeDefinition
from unsharp.model.types import Type
from unsharp.representation.sets import SetOrder

_CLASSES = ("KeyedDict", "OrderedSet", "SortedDict", "SortedSet", "deque", "dict", "list", "set")


def create(
    ctx: Context, node: bound.Expr, items: core.Expr | None, comparer: bound.Expr | None = None
) -> core.Expr:
    """A new collection of the type of `node`. A dictionary's items are pairs, or a dict."""
    kind = collection_kind(node.type)
    if "Sorted" in library_name(node.type):
        key = ordering.comparer_key(ctx, key_type(node.type), comparer)
        name = "SortedSet" if kind is Kind.SET else "SortedDict"
        return build.call(name, *_given(items, key is not None), *ordering.sort_options(key))
    if kind in (Kind.SET, Kind.DICT):
        return _hashed(ctx, node, items, equality.comparer_for(ctx, key_type(node.type), comparer))
    if kind is Kind.QUEUE:
        return build.call("deque", *_given(items))
    if library_name(node.type) == "LinkedList":
        return build.call("LinkedList", *_given(items))
    if is_text_span(node.type):
        return (
            py('"".join({chars})', chars=items) if items and _given(items) else build.constant("")
        )
    return comprehensions.collected(items or build.display("list"))


def _given(items: core.Expr | None, has_custom_keys: bool = False) -> list[core.Expr]:
    if items is None or (isinstance(items, core.Display) and not items.items):
        return []
    return [_as_pairs(items) if has_custom_keys else items]


def _as_pairs(items: core.Expr) -> core.Expr:
    """A dict would hash the keys in its own way."""

    def pair(entry: core.Expr) -> core.Expr:
        assert isinstance(entry, core.Pair)
        return build.display("tuple", entry.key, entry.value)

    match items:
        case core.Sequence(statements, value):
            return build.sequence(statements, _as_pairs(value))
        case core.Display("dict", entries):
            return build.display("list", *map(pair, entries))
        case core.Comprehension("dict", clauses, entry):
            return core.Comprehension("generator", clauses, pair(entry))
    return items


def _hashed(
    ctx: Context, node: bound.Expr, items: core.Expr | None, comparer: core.Expr | None
) -> core.Expr:
    is_set = collection_kind(node.type) is Kind.SET
    if comparer is not None:
        name = "OrderedSet" if is_set else "KeyedDict"
        return build.call(name, *_given(items, True), core.Keyword("comparer", comparer))
    if not is_set:
        return _dictionary(items or build.display("dict"))
    if ctx.fact(SetOrder).is_shown(node):
        return build.call("OrderedSet", *_given(items))
    return comprehensions.collected(items or build.display("list"), "set")


def _dictionary(items: core.Expr) -> core.Expr:
    match items:
        case core.Sequence(statements, value):
            return build.sequence(statements, _dictionary(value))
        case core.Display("dict") | core.Comprehension("dict"):
            return items
        case core.Display(_, []):
            return build.display("dict")
        case core.Comprehension(_, clauses, core.Display("tuple", [key, value])):
            return core.Comprehension("dict", clauses, core.Pair(key, value))
        case core.Call(core.Attribute(mapping, "items"), []):
            return build.call("dict", mapping)
    return build.call("dict", items)


def key_type(type_: Type) -> Type:
    """What a set or a dictionary looks up."""
    item = item_type(type_)
    return (tuple_parts(item) or [item])[0] if collection_kind(type_) is Kind.DICT else item


def copied(ctx: Context, items: core.Expr, item: Type) -> core.Expr:
    """The items, with a copy of each if they are structs that change."""
    if not copies.needs_copy(ctx, item):
        return items
    loop = comprehensions.Loop(items)
    return loop.giving(copies.copied(ctx, loop.element, item)).items()


def repeated(ctx: Context, value: core.Expr, item: Type, count: core.Expr) -> core.Expr:
    """A list that holds one value so many times."""
    if not copies.needs_copy(ctx, item):
        return py("[{value}] * {count}", value=value, count=count)
    each = build.lambda_([], copies.copied(ctx, value, item))
    return py("[{each}() for _ in range({count})]", each=each, count=count)


def with_copies(ctx: Context, items: core.Expr, item: Type) -> core.Expr:
    """A new list, with a copy of each item if they are structs that change."""
    return (
        comprehensions.collected(copied(ctx, items, item))
        if copies.needs_copy(ctx, item)
        else items
    )


def listed(items: core.Expr) -> core.Expr:
    """The items as something that can be measured and indexed, copied only if it has to be."""
    is_listed = items.type is not None and collection_kind(items.type) in (Kind.LIST, Kind.TEXT)
    return items if is_listed else comprehensions.collected(items)


def base_class(ctx: Context, definition: TypeDefinition, base: Type) -> core.Expr | None:
    """What a class derives from in place of `set` or `dict`, which forget order and comparers."""
    if library_name(base) == "HashSet":
        return build.known("OrderedSet")
    if library_name(base) != "Dictionary":
        return None
    chained = (member.chained for member in definition.members if isinstance(member, Method))
    given = (argument.parameter.name for new in chained if new for argument in new.arguments)
    is_keyed = "comparer" in given or not equality.is_native(ctx, key_type(base))
    return build.known("KeyedDict") if is_keyed else None


def has_state(ctx: Context, definition: TypeDefinition) -> bool:
    """Whether the library base of a class is a support class, which must be initialized."""
    base = definition.base or types.OBJECT
    is_always = library_name(base).startswith(("Sorted", "Linked"))
    return is_always or base_class(ctx, definition, base) is not None


def base_arguments(made: core.Expr) -> list[core.Expr]:
    """What makes a derived collection like the one that its base constructor would make."""
    if isinstance(made, core.Display) and not made.items:
        return []
    is_direct = build.is_call(made, *_CLASSES, "HttpHandler", "StringIO")
    return made.arguments if isinstance(made, core.Call) and is_direct else [made]
