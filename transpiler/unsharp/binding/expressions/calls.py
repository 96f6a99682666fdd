"""Calls of methods and delegates."""

from __future__ import annotations

from unsharp.binding import constraints, pending, type_names
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import (
    arguments,
    guesses,
    members,
    mismatches,
    names,
    untranslated,
    values,
)
from unsharp.binding.pending import Given
from unsharp.binding.rules import conversions, convertibility, groups, overloads, relations
from unsharp.binding.rules.lookup import Found
from unsharp.diagnostics import calls as errors
from unsharp.diagnostics.expressions import STATIC_THROUGH_INSTANCE
from unsharp.diagnostics.translation import UNDECLARED_NAME
from unsharp.model import bound, types
from unsharp.model.symbols import Method
from unsharp.model.types import UNKNOWN, NamedType, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

# Of the library's overloads for an argument of unknown type, these assume the least about it.
_MOST_GENERAL = (types.OBJECT, types.DOUBLE, types.STRING, types.INT)
_QUERY_FAMILIES = {
    f"System.Linq.{plain}": {"IEnumerable": plain, "IOrderedEnumerable": ordered}
    for plain, ordered in (
        ("IQueryable", "IOrderedQueryable"),
        ("ParallelQuery", "OrderedParallelQuery"),
    )
}


@expression_rule(syntax.Invocation)
def _invocation(ctx: Context, node: syntax.Invocation) -> bound.Expr:
    if ctx.compilation.assertion and (expanded := ctx.compilation.assertion(ctx, node)):
        return expanded
    if isinstance(node.target, syntax.MemberAccess):
        target = members.member_access(ctx, node.target, is_invoked=True)
    elif not isinstance(node.target, syntax.Name):
        target = ctx.resolve(node.target)
    elif node.target.name == "nameof" and (name := _name_of(ctx, node, node.target)):
        return name
    else:
        target = names.simple_name(ctx, node.target, is_invoked=True)
    written = type_names.last_name(node.target)
    at = (written or node.target).span
    call = invoke(ctx, target, arguments.given(ctx, node.arguments), node.span, at)
    if written and isinstance(call, bound.UnboundCall) and call.type is not types.DYNAMIC:
        _keep_type_arguments(ctx, call, written)
    return call


def _keep_type_arguments(ctx: Context, call: bound.UnboundCall, name: syntax.Name) -> None:
    """`Codec.Read<Crate>(text)` is carried over as `Codec.Read(typeof(Crate), text)`."""
    class_ = ctx.library_type("System.Type")
    given = type_names.type_arguments(ctx, name)
    call.arguments[:0] = arguments.positional(
        *(bound.TypeOf(each, type=class_, span=name.span) for each in given)
    )


def _name_of(ctx: Context, node: syntax.Invocation, keyword: syntax.Name) -> bound.Expr | None:
    if len(node.arguments) != 1 or names.find(ctx, keyword, is_invoked=True):
        return None
    name = type_names.last_name(node.arguments[0].value)
    if name is None:
        return ctx.error(errors.HAS_NO_NAME, node.arguments[0].span)
    return bound.NameOf(type=types.STRING, constant=name.name, span=node.span)


def call_method(
    ctx: Context, receiver: bound.Expr, name: str, given: Given, span: Span, *type_arguments: Type
) -> bound.Expr:
    """A call that the language implies."""
    target = members.instance_member(
        ctx, receiver, syntax.Name(span, name, []), span, is_invoked=True
    )
    if isinstance(target, pending.PendingGroup):
        target.type_arguments = type_arguments
    return invoke(ctx, target, given, span, span)


def find_method(ctx: Context, receiver: Type, name: str, given: Given) -> overloads.Match | None:
    """The method that such a call would use, if any. Nothing is reported."""
    value = bound.Default(type=receiver)
    written = syntax.Name(value.span, name, [])
    found = members.usable(
        ctx.compilation.members.visible(receiver, name, ctx.owner), written, True
    )
    group = members.group(ctx, value, written, found, value.span, has_this=False)
    return next(iter(groups.select(group, given).resolution.best), None)


