"""`IComparable`, and the comparers of order and of equality."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import library_name
from unsharp.flow.members import older_interfaces
from unsharp.flow.members.hierarchy import owner_of
from unsharp.library.collections import operands
from unsharp.library.collections.tables import (
    COMPARABLE,
    DICTIONARY,
    HASH_SET,
    ICOMPARER,
    IEQUALITY_COMPARER,
    ORDERED_DICTIONARY,
    SORTED_DICTIONARY,
    SORTED_LIST,
    SORTED_SET,
    UNTYPED_COMPARABLE,
    UNTYPED_COMPARER,
)
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, Names, ready
from unsharp.lowering.values import boxing, equality, ordering
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.tree import clone

COMPARER = LibraryType(
    "abstract class System.Collections.Generic.Comparer<T> : IComparer<T>, IComparer",
    hint="Comparer[{T}]",
)
EQUALITY_COMPARER = LibraryType(
    "abstract class System.Collections.Generic.EqualityComparer<T> : IEqualityComparer<T>",
    hint="EqualityComparer[{T}]",
)
REFERENCE_EQUALITY = LibraryType(
    "sealed class System.Collections.Generic.ReferenceEqualityComparer : IEqualityComparer<object>",
    hint="EqualityComparer[object]",
)


def _through_older_interface(
    call: LibraryCall, usual: Callable[[LibraryCall], object]
) -> core.Expr:
    """A class that also has the generic interface has this member under another name."""
    ctx = call.ctx
    implementations = ctx.fact(older_interfaces.called_implementations)
    renamed = [given for given, wanted in implementations.items() if wanted is call.member]
    statements: list[core.Stmt] = []
    values: list[core.Expr] = []
    for name, given in call.arguments.items() if renamed else ():
        values.append(build.reusable(ctx.value(given), name, statements))
        call.arguments[name] = ready(values[-1], given.type)
    result = call.translate(usual)
    for member in renamed:
        receiver, *others = map(clone, values)
        test = build.call(
            "isinstance", clone(receiver), interface.class_name(ctx, owner_of(member))
        )
        own = build.method(receiver, ctx.plan(Names).of(member), *others, effect=core.Effect.WRITES)
        result = core.Conditional(test, own, result)
    return build.sequence(statements, result)


@COMPARABLE.rule("int CompareTo(T other)")
def _compare_to(call: LibraryCall) -> core.Expr:
    return ordering.compare(call.ctx, *call.arguments.values())


@UNTYPED_COMPARABLE.rule("int CompareTo(object obj)")
def _compare_to_object(call: LibraryCall) -> core.Expr:
    return _through_older_interface(call, _compare_boxes)


def _compare_boxes(call: LibraryCall) -> core.Expr:
    """A number or a string refuses a value of another type."""
    sides = [call.argument(name) for name in call.arguments if name != "self" or "obj" in call]
    is_alike = sides[0].type == sides[1].type and not types.is_named(
        sides[0].type, "System.Object", "System.IComparable"
    )
    if is_alike or not operands.is_checked(call, operands.BAD_ARGUMENT):
        return ordering.compare(call.ctx, *sides)
    boxes = (boxing.tagged(call.ctx, call.ctx.value(side), side.type) for side in sides)
    return build.call("compare_objects", *boxes)


def _is_default(call: LibraryCall) -> bool:
    match call.argument("self"):
        case bound.PropertyAccess(member=member, owner=owner) if member.name == "Default":
            return library_name(owner) in ("Comparer", "EqualityComparer")
    return False


@ICOMPARER.rule("int Compare(T x, T y)")
@COMPARER.rule("abstract int Compare(T x, T y)")
def _compare(call: LibraryCall) -> core.Expr | str:
    if _is_default(call):
        return ordering.compare(call.ctx, call.arguments["x"], call.arguments["y"])
    return "{self}.compare({x}, {y})"


@UNTYPED_COMPARER.rule("int Compare(object x, object y)")
def _compare_objects(call: LibraryCall) -> core.Expr:
    return _through_older_interface(call, _compare)


@COMPARER.rule("static Comparer<T> Default { get; }")
def _default_order(call: LibraryCall) -> core.Expr:
    return build.call("FunctionComparer", ordering.comparison(call.ctx, call.type_argument("T")))


COMPARER.add(
    "static Comparer<T> Create(Comparison<T> comparison)", "FunctionComparer({comparison})"
)
COMPARER.add("protected Comparer()", "None")


@IEQUALITY_COMPARER.rule("bool Equals(T x, T y)")
@EQUALITY_COMPARER.rule("abstract bool Equals(T x, T y)")
def _equals(call: LibraryCall) -> core.Expr | str:
    if _is_default(call):
        return equality.equal(call.ctx, call.arguments["x"], call.arguments["y"])
    return "{self}.equals({x}, {y})"


@IEQUALITY_COMPARER.rule("int GetHashCode(T obj)")
@EQUALITY_COMPARER.rule("abstract int GetHashCode(T obj)")
def _get_hash_code(call: LibraryCall) -> core.Expr | str:
    if _is_default(call):
        return equality.hash_code(call.ctx, call.arguments["obj"])
    return "{self}.get_hash_code({obj})"


EQUALITY_COMPARER.add("protected EqualityComparer()", "None")
EQUALITY_COMPARER.add("static EqualityComparer<T> Default { get; }", "DEFAULT_EQUALITY")
EQUALITY_COMPARER.add(
    "static EqualityComparer<T> Create(Func<T, T, bool> equals, Func<T, int> getHashCode = null)",
    "FunctionEquality({equals}, {getHashCode})",
)
REFERENCE_EQUALITY.add(
    "static ReferenceEqualityComparer Instance { get; }", "FunctionEquality(operator.is_, id)"
)

_COMPARER_OF = 'getattr({self}, "comparer", None) or DEFAULT_EQUALITY'
DICTIONARY.add("IEqualityComparer<TKey> Comparer { get; }", _COMPARER_OF)
ORDERED_DICTIONARY.add("IEqualityComparer<TKey> Comparer { get; }", _COMPARER_OF)
_ORDER_OF = "FunctionComparer(lambda a, b: compare_natively({self}.rank(a), {self}.rank(b)))"
for _table in (SORTED_DICTIONARY, SORTED_LIST):
    _table.add("IComparer<TKey> Comparer { get; }", _ORDER_OF)
SORTED_SET.add("IComparer<T> Comparer { get; }", _ORDER_OF)
HASH_SET.add("IEqualityComparer<T> Comparer { get; }", _COMPARER_OF)
