"""Delegates that .NET takes for equal, where Python would make a new function each time.

Action Handler() => () => Ring();
bell += Handler(); bell -= Handler();     // Both have one method and one target.
"""

from __future__ import annotations

from collections import Counter

from unsharp.model import bound, types
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Method, MethodKind, TypeKind
from unsharp.model.types import Type
from unsharp.tree import walk

_REPEATING = (
    bound.For,
    bound.ForEach,
    bound.While,
    bound.DoWhile,
    bound.Lambda,
    bound.LocalFunction,
)


def is_delegate(type_: Type) -> bool:
    return types.kind_of(type_) is TypeKind.DELEGATE or _is_any_delegate(type_)


def _is_any_delegate(type_: Type) -> bool:
    return types.is_named(type_, "System.Delegate", "System.MulticastDelegate")


class DelegateEquality:
    def __init__(self, program: Program) -> None:
        self._compared = {type_ for type_ in _compared_types(program) if is_delegate(type_)}
        groups = [g for g in program.nodes(bound.MethodGroup) if self.is_compared(g.type)]
        counts = Counter(group.method for group in groups)
        # The methods that become a delegate more than once.
        self.repeated_groups = {
            group for group in groups if counts[group.method] > 1 or _may_repeat(program, group)
        }
        # The lambdas that are evaluated again and capture no variable. True if they use `this`.
        self.repeated_lambdas = {
            closure: any(isinstance(found, bound.This) for found in walk(closure))
            for closure in program.nodes(bound.Lambda)
            if self.is_compared(closure.type) and _may_repeat(program, closure)
            if not _captures_variables(closure)
        }

    def is_compared(self, type_: Type) -> bool:
        return type_ in self._compared or any(map(_is_any_delegate, self._compared))


def _compared_types(program: Program) -> set[Type]:
    compared = {
        operation.left.type
        for operation in program.nodes(bound.Binary)
        if operation.operator in ("-", "==", "!=")
        if not (bound.is_null(operation.left) or bound.is_null(operation.right))
    }
    for call in program.nodes(bound.Call):
        if call.method.is_library and contract_of(call.method).called_on("Equals"):
            for value in (argument.value for argument in call.arguments):
                compared.add(value.operand.type if isinstance(value, bound.Convert) else value.type)
    return compared


def _may_repeat(program: Program, made: bound.Expr) -> bool:
    """Whether it may be evaluated twice, for a place from which it could be compared."""
    parent = program.parent(made)
    if isinstance(parent, bound.Binary) and parent.operator == "+":
        return False
    call = program.parent(parent) if isinstance(parent, bound.Argument) else None
    if isinstance(call, bound.Call) and call.method.entry and not call.method.entry.changes:
        return False
    member = program.member_of(made)
    if member is not None and member is not program.entry_point:
        return isinstance(member, Method) or not member.is_static
    return any(isinstance(outer, _REPEATING) for outer in program.ancestors(made))


def _captures_variables(closure: bound.Lambda) -> bool:
    inner = list(walk(closure))
    own = {found.method for found in inner if isinstance(found, bound.Lambda | bound.LocalFunction)}
    for found in inner:
        if isinstance(found, bound.VariableUse) and found.variable.function not in own:
            return True
        if (
            isinstance(found, bound.Call | bound.MethodGroup)
            and found.method not in own
            and found.method.kind is MethodKind.LOCAL_FUNCTION
        ):
            return True
    return False