def invoke(ctx: Context, target: bound.Expr, given: Given, span: Span, at: Span) -> bound.Expr:
    """`at` is where the name of what is called stands."""
    if isinstance(target, bound.UnboundMember):
        target = guesses.method(ctx, target, given)
    if isinstance(target, pending.PendingGroup):
        return _call_group(ctx, target, given, span, at)
    target = values.natural(ctx, values.readable(ctx, target))
    if isinstance(target.type, NamedType) and (method := bound.delegate_signature(target.type)):
        resolution = overloads.resolve([Found(method, target.type)], given)
        for match in resolution.best:
            passed = arguments.passed(ctx, match, given, span)
            return bound.DelegateCall(target, method, passed, type=match.result, span=span)
        target = mismatches.report(ctx, resolution, given, at) or target
    elif not relations.is_opaque(target.type):
        target = ctx.error(errors.METHOD_NAME_EXPECTED, at)
    return unbound_call(ctx, target, given, span)


def unbound_call(
    ctx: Context, target: bound.Expr, given: Given, span: Span, is_index: bool = False
) -> bound.Expr:
    type_: Type = types.DYNAMIC if target.type is types.DYNAMIC else UNKNOWN
    if type_ is types.DYNAMIC and getattr(target, "name", "") == "GetType" and not given:
        type_ = ctx.library_type("System.Type")
    return bound.UnboundCall(target, arguments.unbound(ctx, given), is_index, type=type_, span=span)


def _call_group(
    ctx: Context, group: pending.PendingGroup, given: Given, span: Span, at: Span
) -> bound.Expr:
    resolution, is_extension = groups.select(group, given)
    whole = given
    if is_extension and group.receiver:
        whole = [*arguments.positional(group.receiver), *given]
    if not resolution.best:
        return unbound_call(ctx, _failed_target(ctx, group, resolution, whole, at), given, span)
    match = choose(ctx, resolution.best, whole, at)
    receiver = None if is_extension else receiver_for(ctx, group, match)
    owner = owner_for(group, match, receiver)
    method = match.member
    assert isinstance(method, Method)
    if len(resolution.best) > 1 and _is_undecided(whole, match) and not method.is_library:
        candidates = _by_specificity(resolution.best)
        loose = arguments.unbound(ctx, whole)
        return bound.DynamicCall(receiver, candidates, owner, loose, type=types.DYNAMIC, span=span)
    is_base_call = isinstance(receiver, bound.This) and receiver.is_base
    # The declarations of the library leave out overrides.
    if is_base_call and "abstract" in method.modifiers and not method.is_library:
        ctx.report(errors.ABSTRACT_BASE_CALL, span, name=method.name)
    if match.type_arguments and not method.is_library:
        constraints.check(ctx, match.mapping, at)
    passed = arguments.passed(ctx, match, whole, span)
    result = _result(match, resolution.best, whole)
    if receiver and method.name == "Invoke" and relations.is_delegate(receiver.type):
        return bound.DelegateCall(receiver, method, passed, type=result, span=span)
    call = bound.Call(receiver, method, owner, passed, match.type_arguments, type=result, span=span)
    return untranslated.carried(ctx, call, at) if method.is_untranslated else _in_family(ctx, call)


def _in_family(ctx: Context, call: bound.Call) -> bound.Expr:
    """`Enumerable` stands in for `Queryable` and PLINQ, whose queries have types of their own."""
    method, result = call.method, call.type
    if str(method.owner) != "Enumerable" or not method.extends or method.name == "AsEnumerable":
        return call
    source = bound.unconverted(call.arguments[0].value).type
    for family, members_ in _QUERY_FAMILIES.items():
        name = members_.get(result.definition.name) if isinstance(result, NamedType) else None
        if name and types.find_supertype(source, family):
            type_ = ctx.library_type(f"System.Linq.{name}", *relations.components(result))
            return bound.Convert(
                call, bound.ConversionKind.UPCAST, True, type=type_, span=call.span
            )
    return call


def _is_undecided(given: Given, match: overloads.Match) -> bool:
    """Whether the type of an argument is not known, so that overloads cannot be told apart."""
    return any(map(_is_unknown, (argument.value for argument in given), match.targets))


