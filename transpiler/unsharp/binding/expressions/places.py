"""Checks that an expression can be assigned, or passed by reference."""

from __future__ import annotations

from enum import IntEnum

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import names, untranslated, values
from unsharp.binding.rules import lookup, relations
from unsharp.diagnostics import Code
from unsharp.diagnostics import places as errors
from unsharp.diagnostics.translation import UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import (
    Event,
    Field,
    Local,
    Member,
    Method,
    MethodKind,
    Parameter,
    Property,
)
from unsharp.syntax import nodes as syntax


class Use(IntEnum):
    ASSIGNMENT = 0
    INCREMENT = 1
    REFERENCE = 2
    INITIALIZATION = 3  # In an object initializer or after `with`.


_NOT_A_PLACE = (
    errors.NOT_ASSIGNABLE,
    errors.NOT_INCREMENTABLE,
    errors.NOT_REFERABLE,
    errors.NOT_ASSIGNABLE,
)


def is_discard(ctx: Context, node: syntax.Expression) -> bool:
    return isinstance(node, syntax.Name) and node.name == "_" and names.find(ctx, node) is None


def assignable(ctx: Context, place: bound.Expr, use: Use) -> bound.Expr:
    """The place, or an error node."""
    if isinstance(place, pending.Qualifier):
        return values.readable(ctx, place)
    if isinstance(place, bound.PropertyAccess) and _lacks_tabled_setter(place):
        signature = f"{place.member.owner}.{place.member.name} {{ set; }}"
        ctx.report(UNKNOWN_MEMBER, place.span, name=signature)
        return untranslated.by_name(place, signature)
    if code := _fault(ctx, place, use):
        return ctx.error(code, place.span, name=place.span.text)
    return place


@expression_rule(syntax.RefExpression)
def _reference(ctx: Context, node: syntax.RefExpression) -> bound.Expr:
    place = values.value(ctx, node.value)
    # It may be a `ref readonly`, so only what has no address at all is refused.
    if _fault(ctx, place, Use.REFERENCE) in (errors.NOT_REFERABLE, errors.PROPERTY_BY_REFERENCE):
        return assignable(ctx, place, Use.REFERENCE)
    return bound.RefOf(place, type=place.type, span=node.span)


def reference_to(ctx: Context, node: syntax.RefExpression, type_: types.Type) -> bound.Expr:
    found = ctx.resolve(node)
    if relations.same(found.type, type_):
        return found
    return ctx.error(errors.REF_OF_OTHER_TYPE, node.span, type=type_)


def _lacks_tabled_setter(place: bound.PropertyAccess) -> bool:
    member, declared = place.member, place.member.declared
    if not member.is_library or member.setter or member.ref_kind:
        return False
    return not isinstance(declared, Property) or bool(declared.setter or declared.ref_kind)


def _fault(ctx: Context, place: bound.Expr, use: Use) -> Code | None:
    match place:
        case bound.VariableUse(variable):
            return _variable_fault(variable, use)
        case bound.FieldAccess(member=Event()):
            return None
        case bound.FieldAccess(receiver, member):
            return _field_fault(ctx, receiver, member, use) or _receiver_fault(ctx, receiver, use)
        case bound.TupleElement(receiver):
            return _receiver_fault(ctx, receiver, use)
        case bound.PropertyAccess():
            return _property_fault(ctx, place, use)
        case bound.This():
            return None if types.is_value_type(place.type) else errors.THIS_IS_READ_ONLY
        case bound.Call(method=method) | bound.DelegateCall(method=method) if method.ref_kind:
            return None
        case bound.Conditional(when_true=bound.RefOf()) | bound.Assign(value=bound.RefOf()):
            return None
        case bound.IndexedFromRange() | bound.ArrayElement() | bound.Discard() | bound.BadExpr():
            return None
        case bound.UnboundName() | bound.UnboundMember() | bound.UnboundCall() | bound.Omitted():
            return None
        case pending.PendingGroup():
            return errors.METHOD_GROUP_ASSIGNED
    return _NOT_A_PLACE[use]


