"""`CompareTo` and sort keys. Python's own order differs for strings, nulls, enums and NaN."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.flow.collections.collection_kinds import library_name, tuple_parts
from unsharp.flow.collections.tame_sequences import is_pure_function
from unsharp.flow.proofs.compared_nulls import may_compare_null
from unsharp.flow.reification.observations import Observations
from unsharp.flow.reification.type_arguments import TypeArguments
from unsharp.flow.values.sign_tests import sign_tested, sign_variables
from unsharp.lowering.context import Context
from unsharp.lowering.values import enums, floats, integers, reflection
from unsharp.lowering.values.text import comparers
from unsharp.model import bound, types
from unsharp.model.bound import unconverted
from unsharp.model.symbols import Symbol, TypeKind, Variable
from unsharp.model.types import Type, TypeParameter
from unsharp.tree import clone, walk

_SUBTRACTED = (types.SBYTE, types.BYTE, types.SHORT, types.USHORT)


def is_native(ctx: Context, type_: Type, in_tuple: bool = False) -> bool:
    """Whether Python's `<` is the default order.

    A tuple finds its deciding element with `==`, which a user's order need not agree with.
    """
    if isinstance(type_, TypeParameter):
        given = ctx.fact(TypeArguments).of(type_) if ctx.program.entry_point else []
        return bool(given) and all(_is_closed_native(ctx, known, in_tuple) for known in given)
    if (parts := tuple_parts(type_)) is not None:
        return all(is_native(ctx, part, True) for part in parts)
    if types.is_floating(type_):
        return not floats.may_leave_domain(ctx)
    if definition := types.user_definition(type_):
        if definition.kind is TypeKind.ENUM:
            return definition in ctx.fact(Observations).sorted
        is_missing = isinstance(type_, types.NamedType) and type_.annotated
        is_missing = is_missing or may_compare_null(ctx.program, type_)
        is_comparable = types.find_supertype(type_, "System.IComparable") is not None
        return is_comparable and not (
            in_tuple or is_missing or definition.kind is TypeKind.INTERFACE
        )
    return types.kind_of(type_) is TypeKind.STRUCT or library_name(type_) == "Version"


def _is_closed_native(ctx: Context, type_: Type, in_tuple: bool) -> bool:
    is_recursive = any(isinstance(part, TypeParameter) for part in tuple_parts(type_) or ())
    return not is_recursive and is_native(ctx, type_, in_tuple)


def sortable(ctx: Context, value: core.Expr, type_: Type, in_tuple: bool = False) -> core.Expr:
    """Something that Python orders as .NET orders the value."""
    if is_native(ctx, type_, in_tuple):
        return value
    if type_ == types.STRING:
        return build.call("culture_key", value, effect=Effect.NONE)
    if types.kind_of(type_) is TypeKind.ENUM:
        return enums.to_number(ctx, value, type_)
    if isinstance(type_, types.NullableType) and is_native(ctx, type_.underlying, True):
        return py("({value} is not None, {value})", value=value)
    if isinstance(type_, types.TupleType):
        return _sortable_tuple(ctx, value, type_)
    if types.CHAR in ctx.fact(TypeArguments).possible(type_):
        return py("cmp_to_key({order})({value})", order=comparison(ctx, type_), value=value)
    return build.call("object_key" if type_ == types.OBJECT else "default_key", value)


def _sortable_tuple(ctx: Context, value: core.Expr, type_: types.TupleType) -> core.Expr:
    statements: list[core.Stmt] = []
    if isinstance(value, core.Display):
        items = value.items
    else:
        held = build.reusable(value, "key", statements)
        items = [build.element(clone(held), index) for index in range(len(type_.elements))]
    keys = (sortable(ctx, *part, True) for part in zip(items, type_.elements, strict=True))
    return build.sequence(statements, build.display("tuple", *keys))


def key_function(parameter: core.Name, key: core.Expr) -> core.Expr | None:
    """The shortest `key=` that computes this key; None when the item is its own key."""
    match key:
        case core.Name(variable) if variable is parameter.variable:
            return None
        case core.Call(function, [core.Name(variable)]) if variable is parameter.variable:
            if effects.is_trivial(function) and not effects.mentions(variable, function):
                return function
    return build.lambda_([parameter], key, "sort_key")


def sort_key(ctx: Context, type_: Type) -> core.Expr | None:
    item = build.temporary("item")
    return key_function(item, sortable(ctx, clone(item), type_))


def comparer_key(ctx: Context, type_: Type, comparer: bound.Expr | None) -> core.Expr | None:
    """The `key=` for an `IComparer` or a `Comparison`."""
    if comparer is None or bound.is_null(comparer):
        return sort_key(ctx, type_)
    match plain := unconverted(comparer):
        case bound.PropertyAccess(member=member) if library_name(plain.owner) == "Comparer":
            if member.name == "Default":
                return sort_key(ctx, type_)
        case bound.Call(arguments=[argument]) if library_name(plain.owner) == "Comparer":
            return comparer_key(ctx, type_, argument.value)
    if bound.delegate_signature(plain.type):
        mirrored = mirrored_key(ctx, plain)
        if mirrored and not mirrored[1]:
            return mirrored[0]
        return py("cmp_to_key({comparison})", comparison=ctx.value(plain))
    if known := comparers.known_key(ctx, plain, True):
        return None if build.is_constant(known, None) else known
    if isinstance(plain, bound.New | bound.This):
        return py("cmp_to_key({comparer}.compare)", comparer=ctx.value(plain))
    fallback = (
        [comparison(ctx, type_)] if types.CHAR in ctx.fact(TypeArguments).possible(type_) else []
    )
    return build.call("comparer_key", ctx.value(plain), *fallback)


def mirrored_key(ctx: Context, comparison: bound.Expr) -> tuple[core.Expr | None, bool] | None:
    """The key of `(a, b) => f(a).CompareTo(f(b))`, and whether it is the other way round."""
    match comparison:
        case bound.Lambda(method, bound.Block([bound.Return(result)])) if result:
            sides = compared_sides(result) or _subtracted_sides(ctx, result)
        case _:
            return None
    if sides is None or not is_pure_function(ctx.program, comparison):
        return None
    if any(isinstance(found, bound.Lambda) for found in walk(*sides)):
        return None
    named = {found.variable for found in walk(sides[0]) if isinstance(found, bound.VariableUse)}
    first, second = method.parameters
    if (first in named) == (second in named):
        return None
    own, other = (first, second) if first in named else (second, first)
    if not _is_same_code(sides[0], sides[1], {own: other}):
        return None
    key = sortable(ctx, ctx.value(sides[0]), sides[0].type)
    return key_function(core.Name(ctx.variable(own)), key), own is second


def _subtracted_sides(ctx: Context, expr: bound.Expr) -> tuple[bound.Expr, bound.Expr] | None:
    if not (isinstance(expr, bound.Binary) and expr.operator == "-" and expr.type == types.INT):
        return None
    is_exact = expr.method is None and not integers.overflows(ctx, expr)
    return (expr.left, expr.right) if is_exact else None


def compared_sides(expr: bound.Expr) -> tuple[bound.Expr, bound.Expr] | None:
    """The two values of `a.CompareTo(b)` in the default order."""
    if not (isinstance(expr, bound.Call) and expr.method.is_library):
        return None
    values = [unconverted(argument.value) for argument in expr.arguments]
    name = f"{library_name(expr.owner)}.{expr.method.name}"
    if expr.method.name == "CompareTo" and expr.receiver:
        values.insert(0, unconverted(expr.receiver))
    elif name not in ("String.Compare", "DateTime.Compare", "Decimal.Compare"):
        return None
    if len(values) == 2 and values[0].type == values[1].type:
        return values[0], values[1]
    return None


def _is_same_code(first: object, second: object, renamed: Mapping[Symbol, Symbol]) -> bool:
    if isinstance(first, Symbol):
        return renamed.get(first, first) is second
    if isinstance(first, list) and isinstance(second, list) and len(first) == len(second):
        return all(_is_same_code(a, b, renamed) for a, b in zip(first, second, strict=True))
    if isinstance(first, bound.Bound) and type(first) is type(second):
        names = (field.name for field in fields(first) if field.name != "span")
        return all(_is_same_code(getattr(first, n), getattr(second, n), renamed) for n in names)
    return first == second


def compare(ctx: Context, left: bound.Expr, right: bound.Expr) -> core.Expr:
    """As `CompareTo` does."""
    left, right = unconverted(left), unconverted(right)
    type_ = left.type if left.type == right.type else types.OBJECT
    first, second = ctx.value(left), ctx.value(right)
    if type_ == types.CHAR:
        return py("ord({left}) - ord({right})", left=first, right=second)
    if type_ in _SUBTRACTED:
        return core.Binary(first, "-", second)
    if type_ == types.STRING:
        return build.call("compare_text", first, second, effect=Effect.NONE)
    if isinstance(type_, types.TupleType):
        first, second = sortable(ctx, first, type_), sortable(ctx, second, type_)
        return build.call("compare_natively", first, second)
    return core.Call(comparison(ctx, type_), [first, second], Effect.READS)


def comparison(ctx: Context, type_: Type) -> core.Expr:
    """The function that compares in the default order. A char must not pass for a string."""
    if types.CHAR not in ctx.fact(TypeArguments).possible(type_):
        return build.known("compare")
    if is_native(ctx, type_):
        return build.known("compare_natively")
    template = 'compare_natively if {name} == "System.Char" else compare'
    return py(template, name=reflection.full_name(ctx, type_))


def relation(ctx: Context, node: bound.Binary) -> core.Expr | None:
    """`a < b` for `a.CompareTo(b) < 0`, where that says the same."""
    tested = sign_tested(node)
    if isinstance(tested, bound.VariableUse):
        tested = postponed(ctx, tested.variable)
    sides = compared_sides(tested) if tested else None
    if sides is None or not is_native(ctx, sides[0].type, node.operator in ("==", "!=")):
        return None
    is_plain = is_native(ctx, sides[0].type, in_tuple=True)
    operands = [ctx.value(side) for side in sides]
    return core.Compare(operands, [node.operator], True, Effect.NONE if is_plain else Effect.READS)


def postponed(ctx: Context, variable: Variable) -> bound.Call | None:
    """The comparison that a variable holds, if each test of its sign can compare again."""
    call = ctx.fact(sign_variables).get(variable)
    sides = compared_sides(call) if call else None
    return call if sides and is_native(ctx, sides[0].type, in_tuple=True) else None


def sort_options(key: core.Expr | None, is_descending: bool = False) -> list[core.Expr]:
    """The keyword arguments of `sorted`, `sort`, `min` or `max`."""
    options: list[core.Expr] = [core.Keyword("key", key)] if key else []
    return [*options, core.Keyword("reverse", build.constant(True))] if is_descending else options