def _is_unknown(value: bound.Expr, target: Type) -> bool:
    if isinstance(value, pending.PendingLambda) and (signature := relations.signature_of(target)):
        return any(
            _is_unknown(each, signature.result)
            for each in value.attempt(signature.parameters).values
        )
    if isinstance(value, pending.PendingCollection | pending.PendingTuple):
        return any(_is_unknown(item, UNKNOWN) for item in convertibility.elements_of(value.items))
    type_ = value.type
    return (
        type_ is types.DYNAMIC
        or relations.mentions_unknown(type_)
        or relations.has_unknown_base(type_)
    )


def choose(ctx: Context, best: list[overloads.Match], given: Given, at: Span) -> overloads.Match:
    """One of the best candidates. An ambiguity is reported if it is certain."""
    if len(best) == 1:
        return best[0]
    if _is_undecided(given, best[0]):
        return min(best, key=_generality)
    is_sure = not any(
        match.member.is_library or any(map(relations.mentions_unknown, match.targets))
        for match in best
    )
    if is_sure:
        first, second = (mismatches.signature(match.member) for match in best[:2])
        ctx.report(errors.AMBIGUOUS_CALL, at, first=first, second=second)
    return best[0]


def _generality(match: overloads.Match) -> tuple[bool, int]:
    ranks = (
        _MOST_GENERAL.index(t) if t in _MOST_GENERAL else len(_MOST_GENERAL) for t in match.targets
    )
    return match.is_expanded, sum(ranks)


def _result(match: overloads.Match, best: list[overloads.Match], given: Given) -> Type:
    result = match.result
    is_open = any(other.result != result for other in best) and _is_undecided(given, match)
    if (is_open or result == types.OBJECT) and any(a.value.type is types.DYNAMIC for a in given):
        return types.DYNAMIC
    return UNKNOWN if is_open else result


def _by_specificity(matches: list[overloads.Match]) -> list[Method]:
    def wider_ones(match: overloads.Match) -> int:
        return sum(all(map(conversions.exists, match.targets, o.targets)) for o in matches)

    ordered = sorted(matches, key=wider_ones, reverse=True)
    return [match.member for match in ordered if isinstance(match.member, Method)]


def receiver_for(
    ctx: Context, group: pending.PendingGroup, match: overloads.Match
) -> bound.Expr | None:
    """What a method that is not an extension is called on."""
    member, receiver = match.member, group.receiver
    is_value = receiver is not None and not isinstance(receiver, pending.Qualifier)
    if member.is_static or match.owner is None:
        if receiver and is_value and receiver.span.text != str(receiver.type).partition("<")[0]:
            ctx.report(STATIC_THROUGH_INSTANCE, group.span, name=member.name, type=receiver.type)
        return None
    if receiver and is_value:
        members.check_protected(ctx, receiver, member, group.span)
        return receiver
    if group.has_this:
        return names.this(ctx, group.span)
    return names.needs_instance(ctx, member.name, group.span)


def owner_for(
    group: pending.PendingGroup, match: overloads.Match, receiver: bound.Expr | None
) -> Type | None:
    through = receiver.type if receiver else None
    if isinstance(group.receiver, pending.Qualifier) and isinstance(group.receiver.meaning, Type):
        through = group.receiver.meaning
    return members.owner_type(match.owner, through, match.member.is_static and receiver is None)


def _failed_target(
    ctx: Context,
    group: pending.PendingGroup,
    resolution: overloads.Resolution,
    given: Given,
    at: Span,
) -> bound.Expr:
    receiver = group.receiver
    closest = [m for m in resolution.mismatches if m.reason is not overloads.Reason.RECEIVER]
    if receiver and not (group.candidates or closest):
        return members.missing(ctx, receiver, group.name, group.span, at)
    holder = receiver.type if receiver else ctx.owner and types.own_type(ctx.owner)
    if holder and relations.has_unknown_base(holder):
        ctx.report(UNDECLARED_NAME, at, name=group.name)
    elif bad := mismatches.report(ctx, resolution._replace(mismatches=closest), given, at):
        return bad
    return by_name(group)


def by_name(group: pending.PendingGroup) -> bound.Expr:
    if group.receiver is None:
        return bound.UnboundName(group.name, type=UNKNOWN, span=group.span)
    return bound.UnboundMember(
        members.as_value(group.receiver), group.name, type=UNKNOWN, span=group.span
    )
