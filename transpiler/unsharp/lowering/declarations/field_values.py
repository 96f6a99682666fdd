"""The first value of a field, and whether it needs a hint to show its type."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.diagnostics import ConversionError
from unsharp.flow.members.hierarchy import type_parts
from unsharp.flow.members.member_uses import Stored
from unsharp.flow.proofs.nulls import Nullness
from unsharp.lowering import untranslated
from unsharp.lowering.context import Context
from unsharp.lowering.values import copies, defaults, hints, keywords
from unsharp.model import bound, types
from unsharp.model.symbols import Event, Parameter
from unsharp.model.types import NamedType
from unsharp.tree import walk


def initial_value(ctx: Context, member: Stored) -> core.Expr:
    if member.initializer:
        try:
            return copies.stored_value(ctx, member.initializer)
        except ConversionError:
            raise
        except Exception as fault:
            untranslated.report_fault(ctx, member.initializer.span, member.name, fault)
    if isinstance(member.type, types.TypeParameter) and keywords.is_always_initialized(ctx, member):
        return build.constant(None)
    return defaults.default_value(ctx, member.type)


def declared_hint(ctx: Context, member: Stored) -> core.Expr:
    written = hints.variable_hint(ctx, member)
    return hints.optional(written) if isinstance(member, Event) else written


def hint(
    ctx: Context, member: Stored, value: bound.Expr | None = None, is_default: bool = False
) -> core.Expr | None:
    """None where the value says it all. Without `value`, that is the member's initializer."""
    value = None if is_default else value or member.initializer
    if _is_evident(ctx, member, value):
        return None
    is_null = bound.is_null(value) if value else types.can_be_null(member.type)
    is_open = isinstance(member.type, types.TypeParameter)
    written = declared_hint(ctx, member)
    if not is_null or is_open:
        return written
    return hints.lenient(written) if hints.is_unchecked(ctx, member) else hints.optional(written)


def _is_evident(ctx: Context, member: Stored, value: bound.Expr | None) -> bool:
    type_ = member.type
    is_simple = isinstance(type_, NamedType) and not type_.arguments
    if not types.can_be_null(type_) and is_simple:
        return True
    if value is None or bound.is_null(value) or isinstance(member, Event):
        return False
    nullness = ctx.fact(Nullness)
    may_be_null = nullness.may_hold_null(member)
    if isinstance(value, bound.VariableUse) and isinstance(value.variable, Parameter):
        is_alike = hints.is_unchecked(ctx, member) == hints.is_unchecked(ctx, value.variable)
        return not may_be_null or (is_alike and nullness.may_hold_null(value.variable))
    return not may_be_null and _shows_its_type(value)


def _shows_its_type(value: bound.Expr) -> bool:
    """Not so an empty collection, a null, a lambda, or anything that is widened."""
    match value:
        case bound.Collection(items) | bound.TupleLiteral(items):
            return bool(items) and all(map(_shows_its_type, items))
        case bound.NewArray(type=types.ArrayType(element)):
            return not types.can_be_null(element)
        case bound.Initialized(bound.New(constructor, options), _, steps) if (
            constructor and constructor.is_library
        ):
            if any(option.parameter.name == "comparer" for option in options):
                return False
            given = (found for found in walk(*steps) if isinstance(found, bound.Argument))
            return bool(steps) and all(_shows_its_type(argument.value) for argument in given)
        case bound.Initialized(made):
            return _shows_its_type(made)
        case bound.New(type=type_):
            is_collection = types.find_supertype(type_, "System.Collections.IEnumerable")
            return not type_parts(type_) and not (
                is_collection and not types.user_definition(type_)
            )
        case bound.Convert(kind=kind):
            return kind is bound.ConversionKind.NUMERIC
        case bound.Call(arguments=[], receiver=None):
            return not type_parts(value.type)
    return not (
        bound.is_null(value) or isinstance(value, bound.Lambda | bound.MethodGroup | bound.Default)
    )
