"""`BitConverter`, `BinaryPrimitives` and `BitOperations`."""

from unsharp.flow.proofs.ranges import intervals
from unsharp.library.numbers.primitives import INTEGERS, TABLE_OF, UNSIGNED
from unsharp.model import types
from unsharp.model.catalog import LibraryType

STRUCT_CODES: dict[types.NamedType, str] = {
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


_LAYOUTS = {type_.definition.name: (str(type_), f"<{code}") for type_, code in STRUCT_CODES.items()}
_LAYOUTS |= {"Half": ("Half", "<e"), "Char": ("char", "<H")}


def _packed(layout: str, value: str = "{value}") -> str:
    return f'{"pack_real" if layout[1] in "efd" else "struct.pack"}("{layout}", {value})'


converter = LibraryType("static class System.BitConverter")
converter.add("static readonly bool IsLittleEndian", "True")
for parameters, python in {
    "": 'bytes({value}).hex("-").upper()',
    ", int startIndex": "dashed_hex({value}, {startIndex})",
    ", int startIndex, int length": "dashed_hex({value}, {startIndex}, {length})",
}.items():
    converter.add(f"static string ToString(byte[] value{parameters})", python)
for name, (keyword, layout) in _LAYOUTS.items():
    reader, shape = f"static {keyword} To{name}", "chr({})" if name == "Char" else "{}"
    packed = _packed(layout, "ord({value})" if name == "Char" else "{value}")
    converter.add(f"static byte[] GetBytes({keyword} value)", f"list({packed})")
    converter.add(
        f"static bool TryWriteBytes(Span<byte> destination, {keyword} value)",
        f"try_write({{destination}}, {packed}) > 0",
        changes="destination",
    )
    for parameters, read in {
        "byte[] value, int startIndex": f'unpack_at("{layout}", {{value}}, {{startIndex}})',
        "ReadOnlySpan<byte> value": f'unpack_span("{layout}", {{value}})',
    }.items():
        converter.add(f"{reader}({parameters})", shape.format(read))
for name in "Int128", "UInt128":
    sign = ", signed=True" * (name == "Int128")
    converter.add(
        f"static byte[] GetBytes({name} value)", f'list({{value}}.to_bytes(16, "little"{sign}))'
    )
    converter.add(
        f"static {name} To{name}(byte[] value, int startIndex)",
        f'int.from_bytes(unpack_at("16s", {{value}}, {{startIndex}}), "little"{sign})',
    )
for real, size in ("Double", 64), ("Single", 32), ("Half", 16):
    for whole in f"Int{size}", f"UInt{size}":
        for name, source, target in (
            (f"{real}To{whole}Bits", real, whole),
            (f"{whole}BitsTo{real}", whole, real),
        ):
            converter.add(
                f"static {_LAYOUTS[target][0]} {name}({_LAYOUTS[source][0]} value)",
                f'struct.unpack("{_LAYOUTS[target][1]}", {_packed(_LAYOUTS[source][1])})[0]',
            )

primitives = LibraryType("static class System.Buffers.Binary.BinaryPrimitives")
for type_ in list(STRUCT_CODES)[1:]:
    for order, mark in ("Big", ">"), ("Little", "<"):
        name, layout = f"{type_.definition.name}{order}Endian", mark + STRUCT_CODES[type_]
        primitives.add(
            f"static {type_} Read{name}(ReadOnlySpan<byte> source)",
            f'unpack_span("{layout}", {{source}})',
        )
        primitives.add(
            f"static void Write{name}(Span<byte> destination, {type_} value)",
            f"write_part({{destination}}, {_packed(layout)})",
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
    natural = "{value}" if type_ in UNSIGNED else 'checked_count({value}, "value")'
    table.add(f"{start}Log2({type_} value)", f"({natural} | 1).bit_length() - 1")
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
for type_ in INTEGERS:
    _add_counts(TABLE_OF[type_], type_, str(type_))
    for side, sign in ("Left", ""), ("Right", "-"):
        size = intervals.bits(type_)
        value = "{value}" if type_ in UNSIGNED else f"{{value}} % 2**{size}"
        rotated = f"rotate_left({value}, {sign}{{rotateAmount}}, {size})"
        TABLE_OF[type_].add(
            f"static {type_} Rotate{side}({type_} value, int rotateAmount)",
            rotated if type_ in UNSIGNED else f"int{size}({rotated})",
        )
