"""Overload resolution: which candidates a list of arguments fits."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum, auto
from typing import NamedTuple

from unsharp.binding import pending
from unsharp.binding.rules import (
    betterness,
    conversions,
    convertibility,
    inference,
    relations,
    twins,
)
from unsharp.binding.rules.lookup import Found, hides
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind as Kind
from unsharp.model.symbols import Member, Method, Parameter, Property
from unsharp.model.types import NamedType, Type, TypeParameter

Arguments = Sequence[bound.UnboundArgument]
_RECEIVER_CONVERSIONS = (Kind.IDENTITY, Kind.UPCAST, Kind.BOX, Kind.SPAN, Kind.UNKNOWN)


class Match(NamedTuple):
    """A candidate that the arguments fit."""

    member: Member
    owner: NamedType | None
    type_arguments: tuple[Type, ...]
    mapping: dict[TypeParameter, Type]
    # For each argument, its parameter and the type that it is converted to.
    parameters: list[Parameter]
    targets: list[Type]
    # Whether the last arguments are the elements of `params`.
    is_expanded: bool

    @property
    def result(self) -> Type:
        return types.substitute(self.member.type, self.mapping)


class Reason(IntEnum):
    """Why a candidate does not fit. A later reason means that it came closer."""

    TOO_MANY = auto()
    TYPE_ARGUMENT_COUNT = auto()
    MISSING = auto()
    NO_SUCH_NAME = auto()
    GIVEN_TWICE = auto()
    RECEIVER = auto()
    INFERENCE = auto()
    CONSTRAINT = auto()
    ARGUMENT = auto()


class Mismatch(NamedTuple):
    reason: Reason
    member: Member
    # The argument or the parameter that it is about.
    name: str = ""
    # Once the type arguments are known, how the arguments would have been passed.
    match: Match | None = None


class Resolution(NamedTuple):
    """Several `best` are an ambiguity."""

    best: list[Match]
    mismatches: list[Mismatch]


def parameters_of(member: Member) -> list[Parameter]:
    return member.parameters if isinstance(member, Method | Property) else []


def type_parameters_of(member: Member) -> list[TypeParameter]:
    """An extension property has those of its block, which its accessors hold."""
    holder = member.getter or member.setter if isinstance(member, Property) else member
    return holder.type_parameters if isinstance(holder, Method) else []


def resolve(
    candidates: Sequence[Found],
    arguments: Arguments,
    type_arguments: tuple[Type, ...] = (),
    *,
    has_receiver: bool = False,
) -> Resolution:
    """`has_receiver` says that the first argument is the receiver of an extension member.

    An overload of .NET that has no translation gives way to its translated twin.
    """
    real = _resolve(candidates, arguments, type_arguments, has_receiver)
    if not any(match.member.is_untranslated for match in real.best):
        return real
    if translated := [match for match in real.best if not match.member.is_untranslated]:
        return Resolution(translated, [])
    others = [found for found in candidates if found.member.entry]
    best = _resolve(others, arguments, type_arguments, has_receiver).best
    return (
        Resolution(best, []) if best and twins.is_twin(real.best[0], best[0], arguments) else real
    )


def _resolve(
    candidates: Sequence[Found],
    arguments: Arguments,
    type_arguments: tuple[Type, ...],
    has_receiver: bool,
) -> Resolution:
    if not type_arguments and (exact := _exact_match(candidates, arguments)):
        return Resolution([exact], [])
    matches, mismatches = [], []
    for candidate in candidates:
        outcome = _fit(candidate, arguments, type_arguments, has_receiver, is_expanded=False)
        parameters = parameters_of(candidate.member)
        if isinstance(outcome, Mismatch) and parameters and parameters[-1].is_params:
            outcome = _fit(candidate, arguments, type_arguments, has_receiver, is_expanded=True)
        if isinstance(outcome, Match):
            matches.append(outcome)
        else:
            mismatches.append(outcome)
    if len(matches) > 1:
        matches = _without_flawed_lambdas(matches, arguments)
        matches = [m for m in matches if not any(hides(o.member, m.member) for o in matches)]
        matches = betterness.best(matches, arguments)
    return Resolution(matches, mismatches)


def _exact_match(candidates: Sequence[Found], arguments: Arguments) -> Match | None:
    """The usual case, which no other candidate can beat: each argument has its parameter's type."""
    if any(a.name or a.ref_kind or isinstance(a.value, pending.Pending) for a in arguments):
        return None
    given = [argument.value.type for argument in arguments]
    for member, owner in candidates:
        if member.overrides or owner != candidates[0].owner:
            break
        parameters = parameters_of(member)
        if len(parameters) != len(given) or type_parameters_of(member):
            continue
        if [p.type for p in parameters] == given and not any(p.ref_kind for p in parameters):
            if owner and owner.arguments and any(map(_mentions_parameter, given)):
                break
            targets = [parameter.type for parameter in parameters]
            return Match(
                member, owner, (), owner.substitution if owner else {}, parameters, targets, False
            )
    return None


