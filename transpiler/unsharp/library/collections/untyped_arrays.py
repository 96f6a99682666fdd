"""The members of `Array` that take an array of any type and rank."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import item_type
from unsharp.library.collections import arrays, operands, searching, sorting
from unsharp.library.collections.operands import on_first_argument
from unsharp.library.collections.tables import ARRAY
from unsharp.library.numbers.bits import STRUCT_CODES
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.model import bound, types

for _parameters in ("", ", int startIndex", ", int startIndex, int count"):
    ARRAY.add(
        f"static int LastIndexOf(Array array, object value{_parameters})",
        on_first_argument(searching.last_index_of),
    )
    if _parameters:
        ARRAY.add(
            f"static int IndexOf(Array array, object value{_parameters})",
            on_first_argument(searching.index_of),
        )
for _comparer in ("", ", IComparer comparer"):
    ARRAY.add(
        f"static int BinarySearch(Array array, object value{_comparer})",
        on_first_argument(searching.binary_search),
    )
    ARRAY.add(
        f"static int BinarySearch(Array array, int index, int length, object value{_comparer})",
        on_first_argument(searching.search_part),
    )
    ARRAY.add(
        f"static void Sort(Array array, int index, int length{_comparer})",
        on_first_argument(sorting.sort),
    )
    for _part in ("", ", int index, int length"):
        ARRAY.add(
            f"static void Sort(Array keys, Array? items{_part}{_comparer})",
            on_first_argument(sorting.sort_together),
        )
ARRAY.add(
    "static void Reverse(Array array, int index, int length)",
    on_first_argument(sorting.reverse),
    changes="array",
)
ARRAY.add("void Initialize()", "None", changes="")

_INDICES = [
    *(
        ", ".join(f"{type_} index{n}" for n in range(1, rank + 1))
        for type_ in ("int", "long")
        for rank in (1, 2, 3)
    ),
    "params int[] indices",
    "params long[] indices",
]


def _cell(call: LibraryCall) -> str:
    indices = [f"{{{name}}}" for name in call.arguments if name.startswith("index")] or [
        "*{indices}"
    ]
    return f"{', '.join(['{self}', *indices])}"


@ARRAY.rule(*(f"object? GetValue({indices})" for indices in _INDICES))
def _get_value(call: LibraryCall) -> str:
    return f"get_cell({_cell(call)})"


@ARRAY.rule(*(f"void SetValue(object? value, {indices})" for indices in _INDICES))
def _set_value(call: LibraryCall) -> str:
    if types.is_value_type(item_type(call.type_of("self"))) and call.type_of("value") != item_type(
        call.type_of("self")
    ):
        why = "a value of another type is not converted"
        interface.may_differ(call.ctx, call.node.span, "SetValue", why)
    return f"set_cell({{value}}, {_cell(call)})"


@ARRAY.rule(
    *(
        f"static Array CreateInstance(Type elementType, {sizes})"
        for sizes in (
            *(indices.replace("index", "length") for indices in _INDICES[:3]),
            *("params int[] lengths", "params long[] lengths", "int[] lengths, int[] lowerBounds"),
        )
    )
)
def _create_instance(call: LibraryCall) -> str:
    element = call.argument("elementType")
    if isinstance(element, bound.TypeOf):
        del call.arguments["elementType"]
        operands.bind_default(call, element.operand)
        call.bind("repeated", arrays.repeater(call, element.operand))
    else:
        call.bind("default", call.fill("default_of({elementType})"))
        call.arguments.pop("elementType")
        call.bind("repeated", arrays.repeater(call, types.OBJECT))
    if not arrays.makes_grid(call.node):
        return f"{{repeated}}({{default}}, {operands.count(call, 'length1')})"
    if "lowerBounds" in call or isinstance(call.ctx.program.parent(call.node), bound.Convert):
        why = "only the members of Array itself know its shape"
        interface.may_differ(call.ctx, call.node.span, "this array", why)
    sizes = ", ".join(f"{{{name}}}" for name in call.arguments if name[-1].isdigit())
    lengths = f"[{sizes}]" if sizes else "{lengths}"
    cells = f"{{repeated}}({{default}}, math.prod({lengths}))"
    return f"Grid({cells}, {lengths}{', {lowerBounds}' * ('lowerBounds' in call)})"


@arrays.BUFFER.rule(
    "static int ByteLength(Array array)", "static byte GetByte(Array array, int index)"
)
@arrays.BUFFER.rule("static void SetByte(Array array, int index, byte value)", changes="array")
def _bytes_of(call: LibraryCall) -> core.Expr | str:
    type_ = call.type_of("array")
    codes, item = STRUCT_CODES | {types.BYTE: "B", types.SBYTE: "b"}, item_type(type_)
    code = codes.get(item) if isinstance(item, types.NamedType) else None
    if code is None or not isinstance(type_, types.ArrayType) or type_.rank > 1:
        return interface.untranslated(call.ctx, call.node.span, "the bytes of this array")
    if "index" not in call:
        return f"len({{array}}) * struct.calcsize('<{code}')"
    packed = f"data = bytearray(struct.pack('<' + '{code}' * len({{array}}), *{{array}}))\n"
    byte = "data[list_index(data, {index})]"
    if "value" not in call:
        return packed + byte
    return (
        packed
        + f"{byte} = {{value}}\n{{array}}[:] = struct.unpack('<' + '{code}' * len({{array}}), data)"
    )
