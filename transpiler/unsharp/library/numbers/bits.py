"""`BitConverter`, `BinaryPrimitives` and `BitOperations`."""

import struct
from functools import partial

from unsharp.flow.numbers.ranges import intervals
from unsharp.library.numbers import refusals
from unsharp.library.numbers.primitives import INTEGERS, TABLE_OF, UNSIGNED
from unsharp.lowering.invocation.library_calls import LibraryCall
from unsharp.model import types
from unsharp.model.catalog import LibraryType

_STRUCT_CODES: dict[types.Type, str] = {
    types.BOOL: "?",
    types.SHORT: "h",
    types.USHORT: "H",
    types.INT: "i",
    types.UINT: "I",
    types.LONG: "q",
    types.ULONG: "Q",
    types.FLOAT: "f",
    types.DOUBLE: "d",
}


def _read_at(unpack: str, call: LibraryCall) -> str:
    size = struct.calcsize(f"<{_STRUCT_CODES[call.node.type]}")
    outside = "not 0 <= {startIndex} < len({value})"
    short = f"{{startIndex}} + {size} > len({{value}})"
    return (
        refusals.refusing(call, outside, "ArgumentOutOfRange", '"Index was out of range."')
        + refusals.refusing(call, short, "Argument", '"The array is not long enough."')
        + f"{unpack}, {{startIndex}})[0]"
    )


converter = LibraryType("static class System.BitConverter")
converter.add("static readonly bool IsLittleEndian", "True")
converter.add("static string ToString(byte[] value)", 'bytes({value}).hex("-").upper()')
converter.add(
    "static string ToString(byte[] value, int startIndex)",
    'bytes({value}[{startIndex}:]).hex("-").upper()',
)
converter.add(
    "static string ToString(byte[] value, int startIndex, int length)",
    'bytes({value}[{startIndex} : {startIndex} + {length}]).hex("-").upper()',
)
converter.add(
    "static char ToChar(byte[] value, int startIndex)",
    'chr(struct.unpack_from("<H", bytes({value}), {startIndex})[0])',
)
for type_, code in _STRUCT_CODES.items():
    assert isinstance(type_, types.NamedType)
    reader = f"static {type_} To{type_.definition.name}"
    unpack = f'struct.unpack_from("<{code}", bytes({{value}})'
    converter.add(
        f"static byte[] GetBytes({type_} value)", f'list(struct.pack("<{code}", {{value}}))'
    )
    converter.add(f"{reader}(byte[] value, int startIndex)", partial(_read_at, unpack))
    converter.add(f"{reader}(ReadOnlySpan<byte> value)", f"{unpack})[0]")
for name, source, target in [
    ("DoubleToInt64Bits", types.DOUBLE, types.LONG),
    ("Int64BitsToDouble", types.LONG, types.DOUBLE),
    ("SingleToInt32Bits", types.FLOAT, types.INT),
    ("Int32BitsToSingle", types.INT, types.FLOAT),
    ("DoubleToUInt64Bits", types.DOUBLE, types.ULONG),
    ("SingleToUInt32Bits", types.FLOAT, types.UINT),
]:
    packed = f'struct.pack("<{_STRUCT_CODES[source]}", {{value}})'
    converter.add(
        f"static {target} {name}({source} value)",
        f'struct.unpack("<{_STRUCT_CODES[target]}", {packed})[0]',
    )


primitives = LibraryType("static class System.Buffers.Binary.BinaryPrimitives")
for type_ in types.SHORT, types.USHORT, types.INT, types.UINT, types.LONG, types.ULONG:
    for order, mark in ("Big", ">"), ("Little", "<"):
        name, layout = f"{type_.definition.name}{order}Endian", mark + _STRUCT_CODES[type_]
        primitives.add(
            f"static {type_} Read{name}(ReadOnlySpan<byte> source)",
            f'struct.unpack_from("{layout}", bytes({{source}}))[0]',
        )
        primitives.add(
            f"static void Write{name}(Span<byte> destination, {type_} value)",
            f'{{destination}}[:{struct.calcsize(layout)}] = struct.pack("{layout}", {{value}})',
            changes="destination",
        )


for type_ in INTEGERS:
    size, sign = intervals.bits(type_) // 8, ", signed=True" * (type_ not in UNSIGNED)
    primitives.add(
        f"static {type_} ReverseEndianness({type_} value)",
        f'int.from_bytes({{value}}.to_bytes({size}, "big"{sign}), "little"{sign})',
    )


def _add_counts(table: LibraryType, type_: types.NamedType, count: str) -> None:
    size = intervals.bits(type_)
    value = "{value}" if type_ in UNSIGNED else f"({{value}} % 2**{size})"
    start = f"static {count} "
    table.add(f"{start}PopCount({type_} value)", f"{value}.bit_count()")
    table.add(f"{start}LeadingZeroCount({type_} value)", f"{size} - {value}.bit_length()")
    table.add(f"{start}TrailingZeroCount({type_} value)", f"trailing_zeros({{value}}, {size})")
    table.add(f"{start}Log2({type_} value)", "({value} | 1).bit_length() - 1")
    table.add(f"static bool IsPow2({type_} value)", "{value} > 0 and {value}.bit_count() == 1")


operations = LibraryType("static class System.Numerics.BitOperations")
operations.add("static int TrailingZeroCount(int value)", "trailing_zeros({value}, 32)")
operations.add("static bool IsPow2(int value)", "{value} > 0 and {value}.bit_count() == 1")
for type_ in types.UINT, types.ULONG:
    _add_counts(operations, type_, "int")
    for side, sign in ("Left", ""), ("Right", "-"):
        operations.add(
            f"static {type_} Rotate{side}({type_} value, int offset)",
            f"rotate_left({{value}}, {sign}{{offset}}, {intervals.bits(type_)})",
        )
operations.add(
    "static uint RoundUpToPowerOf2(uint value)",
    "(1 << ({value} - 1).bit_length() if {value} else 0) % 2**32",
)
for side, sign in ("Left", ""), ("Right", "-"):
    for type_, python in (types.UINT, "{}"), (types.INT, "int32({})"):
        TABLE_OF[type_].add(
            f"static {type_} Rotate{side}({type_} value, int rotateAmount)",
            python.format(f"rotate_left({{value}} % 2**32, {sign}{{rotateAmount}}, 32)"),
        )
for type_ in types.BYTE, types.INT, types.UINT, types.LONG, types.ULONG:
    _add_counts(TABLE_OF[type_], type_, str(type_))
