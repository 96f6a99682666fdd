"""Enum values. Each use notes what it needs of its enum, and the classes are made last."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.core.templates import py
from unsharp.flow.proofs.ranges import Ranges
from unsharp.lowering.context import Context
from unsharp.lowering.plans import enum_classes, layout
from unsharp.lowering.plans.enum_classes import EnumNeeds, is_flags
from unsharp.lowering.values import integers, literals, reflection, stand_ins
from unsharp.model import bound, types
from unsharp.model.symbols import Field, TypeDefinition, TypeKind
from unsharp.model.types import NamedType, Type

_BITWISE = ("&", "|", "^")


def definition_of(type_: Type) -> TypeDefinition:
    named = types.without_nullable(type_)
    assert isinstance(named, NamedType)
    return named.definition


def _is_enum(type_: Type) -> bool:
    return types.kind_of(types.without_nullable(type_)) is TypeKind.ENUM


def is_plain_number(definition: TypeDefinition) -> bool:
    """Whether it is one of the library's enums that have no class in Python."""
    table = definition.table
    return definition.is_library and not (table and (table.python or table.is_implied))


def is_numbered(definition: TypeDefinition) -> bool:
    """Whether it is a plain number, and that is the number that .NET gives it."""
    table = definition.table
    if table and table.text and not table.hint:
        return True  # As `HTTPStatus.OK`, which equals its number.
    return is_plain_number(definition) and all(
        field.entry and field.entry.python == str(field.constant)
        for field in members_of(definition)
    )


def members_of(definition: TypeDefinition) -> list[Field]:
    return enum_classes.fields_of(definition)


def number_of(field: Field) -> int:
    return field.constant if isinstance(field.constant, int) else 0


def named_member(ctx: Context, field: Field) -> core.Expr:
    assert field.owner is not None
    if field.is_library:
        type_ = NamedType(field.owner)
        return ctx.value(bound.FieldAccess(None, field, type_, type=type_))
    name = enum_classes.member_names(ctx, field.owner)[field]
    return core.Attribute(layout.class_name(ctx, field.owner), name, Effect.NONE)


def member(ctx: Context, number: int, type_: Type) -> core.Expr:
    definition = definition_of(type_)
    for field in members_of(definition):
        if field.constant == number:
            return named_member(ctx, field)
    if number < 0 or not is_flags(definition):
        ctx.plan(EnumNeeds).open.add(definition)
    return _made(ctx, build.constant(number), definition)


def _made(ctx: Context, number: core.Expr, definition: TypeDefinition) -> core.Expr:
    if is_word(definition):
        words = [core.Pair(pair.value, pair.key) for pair in _numbers_by_word(ctx, definition)]
        return py("{words}[{number}]", words=build.display("dict", *words), number=number)
    if is_plain_number(definition):
        return number
    class_ = reflection.runtime_class(ctx, NamedType(definition))
    return core.Call(class_, [number], Effect.NONE)


def is_word(definition: TypeDefinition) -> bool:
    """Whether each member is a string, as `NormalizationForm.FormC` is "NFC"."""
    return definition.table is not None and definition.table.hint == "str"


def _numbers_by_word(ctx: Context, definition: TypeDefinition) -> list[core.Pair]:
    fields = members_of(definition)
    return [core.Pair(named_member(ctx, field), build.constant(field.constant)) for field in fields]


def to_number(ctx: Context, value: core.Expr, type_: Type) -> core.Expr:
    if _is_enum(type_) and is_word(definition_of(type_)):
        numbers = build.display("dict", *_numbers_by_word(ctx, definition_of(type_)))
        return py("{numbers}[{value}]", numbers=numbers, value=value)
    if _is_enum(type_) and is_plain_number(definition_of(type_)):
        may_be_member = not isinstance(value, core.Constant) and is_numbered(definition_of(type_))
        return build.call("int", value, effect=Effect.NONE) if may_be_member else value
    return core.Attribute(value, "value", Effect.NONE)


def from_number(
    ctx: Context, value: core.Expr, type_: Type, source: bound.Expr | None = None
) -> core.Expr:
    """`source` is the number in C#. Its range may show that it is one of the named values."""
    if isinstance(value, core.Constant) and isinstance(value.value, int):
        return member(ctx, value.value, type_)
    definition = definition_of(type_)
    if not (source and _is_surely_named(ctx, source, definition)):
        ctx.plan(EnumNeeds).open.add(definition)
    return _made(ctx, value, definition)


