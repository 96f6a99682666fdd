"""`Nullable<T>`: the value, or None."""

from unsharp.core import nodes as core
from unsharp.library.numbers import members
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall
from unsharp.lowering.values import defaults, equality
from unsharp.model import types
from unsharp.model.catalog import LibraryType

nullable = LibraryType("struct System.Nullable<T> where T : struct", default="None")
nullable.add("bool HasValue { get; }", "{self} is not None")
nullable.add("T GetValueOrDefault(T defaultValue)", "{defaultValue} if {self} is None else {self}")
nullable.add("override bool Equals(object other)", members.equals)
nullable.add("override string ToString()", members.to_string)


@nullable.rule("T Value { get; }")
def _value(call: LibraryCall) -> core.Expr:
    return interface.nullable_value(call.ctx, call.node, call.arguments["self"])


@nullable.rule("T GetValueOrDefault()")
def _value_or_default(call: LibraryCall) -> core.Expr:
    type_ = call.node.type
    is_falsy = types.is_integer(type_) or type_ == types.BOOL
    template = "{self} or {zero}" if is_falsy else "{zero} if {self} is None else {self}"
    return call.fill(template, zero=defaults.default_value(call.ctx, type_))


@nullable.rule("override int GetHashCode()")
def _hash_code(call: LibraryCall) -> core.Expr:
    return equality.hash_code(call.ctx, call.arguments["self"])


functions = LibraryType("static class System.Nullable")
functions.add(
    "static Type? GetUnderlyingType(Type nullableType)", "underlying_type({nullableType})"
)
functions.add("static int Compare<T>(T? n1, T? n2) where T : struct", members.compare_to)
functions.add("static bool Equals<T>(T? n1, T? n2) where T : struct", members.equals)
