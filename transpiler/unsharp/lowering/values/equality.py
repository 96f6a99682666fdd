"""`==`, `Equals` and hash codes. Python compares containers by content, and .NET by reference."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import (
    Kind,
    collection_kind,
    library_name,
    tuple_parts,
)
from unsharp.flow.reification.boxes import bare_type
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.values.destinations import Destinations
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context, ready
from unsharp.lowering.values import boxing, floats
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.program import Program
from unsharp.model.symbols import Method, TypeDefinition, TypeKind
from unsharp.model.types import Type, TypeParameter

_ANYTHING = ("Object", "ValueType", "IComparable", "IConvertible", "IFormattable")


def is_native(ctx: Context, type_: Type, seen: frozenset[Type] = frozenset()) -> bool:
    """Whether Python's `==` and `hash` say what `Equals` and `GetHashCode` do."""
    type_ = types.without_nullable(type_)
    parts = tuple_parts(type_)
    if isinstance(type_, TypeParameter):
        parts = () if type_ in seen else tuple(ctx.fact(TypeArguments).of(type_))
    if parts is not None:
        return all(is_native(ctx, part, seen | {type_}) for part in parts)
    if type_ == types.DYNAMIC or library_name(type_) in _ANYTHING:
        return not ctx.fact(boxes_look_alike)
    return not _is_container(type_)


def _is_container(type_: Type) -> bool:
    kind = collection_kind(type_)
    if kind is Kind.SEQUENCE:
        return bool(library_name(type_))
    return kind not in (Kind.TEXT, Kind.NONE) and not _overrides_equals(type_)


def _overrides_equals(type_: Type) -> bool:
    definitions = (supertype.definition for supertype in types.supertypes(type_))
    return any(not d.is_library and (d.is_record or d.named("Equals")) for d in definitions)


def boxes_look_alike(program: Program) -> bool:
    """Whether two objects that .NET tells apart, such as 1 and 1.0, may be equal in Python."""
    numbers: set[Type] = set()
    texts: set[Type] = set()
    destinations = program.fact(Destinations)
    for conversion in program.nodes(bound.Convert):
        if library_name(conversion.type) in _ANYTHING and not destinations.is_printed(conversion):
            boxed = types.without_nullable(conversion.operand.type)
            if _is_container(boxed):
                return True
            is_number = types.is_numeric(boxed) or bare_type(boxed) == types.INT
            if is_number or boxed == types.BOOL or _is_enum(boxed):
                numbers.add(boxed)
            elif boxed in (types.CHAR, types.STRING):
                texts.add(boxed)
    return len(numbers) > 1 or len(texts) > 1


def _is_enum(type_: Type) -> bool:
    return types.kind_of(type_) is TypeKind.ENUM


def equal(ctx: Context, left: bound.Expr, right: bound.Expr) -> core.Expr:
    """As `Equals` does."""
    first, second = unconverted(left), unconverted(right)
    if bound.is_null(second):
        return build.is_none(ctx.value(first))
    kinds = {types.without_nullable(first.type), types.without_nullable(second.type)}
    if len(kinds) == 1:
        return values_equal(ctx, ctx.value(first), ctx.value(second), kinds.pop())
    others = kinds - {types.STRING}
    is_both_null = others != kinds and all(types.can_be_null(e.type) for e in (first, second))
    is_final = all(types.is_value_type(t) and not isinstance(t, TypeParameter) for t in others)
    if is_final and not is_both_null:
        return py("False", left=ctx.value(first), right=ctx.value(second))
    if any(_is_never_alike(ctx, kind) for kind in kinds) and not _may_ask_second(ctx, first.type):
        return _compare(ctx.value(first), "==", ctx.value(second))
    return build.call("equals", _boxed(ctx, left), _boxed(ctx, right))


def _boxed(ctx: Context, value: bound.Expr) -> core.Expr:
    """A receiver has no conversion of its own."""
    is_converted = unconverted(value) is not value
    return ctx.value(value) if is_converted else boxing.tagged(ctx, ctx.value(value), value.type)


def _may_ask_second(ctx: Context, first: Type) -> bool:
    """Python asks the right operand when the left has no `__eq__`, or is of its base class."""
    overriders = ctx.fact(_classes_with_equals)
    return bool(overriders) and not (
        len(overriders) == 1 and overriders[0] is types.user_definition(first)
    )


def _classes_with_equals(program: Program) -> list[TypeDefinition]:
    """Those whose `Equals(object)` is written out, and may accept a value of another class."""
    return [
        t
        for t in program.types
        if any(m.overrides and not m.is_implicit for m in t.named("Equals"))
    ]


def _is_never_alike(ctx: Context, type_: Type) -> bool:
    """Whether its `==` is right against a value of any other type."""
    is_class = types.user_definition(type_) and not _is_enum(type_)
    return bool(is_class) and is_native(ctx, type_)


def values_equal(ctx: Context, left: core.Expr, right: core.Expr, type_: Type) -> core.Expr:
    if is_native(ctx, type_) and not _may_be_nan(ctx, type_):
        return _compare(left, "==", right)
    if _is_container(type_) and collection_kind(type_) is not Kind.SEQUENCE:
        return build.compare(left, "is", right)
    return build.call("equals", left, right)


def can_search(ctx: Context, type_: Type) -> bool:
    """Whether `in`, `index` and `remove` find what .NET finds."""
    return is_native(ctx, type_) and not _may_be_nan(ctx, type_)


def _may_be_nan(ctx: Context, type_: Type) -> bool:
    type_ = types.without_nullable(type_)
    if (parts := tuple_parts(type_)) is not None:
        return any(_may_be_nan(ctx, part) for part in parts)
    return types.is_floating(type_) and floats.may_leave_domain(ctx)


