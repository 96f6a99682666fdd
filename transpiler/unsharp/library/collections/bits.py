"""`BitArray`, as a list of `bool`."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import item_type
from unsharp.library.collections import lists, operands
from unsharp.lowering.interface import LibraryCall, untranslated
from unsharp.model import types
from unsharp.model.catalog import LibraryType

BITS = LibraryType("sealed class System.Collections.BitArray : ICollection", "list", "list[bool]")

BITS.add("BitArray(int length)", lambda call: f"[False] * {operands.count(call, 'length')}")
BITS.add(
    "BitArray(int length, bool defaultValue)",
    lambda call: f"[{{defaultValue}}] * {operands.count(call, 'length')}",
)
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
BITS.add("void Set(int index, bool value)", operands.at_position("{self}[{index}] = {value}"))
BITS.add("void SetAll(bool value)", "{self}[:] = [{value}] * len({self})")
BITS.add("BitArray Not()", "{self}[:] = [not bit for bit in {self}]\n{self}", changes="self")
for _name, _operator in (("And", "and"), ("Or", "or"), ("Xor", "!=")):
    _combined = f"[a {_operator} b for a, b in zip({{self}}, {{value}}, strict=True)]"
    BITS.add(
        f"BitArray {_name}(BitArray value)", f"{{self}}[:] = {_combined}\n{{self}}", changes="self"
    )
BITS.add("bool HasAllSet()", "all({self})")
BITS.add("bool HasAnySet()", "any({self})")
BITS.add("object Clone()", "{self}.copy()")
for _name, _shifted in (
    ("Left", "([False] * checked_count({count}) + {self})[:len({self})]"),
    ("Right", "({self} + [False] * checked_count({count}))[{count}:]"),
):
    BITS.add(
        f"BitArray {_name}Shift(int count)", f"{{self}}[:] = {_shifted}\n{{self}}", changes="self"
    )

_WIDTHS: dict[types.Type, int] = {types.BYTE: 8, types.INT: 32}


@BITS.rule("void CopyTo(Array array, int index)", changes="array")
def _copy_to(call: LibraryCall) -> core.Expr | str:
    item = item_type(call.type_of("array"))
    if item == types.BOOL:
        return "{array}[{index}:{index} + len({self})] = {self}"
    if item not in _WIDTHS:
        return untranslated(call.ctx, call.node.span, "copying bits to an array of unknown type")
    width = _WIDTHS[item]
    number = f"sum(bit << shift for shift, bit in enumerate({{self}}[start:start + {width}]))"
    return (
        f"for place, start in enumerate(range(0, len({{self}}), {width}), {{index}}):\n"
        f"    {{array}}[place] = {f'int32({number})' if item == types.INT else number}"
    )
