"""The errors in how a type's members are declared."""

from __future__ import annotations

import re

from unsharp.binding.context import Context
from unsharp.binding.declarations import inheritance
from unsharp.binding.rules import overloads, relations
from unsharp.binding.rules.lookup import Found
from unsharp.diagnostics import Code
from unsharp.diagnostics import declarations as errors
from unsharp.model import bound, types
from unsharp.model.symbols import Field, Member, Method, MethodKind, TypeDefinition, TypeKind

_OPERATOR_PAIRS = (
    ("op_Equality", "op_Inequality"),
    ("op_LessThan", "op_GreaterThan"),
    ("op_LessThanOrEqual", "op_GreaterThanOrEqual"),
    ("op_True", "op_False"),
)
_PARTNERS = dict(_OPERATOR_PAIRS) | {second: first for first, second in _OPERATOR_PAIRS}


def check_members(ctx: Context, definition: TypeDefinition) -> None:
    earlier: dict[str, list[Member]] = {}
    for member in definition.members:
        if member.is_implicit:
            continue
        code = _fault(ctx, definition, member)
        if code is errors.BODY_MISSING and isinstance(member, Method):
            ctx.findings.pedantic.append((code, member.span, {"name": member.name}))
            omitted = bound.Omitted(type=types.UNKNOWN, span=member.span)
            member.body = bound.Block([bound.Evaluate(omitted, span=member.span)], span=member.span)
        elif code:
            ctx.report(code, member.span, name=member.name, type=definition)
        if not (
            member.explicit_interface
            or member.extends
            or member in ctx.compilation.loosely_explicit
        ):
            _check_repetition(ctx, member, earlier.setdefault(member.name, []))
            earlier[member.name].append(member)


def _fault(ctx: Context, owner: TypeDefinition, member: Member) -> Code | None:
    modifiers = member.modifiers
    if owner.is_implicit or owner.kind in (TypeKind.INTERFACE, TypeKind.DELEGATE, TypeKind.ENUM):
        is_instance_field = isinstance(member, Field) and not member.is_static
        return errors.FIELD_IN_INTERFACE if is_instance_field else None
    if member.name == owner.name and not member.explicit_interface:
        return errors.NAMED_LIKE_ITS_TYPE
    if owner.is_static and not member.is_static:
        return (
            errors.CONSTRUCTOR_IN_STATIC_CLASS
            if member.name == ".ctor"
            else errors.INSTANCE_IN_STATIC_CLASS
        )
    if "abstract" in modifiers and "abstract" not in owner.modifiers:
        return errors.ABSTRACT_IN_CONCRETE_TYPE
    listed = (each.definition for each in types.ancestry(owner))
    interface = member.explicit_interface
    if (
        interface
        and interface.definition not in listed
        and not relations.has_unknown_base(types.own_type(owner))
    ):
        return errors.INTERFACE_NOT_LISTED
    if isinstance(member, Field) and owner.kind is TypeKind.STRUCT and not member.is_static:
        if _holds_inline(member.type, owner):
            return errors.STRUCT_CONTAINS_ITSELF
        if "readonly" in owner.modifiers - modifiers:
            return errors.FIELD_IN_READ_ONLY_STRUCT
    return _method_fault(ctx, owner, member) if isinstance(member, Method) else None


def _holds_inline(type_: types.Type, struct: TypeDefinition) -> bool:
    waiting, seen = [type_], set()
    while waiting:
        inner = types.user_definition(types.without_nullable(waiting.pop()))
        if inner and inner.kind is TypeKind.STRUCT and inner not in seen:
            seen.add(inner)
            waiting += [m.type for m in inner.members if isinstance(m, Field) and not m.is_static]
    return struct in seen


def _method_fault(ctx: Context, owner: TypeDefinition, method: Method) -> Code | None:
    is_bodiless = method in ctx.compilation.bodiless
    if "abstract" in method.modifiers and not is_bodiless:
        return errors.ABSTRACT_WITH_BODY
    if is_bodiless and not method.modifiers & {"abstract", "extern", "partial"}:
        return errors.BODY_MISSING
    if method.kind is MethodKind.STATIC_CONSTRUCTOR and method.parameters:
        return errors.STATIC_CONSTRUCTOR_PARAMETERS
    is_whole = owner not in ctx.compilation.incomplete
    if is_whole and method.extends and not (owner.is_static and not owner.type_parameters):
        return errors.EXTENSION_IN_PLAIN_CLASS
    partner = _PARTNERS.get(method.name) if method.kind is MethodKind.OPERATOR else None
    if partner and not owner.named(partner) and is_whole:
        return errors.OPERATOR_NEEDS_PARTNER
    return None


def _check_repetition(ctx: Context, member: Member, earlier: list[Member]) -> None:
    for other in earlier:
        can_overload = type(member) is type(other) and (
            isinstance(member, Method) or member.name == "this[]"
        )
        if not can_overload:
            ctx.report(errors.DUPLICATE_MEMBER, member.span, name=member.name, type=member.owner)
            return
        if _is_same_overload(member, other):
            kinds = (
                [p.ref_kind for p in overloads.parameters_of(each)] for each in (member, other)
            )
            code = (
                errors.DUPLICATE_OVERLOAD
                if next(kinds) == next(kinds)
                else errors.OVERLOADED_BY_KEYWORD
            )
            ctx.report(
                code,
                member.span,
                name=member.name.replace(".ctor", "constructor"),
                type=member.owner,
            )
            return


def _is_same_overload(a: Member, b: Member) -> bool:
    if a.name.endswith(("Implicit", "Explicit")) and a.type != b.type:
        return False
    if not inheritance.has_same_signature(Found(a, None), Found(b, None)):
        return False
    # Here `nint` is `long`, but C# tells them apart.
    return not any(re.search(r"\bnu?int\b", each.whole_span.text) for each in (a, b))
