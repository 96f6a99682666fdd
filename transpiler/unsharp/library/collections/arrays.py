"""`Array`: a `list`, or nested lists for a rectangular one."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import item_type
from unsharp.flow.values.places import is_same_place
from unsharp.library.collections import lists, operands
from unsharp.library.collections.operands import on_first_argument
from unsharp.library.collections.tables import ARRAY
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, ready
from unsharp.lowering.values import (
    comprehensions,
    containers,
    copies,
    defaults,
    empty_arrays,
)
from unsharp.lowering.values.text import nulls
from unsharp.model import bound, types
from unsharp.model.catalog import LibraryType
from unsharp.model.program import Program
from unsharp.tree import clone

BUFFER = LibraryType("static class System.Buffer")
_SIZES: dict[types.Type, int] = {
    types.BYTE: 1,
    types.CHAR: 2,
    types.INT: 4,
    types.FLOAT: 4,
    types.LONG: 8,
    types.DOUBLE: 8,
}


def _rank(call: LibraryCall, name: str = "self") -> int:
    type_ = call.type_of(name)
    if not isinstance(type_, types.ArrayType) and call.ctx.fact(_has_grids_as_arrays):
        why = "a rectangular array is taken for a list of its rows"
        interface.may_differ(call.ctx, call.node.span, "a member of Array", why)
    return interface.array_rank(type_)


def _has_grids_as_arrays(program: Program) -> bool:
    return any(
        types.is_named(conversion.type, "System.Array")
        and interface.array_rank(conversion.operand.type) > 1
        for conversion in program.nodes(bound.Convert)
    )


@ARRAY.rule("int Length { get; }", "long LongLength { get; }")
def _length(call: LibraryCall) -> core.Expr:
    _rank(call)
    return operands.length(call)


def makes_grid(use: bound.Expr) -> bool:
    """Whether it is an `Array.CreateInstance` whose result is not a plain list."""
    if not (
        isinstance(use, bound.Call) and types.is_named(use.owner or types.VOID, "System.Array")
    ):
        return False
    return use.method.name == "CreateInstance" and use.arguments[-1].parameter.name != "length1"


def _has_run_time_shapes(program: Program) -> bool:
    return any(map(makes_grid, program.nodes(bound.Call)))


def _asks_axes(call: LibraryCall) -> bool:
    is_untyped = not isinstance(call.type_of("self"), types.ArrayType)
    return is_untyped and call.ctx.fact(_has_run_time_shapes)


@ARRAY.rule("int Rank { get; }")
def _get_rank(call: LibraryCall) -> str:
    return "len(axes_of({self}))" if _asks_axes(call) else str(_rank(call))


def _of_axis(call: LibraryCall, values: list[str]) -> str:
    axis: int | None = call.constant("dimension")
    if axis is not None and 0 <= axis < len(values):
        return values[axis]
    return f"[{', '.join(values)}][array_index(range({len(values)}), {{dimension}})]"


_AXIS = "axes_of({self})[array_index(axes_of({self}), {dimension})]"


@ARRAY.rule("int GetLowerBound(int dimension)")
def _get_lower_bound(call: LibraryCall) -> str:
    return f"{_AXIS}.start" if _asks_axes(call) else _of_axis(call, ["0"] * _rank(call))


@ARRAY.rule("int GetLength(int dimension)", "long GetLongLength(int dimension)")
def _get_length(call: LibraryCall) -> str:
    if _asks_axes(call):
        return f"len({_AXIS})"
    sizes = [f"len({{self}}{'[0]' * axis})" for axis in range(_rank(call))]
    if interface.may_hide_sizes(call.ctx):
        sizes[1:] = [f"grid_size({{self}}, {axis})" for axis in range(1, len(sizes))]
    elif call.ctx.program.entry_point is None:
        sizes[1:] = [f"{size} if {{self}} else 0" for size in sizes[1:]]
    return _of_axis(call, sizes)


@ARRAY.rule("int GetUpperBound(int dimension)")
def _get_upper_bound(call: LibraryCall) -> str:
    return f"{_AXIS}.stop - 1" if _asks_axes(call) else f"({_get_length(call)}) - 1"


@ARRAY.rule("static T[] Empty<T>()")
def _empty(call: LibraryCall) -> core.Expr:
    return empty_arrays.shared(call.ctx, call.node.type)


ARRAY.add("static int MaxLength { get; }", "0x7FFFFFC7")
ARRAY.add("static T[] FindAll<T>(T[] array, Predicate<T> match)", on_first_argument(lists.find_all))
ARRAY.add("static void ForEach<T>(T[] array, Action<T> action)", on_first_argument(lists.FOR_EACH))
ARRAY.add(
    "static TOutput[] ConvertAll<T, TOutput>(T[] array, Converter<T, TOutput> converter)",
    on_first_argument(lists.CONVERT_ALL),
)


@ARRAY.rule("object Clone()")
def _clone(call: LibraryCall) -> core.Expr:
    rank = _rank(call)
    if rank == 1 or not interface.may_hide_sizes(call.ctx):
        return _copy_of(call, call.value("self"), rank)

    def sized(grid: Callable[[], core.Expr]) -> core.Expr:
        sizes = (build.call("grid_size", grid(), build.constant(axis)) for axis in range(rank))
        return build.call("sized_grid", _copy_of(call, grid(), rank), *sizes)

    return build.let(call.value("self"), "grid", sized)


def _copy_of(call: LibraryCall, items: core.Expr, rank: int) -> core.Expr:
    if rank > 1:
        rows = comprehensions.Loop(items, name="row")
        return comprehensions.collected(rows.giving(_copy_of(call, rows.element, rank - 1)).items())
    listed = containers.with_copies(call.ctx, items, operands.own_item(call))
    return build.method(items, "copy") if listed is items else listed


@ARRAY.rule(
    "void CopyTo(Array array, int index)", "void CopyTo(Array array, long index)", changes="array"
)
def _copy_to(call: LibraryCall) -> str:
    call.arguments["arrayIndex"] = call.arguments.pop("index")
    return operands.copy_to(call)


@ARRAY.rule(
    "static void Copy(Array sourceArray, Array destinationArray, long length)",
    "static void Copy(Array sourceArray, long sourceIndex, Array destinationArray,"
    " long destinationIndex, long length)",
    "static void ConstrainedCopy(Array sourceArray, int sourceIndex, Array destinationArray,"
    " int destinationIndex, int length)",
    changes="destinationArray",
)
def _copy(call: LibraryCall) -> core.Expr | str:
    for name in ("sourceIndex", "destinationIndex"):
        call.arguments.setdefault(name, bound.Literal(type=types.INT, constant=0))
    item = item_type(call.type_of("sourceArray"))
    wanted = item_type(call.type_of("destinationArray"))
    is_widened = item != wanted and (types.is_numeric(item) or item == types.CHAR)
    if is_widened and (_rank(call, "sourceArray") > 1 or not types.is_numeric(wanted)):
        return interface.untranslated(call.ctx, call.node.span, "Array.Copy that converts")
    if _rank(call, "sourceArray") > 1:
        places = "{sourceArray}, {sourceIndex}, {destinationArray}, {destinationIndex}"
        return f"copy_cells({places}, {{length}})"
    source = operands.part(call, "sourceIndex", "length", "sourceArray")
    target = operands.part(call, "destinationIndex", "length", "destinationArray")
    if is_widened:
        each = build.temporary("item")
        widened = bound.Convert(ready(clone(each), item), bound.ConversionKind.NUMERIC, type=wanted)
        call.bind("widened", build.lambda_([each], call.ctx.value(widened)))
        return f"{target} = [{{widened}}(item) for item in {source}]"
    if not copies.needs_copy(call.ctx, item):
        return f"{target} = {source}"
    call.bind("copied", operands.copier(call, item))
    return f"{target} = [{{copied}}(item) for item in {source}]"


def fill(call: LibraryCall) -> str:
    """Store `value`, or else the default value, in all of a list or in a part of it."""
    item = operands.own_item(call)
    if "value" not in call:
        call.bind("value", defaults.default_value(call.ctx, item))
    call.bind("repeated", repeater(call, item))
    start = "startIndex" if "startIndex" in call else "index"
    count = "count" if "count" in call else "length"
    if start in call:
        return f"{operands.part(call, start, count)} = {{repeated}}({{value}}, {{{count}}})"
    return _for_each_row(
        interface.array_rank(call.type_of("self")), "%s[:] = {repeated}({value}, len(%s))"
    )


def repeater(call: LibraryCall, item: types.Type) -> core.Expr:
    value, size = build.temporary("value"), build.temporary("size")
    return build.lambda_(
        [value, size], containers.repeated(call.ctx, clone(value), item, clone(size))
    )


def _for_each_row(rank: int, statement: str) -> str:
    if rank == 1:
        return statement.replace("%s", "{self}")
    rows = "{self}"
    for _ in range(rank - 2):
        rows = f"chain.from_iterable({rows})"
    return f"for row in {rows}: {statement.replace('%s', 'row')}"


def _clear(call: LibraryCall) -> core.Expr | str:
    if not isinstance(call.type_of("self"), types.ArrayType):
        part = (
            "{self}[checked_cells({self}, {index}, {length})]" if "index" in call else "{self}[:]"
        )
        return f"{part} = [default_of(type(item)) for item in {part}]"
    if _rank(call) == 1 or "index" not in call:
        return fill(call)
    match call.constant("index"), call.argument("length"):
        case 0, bound.PropertyAccess(member=member) if member.name == "Length":
            del call.arguments["index"], call.arguments["length"]
            return fill(call)
    item = operands.own_item(call)
    if _rank(call) > 2 or copies.needs_copy(call.ctx, item):
        return interface.untranslated(call.ctx, call.node.span, "clearing a part of this grid")
    operands.bind_default(call, item)
    return (
        "for cell in range({index}, {index} + {length}):\n"
        "    row, column = divmod(cell, len({self}[0]))\n"
        "    {self}[row][column] = {default}"
    )


for _signature, _rule in (
    ("Fill<T>(T[] array, T value)", fill),
    ("Fill<T>(T[] array, T value, int startIndex, int count)", fill),
    ("Clear(Array array)", _clear),
    ("Clear(Array array, int index, int length)", _clear),
):
    ARRAY.add(f"static void {_signature}", on_first_argument(_rule), changes="array")


@ARRAY.rule("static void Resize<T>(ref T[] array, int newSize)", changes="array")
def _resize(call: LibraryCall) -> str:
    item = item_type(call.type_of("array"))
    operands.bind_default(call, item)
    call.bind("repeated", repeater(call, item))
    size = operands.count(call, "newSize")
    old = "({array} or [])" if nulls.needs_guard(call.ctx, call.argument("array")) else "{array}"
    resized = f"{{array}} = {old}[:{size}] + {{repeated}}({{default}}, {{newSize}} - len({old}))"
    if _changes_length(call):
        return resized
    is_missing = "{array} is None or " * (old != "{array}")
    return f"if {is_missing}len({{array}}) != {{newSize}}:\n    {resized}"


def _changes_length(call: LibraryCall) -> bool:
    """`Array.Resize(ref items, items.Length + 1)`. An array of the same length would be kept."""
    match call.argument("newSize"):
        case bound.Binary("+" | "-", bound.PropertyAccess(items, member), amount):
            is_own_length = member.name == "Length" and is_same_place(items, call.argument("array"))
            return is_own_length and bool(amount.constant)
    return False


@BUFFER.rule(
    "static void BlockCopy(Array src, int srcOffset, Array dst, int dstOffset, int count)",
    changes="dst",
)
def _block_copy(call: LibraryCall) -> core.Expr | str:
    kind = call.type_of("src")
    size = _SIZES.get(item_type(kind)) if kind == call.type_of("dst") else None
    counts = ("srcOffset", "dstOffset", "count")
    if not (
        size
        and interface.array_rank(kind) < 3
        and all(_is_whole(call.argument(n), size) for n in counts)
    ):
        return interface.untranslated(call.ctx, call.node.span, "BlockCopy of parts of items")
    for name in counts * (size > 1):
        call.bind(name, _divided(call.value(name), size))
    if interface.array_rank(kind) == 2:
        return "copy_cells({src}, {srcOffset}, {dst}, {dstOffset}, {count})"
    source = operands.part(call, "srcOffset", "count", "src")
    return f"{operands.part(call, 'dstOffset', 'count', 'dst')} = {source}"


def _is_whole(byte_count: bound.Expr, size: int) -> bool:
    if isinstance(byte_count, bound.Binary) and byte_count.operator == "*":
        return _is_whole(byte_count.left, size) or _is_whole(byte_count.right, size)
    return size == 1 or (byte_count.constant is not None and byte_count.constant % size == 0)


def _divided(byte_count: core.Expr, size: int) -> core.Expr:
    match byte_count:
        case core.Constant(int(number)):
            return build.constant(number // size)
        case core.Binary(count, "*", core.Constant(factor)) if factor == size:
            return count
    return core.Binary(byte_count, "//", build.constant(size))


POOL = LibraryType("abstract class System.Buffers.ArrayPool<T>", hint="object")
POOL.add("static ArrayPool<T> Shared { get; }", "object()")
POOL.add("void Return(T[] array, bool clearArray = false)", "pass")


@POOL.rule("T[] Rent(int minimumLength)")
def _rent(call: LibraryCall) -> str:
    """The shared pool's arrays have a power of two of items, and at least 16."""
    item = call.type_argument("T")
    operands.bind_default(call, item)
    call.bind("repeated", repeater(call, item))
    size = "{minimumLength} and max(16, 1 << ({minimumLength} - 1).bit_length())"
    return f"{{repeated}}({{default}}, {size})"
