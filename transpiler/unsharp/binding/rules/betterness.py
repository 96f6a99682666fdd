"""Which of the candidates that fit is the best."""

from __future__ import annotations

from collections.abc import Iterable

from unsharp.binding import pending
from unsharp.binding.rules import conversions, convertibility, overloads, relations
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind
from unsharp.model.types import VOID, Type, TypeParameter

# A comparison is 1 when the first is better, -1 when the second is, and otherwise 0.


def best(matches: list[overloads.Match], arguments: overloads.Arguments) -> list[overloads.Match]:
    """The one that beats all the others, or else those that nothing beats."""
    leader = matches[0]
    for match in matches[1:]:
        if _compare(match, leader, arguments) > 0:
            leader = match
    if all(match is leader or _compare(leader, match, arguments) > 0 for match in matches):
        return [leader]
    unbeaten = [a for a in matches if not any(_compare(b, a, arguments) > 0 for b in matches)]
    return unbeaten or matches


def _agreed(comparisons: Iterable[int]) -> int:
    found = set(comparisons) - {0}
    return found.pop() if len(found) == 1 else 0


def _compare(a: overloads.Match, b: overloads.Match, arguments: overloads.Arguments) -> int:
    is_tie = a.targets == b.targets
    if not is_tie:
        values = (argument.value for argument in arguments)
        comparisons = list(map(better_conversion, values, a.targets, b.targets))
        if any(comparisons):
            return _agreed(comparisons)
    defaults_a, defaults_b = _defaults_used(a), _defaults_used(b)
    if defaults_a != defaults_b:
        return b.is_expanded - a.is_expanded or (not defaults_a) - (not defaults_b)
    return _break_tie(a, b, arguments) if is_tie else 0


def _defaults_used(match: overloads.Match) -> int:
    declared = overloads.parameters_of(match.member)
    return sum(not (each.is_params or each in match.parameters) for each in declared)


def _break_tie(a: overloads.Match, b: overloads.Match, arguments: overloads.Arguments) -> int:
    declared_a, declared_b = overloads.parameters_of(a.member), overloads.parameters_of(b.member)
    pairs = list(zip(a.parameters, b.parameters, strict=True))
    by_value = (
        bool(q.ref_kind) - bool(p.ref_kind)
        for (p, q), argument in zip(pairs, arguments, strict=True)
        if not argument.ref_kind
    )
    return (
        bool(b.type_arguments) - bool(a.type_arguments)
        or b.is_expanded - a.is_expanded
        or (a.is_expanded and _sign(len(declared_a) - len(declared_b)))
        or _agreed(_more_specific(p.type, q.type) for p, q in pairs)
        or _agreed(by_value)
        or (a.is_expanded and _better_collection_type(declared_a[-1].type, declared_b[-1].type))
    )


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)


def _more_specific(a: Type, b: Type) -> int:
    if relations.same_shape(a, b):
        return _agreed(map(_more_specific, relations.components(a), relations.components(b)))
    return isinstance(b, TypeParameter) - isinstance(a, TypeParameter)


def better_conversion(value: bound.Expr, a: Type, b: Type) -> int:
    if a == b:
        return 0
    if relations.is_opaque(value.type):
        return _sign(_likelihood(value.type, a) - _likelihood(value.type, b))
    if isinstance(value, pending.PendingCollection):
        return _better_collection(value, a, b)
    if exactness := _matches_exactly(value, a) - _matches_exactly(value, b):
        return exactness
    if (
        isinstance(value, pending.PendingLambda)
        and _returns_unknown(value, a)
        and _returns_unknown(value, b)
    ):
        return 0
    if isinstance(value, pending.PendingLambda | pending.PendingGroup):
        return _better_delegate(a, b)
    if not isinstance(value, pending.Pending):
        to_a, to_b = (conversions.standard(value.type, t) is ConversionKind.SPAN for t in (a, b))
        if to_a or to_b:
            return to_a - to_b or _better_collection_type(a, b)
    return better_target(a, b)


def _likelihood(source: Type, target: Type) -> int:
    """How well a type that is known only by its name suits a parameter."""
    if not (isinstance(source, types.UnknownType) and source.name):
        return 0
    if isinstance(target, types.UnknownType):
        return 1 + (source.name == target.name)
    return not relations.is_sealed(target)


def _matches_exactly(value: bound.Expr, target: Type) -> bool:
    if isinstance(value, pending.PendingLambda) and (to := relations.signature_of(target)):
        trial = value.attempt(to.parameters)
        return to.result is not VOID and (value.written_result or trial.result) == to.result
    if isinstance(value, pending.PendingTuple) and isinstance(target, types.TupleType):
        return all(map(_matches_exactly, value.items, target.elements))
    return value.type == target


def _returns_unknown(function: pending.PendingLambda, target: Type) -> bool:
    signature = relations.signature_of(target)
    if signature is None or signature.result is VOID:
        return False
    return isinstance(function.attempt(signature.parameters).result, types.UnknownType)


def _better_delegate(a: Type, b: Type) -> int:
    first, second = relations.signature_of(a), relations.signature_of(b)
    if first is None or second is None:
        return (first is not None) - (second is not None) or better_target(a, b)
    if related := better_target(a, b):
        return related
    if first.result is VOID or second.result is VOID:
        return (second.result is VOID) - (first.result is VOID)
    return better_target(first.result, second.result)


def better_target(a: Type, b: Type) -> int:
    if narrower := _widens(a, b) - _widens(b, a):
        return narrower
    first, second = relations.task_result(a), relations.task_result(b)
    if first and second:
        return better_target(first, second)
    limits_a, limits_b = (types.INTEGER_LIMITS.get(types.without_nullable(t)) for t in (a, b))
    return (limits_a[0] < 0) - (limits_b[0] < 0) if limits_a and limits_b else 0


def _widens(source: Type, target: Type) -> bool:
    return source is not types.DYNAMIC and conversions.exists(source, target)


def _better_collection(value: pending.PendingCollection, a: Type, b: Type) -> int:
    first, second = (convertibility.collection_element(types.without_nullable(t)) for t in (a, b))
    if first is None or second is None or first == second:
        return _better_collection_type(a, b)
    items = convertibility.elements_of(value.items)
    return _agreed(better_conversion(item, first, second) for item in items)


def _better_collection_type(a: Type, b: Type) -> int:
    def rank(type_: Type) -> int:
        return relations.is_span(type_) + types.is_named(type_, relations.READ_ONLY_SPAN)

    return _sign(rank(a) - rank(b)) or better_target(a, b)