def _is_surely_named(ctx: Context, number: bound.Expr, definition: TypeDefinition) -> bool:
    if not types.is_integer(number.type):
        return False
    low, high = ctx.fact(Ranges).of(number)
    named = {field.constant for field in members_of(definition)}
    return high - low < len(named) and all(n in named for n in range(low, high + 1))


def binary(ctx: Context, node: bound.Binary) -> core.Expr:
    operator, sides = node.operator, (node.left, node.right)
    definition = definition_of(next(side.type for side in sides if _is_enum(side.type)))
    needs = ctx.plan(EnumNeeds)
    if operator in _BITWISE:
        note_bitwise(ctx, definition)
        left, right = (_mask(ctx, side, operator) for side in sides)
        return core.Binary(left, operator, right)
    if operator in ("+", "-"):
        left, right = (_number(ctx, side) for side in sides)
        result: core.Expr = core.Binary(left, operator, right)
        if node.is_checked:
            result = integers.checked(result, definition.enum_underlying or types.INT)
        else:
            result = _fitted(result, definition)
        return from_number(ctx, result, node.type) if _is_enum(node.type) else result
    if operator not in ("==", "!=") or any(map(_is_bare_zero, sides)):
        needs.ordered.add(definition)
    operands = [build.constant(0) if _is_bare_zero(side) else ctx.value(side) for side in sides]
    return core.Compare(operands, [operator])


def note_bitwise(ctx: Context, definition: TypeDefinition) -> None:
    if not is_flags(definition):
        ctx.plan(EnumNeeds).open.add(definition)


def _is_bare_zero(expr: bound.Expr) -> bool:
    return expr.constant == 0 and isinstance(expr, bound.Convert | bound.Literal)


def _number(ctx: Context, expr: bound.Expr) -> core.Expr:
    if isinstance(expr, bound.Literal):
        return literals.literal(ctx, expr.constant, types.INT)
    return to_number(ctx, ctx.value(expr), expr.type) if _is_enum(expr.type) else ctx.value(expr)


def _mask(ctx: Context, side: bound.Expr, operator: str) -> core.Expr:
    """In `a & ~b`, the high bits of the complement do not matter."""
    if operator == "&" and isinstance(side, bound.Unary) and side.operator == "~":
        return core.Unary("~", ctx.value(side.operand))
    return ctx.value(side)


def unary(ctx: Context, node: bound.Unary) -> core.Expr:
    inverted = core.Unary("~", _number(ctx, node.operand))
    definition = definition_of(node.type)
    least, most = types.INTEGER_LIMITS[definition.enum_underlying or types.INT]
    number = inverted if least else core.Binary(inverted, "&", core.Constant(most, f"0x{most:X}"))
    return from_number(ctx, number, node.type)


def _fitted(number: core.Expr, definition: TypeDefinition) -> core.Expr:
    """Arithmetic on a narrow enum wraps around."""
    least, most = types.INTEGER_LIMITS[definition.enum_underlying or types.INT]
    if most >= types.INTEGER_LIMITS[types.INT][1] and least:
        return number
    wrapped = core.Binary(build.offset(number, -least), "%", build.constant(most - least + 1))
    return build.offset(wrapped, least)


def text(ctx: Context, value: core.Expr, type_: Type, as_flags: bool = False) -> core.Expr:
    definition = definition_of(type_)
    if definition.table and definition.table.text:
        return py(definition.table.text, value=value)
    if is_numbered(definition):
        value = core.Call(stand_ins.enum_class(ctx, definition), [value], Effect.NONE)
    elif is_plain_number(definition):
        # Its values need not be .NET's numbers, and several members may share one.
        fields: dict[object, Field] = {}
        for field in members_of(definition):
            fields.setdefault(field.entry and field.entry.python, field)
        pairs = [core.Pair(named_member(ctx, f), build.constant(f.name)) for f in fields.values()]
        return py(
            "{names}.get({value}, str({value}))", names=build.display("dict", *pairs), value=value
        )
    if as_flags and not is_flags(definition):
        later = enum_classes.later_names(definition).items()
        pairs = [
            core.Pair(named_member(ctx, one), build.constant(last.name)) for one, last in later
        ]
        spell = py("lambda flag: {names}.get(flag, str(flag))", names=build.display("dict", *pairs))
        spell = spell if pairs else build.known("str")
        return build.call("flags_text", value, spell, effect=Effect.NONE)
    return build.call("str", value, effect=Effect.NONE)
