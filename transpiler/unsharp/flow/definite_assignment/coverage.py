"""Which values the patterns of a switch can match. Doubt never makes an end reachable."""

from __future__ import annotations

import operator
from typing import Any

from unsharp.model import bound
from unsharp.model.types import (
    BOOL,
    CHAR,
    INTEGER_LIMITS,
    OBJECT,
    NamedType,
    Type,
    UnknownType,
    can_be_null,
    supertypes,
    without_nullable,
)
from unsharp.tree import walk

_COMPARISONS = {
    "==": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
# A value of a class that no pattern names, equal to no constant.
_OTHER = object()


def may_cover(operand: bound.Expr, patterns: list[bound.Pattern]) -> bool:
    """Whether these patterns may match every value that the operand can have."""
    if isinstance(operand.type, UnknownType):
        return True
    plain = {_constant(p) for p in patterns if _is_equality(p)}
    others = [pattern for pattern in patterns if not _is_equality(pattern)]
    return all(
        value in plain or any(accepts(pattern, value) is not False for pattern in others)
        for value in _samples(operand, patterns)
    )


def _is_equality(pattern: bound.Pattern) -> bool:
    return isinstance(pattern, bound.ConstantPattern) and pattern.operator == "=="


def _samples(operand: bound.Expr, patterns: list[bound.Pattern]) -> list[object]:
    """A value from each stretch that the patterns treat alike."""
    if operand.constant is not None:
        return [_number(operand.constant, operand.type)]
    type_ = without_nullable(operand.type)
    samples: list[object] = [None] if can_be_null(operand.type) else []
    if type_ == BOOL:
        return [*samples, False, True]
    if isinstance(type_, NamedType) and type_.definition.enum_underlying:
        type_ = type_.definition.enum_underlying
    if type_ != CHAR and type_ not in INTEGER_LIMITS:
        return [*samples, _OTHER]
    low, high = INTEGER_LIMITS.get(type_, (0, 0xFFFF))
    named = (_constant(p) for p in walk(*patterns) if isinstance(p, bound.ConstantPattern))
    near = (value + step for value in named if isinstance(value, int) for step in (-1, 0, 1))
    return [*samples, low, high, *(value for value in near if low <= value <= high)]


def _number(value: Any, type_: Type) -> Any:
    return ord(value) if type_ == CHAR else value


def _constant(pattern: bound.Pattern) -> Any:
    assert isinstance(pattern, bound.ConstantPattern)
    value = pattern.value
    while value.constant is None and isinstance(value, bound.Convert):
        value = value.operand
    return None if value.constant is None else _number(value.constant, value.type)


def rules_out(operand: bound.Expr, pattern: bound.Pattern) -> bool:
    """Whether the operand is a constant that the pattern does not match."""
    if operand.constant is None:
        return False
    return accepts(pattern, _number(operand.constant, operand.type)) is False


def accepts(pattern: bound.Pattern, value: Any) -> bool | None:
    """None when it cannot be told."""
    match pattern:
        case bound.AnyPattern():
            return True
        case bound.NotPattern(inner):
            answer = accepts(inner, value)
            return None if answer is None else not answer
        case bound.BinaryPattern(word, left, right):
            answers, decisive = (accepts(left, value), accepts(right, value)), word == "or"
            return decisive if decisive in answers else None if None in answers else not decisive
        case bound.ConstantPattern(_, "=="):
            return bool(value == _constant(pattern))
        case _ if value is None:
            return False
        case bound.ConstantPattern(_, comparison) if isinstance(value, int):
            limit = _constant(pattern)
            return _COMPARISONS[comparison](value, limit) if isinstance(limit, int) else None
        case bound.ObjectPattern(tested) if tested and not isinstance(tested, UnknownType):
            whole = without_nullable(pattern.type)
            if tested not in (whole, OBJECT, *supertypes(whole)):
                return False if value is _OTHER else None
            return None if pattern.positional or pattern.members else True
    return None
