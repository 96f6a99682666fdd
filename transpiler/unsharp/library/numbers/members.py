"""What every number and `bool` can do: be compared, hashed and printed."""

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.library.numbers.primitives import NUMBERS, TABLE_OF
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import boxing, equality, integers, literals, ordering
from unsharp.lowering.values.text import rendering, unspecified
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.catalog import LibraryType

_HASH_CODES: dict[types.Type, str] = {
    **dict.fromkeys([types.SBYTE, types.BYTE, types.SHORT, types.USHORT, types.INT], "{self}"),
    **dict.fromkeys([types.LONG, types.ULONG], "int32({self} ^ {self} >> 32)"),
    types.UINT: "int32({self})",
    types.BOOL: "int({self})",
}


def compare_to(call: LibraryCall) -> core.Expr:
    return ordering.compare(call.ctx, *call.arguments.values())


def compare_to_object(call: LibraryCall) -> core.Expr:
    """An object of another type is refused."""
    type_ = call.type_of("self")
    given = call.arguments["value"]
    if isinstance(given, bound.Convert) and given.operand.type == type_:
        return ordering.compare(call.ctx, call.arguments["self"], given.operand)
    own = boxing.box_class(call.ctx, type_)
    receiver = core.Call(own, [call.value("self")], core.Effect.NONE) if own else call.value("self")
    return build.call("compare_objects", receiver, call.value("value"))


def counted(attempt: str) -> str:
    """The template of a `Try` method, from one that gives a count or else -1."""
    return f"count = {attempt}\n{{written}} = max(count, 0)\ncount >= 0"


def _try_format(call: LibraryCall) -> core.Expr:
    given = call.arguments
    pattern = given.get("format")
    pattern = None if isinstance(pattern, bound.Default) else pattern and unconverted(pattern)
    text = rendering.to_text(call.ctx, given["self"], pattern, given.get("provider"))
    is_bytes = str(given["destination"].type) == "Span<byte>"
    for name in "format", "provider":
        given.pop(name, None)
    return call.fill(
        counted(f"try_write({{destination}}, {{self}}{'.encode()' * is_bytes})"), self=text
    )


def add_try_format(
    table: LibraryType,
    provider: str = ", IFormatProvider? provider = null",
    takes_utf8: bool = True,
) -> None:
    for item in ("char", "byte")[: 1 + takes_utf8]:
        table.add(
            f"bool TryFormat(Span<{item}> destination, out int written,"
            f" ReadOnlySpan<char> format = default{provider})",
            _try_format,
            changes="destination",
        )


def equals(call: LibraryCall) -> core.Expr:
    return equality.equal(call.ctx, *call.arguments.values())


def to_string(call: LibraryCall) -> core.Expr:
    given = call.arguments
    return rendering.to_text(call.ctx, given["self"], given.get("format"), given.get("provider"))


def constant_value(call: LibraryCall) -> core.Expr:
    number = {"Zero": 0, "One": 1, "MinusOne": -1}[call.member.name]
    return literals.literal(call.ctx, number, call.member.type)


def hash_code(call: LibraryCall) -> str:
    if call.type_of("self") not in _HASH_CODES:
        unspecified.warn_if_shown(call.ctx, call.node)
    is_unseen = integers.is_in_unseen_hash(call.ctx, call.node)
    return (
        "hash({self})"
        if is_unseen
        else _HASH_CODES.get(call.type_of("self"), "int32(hash({self}))")
    )


def add_value_members(table: LibraryType, name: str) -> None:
    table.add(f"int CompareTo({name} value)", compare_to)
    table.add("int CompareTo(object? value)", compare_to_object)
    table.add(f"bool Equals({name} other)", equals)
    table.add("override bool Equals(object obj)", equals)
    table.add("override int GetHashCode()", hash_code)
    table.add("override string ToString()", to_string)


def add_formats(table: LibraryType) -> None:
    table.add("string ToString(string format)", to_string)
    table.add("string ToString(IFormatProvider provider)", to_string)
    table.add("string ToString(string format, IFormatProvider provider)", to_string)
    add_try_format(table, takes_utf8="BigInteger" not in table.header)


for type_, table in TABLE_OF.items():
    add_value_members(table, str(type_))

for type_ in NUMBERS:
    add_formats(TABLE_OF[type_])

for name, number in ("Zero", 0), ("One", 1), ("MinusOne", -1):
    TABLE_OF[types.DECIMAL].add(f"const decimal {name} = {number}", constant_value)


TABLE_OF[types.DECIMAL].add("static bool Equals(decimal d1, decimal d2)", "{d1} == {d2}")
TABLE_OF[types.BOOL].add("string ToString(IFormatProvider? provider)", "str({self})")


TABLE_OF[types.BOOL].add(
    "bool TryFormat(Span<char> destination, out int written)", _try_format, changes="destination"
)
