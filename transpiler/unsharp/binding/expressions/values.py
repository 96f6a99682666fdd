"""The ways to bind an expression that must give a value."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.compilation import Namespace
from unsharp.binding.context import Context
from unsharp.binding.expressions import converting, delegates, operators
from unsharp.binding.rules import constants, convertibility, inference, lookup, relations
from unsharp.diagnostics import expressions as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Event
from unsharp.model.types import BOOL, UNKNOWN, Type, UnknownType
from unsharp.syntax import nodes as syntax

_INDEX_TYPES = (types.INT, types.UINT, types.LONG, types.ULONG)


def operand(ctx: Context, node: syntax.Expression) -> bound.Expr:
    """A value that may still be pending. It must go through `natural` or a conversion."""
    return readable(ctx, ctx.resolve(node))


def value(ctx: Context, node: syntax.Expression) -> bound.Expr:
    return natural(ctx, operand(ctx, node))


def converted(ctx: Context, node: syntax.Expression, target: Type) -> bound.Expr:
    return converting.convert(ctx, operand(ctx, node), target)


def condition(ctx: Context, node: syntax.Expression) -> bound.Expr:
    found = operand(ctx, node)
    if found.type is BOOL and not isinstance(found, pending.Pending):
        return found
    if not convertibility.converts(found, BOOL):
        found = natural(ctx, found)
        if truth := operators.user_unary(ctx, "true", found, node.span):
            return truth
    return converting.convert(ctx, found, BOOL)


def index(ctx: Context, found: bound.Expr) -> bound.Expr:
    """An array's index or size, which may have any integer type."""
    target = next((t for t in _INDEX_TYPES if convertibility.converts(found, t)), types.INT)
    return converting.convert(ctx, found, target)


def require_constant(ctx: Context, found: bound.Expr) -> bound.Expr:
    if constants.is_constant(found) or is_unsure(found):
        return found
    return ctx.error(errors.CONSTANT_EXPECTED, found.span)


def is_unsure(found: bound.Expr) -> bool:
    """Whether an error or an undeclared name may be all that keeps it from being constant."""
    match found:
        case bound.Convert(inner) | bound.Unary(operand=inner) | bound.Hole(inner):
            return is_unsure(inner)
        case bound.Binary(_, left, right):
            return is_unsure(right) or is_unsure(left)
        case bound.Interpolated(parts):
            return any(map(is_unsure, parts))
        case bound.Conditional(test, when_true, when_false):
            return any(map(is_unsure, (test, when_true, when_false)))
        case bound.BadExpr():
            return True
        case bound.FieldAccess(member=member) if member.is_library:
            return True
    has_lost_value = found.constant is None and constants.is_constant(found)
    return isinstance(found.type, UnknownType) or has_lost_value


def readable(ctx: Context, found: bound.Expr) -> bound.Expr:
    if isinstance(found, pending.Qualifier):
        return _misplaced_qualifier(ctx, found)
    if isinstance(found, bound.FieldAccess) and isinstance(found.member, Event):
        owner = found.member.owner
        if owner and not owner.is_implicit and owner not in relations.enclosing_types(ctx.owner):
            return ctx.error(
                errors.EVENT_OUTSIDE_OWNER, found.span, name=found.member.name, type=owner
            )
    if isinstance(found, bound.PropertyAccess) and not found.member.is_library:
        getter = lookup.accessor(found.member, "get")
        if getter is None:
            return ctx.error(errors.NO_GETTER, found.span, name=found.member.name)
        if not lookup.is_accessible(getter, ctx.owner):
            return ctx.error(errors.GETTER_INACCESSIBLE, found.span, name=found.member.name)
    return found


def _misplaced_qualifier(ctx: Context, found: pending.Qualifier) -> bound.Expr:
    name = found.span.text
    code = (
        errors.NAMESPACE_AS_VALUE if isinstance(found.meaning, Namespace) else errors.TYPE_AS_VALUE
    )
    if not (name.isidentifier() and name[0].isupper()):
        return ctx.error(code, found.span, name=name)
    ctx.suspect(code, found.span, name)  # A member that is not declared may have that name.
    return bound.UnboundName(name, type=UNKNOWN, span=found.span)


def natural(ctx: Context, found: bound.Expr) -> bound.Expr:
    """The expression with its own type, where there is nothing to convert it to."""
    if not isinstance(found, pending.Pending):
        return found
    type_ = natural_type(ctx, found)
    if type_ is not None:
        return converting.convert(ctx, found, type_)
    match found:
        case pending.PendingLambda() | pending.PendingGroup():
            ctx.report(errors.NO_DELEGATE_TYPE, found.span)
        case pending.PendingCollection():
            ctx.report(errors.NO_COLLECTION_TYPE, found.span)
        case pending.PendingChoice(choices):
            is_switch = found.span.text.endswith("}")
            code = errors.NO_BEST_ARM_TYPE if is_switch else errors.NO_CONDITIONAL_TYPE
            ctx.report(code, found.span, first=describe(choices[0]), second=describe(choices[-1]))
        case pending.PendingTuple():
            ctx.report(errors.NO_TUPLE_TYPE, found.span)
        case _:
            is_default = found.span.text == "default"
            code = errors.NO_DEFAULT_TYPE if is_default else errors.NO_TARGET_TYPE
            ctx.report(code, found.span, text=found.span.text)
    return converting.convert(ctx, found, UNKNOWN)


def natural_type(ctx: Context, found: bound.Expr) -> Type | None:
    if isinstance(found, pending.PendingLambda | pending.PendingGroup):
        return delegates.natural_type(ctx, found)
    return found.type if inference.has_type(found) else None


def loosely(ctx: Context, found: bound.Expr) -> bound.Expr:
    """The expression as it is passed to something whose type is not known."""
    if not isinstance(found, pending.Pending):
        return found
    return converting.convert(ctx, found, natural_type(ctx, found) or UNKNOWN)


def describe(found: bound.Expr) -> object:
    """Its type as a message names it."""
    match found:
        case pending.PendingLambda():
            return "lambda expression"
        case pending.PendingGroup():
            return "method group"
        case pending.PendingCollection():
            return "collection expression"
    return found.type