def _mentions_parameter(type_: Type) -> bool:
    return isinstance(type_, TypeParameter) or any(
        map(_mentions_parameter, relations.components(type_))
    )


def _fit(
    candidate: Found,
    arguments: Arguments,
    type_arguments: tuple[Type, ...],
    has_receiver: bool,
    is_expanded: bool,
) -> Match | Mismatch:
    member, owner = candidate
    own = type_parameters_of(member)
    if type_arguments and len(type_arguments) != len(own):
        return Mismatch(Reason.TYPE_ARGUMENT_COUNT, member)
    parameters = _correspond(member, arguments, is_expanded)
    if isinstance(parameters, Mismatch):
        return parameters
    mapping = owner.substitution if owner else {}
    declared = [_element(p) if is_expanded and p.is_params else p.type for p in parameters]
    if own and not type_arguments:
        inferred = _infer(own, mapping, arguments, declared)
        if inferred is None:
            return Mismatch(Reason.INFERENCE, member)
        type_arguments = inferred
    mapping.update(zip(own, type_arguments, strict=True))
    targets = [types.substitute(type_, mapping) for type_ in declared]
    match = Match(member, owner, type_arguments, mapping, parameters, targets, is_expanded)
    if not all(relations.satisfies(mapping[each], each, mapping) for each in own):
        return Mismatch(Reason.CONSTRAINT, member, match=match)
    if has_receiver and not is_receiver(arguments[0].value.type, targets[0]):
        return Mismatch(Reason.RECEIVER, member)
    for index in range(has_receiver, len(arguments)):
        if not passes(arguments[index], parameters[index], targets[index]):
            return Mismatch(Reason.ARGUMENT, member, match=match)
    return match


def _infer(
    own: list[TypeParameter],
    outer: dict[TypeParameter, Type],
    arguments: Arguments,
    declared: list[Type],
) -> tuple[Type, ...] | None:
    # Fresh parameters, since in a recursive call the arguments mention the method's own.
    fresh = [TypeParameter(parameter.name) for parameter in own]
    mapping = outer | dict(zip(own, fresh, strict=True))
    return inference.infer(fresh, arguments, [types.substitute(t, mapping) for t in declared])


def _element(parameter: Parameter) -> Type:
    return convertibility.collection_element(parameter.type) or types.UNKNOWN


def _correspond(
    member: Member, arguments: Arguments, is_expanded: bool
) -> list[Parameter] | Mismatch:
    declared = parameters_of(member)
    found: list[Parameter] = []
    for position, argument in enumerate(arguments):
        if argument.name:
            named = (p for p in declared if argument.name == (p.declared_name or p.name))
            parameter = next(named, None)
            if parameter is None:
                return Mismatch(Reason.NO_SUCH_NAME, member, argument.name)
            if parameter in found:
                return Mismatch(Reason.GIVEN_TWICE, member, argument.name)
        elif position < len(declared):
            parameter = declared[position]
            if parameter in found:
                return Mismatch(Reason.GIVEN_TWICE, member, parameter.name)
        elif is_expanded:
            parameter = declared[-1]
        else:
            return Mismatch(Reason.TOO_MANY, member)
        found.append(parameter)
    for parameter in declared:
        if not (parameter.default or parameter in found or (is_expanded and parameter.is_params)):
            return Mismatch(Reason.MISSING, member, parameter.name)
    return found


def is_receiver(source: Type, target: Type) -> bool:
    """Whether an extension member of one type applies to a value of another."""
    if isinstance(source, types.TupleType) and isinstance(target, types.TupleType):
        return conversions.exists(source, target)
    return conversions.standard(source, target) in _RECEIVER_CONVERSIONS


def passes(argument: bound.UnboundArgument, parameter: Parameter, target: Type) -> bool:
    value = argument.value
    if not argument.ref_kind:
        return parameter.ref_kind in ("", "in") and convertibility.converts(value, target)
    if parameter.ref_kind != argument.ref_kind and (argument.ref_kind, parameter.ref_kind) != (
        "ref",
        "in",
    ):
        return False
    return isinstance(value, pending.PendingValue) or relations.same(value.type, target)


def _without_flawed_lambdas(matches: list[Match], arguments: Arguments) -> list[Match]:
    """A lambda whose body has an error for some parameter types does not convert to them."""

    def flaws(match: Match) -> int:
        count = 0
        for argument, target in zip(arguments, match.targets, strict=True):
            function = argument.value
            if isinstance(function, pending.PendingLambda) and (
                to := relations.signature_of(target)
            ):
                findings = function.attempt(to.parameters).findings
                count += findings.has_errors or findings.has_unknown_members
        return count

    fewest = min(map(flaws, matches))
    return [match for match in matches if flaws(match) == fewest]
