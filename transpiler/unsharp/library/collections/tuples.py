"""`Tuple`, `ValueTuple` and `KeyValuePair`, all as `tuple`."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.collections.collection_kinds import library_name
from unsharp.library.collections.tables import PAIR
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import copies, equality, ordering
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation
from unsharp.model.program import Program
from unsharp.model.symbols import Method
from unsharp.representation.pairs import pairs_need_a_class

_LONGEST = 7

PAIRS = LibraryType("static class System.Collections.Generic.KeyValuePair")
TUPLES = LibraryType("static class System.Tuple")
VALUE_TUPLES = LibraryType("struct System.ValueTuple")
EXTENSIONS = LibraryType("static class System.TupleExtensions")


def _pack(call: LibraryCall) -> core.Expr:
    for name, value in call.arguments.items():
        call.bind(name, copies.stored_value(call.ctx, value))
    assert isinstance(call.member, Method)
    items = "".join(f"{'*' * (p.name == 'rest')}{{{p.name}}}, " for p in call.member.parameters)
    name = library_name(call.node.type)
    if name == "KeyValuePair" and call.ctx.fact(pairs_need_a_class):
        return call.fill(f"KeyValuePair(({items}))")
    is_told_apart = name == "Tuple" and call.ctx.fact(_compares_tuple_references)
    return call.fill(f"tuple(iter(({items})))" if is_told_apart else f"({items})")


def _compares_tuple_references(program: Program) -> bool:
    """Python makes one object of equal literal tuples."""
    return any(
        library_name(test.left.type) == library_name(test.right.type) == "Tuple"
        for test in program.nodes(bound.Binary)
    )


def element(index: int, name: str | None = None) -> Translation:
    return lambda call: build.element(call.value("self"), index, name)


def _equals(call: LibraryCall) -> core.Expr:
    return equality.equal(call.ctx, call.arguments["self"], call.arguments["other"])


def _compare_to(call: LibraryCall) -> core.Expr:
    return ordering.compare(call.ctx, call.arguments["self"], call.arguments["other"])


def _declare(size: int) -> list[LibraryType]:
    numbers = range(1, size + 1)
    generic = f"<{', '.join(f'T{n}' for n in numbers)}>"
    items = ", ".join(f"T{n} item{n}" for n in numbers)
    hint = f"tuple[{', '.join(f'{{T{n}}}' for n in numbers)}]"
    reference = LibraryType(f"class System.Tuple{generic} : IComparable", "tuple", hint)
    value = LibraryType(
        f"struct System.ValueTuple{generic} : IComparable, IComparable<ValueTuple{generic}>,"
        f" IEquatable<ValueTuple{generic}>",
        "tuple",
        hint,
    )
    reference.add(f"Tuple({items})", _pack)
    value.add(f"bool Equals(ValueTuple{generic} other)", _equals)
    value.add(f"int CompareTo(ValueTuple{generic} other)", _compare_to)
    TUPLES.add(f"static Tuple{generic} Create{generic}({items})", _pack)
    VALUE_TUPLES.add(f"static ValueTuple{generic} Create{generic}({items})", _pack)
    for n in numbers:
        reference.add(f"T{n} Item{n} {{ get; }}", element(n - 1))
    _declare_conversions(generic)
    return [reference, value]


def _declare_conversions(generic: str) -> None:
    for wanted, given in (("ValueTuple", "Tuple"), ("Tuple", "ValueTuple")):
        EXTENSIONS.add(
            f"static {wanted}{generic} To{wanted}{generic}(this {given}{generic} value)", "{value}"
        )


BY_SIZE = [table for size in range(1, _LONGEST + 1) for table in _declare(size)]

# The items of its `Rest` follow the first seven, in one flat tuple.
_SEVEN = ", ".join(f"T{n}" for n in range(1, _LONGEST + 1))
_ITEMS = ", ".join(f"T{n} item{n}" for n in range(1, _LONGEST + 1))
LONG = LibraryType(f"class System.Tuple<{_SEVEN}, TRest>", "tuple", "tuple[Any, ...]")
LONG.add(f"Tuple({_ITEMS}, TRest rest)", _pack)
LONG.add("TRest Rest { get; }", f"{{self}}[{_LONGEST}:]")
for _number in range(1, _LONGEST + 1):
    LONG.add(f"T{_number} Item{_number} {{ get; }}", element(_number - 1))
TUPLES.add(f"static Tuple<{_SEVEN}, Tuple<T8>> Create<{_SEVEN}, T8>({_ITEMS}, T8 item8)", _pack)

PAIR.add("KeyValuePair(TKey key, TValue value)", _pack)
PAIR.add("TKey Key { get; }", element(0, "key"))
PAIR.add("TValue Value { get; }", element(1, "value"))
PAIR.add("void Deconstruct(out TKey key, out TValue value)", "{key}, {value} = {self}", changes="")
PAIRS.add("static KeyValuePair<TKey, TValue> Create<TKey, TValue>(TKey key, TValue value)", _pack)
