"""Which method of a group is meant: its own methods first, then extension methods."""

from __future__ import annotations

from typing import NamedTuple

from unsharp.binding import pending
from unsharp.binding.rules import overloads, relations, twins
from unsharp.binding.rules.lookup import Found
from unsharp.model import bound, types
from unsharp.model.types import Type


class Selection(NamedTuple):
    resolution: overloads.Resolution
    # Whether the receiver was passed as a first argument.
    is_extension: bool = False


class DelegateChoice(NamedTuple):
    match: overloads.Match
    is_extension: bool

    @property
    def result(self) -> Type:
        return self.match.result


def select(group: pending.PendingGroup, arguments: overloads.Arguments) -> Selection:
    usable = [found for found in group.candidates if _suits_receiver(group, found)]
    own = overloads.resolve(usable, arguments, group.type_arguments)
    if own.best and not own.best[0].member.is_untranslated:
        return Selection(own)
    real = Selection(own) if own.best else None  # An extension method may be its twin.
    receiver = group.receiver
    mismatches: list[overloads.Mismatch] = []
    takes_receiver = receiver is not None and not isinstance(receiver, pending.Qualifier)
    extended = (
        [bound.UnboundArgument(receiver), *arguments] if receiver and takes_receiver else arguments
    )
    for candidates in group.extensions():
        found = overloads.resolve(
            candidates, extended, group.type_arguments, has_receiver=takes_receiver
        )
        for match in found.best[:1]:
            if real is None and match.member.is_untranslated:
                real = Selection(found, takes_receiver)
            elif real is None or twins.is_twin(real.resolution.best[0], match, arguments):
                return Selection(found, takes_receiver)
        mismatches += found.mismatches
    if real:
        return real
    if len(usable) < len(group.candidates):  # The caller reports a static or instance mix-up.
        return Selection(overloads.resolve(group.candidates, arguments, group.type_arguments))
    return (
        Selection(own)
        if usable
        else Selection(overloads.Resolution([], mismatches), takes_receiver)
    )


def _suits_receiver(group: pending.PendingGroup, found: Found) -> bool:
    if group.receiver is None:
        return group.has_this or found.member.is_static or found.owner is None
    return found.member.is_static == isinstance(group.receiver, pending.Qualifier)


def for_delegate(
    group: pending.PendingGroup, parameters: tuple[Type, ...], ref_kinds: tuple[str, ...]
) -> DelegateChoice | None:
    """The method that a delegate with these parameters would call."""
    arguments = [
        bound.UnboundArgument(bound.Default(type=type_), ref_kind=kind)
        for type_, kind in zip(parameters, ref_kinds, strict=True)
    ]
    sized = [
        f for f in group.candidates if len(overloads.parameters_of(f.member)) == len(arguments)
    ]
    narrowed = pending.PendingGroup(
        group.receiver,
        group.name,
        sized,
        group.type_arguments,
        group.extensions,
        group.has_this,
        type=group.type,
    )
    resolution, is_extension = select(narrowed, arguments)
    for match in resolution.best:
        if not match.is_expanded and len(match.parameters) == len(
            overloads.parameters_of(match.member)
        ):
            return DelegateChoice(match, is_extension)
    return None


def takes_parameters(choice: DelegateChoice, signature: relations.Signature) -> bool:
    targets = choice.match.targets[choice.is_extension :]
    return all(map(relations.is_covariant, signature.parameters, targets))


def is_compatible(choice: DelegateChoice, signature: relations.Signature) -> bool:
    """Whether the method takes and gives the delegate's values without changing their form."""
    if not takes_parameters(choice, signature):
        return False
    if types.VOID in (choice.result, signature.result):
        return choice.result is signature.result
    return relations.is_covariant(choice.result, signature.result)
