"""Short constructors for core nodes."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Literal

from unsharp.core import effects
from unsharp.core import nodes as core
from unsharp.core.imports import resolve
from unsharp.core.nodes import Effect
from unsharp.core.spelling import singular, snake_case
from unsharp.model.types import (
    KEYWORDS,
    STRING,
    ArrayType,
    NamedType,
    Type,
    element_type,
    is_named,
    user_definition,
)
from unsharp.tree import clone

_OPPOSITES = {"==": "!=", "<": ">=", ">": "<=", "is": "is not", "in": "not in"}
OPPOSITE = _OPPOSITES | {second: first for first, second in _OPPOSITES.items()}


def constant(value: object) -> core.Constant:
    return core.Constant(value)


def is_constant(expr: core.Expr | None, value: object) -> bool:
    return (
        isinstance(expr, core.Constant) and type(expr.value) is type(value) and expr.value == value
    )


def known(name: str) -> core.Expr:
    """A built-in, standard or support name: `len`, `Decimal`, `math.inf`, `int32`."""
    first, *rest = name.split(".")
    expr: core.Expr = resolve(first)
    for part in rest:
        expr = core.Attribute(expr, part, Effect.NONE)
    return expr


def call(function: str, *arguments: core.Expr, effect: Effect = Effect.READS) -> core.Call:
    """Call a `known` function."""
    return core.Call(known(function), list(arguments), effect)


def is_call(expr: core.Expr | None, *names: str) -> bool:
    """Whether it calls one of these undotted `known` functions."""
    return (
        isinstance(expr, core.Call)
        and isinstance(expr.function, core.Global)
        and expr.function.name in names
    )


def method(
    receiver: core.Expr, name: str, *arguments: core.Expr, effect: Effect = Effect.READS
) -> core.Call:
    return core.Call(core.Attribute(receiver, name, Effect.NONE), list(arguments), effect)


def compare(left: core.Expr, operator: str, right: core.Expr) -> core.Compare:
    return core.Compare([left, right], [operator])


def is_none(value: core.Expr) -> core.Compare:
    return compare(value, "is", constant(None))


def is_not_none(value: core.Expr) -> core.Compare:
    return compare(value, "is not", constant(None))


def all_of(*conditions: core.Expr) -> core.Expr:
    return _logical("and", conditions, neutral=True)


def any_of(*conditions: core.Expr) -> core.Expr:
    return _logical("or", conditions, neutral=False)


def _logical(operator: str, conditions: tuple[core.Expr, ...], neutral: bool) -> core.Expr:
    operands: list[core.Expr] = []
    for condition in conditions:
        if isinstance(condition, core.Logical) and condition.operator == operator:
            operands += condition.operands
        elif not is_constant(condition, neutral):
            operands.append(condition)
    if len(operands) > 1:
        return core.Logical(operator, operands)
    return operands[0] if operands else constant(neutral)


def negate(condition: core.Expr) -> core.Expr:
    """The opposite condition. Only its truth counts: `not not x` becomes `x`."""
    match condition:
        case core.Constant(bool(value)):
            return constant(not value)
        case core.Unary("not", operand):
            return operand
        case core.Compare(operands, [operator], True, effect):
            return core.Compare(operands, [OPPOSITE[operator]], True, effect)
        case core.Logical(operator, operands):
            opposites = [negate(operand) for operand in operands]
            if sum(map(_is_not, opposites)) <= max(1, sum(map(_is_not, operands))):
                return core.Logical("or" if operator == "and" else "and", opposites)
        case core.Sequence(statements, value):
            return core.Sequence(statements, negate(value))
    return core.Unary("not", condition)


def _is_not(expr: core.Expr) -> bool:
    return isinstance(expr, core.Unary) and expr.operator == "not"


def offset(value: core.Expr, amount: int) -> core.Expr:
    """`value + amount` for an integer, with constants merged: `n - 1 + 1` is `n`."""
    match value:
        case core.Constant(int(number)) if amount:
            return constant(number + amount)
        case core.Binary(left, "+" | "-" as operator, core.Constant(int(number))) if amount:
            return offset(left, amount + (number if operator == "+" else -number))
    if amount == 0:
        return value
    return core.Binary(value, "+" if amount > 0 else "-", constant(abs(amount)), type=value.type)


def display(kind: Literal["list", "tuple", "set", "dict"], *items: core.Expr) -> core.Display:
    return core.Display(kind, list(items))


def element(value: core.Expr, index: int, name: str | None = None) -> core.Expr:
    """One element of a tuple."""
    if isinstance(value, core.Display) and all(map(effects.is_trivial, value.items)):
        return value.items[index]
    return core.Subscript(value, constant(index), Effect.NONE, name)


def temporary(name: str) -> core.Name:
    """A new variable, named after what it holds."""
    return core.Name(core.Variable(name, is_temporary=True))


def assign(target: core.Expr, value: core.Expr) -> core.Assign:
    return core.Assign([target], value)


def sequence(statements: list[core.Stmt], value: core.Expr) -> core.Expr:
    if isinstance(value, core.Sequence):
        return core.Sequence([*statements, *value.statements], value.value, type=value.type)
    return core.Sequence(statements, value, type=value.type) if statements else value


def evaluate(value: core.Expr) -> list[core.Stmt]:
    """The statements that have the effects of an expression whose value is dropped."""
    match value:
        case core.Sequence(statements, result):
            is_spare = not effects.writes(result) and not isinstance(result, core.Call)
            return statements if is_spare else [*statements, *evaluate(result)]
        case core.Name() | core.Constant() | core.Global() if not is_constant(value, ...):
            return []
        case core.Walrus(assigned, target):
            return [assign(target, assigned)]
        case core.Conditional(condition, when_true, when_false):
            body, otherwise = evaluate(when_true), evaluate(when_false)
            if body or otherwise:
                test = condition if body else negate(condition)
                return [core.If(test, body or otherwise, otherwise if body else [])]
    return [core.Evaluate(value)]


def hold(value: core.Expr, name: str, statements: list[core.Stmt]) -> core.Name:
    """Append the assignment of a value to a new temporary."""
    held = temporary(name)
    held.type = value.type
    statements.append(assign(held, value))
    return held


def reusable(value: core.Expr, name: str, statements: list[core.Stmt]) -> core.Expr:
    """A value that can be read again, provided that nothing is written in between."""
    if isinstance(value, core.Sequence):
        statements += value.statements
        value = value.value
    return value if effects.is_cheap(value) else hold(value, name, statements)


def let(
    value: core.Expr, name: str, use: Callable[[Callable[[], core.Expr]], core.Expr]
) -> core.Expr:
    """Compute a value once for `use`, which gets a function that gives it."""
    statements: list[core.Stmt] = []
    held = reusable(value, name, statements)
    return sequence(statements, use(lambda: clone(held)))


def lambda_(parameters: list[core.Name], result: core.Expr, name: str = "compute") -> core.Lambda:
    """`name` is used if it has to become a `def`."""
    declared = [core.Parameter(parameter.variable) for parameter in parameters]
    variable = core.Variable(name, is_temporary=True)
    return core.Lambda(core.Function(variable, declared, [core.Return(result)]))


def lambda_result(value: core.Expr) -> core.Expr | None:
    """What a lambda returns, if that is all that it does."""
    match value:
        case core.Lambda(core.Function(body=[core.Return(result) as only], is_async=False)):
            return None if only.trivia and (only.trivia.leading or only.trivia.trailing) else result
    return None


def name_for(value: core.Expr, otherwise: str = "value") -> str:
    """What to call a temporary that holds this value."""
    match value:
        case core.Lambda(function):
            return function.variable.name
        case core.Attribute(name=name) | core.Subscript(name=str(name)):
            return name.strip("_").lower() or otherwise
        case core.Subscript(core.Name(whole) | core.Attribute(name=whole), index, type=type_) if (
            type_ and not isinstance(index, core.Slice) and otherwise in ("self", "value")
        ):
            one = singular(whole if isinstance(whole, str) else whole.name)
            if one != "item" or isinstance(type_, ArrayType):
                return "row" if one == "item" else one
        case core.Sequence(_, inner) | core.Await(inner):
            return name_for(inner, otherwise)
    if otherwise in ("self", "value"):
        return _name_of_type(value.type)
    return snake_case(otherwise)


def _name_of_type(type_: Type | None) -> str:
    if type_ == STRING:
        return "text"
    if type_ and is_named(type_, "System.Numerics.BigInteger"):
        return "number"
    if type_ and element_type(type_) and not user_definition(type_):
        return "items"
    if isinstance(type_, NamedType) and type_.definition not in KEYWORDS:
        return snake_case(re.sub("^I(?=[A-Z][a-z])", "", type_.definition.name))
    return "value"
