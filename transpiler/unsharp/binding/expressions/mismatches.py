"""Says why no overload fits."""

from __future__ import annotations

from unsharp.binding import constraints, pending
from unsharp.binding.context import Context
from unsharp.binding.expressions import converting, values
from unsharp.binding.findings import Findings
from unsharp.binding.rules import conversions, overloads, relations
from unsharp.binding.rules.overloads import Mismatch, Reason
from unsharp.diagnostics import calls as errors
from unsharp.diagnostics.translation import MAY_DIFFER, UNDECLARED_NAME, UNKNOWN_MEMBER
from unsharp.model import bound, types
from unsharp.model.symbols import Member, TypeKind
from unsharp.source import Span

_ABOUT_A_NAME = {
    Reason.NO_SUCH_NAME: errors.NO_SUCH_PARAMETER,
    Reason.GIVEN_TWICE: errors.ARGUMENT_GIVEN_TWICE,
}
_ABOUT_THE_METHOD = {
    Reason.MISSING: errors.ARGUMENT_MISSING,
    Reason.INFERENCE: errors.CANNOT_INFER,
    Reason.RECEIVER: errors.WRONG_RECEIVER,
}


def display_name(member: Member) -> str:
    owner = member.owner.name if member.owner and not member.owner.is_implicit else ""
    if member.name == ".ctor" or _is_of_delegate(member):
        return owner
    return f"{owner}.{member.name}" if owner else member.name


def signature(member: Member) -> str:
    declared = overloads.parameters_of(member)
    parameters = (f"{'params' if p.is_params else p.ref_kind} {p.type}".lstrip() for p in declared)
    return f"{display_name(member)}({', '.join(parameters)})"


def _is_of_delegate(member: Member) -> bool:
    return member.owner is not None and member.owner.kind is TypeKind.DELEGATE


def report(
    ctx: Context, resolution: overloads.Resolution, given: overloads.Arguments, at: Span
) -> bound.Expr | None:
    """An error node, or None if the call may be valid and is to be carried over by name."""
    found = resolution.mismatches
    if any(isinstance(argument.value, bound.Omitted | bound.BadExpr) for argument in given):
        return None
    closest = max(found, key=lambda mismatch: mismatch.reason)
    called = f"{display_name(closest.member)}({_shown(given)})"
    if any(m.member.owner and m.member.owner.is_from_package for m in found):
        ctx.report(UNKNOWN_MEMBER, at, name=called)
        return None
    if closest.member.owner in ctx.compilation.incomplete:
        ctx.report(UNDECLARED_NAME, at, name=called)
        return None
    if _is_unsure(closest, given):
        why = "no known conversion makes its arguments fit, so it is carried over by name"
        ctx.report(MAY_DIFFER, at, what=f"the call of '{display_name(closest.member)}'", why=why)
        return None
    if closest.member.is_library and not (
        _is_of_delegate(closest.member) or _only_lacks_keyword(closest, given)
    ):
        # Another version of .NET, or an extension method that is not in the input, may fit.
        trial = ctx._replace(findings=Findings())
        _report_closest(trial, closest, len(found), given, at)
        ctx.findings.suspect(trial.findings, called, at)
        return None
    _report_closest(ctx, closest, len(found), given, at)
    return bound.BadExpr(type=types.UNKNOWN, span=at)


def _shown(given: overloads.Arguments) -> str:
    return ", ".join(str(values.describe(argument.value)) for argument in given)


def _only_lacks_keyword(mismatch: Mismatch, given: overloads.Arguments) -> bool:
    match = mismatch.match
    return (
        match is not None
        and [argument.value.type for argument in given] == match.targets
        and any(parameter.ref_kind == "out" for parameter in match.parameters)
    )


def _is_unsure(mismatch: Mismatch, given: overloads.Arguments) -> bool:
    if mismatch.reason is Reason.INFERENCE:
        declared = (parameter.type for parameter in overloads.parameters_of(mismatch.member))
        return any(map(relations.mentions_unknown, declared)) or any(
            isinstance(argument.value, pending.PendingGroup)
            and any(each.member.is_library for each in argument.value.candidates)
            for argument in given
        )
    return mismatch.match is not None and any(
        not isinstance(argument.value, pending.Pending)
        and conversions.may_be_unlisted(argument.value.type, target)
        and not overloads.passes(argument, parameter, target)
        for argument, parameter, target in zip(
            given, mismatch.match.parameters, mismatch.match.targets, strict=True
        )
    )


def _report_closest(
    ctx: Context, closest: Mismatch, count: int, given: overloads.Arguments, at: Span
) -> None:
    reason, member = closest.reason, closest.member
    method = display_name(member)
    if closest.match and reason is Reason.CONSTRAINT:
        constraints.check(ctx, closest.match.mapping, at)
    elif closest.match:
        _report_arguments(ctx, closest.match, given)
    elif reason in _ABOUT_A_NAME:
        span = next((argument.span for argument in reversed(given) if argument.name), at)
        is_repeated = sum(argument.name == closest.name for argument in given) > 1
        code = errors.NAMED_TWICE if is_repeated else _ABOUT_A_NAME[reason]
        ctx.report(code, span, method=method, name=closest.name)
    elif reason is Reason.TYPE_ARGUMENT_COUNT:
        wanted = len(overloads.type_parameters_of(member))
        code = errors.TYPE_ARGUMENT_COUNT if wanted else errors.NOT_GENERIC
        ctx.report(code, at, method=method, count=wanted)
    elif reason is Reason.TOO_MANY or (reason is Reason.MISSING and count > 1):
        code = errors.NO_CONSTRUCTOR_TAKES if member.name == ".ctor" else errors.NO_OVERLOAD_TAKES
        code = errors.DELEGATE_DOES_NOT_TAKE if _is_of_delegate(member) else code
        ctx.report(code, at, method=method, count=len(given))
    else:
        name = closest.name or member.name
        ctx.report(_ABOUT_THE_METHOD[reason], at, method=signature(member), name=name)


def _report_arguments(ctx: Context, match: overloads.Match, given: overloads.Arguments) -> None:
    triples = zip(given, match.parameters, match.targets, strict=True)
    for number, (argument, parameter, target) in enumerate(triples, 1):
        value, span = argument.value, argument.value.span
        if overloads.passes(argument, parameter, target):
            continue
        if argument.ref_kind != parameter.ref_kind and parameter.ref_kind in ("ref", "out"):
            ctx.report(errors.KEYWORD_MISSING, span, number=number, keyword=parameter.ref_kind)
        elif argument.ref_kind and argument.ref_kind != parameter.ref_kind:
            ctx.report(errors.KEYWORD_UNWANTED, span, number=number, keyword=argument.ref_kind)
        elif isinstance(value, pending.PendingLambda):
            converting.convert(ctx, value, target)
        else:
            source = values.describe(value)
            ctx.report(errors.BAD_ARGUMENT, span, number=number, source=source, target=target)
