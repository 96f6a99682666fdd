"""How a LINQ method is declared, and what its rule can know about its source."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    is_sized,
    item_type,
    may_be_users_own,
)
from unsharp.flow.collections.laziness import is_query
from unsharp.library.linq.tables import LINQ
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import equality
from unsharp.lowering.values.comprehensions import Loop, is_fresh_list, is_list
from unsharp.model import bound
from unsharp.model.catalog import F, Translation
from unsharp.model.types import Type

PREDICATE = "Func<T, bool> predicate"
KEY = "Func<T, TKey> keySelector"
EQUALITY = "IEqualityComparer<T> comparer"
KEY_EQUALITY = "IEqualityComparer<TKey> comparer"

_ITERATORS = {"chain", "chunks", "distinct", "dropwhile", "enumerate", "islice", "map", "remaining"}
_ITERATORS |= {"repeat", "reversed", "takewhile", "unchanged", "zip"}


def overloads(head: str, *parameter_lists: str, source: str = "IEnumerable<T> source") -> list[str]:
    """The signatures of an extension method, one for each list of further parameters."""
    lists = parameter_lists or ("",)
    return [f"static {head}(this {source}{', ' * bool(more)}{more})" for more in lists]


def with_comparer(comparer: str, *parameter_lists: str) -> list[str]:
    lists = parameter_lists or ("",)
    return [*lists, *(f"{given}{', ' * bool(given)}{comparer}" for given in lists)]


def declare_deferred(signatures: list[str], stream: Translation) -> None:
    for signature in signatures:
        LINQ.add(signature, interface.Operator(stream))


def deferred(*signatures: str) -> Callable[[F], F]:
    """The decorated rule gives the items for one enumeration."""

    def declare(stream: F) -> F:
        declare_deferred(list(signatures), stream)
        return stream

    return declare


class Source(NamedTuple):
    items: core.Expr
    is_indexed: bool  # It can be subscripted and sliced.
    is_sized: bool  # It has a length, and can be iterated again.

    @property
    def is_own(self) -> bool:
        """Whether it is a new list, which nothing else can change."""
        return is_fresh_list(self.items)

    def iterator(self) -> core.Expr:
        return self.items if is_iterator(self.items) else build.call("iter", self.items)


def source_of(call: LibraryCall, name: str = "source") -> Source:
    """Lower a sequence argument, and bind it for the template."""
    expr = call.arguments[name]
    items = interface.iterable(call.ctx, expr)
    call.bind(name, items)
    plain = interface.underlying(expr)
    if is_iterator(items):
        return Source(items, False, False)
    if is_query(plain):
        is_passed_on = is_list(items)
        is_indexed = is_passed_on or _is_indexed(items)
        return Source(items, is_indexed, is_indexed or is_from_keys(items))
    is_indexed = collection_kind(plain.type) in (Kind.LIST, Kind.TEXT)
    is_indexed = is_indexed and not may_be_users_own(call.ctx.program, plain.type)
    is_indexed = is_indexed or interface.holds_list(call.ctx, plain)
    return Source(items, is_indexed, is_indexed or is_sized(plain.type))


def is_iterator(items: core.Expr) -> bool:
    match items:
        case core.Sequence(_, value):
            return is_iterator(value)
        case core.Comprehension(kind):
            return kind == "generator"
    return build.is_call(items, *_ITERATORS)


def _is_indexed(items: core.Expr) -> bool:
    match items:
        case core.Sequence(_, value):
            return _is_indexed(value)
        case core.Subscript(index=core.Slice()):
            return True
    return is_fresh_list(items) or build.is_call(items, "range")


def is_from_keys(items: core.Expr) -> bool:
    match items:
        case core.Call(core.Attribute(core.Global("dict"), "fromkeys")):
            return True
    return False


def loop_over(call: LibraryCall, name: str = "source") -> Loop:
    return Loop(source_of(call, name).items)


def matching(call: LibraryCall) -> Source:
    """The source, filtered by the predicate if there is one."""
    if "predicate" not in call:
        return source_of(call)
    items = loop_over(call).where(call.value("predicate")).items()
    del call.arguments["predicate"]
    return rebound(call, items)


def selected(call: LibraryCall) -> Source:
    """The source, projected by the selector if there is one."""
    source = source_of(call)
    if "selector" not in call:
        return source
    items = Loop(source.items).select(call.value("selector")).items()
    del call.arguments["selector"]
    return source if items is source.items else rebound(call, items)


def rebound(call: LibraryCall, generator: core.Expr) -> Source:
    call.bind("source", generator)
    return Source(generator, False, False)


def source_item(call: LibraryCall, name: str = "source") -> Type:
    return item_type(interface.underlying(call.arguments[name]).type)


def takes_index(call: LibraryCall, name: str) -> bool:
    type_ = call.arguments[name].type
    return len(getattr(type_, "arguments", ())) == 3


def count_text(call: LibraryCall, name: str = "count") -> str:
    """The template of a count, of which LINQ takes a negative one for zero."""
    is_plain = interface.is_never_negative(call.ctx, call.argument(name))
    return f"{{{name}}}" if is_plain else f"max({{{name}}}, 0)"


def take_comparer(call: LibraryCall, key: Type) -> core.Expr | None:
    """What tells the keys apart, unless Python's `==` does. It leaves the arguments."""
    return equality.comparer_for(call.ctx, key, call.arguments.pop("comparer", None))


def can_run_ahead(call: LibraryCall) -> bool:
    """Whether reading all of the source at the start cannot show."""
    query = call.node
    assert isinstance(query, bound.Call)
    tests = (interface.is_pure, interface.is_bounded, interface.is_undisturbed)
    return all(test(call.ctx, query) for test in tests)
