"""The ways in which C# tests a value for null.

name == null        name is { Length: 3 }       string.IsNullOrEmpty(name)
name ?? "none"      name?.Length > 0            count.HasValue
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator

from unsharp.flow.graph.uses import library_use
from unsharp.flow.values.places import symbol_of
from unsharp.model import bound, types
from unsharp.model.bound import ConversionKind
from unsharp.model.program import Program

_KEEP_NULL = (
    *(ConversionKind.IDENTITY, ConversionKind.UPCAST, ConversionKind.DOWNCAST),
    *(ConversionKind.BOX, ConversionKind.NULLABLE),
)


def tested_for_null(program: Program) -> set[Hashable]:
    """The expressions that the program tests, and the variables and members that they read."""
    tested = list(map(_unconverted, _tested(program)))
    return {*tested, *filter(None, map(symbol_of, tested))}


def _tested(program: Program) -> Iterator[bound.Expr]:
    yield from (choice.left for choice in program.nodes(bound.Coalesce))
    yield from (access.receiver for access in program.nodes(bound.ConditionalAccess))
    yield from (c.target for c in program.nodes(bound.CompoundAssign) if c.operator == "??")
    for test in program.nodes(bound.Binary):
        if test.operator in ("==", "!=") and any(map(bound.is_null, (test.left, test.right))):
            yield from (test.left, test.right)
    for call in program.nodes(bound.Call):
        if (use := library_use(call)) and use.contract.if_null in ("true", "false"):
            yield next(iter(use.operands.values()))
        elif use and call.type == types.BOOL and not call.receiver:  # `ReferenceEquals(x, null)`
            given = list(map(_unconverted, use.operands.values()))
            yield from given if len(given) == 2 and any(map(bound.is_null, given)) else ()
    yield from (test.operand for test in program.nodes(bound.Is) if _asks(test.pattern))
    for choice in program.nodes(bound.SwitchExpr):
        if any(_names_null(arm.pattern) for arm in choice.arms):
            yield choice.operand
    for switch in program.nodes(bound.Switch):
        if any(_names_null(case.pattern) for part in switch.sections for case in part.cases):
            yield switch.operand
    yield from (m.value for m in program.nodes(bound.MemberPattern) if _asks(m.pattern))


def _asks(pattern: bound.Pattern) -> bool:
    """Whether only null fails it, as `{ } x` or `string s` of a string, or it names null."""
    if isinstance(pattern, bound.NotPattern):
        return _asks(pattern.pattern)
    if isinstance(pattern, bound.ObjectPattern) and not (pattern.members or pattern.positional):
        return pattern.tested in (None, pattern.type, types.OBJECT)
    return _names_null(pattern)


def _names_null(pattern: bound.Pattern | None) -> bool:
    match pattern:
        case bound.NotPattern(inner):
            return _names_null(inner)
        case bound.BinaryPattern(_, left, right):
            return _names_null(left) or _names_null(right)
    return isinstance(pattern, bound.ConstantPattern) and bound.is_null(pattern.value)


def rules_out_null(read: Hashable, condition: bound.Expr, outcome: bool) -> bool:
    """Whether the condition cannot have this outcome if `read`, a part of it, is null."""
    match condition:
        case bound.Is(operand, bound.ConstantPattern(value)):
            return outcome != bound.is_null(value) and _is_null_with(operand, read)
        case bound.Is(operand, bound.ObjectPattern() | bound.ListPattern()):
            return outcome and _is_null_with(operand, read)
        case bound.Binary(operator, left, right, method) if not method or method.is_library:
            other = right if _is_null_with(left, read) else left
            if other is left and not _is_null_with(right, read):
                return False
            if operator not in ("==", "!="):
                return outcome and condition.is_lifted and condition.type == types.BOOL
            is_equal = outcome == (operator == "==")
            return _is_constant(other) if is_equal else bound.is_null(other)
        case _ if use := library_use(condition):
            first = next(iter(use.operands.values()), None)
            is_refuted = use.contract.if_null == ("false" if outcome else "true")
            return is_refuted and _is_null_with(first, read)
    return False


def _is_null_with(value: bound.Expr | None, read: Hashable) -> bool:
    """Whether it is null whenever `read` is."""
    while value is not read:
        if isinstance(value, bound.ConditionalAccess):
            value = value.receiver
        elif value is None or _unconverted(value) is value:
            return False
        else:
            value = _unconverted(value)
    return True


def _is_constant(value: bound.Expr) -> bool:
    return value.constant is not None or _unconverted(value).constant is not None


def _unconverted(value: bound.Expr) -> bound.Expr:
    while isinstance(value, bound.Convert) and value.kind in _KEEP_NULL:
        value = value.operand
    return value
