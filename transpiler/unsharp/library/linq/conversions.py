"""`ToList` and its kin, as list, set and dict comprehensions."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.collections import operands
from unsharp.library.linq.sources import (
    EQUALITY,
    KEY,
    KEY_EQUALITY,
    loop_over,
    overloads,
    with_comparer,
)
from unsharp.library.linq.tables import LINQ, PARALLEL, QUERYABLE
from unsharp.lowering.interface import LibraryCall, ready
from unsharp.lowering.values import containers, copies

_MAP = "Dictionary<TKey, TValue> ToDictionary<TKey, TValue>"


@LINQ.rule(
    *overloads("List<T> ToList<T>"),
    *overloads("T[] ToArray<T>"),
    *overloads("HashSet<T> ToHashSet<T>", "", EQUALITY),
)
def collect(call: LibraryCall) -> core.Expr:
    items = operands.kept_items(call, next(iter(call.arguments)))
    return containers.create(call.ctx, call.node, items, call.arguments.get("comparer"))


@LINQ.rule(
    *overloads("Dictionary<TKey, T> ToDictionary<T, TKey>", *with_comparer(KEY_EQUALITY, KEY)),
    *overloads(
        "Dictionary<TKey, TValue> ToDictionary<T, TKey, TValue>",
        *with_comparer(KEY_EQUALITY, f"{KEY}, Func<T, TValue> elementSelector"),
    ),
    *overloads(_MAP, "", KEY_EQUALITY, source="IEnumerable<KeyValuePair<TKey, TValue>> source"),
    *overloads(_MAP, "", KEY_EQUALITY, source="IEnumerable<(TKey Key, TValue Value)> source"),
)
def to_dictionary(call: LibraryCall) -> core.Expr:
    pairs = _pairs(call) if "keySelector" in call else operands.kept_items(call, "source")
    return operands.from_pairs(call, pairs)


def _pairs(call: LibraryCall) -> core.Expr:
    loop = loop_over(call)
    loop.share()
    key = loop.apply(call.value("keySelector"))
    if "elementSelector" in call:
        value = loop.apply(call.value("elementSelector"))
    else:
        value = copies.stored_value(call.ctx, ready(loop.share(), call.type_argument("T")))
    return loop.giving(build.display("tuple", key, value)).generator()


# One order in which a parallel query may run is the plain one.
PARALLEL.add("static ParallelQuery<T> AsParallel<T>(this IEnumerable<T> source)", "{source}")
PARALLEL.add("static ParallelQuery<T> AsOrdered<T>(this ParallelQuery<T> source)", "{source}")
QUERYABLE.add("static IQueryable<T> AsQueryable<T>(this IEnumerable<T> source)", "{source}")
PARALLEL.add(
    "static ParallelQuery<T> WithDegreeOfParallelism<T>(this ParallelQuery<T> source, int degree)",
    "{source}",
)
PARALLEL.add("static IEnumerable<T> AsSequential<T>(this ParallelQuery<T> source)", "{source}")
PARALLEL.add(
    "static void ForAll<T>(this ParallelQuery<T> source, Action<T> action)",
    "for item in {source}: {action}(item)",
)
