"""`OrderBy` and its `ThenBy`s, as one `sorted`."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.collections.laziness import is_query
from unsharp.flow.proofs.nulls import Nullness
from unsharp.library.linq.sources import KEY, is_from_keys, overloads, source_of, with_comparer
from unsharp.library.linq.tables import LINQ
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, library_use
from unsharp.lowering.values import ordering
from unsharp.lowering.values.comprehensions import Loop, collected
from unsharp.model import bound, types
from unsharp.model.symbols import TypeKind
from unsharp.model.types import Type
from unsharp.tree import walk


class _Key(NamedTuple):
    value: core.Expr
    is_descending: bool
    type: Type | None  # Of a value that is its own key.

    @property
    def can_be_turned(self) -> bool:
        return self.type is not None and (types.is_numeric(self.type) or self.type == types.BOOL)

    def turned(self) -> core.Expr:
        if not self.can_be_turned:
            return build.call("Descending", self.value)
        if isinstance(self.value, core.Unary) and self.value.operator in ("-", "not"):
            return self.value.operand
        return core.Unary("not" if self.type == types.BOOL else "-", self.value)


def key_of(call: LibraryCall, loop: Loop, in_tuple: bool = False) -> _Key:
    """What Python orders as the call orders the loop's element."""
    has_selector = "keySelector" in call
    type_ = call.type_argument("TKey" if has_selector else "T")
    value = loop.apply(call.value("keySelector")) if has_selector else loop.share()
    is_descending = call.member.name.endswith("Descending")
    if "comparer" in call:
        key = ordering.comparer_key(call.ctx, type_, call.arguments["comparer"])
        ranked = py("{key}({value})", key=loop.prepare(key), value=value) if key else value
        if key is None and type_ == types.STRING and has_selector and may_have_null_key(call):
            ranked = py("({value} is not None, {value})", value=value)
        return _Key(ranked, is_descending, None)
    ranked = ordering.sortable(call.ctx, value, type_, in_tuple)
    is_number = types.kind_of(type_) is TypeKind.ENUM
    return _Key(
        ranked, is_descending, types.INT if is_number else type_ if ranked is value else None
    )


def _steps(call: LibraryCall) -> list[LibraryCall]:
    """The calls that give the keys, the most important first."""
    steps = [call]
    while _is_then_by(steps[0]) and is_query(earlier := steps[0].arguments["source"]):
        steps.insert(0, library_use(call.ctx, earlier))
    return steps


def _is_then_by(call: LibraryCall) -> bool:
    return call.member.name.startswith("ThenBy")


def _sorted(call: LibraryCall) -> core.Expr:
    steps = _steps(call)
    if _is_then_by(steps[0]):
        return _extensible(call)
    items = source_of(steps[0]).items
    loop = Loop(items, continues=False)
    keys = [key_of(step, loop, len(steps) > 1) for step in steps]
    stiff = {key.is_descending for key in keys if not key.can_be_turned}
    is_reversed = stiff == {True} or all(key.is_descending for key in keys)
    parts = [key.value if key.is_descending == is_reversed else key.turned() for key in keys]
    key = key_function(loop, parts[0] if len(parts) == 1 else build.display("tuple", *parts))
    source = loop.clauses[0].source
    if is_from_keys(source) and _orders_by_itself(loop, keys[0]):
        source = collected(source, "set")
    result = build.call("sorted", source, *ordering.sort_options(key, is_reversed))
    return build.sequence(loop.statements, result)


def _orders_by_itself(loop: Loop, key: _Key) -> bool:
    """Then different items never tie, and the order in which they come does not matter."""
    is_wrapped = isinstance(key.value, core.Call) and build.is_call(key.value, "culture_key")
    value = key.value.arguments[0] if is_wrapped and isinstance(key.value, core.Call) else key.value
    is_users = key.type is not None and types.user_definition(key.type) is not None
    return effects.same(value, loop.element) and not is_users


def key_function(loop: Loop, key: core.Expr) -> core.Expr | None:
    assert isinstance(loop.element, core.Name)
    return ordering.key_function(loop.element, key)


def _extensible(call: LibraryCall) -> core.Expr:
    loop = Loop(call.value("source"), continues=False)
    key = key_of(call, loop, in_tuple=True)
    assert isinstance(loop.element, core.Name)
    function = build.lambda_([loop.element], key.turned() if key.is_descending else key.value)
    source = loop.clauses[0].source
    if _is_then_by(call):
        return build.sequence(loop.statements, build.method(source, "then_by", function))
    return build.sequence(loop.statements, build.call("SortedSequence", source, function))


class _Sorting(interface.Operator):
    def __call__(self, call: LibraryCall) -> core.Expr:
        if interface.is_extensible_sort(call.ctx, call.node):
            return _extensible(call)
        return super().__call__(call)


for _way in ("", "Descending"):
    _keyed = with_comparer("IComparer<TKey> comparer", KEY)
    for _signature in (
        *overloads(f"IOrderedEnumerable<T> Order{_way}<T>", "", "IComparer<T> comparer"),
        *overloads(f"IOrderedEnumerable<T> OrderBy{_way}<T, TKey>", *_keyed),
        *overloads(
            f"IOrderedEnumerable<T> ThenBy{_way}<T, TKey>",
            *_keyed,
            source="IOrderedEnumerable<T> source",
        ),
    ):
        LINQ.add(_signature, _Sorting(_sorted))


def may_have_null_key(call: LibraryCall) -> bool:
    type_, selector = call.type_argument("TKey"), call.argument("keySelector")
    if not isinstance(selector, bound.Lambda) or isinstance(type_, types.NullableType):
        return types.can_be_null(type_)
    results = (found.value for found in walk(selector) if isinstance(found, bound.Return))
    return any(key and call.ctx.fact(Nullness).may_be_null(key) for key in results)