def _compare(left: core.Expr, operator: str, right: core.Expr) -> core.Expr:
    is_users = any(side.type and types.user_definition(side.type) for side in (left, right))
    return core.Compare([left, right], [operator], True, Effect.READS if is_users else Effect.NONE)


def hash_code(ctx: Context, expr: bound.Expr) -> core.Expr:
    value = unconverted(expr)
    if value.type == types.INT:
        return ctx.value(value)
    return build.call("hash_code", ctx.value(value))


def operator(ctx: Context, node: bound.Binary) -> core.Expr:
    """`==` or `!=` of tuples, strings, references, or anything and `null`."""
    test = _same(ctx, node, node.left, node.right)
    return test if node.operator == "==" else build.negate(test)


def _same(ctx: Context, node: bound.Binary, left: bound.Expr, right: bound.Expr) -> core.Expr:
    if bound.is_null(left) and bound.is_null(right):
        return build.constant(True)
    if bound.is_null(left) or bound.is_null(right):
        return build.is_none(ctx.value(left if bound.is_null(right) else right))
    if _is_plain_equality(ctx, left.type, right.type):
        return _compare(ctx.value(left), "==", ctx.value(right))
    pair = [types.without_nullable(side.type) for side in (left, right)]
    if all(isinstance(type_, types.TupleType) for type_ in pair):
        return _tuples_same(ctx, node, left, right)
    if types.STRING in (unconverted(left).type, unconverted(right).type, *_cast_from(left, right)):
        why = "Python and .NET share equal strings differently"
        untranslated.may_differ(ctx, node.span, "comparing strings by identity", why)
    return build.compare(ctx.value(left), "is", ctx.value(right))


def _cast_from(*sides: bound.Expr) -> list[Type]:
    return [side.operand.type for side in sides if isinstance(side, bound.Convert)]


def _is_plain_equality(ctx: Context, left: Type, right: Type, in_tuple: bool = False) -> bool:
    """Whether Python's `==` is the operator of C#."""
    left, right = types.without_nullable(left), types.without_nullable(right)
    if isinstance(left, types.TupleType) and isinstance(right, types.TupleType):
        pairs = zip(left.elements, right.elements, strict=True)
        return all(_is_plain_equality(ctx, first, second, True) for first, second in pairs)
    if not in_tuple:
        definitions = map(types.user_definition, (left, right))
        is_text = left == right and types.is_named(left, "System.String", "System.Text.Encoding")
        return is_text or all(d and d.is_record for d in definitions)
    if _may_be_nan(ctx, left) or (left == types.CHAR) != (right == types.CHAR):
        return False
    definition = types.user_definition(left)
    if definition and not _is_enum(left):
        return definition.is_record or not (_overrides_equals(left) or _own_operator(left))
    return types.NULL in (left, right) or left == types.STRING or types.is_value_type(left)


def _own_operator(type_: Type) -> Method | None:
    definitions = (supertype.definition for supertype in types.supertypes(type_))
    found = (m for d in definitions if not d.is_library for m in d.named("op_Equality"))
    return next((member for member in found if isinstance(member, Method)), None)


def _tuples_same(
    ctx: Context, node: bound.Binary, left: bound.Expr, right: bound.Expr
) -> core.Expr:
    statements: list[core.Stmt] = []
    first = build.hold(ctx.value(left), "left", statements)
    second = build.hold(ctx.value(right), "right", statements)
    pairs = zip(_elements(first, left.type), _elements(second, right.type), strict=True)
    test = build.all_of(*(_elements_same(ctx, node, *pair) for pair in pairs))
    if types.can_be_null(left.type) or types.can_be_null(right.type):
        is_missing = build.any_of(build.is_none(first), build.is_none(second))
        test = core.Conditional(is_missing, build.compare(first, "is", second), test)
    return build.sequence(statements, test)


def _elements(held: core.Name, type_: Type) -> list[bound.Expr]:
    parts = tuple_parts(types.without_nullable(type_)) or ()
    return [ready(build.element(core.Name(held.variable), i), t) for i, t in enumerate(parts)]


def _elements_same(
    ctx: Context, node: bound.Binary, left: bound.Expr, right: bound.Expr
) -> core.Expr:
    if method := _own_operator(left.type):
        return ctx.value(bound.Binary("==", left, right, method, type=types.BOOL, span=node.span))
    kinds = [types.without_nullable(side.type) for side in (left, right)]
    if kinds.count(types.CHAR) == 1:
        template = "ord({a}) == {b}" if kinds[0] == types.CHAR else "{a} == ord({b})"
        return py(template, a=ctx.value(left), b=ctx.value(right))
    is_plain = _is_plain_equality(ctx, left.type, right.type, in_tuple=True)
    if is_plain or types.is_numeric(kinds[0]):
        return _compare(ctx.value(left), "==", ctx.value(right))
    return _same(ctx, node, left, right)


def comparer_for(ctx: Context, key: Type, comparer: bound.Expr | None) -> core.Expr | None:
    """What a set or a dictionary needs in order to tell its keys apart, if anything."""
    if comparer is not None and not is_default_comparer(comparer):
        return ctx.value(comparer)
    return None if is_native(ctx, key) else build.known("DEFAULT_EQUALITY")


def is_default_comparer(comparer: bound.Expr) -> bool:
    match unconverted(comparer):
        case bound.PropertyAccess(member=member, owner=owner) if member.is_library:
            name = f"{library_name(owner)}.{member.name}"
            return name in ("EqualityComparer.Default", "StringComparer.Ordinal")
    return bound.is_null(comparer)
