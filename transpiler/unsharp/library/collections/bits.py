"""`BitArray`, as a list of `bool`."""

from __future__ import annotations

from unsharp.library.collections import lists
from unsharp.model.catalog import LibraryType

BITS = LibraryType("sealed class System.Collections.BitArray : ICollection", "list", "list[bool]")

BITS.add("BitArray(int length)", "[False] * {length}")
BITS.add("BitArray(int length, bool defaultValue)", "[{defaultValue}] * {length}")
BITS.add("BitArray(bool[] values)", "list({values})")
BITS.add("BitArray(BitArray bits)", "list({bits})")
for _type, _name, _width in (("byte", "bytes", 8), ("int", "values", 32)):
    BITS.add(
        f"BitArray({_type}[] {_name})",
        f"[bool(number >> place & 1) for number in {{{_name}}} for place in range({_width})]",
    )
BITS.add("int Length { get; }", "len({self})")
BITS.add("int Count { get; }", "len({self})")
BITS.add("bool this[int index] { get; set; }", lists.item_at)
BITS.add("bool Get(int index)", lists.item_at)
BITS.add("void Set(int index, bool value)", "{self}[{index}] = {value}")
BITS.add("void SetAll(bool value)", "{self}[:] = [{value}] * len({self})")
BITS.add("BitArray Not()", "{self}[:] = [not bit for bit in {self}]\n{self}", changes="self")
for _name, _operator in (("And", "and"), ("Or", "or"), ("Xor", "!=")):
    _combined = f"[a {_operator} b for a, b in zip({{self}}, {{value}}, strict=True)]"
    BITS.add(
        f"BitArray {_name}(BitArray value)", f"{{self}}[:] = {_combined}\n{{self}}", changes="self"
    )