def _variable_fault(variable: object, use: Use) -> Code | None:
    is_reference = use is Use.REFERENCE
    if isinstance(variable, Local) and variable.role and not variable.ref_kind:
        if variable.role == "const":
            return _NOT_A_PLACE[use]
        return errors.READ_ONLY_LOCAL_BY_REFERENCE if is_reference else errors.READ_ONLY_LOCAL
    if isinstance(variable, Local) and variable.ref_kind == "in":
        return _NOT_A_PLACE[use] if use is not Use.REFERENCE else None
    if isinstance(variable, Parameter) and variable.ref_kind == "in":
        return errors.IN_PARAMETER_BY_REFERENCE if is_reference else errors.IN_PARAMETER
    if isinstance(variable, Parameter) and variable.function and variable.function.is_implicit:
        return errors.RANGE_VARIABLE if variable.function.kind is MethodKind.LAMBDA else None
    return None


def _is_initializing(ctx: Context, receiver: bound.Expr | None, member: Member) -> bool:
    """Whether the code is a constructor, an `init` or an initializer of the member's own object."""
    method = ctx.method
    if ctx.owner is not member.owner or ctx.member is None:
        return False
    if ctx.member.is_static != member.is_static or not (
        member.is_static or isinstance(receiver, bound.This)
    ):
        return False
    constructors = (MethodKind.CONSTRUCTOR, MethodKind.STATIC_CONSTRUCTOR)
    return method is None or method.kind in constructors or "init" in method.modifiers


def _field_fault(
    ctx: Context, receiver: bound.Expr | None, member: Field | Event, use: Use
) -> Code | None:
    if "const" in member.modifiers:
        return _NOT_A_PLACE[use]
    is_loose = member.owner is ctx.loose
    if "readonly" not in member.modifiers or is_loose or _is_initializing(ctx, receiver, member):
        return None
    if use is Use.REFERENCE:
        return (
            errors.STATIC_READ_ONLY_BY_REFERENCE
            if member.is_static
            else errors.READ_ONLY_BY_REFERENCE
        )
    return errors.STATIC_READ_ONLY_FIELD if member.is_static else errors.READ_ONLY_FIELD


def _property_fault(ctx: Context, place: bound.PropertyAccess, use: Use) -> Code | None:
    member, receiver = place.member, place.receiver
    if member.ref_kind or (relations.is_span(place.owner) and member.parameters):
        return None
    if use is Use.REFERENCE:
        return errors.PROPERTY_BY_REFERENCE
    setter = lookup.accessor(member, "set")
    if setter is None and member.owner and member.owner.is_anonymous and use is Use.INITIALIZATION:
        return None
    if setter is None:
        has_storage = member.is_auto or member.backing_field is not None
        is_loose = member.owner is ctx.loose
        return (
            None
            if has_storage and (is_loose or _is_initializing(ctx, receiver, member))
            else errors.NO_SETTER
        )
    if not lookup.is_accessible(setter, ctx.owner):
        return errors.SETTER_INACCESSIBLE
    if (
        "init" in setter.modifiers
        and use is not Use.INITIALIZATION
        and not _may_init(ctx, receiver)
    ):
        return errors.INIT_ONLY
    fault = None if member.is_library else _receiver_fault(ctx, receiver, use)
    return fault if fault is errors.RESULT_IS_A_COPY and not member.parameters else None


def _may_init(ctx: Context, receiver: bound.Expr | None) -> bool:
    method = ctx.method
    is_building = isinstance(method, Method) and (
        method.kind is MethodKind.CONSTRUCTOR or "init" in method.modifiers
    )
    return is_building and isinstance(receiver, bound.This)


def _receiver_fault(ctx: Context, receiver: bound.Expr | None, use: Use) -> Code | None:
    """A member of a struct can be changed only where the struct itself can."""
    if receiver is None or not types.is_value_type(receiver.type):
        return None
    if isinstance(receiver, bound.Placeholder):
        return None
    fault = _fault(ctx, receiver, Use.REFERENCE)
    return errors.OF_A_MEMBER.get(fault, fault) if fault else None
