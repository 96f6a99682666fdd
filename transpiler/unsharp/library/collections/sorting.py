"""Sorting and reversing a list or an array in place."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import is_span
from unsharp.flow.proofs.nulls import Nullness
from unsharp.library.collections import operands
from unsharp.library.collections.operands import on_first_argument
from unsharp.library.collections.tables import ARRAY, LIST
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import exceptions, ordering
from unsharp.model import bound


def _options(call: LibraryCall) -> list[str]:
    """The keyword arguments of the sort, whose `{key}` takes the place of the comparer."""
    comparer = call.arguments.pop("comparer", None) or call.arguments.pop("comparison", None)
    mirrored = ordering.mirrored_key(call.ctx, comparer) if comparer else None
    key, is_descending = mirrored or (_key(call, comparer), False)
    if key is not None:
        call.bind("key", key)
    return ["key={key}"] * (key is not None) + ["reverse=True"] * is_descending


def _key(call: LibraryCall, comparer: bound.Expr | None) -> core.Expr | None:
    return ordering.comparer_key(call.ctx, operands.own_item(call), comparer)


def _part(call: LibraryCall) -> str:
    return operands.part(call, "index", "count" if "count" in call else "length")


def sort(call: LibraryCall) -> str:
    options = _options(call)
    if "index" not in call and not is_span(call.type_of("self")):
        return f"{{self}}.sort({', '.join(options)})"
    return f"{_part(call)} = sorted({', '.join([_part(call), *options])})"


def reverse(call: LibraryCall) -> str:
    return f"{_part(call)} = reversed({_part(call)})" if "index" in call else "{self}.reverse()"


def sort_together(call: LibraryCall) -> str:
    key = _key(call, call.arguments.pop("comparer", None))
    if key is not None:
        call.bind("key", key)
    rank = "{key}({self}[i])" if key else "{self}[i]"
    start, length = ("{index}", "{length}") if "index" in call else ("0", "len({self})")
    places = f"range({start}, {start} + {length})" if "index" in call else "range(len({self}))"
    moved = f"{{items}}[checked_part({{items}}, {start}, {length})] = [{{items}}[i] for i in order]"
    if call.ctx.fact(Nullness).may_be_null(call.argument("items")):
        moved = f"if {{items}} is not None: {moved}"
    checks = [_part(call)] * ("index" in call)
    if not exceptions.may_leave_to_python(call.ctx, call.node, operands.BAD_ARGUMENT):
        checks.append(f"if {{items}} is not None: checked_part({{items}}, {start}, {length})")
    order = f"order = sorted({places}, key=lambda i: {rank})"
    return "\n".join([*checks, order, f"{_part(call)} = [{{self}}[i] for i in order]", moved])


for _parameters in ("", "IComparer<T> comparer", "Comparison<T> comparison"):
    LIST.add(f"void Sort({_parameters})", sort)
LIST.add("void Sort(int index, int count, IComparer<T> comparer)", sort)
LIST.add("void Reverse()", reverse)
LIST.add("void Reverse(int index, int count)", reverse)

for _parameters in (
    "",
    ", IComparer<T> comparer",
    ", Comparison<T> comparison",
    ", int index, int length",
    ", int index, int length, IComparer<T> comparer",
):
    ARRAY.add(
        f"static void Sort<T>(T[] array{_parameters})", on_first_argument(sort), changes="array"
    )
for _parameters in ("", ", IComparer comparer"):
    ARRAY.add(
        f"static void Sort(Array array{_parameters})", on_first_argument(sort), changes="array"
    )
ARRAY.add("static void Reverse(Array array)", on_first_argument(reverse), changes="array")
for _parameters in ("", ", IComparer<TKey> comparer"):
    for _part_of in ("", ", int index, int length"):
        ARRAY.add(
            f"static void Sort<TKey, TValue>(TKey[] keys, TValue[]? items{_part_of}{_parameters})",
            on_first_argument(sort_together),
        )
for _parameters in ("", ", int index, int length"):
    ARRAY.add(
        f"static void Reverse<T>(T[] array{_parameters})",
        on_first_argument(reverse),
        changes="array",
    )
