"""Method groups as values, and the delegate type that a function has by itself."""

from __future__ import annotations

from unsharp.binding import pending
from unsharp.binding.context import Context
from unsharp.binding.expressions import calls, members, mismatches, untranslated, values
from unsharp.binding.rules import convertibility, groups, overloads, relations
from unsharp.diagnostics import calls as errors
from unsharp.diagnostics.translation import MAY_DIFFER, UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Method, Parameter, TypeDefinition, TypeKind
from unsharp.model.types import VOID, NamedType, Type, UnknownType


def natural_type(
    ctx: Context, function: pending.PendingLambda | pending.PendingGroup
) -> Type | None:
    if isinstance(function, pending.PendingLambda):
        if function.written_types is None:
            return None
        found = function.attempt(function.written_types)
        result = function.written_result or found.result
        if result is None and len(found.values) == 1:
            result = values.natural_type(ctx, found.values[0])
        return result and _delegate_type(
            ctx, found.method.parameters, function.written_types, result
        )
    candidates = [f for f in function.candidates if f.member.owner is not types.OBJECT.definition]
    candidates = [f for f in candidates if not f.member.is_untranslated] or candidates
    if len(candidates := candidates or function.candidates) != 1:
        return None
    member, owner = candidates[0]
    own = overloads.type_parameters_of(member)
    if len(own) != len(function.type_arguments):
        return None
    mapping = (owner.substitution if owner else {}) | dict(
        zip(own, function.type_arguments, strict=True)
    )
    parameters = overloads.parameters_of(member)
    given = tuple(types.substitute(parameter.type, mapping) for parameter in parameters)
    return _delegate_type(ctx, parameters, given, types.substitute(member.type, mapping))


def _delegate_type(
    ctx: Context, parameters: list[Parameter], given: tuple[Type, ...], result: Type
) -> Type:
    name, arguments = (
        ("System.Action", given) if result is VOID else ("System.Func", (*given, result))
    )
    is_plain = not any(p.ref_kind or p.default or p.is_params for p in parameters)
    if is_plain and (definition := ctx.compilation.library.find(name, len(arguments))):
        return NamedType(definition, arguments)
    public = frozenset({"public"})
    definition = TypeDefinition(
        "Function", kind=TypeKind.DELEGATE, modifiers=public, is_implicit=True
    )
    definition.base = ctx.library_type("System.Delegate")
    invoke = Method("Invoke", result, owner=definition, modifiers=public)
    invoke.parameters = [
        Parameter(p.name, type_, ref_kind=p.ref_kind, default=p.default, is_params=p.is_params)
        for p, type_ in zip(parameters, given, strict=True)
    ]
    definition.members.append(invoke)
    return NamedType(definition)


def finish(ctx: Context, group: pending.PendingGroup, target: Type) -> bound.Expr:
    signature = relations.signature_of(target)
    if signature is None:
        return _without_delegate_type(ctx, group, target)
    choice = groups.for_delegate(group, signature.parameters, signature.ref_kinds)
    if choice is None or not groups.is_compatible(choice, signature):
        return _mismatch(
            ctx,
            group,
            target,
            has_wrong_result=bool(choice and groups.takes_parameters(choice, signature)),
        )
    match = choice.match
    assert isinstance(match.member, Method)
    receiver = group.receiver if choice.is_extension else calls.receiver_for(ctx, group, match)
    if receiver and match.member.name == "Invoke" and relations.is_delegate(receiver.type):
        return rewrapped(receiver, target)
    owner = calls.owner_for(group, match, receiver)
    method = bound.MethodGroup(
        receiver, match.member, owner, match.type_arguments, type=target, span=group.span
    )
    return untranslated.carried(ctx, method)


def rewrapped(delegate: bound.Expr, target: Type) -> bound.Expr:
    """A delegate as one of another type with the same signature."""
    return bound.Convert(delegate, bound.ConversionKind.IDENTITY, type=target, span=delegate.span)


def _without_delegate_type(ctx: Context, group: pending.PendingGroup, target: Type) -> bound.Expr:
    is_unknown = isinstance(target, UnknownType)
    natural = natural_type(ctx, group)
    if natural and (is_unknown or convertibility.converts(group, target)):
        return finish(ctx, group, natural)
    if not group.candidates and group.receiver:
        return members.missing(ctx, group.receiver, group.name, group.span, group.span)
    if is_unknown:
        return _first_overload(ctx, group, target)
    return ctx.error(errors.METHOD_TO_OTHER_TYPE, group.span, name=group.name, type=target)


def _mismatch(
    ctx: Context, group: pending.PendingGroup, target: Type, has_wrong_result: bool
) -> bound.Expr:
    if not group.candidates and group.receiver:
        return members.missing(ctx, group.receiver, group.name, group.span, group.span)
    if any(found.member.is_library for found in group.candidates):
        return _carried_over(ctx, group)
    code = errors.WRONG_RETURN_TYPE if has_wrong_result else errors.NO_OVERLOAD_FOR_DELEGATE
    return ctx.error(code, group.span, name=group.name, type=target)


def _first_overload(ctx: Context, group: pending.PendingGroup, target: Type) -> bound.Expr:
    member, owner = group.candidates[0]
    if member.is_library or not isinstance(member, Method):
        return _carried_over(ctx, group)
    why = "its delegate type is not known, so the first overload is taken"
    ctx.report(MAY_DIFFER, group.span, what=f"'{group.name}'", why=why)
    given = (types.UNKNOWN,) * len(member.type_parameters)
    receiver = calls.receiver_for(
        ctx, group, overloads.Match(member, owner, given, {}, [], [], False)
    )
    return bound.MethodGroup(receiver, member, owner, given, type=target, span=group.span)


def _carried_over(ctx: Context, group: pending.PendingGroup) -> bound.Expr:
    tabled = next(found.member for found in group.candidates if found.member.is_library)
    ctx.report(UNKNOWN_MEMBER, group.span, name=mismatches.display_name(tabled))
    return calls.by_name(group)
