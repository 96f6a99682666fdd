"""Recognise a `for` that counts from one value to another, which nothing disturbs."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from unsharp.flow import definite_assignment
from unsharp.flow.collections import laziness
from unsharp.flow.proofs.ranges import Ranges, intervals
from unsharp.flow.storage.captures import Captures, is_stored_to
from unsharp.flow.storage.effects import Effects
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local, Method, MethodKind, TypeKind
from unsharp.model.types import (
    CHAR,
    INT,
    LONG,
    ArrayType,
    is_integer,
    is_value_type,
    kind_of,
)
from unsharp.tree import Node, walk

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "!=": "!="}


class Counter(NamedTuple):
    variable: Local
    start: bound.Expr
    limit: bound.Expr
    includes_limit: bool
    is_rising: bool
    stride: bound.Expr  # Positive.
    # The initializers other than the counter's, which can run before it.
    preparation: list[bound.Stmt]
    # Its last step may pass the limit of its type, `int` or `long`, and so start the loop over.
    may_wrap: bool = False


def counter_of(program: Program, loop: bound.For) -> Counter | None:
    if len(loop.iterators) != 1 or not (stepping := _stepping(loop.iterators[0])):
        return None
    variable, operator, stride = stepping
    test = _test(loop.condition, variable)
    start = _start(loop, variable)
    if not test or not start:
        return None
    comparison, limit = test
    if comparison == "!=":
        if stride.constant != 1 or not _will_meet(program, start[1], limit, operator):
            return None
        comparison = "<" if operator == "+" else ">"
    is_rising = comparison in ("<", "<=")
    if is_rising != (operator == "+") or not _is_positive(program, stride):
        return None
    initializer, value = start
    others = [statement for statement in loop.initializers if statement is not initializer]
    counter = Counter(variable, value, limit, "=" in comparison, is_rising, stride, others)
    counter = counter._replace(may_wrap=_may_wrap(program, loop.iterators[0], counter))
    is_safe = (
        _stays_in_type(program, loop.iterators[0], counter)
        and _only_counts(program, loop, variable)
        and all(_is_steady(program, loop, variable, part) for part in (limit, stride))
        and (isinstance(initializer, bound.Declare) or _is_spent_after(program, loop, variable))
    )
    return counter if is_safe else None


def widened(expr: bound.Expr) -> bound.Expr:
    """An expression without its implicit conversions from one integer type to another."""
    while (
        isinstance(expr, bound.Convert)
        and expr.kind is bound.ConversionKind.NUMERIC
        and not expr.is_explicit
        and is_integer(expr.type)
    ):
        expr = expr.operand
    return expr


def names(expr: Node, variable: Local) -> bool:
    inner = widened(expr) if isinstance(expr, bound.Expr) else expr
    return isinstance(inner, bound.VariableUse) and inner.variable is variable


def _stepping(iterator: bound.Expr) -> tuple[Local, str, bound.Expr] | None:
    match iterator:
        case bound.CompoundAssign(bound.VariableUse(Local() as variable), "++" | "--" as operator):
            return variable, operator[0], bound.Literal(type=INT, constant=1)
        case bound.CompoundAssign(bound.VariableUse(Local() as variable), "+" | "-", _, value):
            if isinstance(value, bound.Binary) and is_integer(value.type):
                return variable, value.operator, value.right
        case bound.Assign(bound.VariableUse(Local() as variable), bound.Binary() as value):
            if value.operator in ("+", "-") and names(value.left, variable):
                return variable, value.operator, value.right
    return None


def _test(condition: bound.Expr | None, variable: Local) -> tuple[str, bound.Expr] | None:
    if not isinstance(condition, bound.Binary) or condition.operator not in _MIRRORED:
        return None
    if condition.is_lifted or condition.method or not is_integer(condition.left.type):
        return None
    if names(condition.left, variable):
        return condition.operator, condition.right
    if names(condition.right, variable):
        return _MIRRORED[condition.operator], condition.left
    return None


def _start(loop: bound.For, variable: Local) -> tuple[bound.Stmt, bound.Expr] | None:
    for index, statement in enumerate(loop.initializers):
        match statement:
            case bound.Declare(declared, value) if declared is variable and value:
                pass
            case bound.Evaluate(bound.Assign(target, value)) if names(target, variable):
                pass
            case _:
                continue
        later = loop.initializers[index + 1 :]
        if later and (value.constant is None or any(names(f, variable) for f in walk(*later))):
            return None
        return statement, value
    return None


def _will_meet(program: Program, start: bound.Expr, limit: bound.Expr, operator: str) -> bool:
    low, high = (start, limit) if operator == "+" else (limit, start)
    ranges = program.fact(Ranges)
    return is_integer(start.type) and ranges.of(low)[1] <= ranges.of(high)[0]


def _is_positive(program: Program, stride: bound.Expr) -> bool:
    if stride.constant is not None:
        return bool(stride.constant > 0)
    return program.fact(Ranges).of(stride)[0] > 0


def _stays_in_type(program: Program, iterator: bound.Expr, counter: Counter) -> bool:
    """Whether the counter passes its limit, or else wraps in the way that a range can."""
    type_, ranges = counter.variable.type, program.fact(Ranges)
    if counter.variable.ref_kind or not (is_integer(type_) or type_ == CHAR):
        return False
    if counter.may_wrap:
        return type_ in (INT, LONG) and not any(step.is_checked for step in _steps(iterator))
    return type_ in (INT, LONG) or all(
        intervals.within(ranges.of(step), intervals.limits(type_)) for step in _steps(iterator)
    )


def _steps(iterator: bound.Expr) -> list[bound.Binary]:
    """The sum that gives the counter its next value."""
    return [found for found in walk(iterator) if isinstance(found, bound.Binary)][:1]


def _may_wrap(program: Program, iterator: bound.Expr, counter: Counter) -> bool:
    is_same_type = intervals.within(
        intervals.limits(widened(counter.limit).type), intervals.limits(counter.variable.type)
    )
    if counter.stride.constant == 1 and not counter.includes_limit and is_same_type:
        return False
    ranges = program.fact(Ranges)
    return any(ranges.may_overflow(s) and ranges.expects_overflow(s) for s in _steps(iterator))


def _only_counts(program: Program, loop: bound.For, variable: Local) -> bool:
    captures = program.fact(Captures)
    if variable in captures.assigned_by_closures:
        return False
    uses = (found for found in walk(loop.body) if isinstance(found, bound.VariableUse))
    if any(use.variable is variable and is_stored_to(program, use) for use in uses):
        return False
    if variable not in captures.captured:
        return True
    return all(
        _is_used_up_at_once(program, closure)
        for use in captures.uses[variable]
        for closure in program.ancestors(use)
        if isinstance(closure, bound.Lambda | bound.LocalFunction)
        and closure.span.start > variable.span.start
    )


def _is_used_up_at_once(program: Program, closure: bound.Bound) -> bool:
    """Whether a lambda goes to a library method that is done with it within the statement."""
    argument = next(o for o in program.ancestors(closure) if not isinstance(o, bound.Convert))
    call = program.parent(argument)
    if not (isinstance(argument, bound.Argument) and isinstance(call, bound.Call)):
        return False
    if kind_of(argument.parameter.type) is not TypeKind.DELEGATE:
        return False
    if laziness.is_query(call):
        return program.fact(laziness.Fates).of(call).is_prompt
    owner = call.method.owner
    return bool(owner and owner.is_library and owner.name in ("Enumerable", "List", "Array"))


def _is_steady(program: Program, loop: bound.For, variable: Local, part: bound.Expr) -> bool:
    if _is_fixed(program, part):
        return True
    if any(names(found, variable) for found in walk(part)):
        return False
    return not program.fact(Effects).may_change([loop.body], part)


def _is_fixed(program: Program, expr: bound.Expr | None) -> bool:
    """Whether it is made of constants and read-only members, which no code at all can change."""
    match expr:
        case None | bound.Expr(constant=int() | str()):
            return True
        case bound.This():
            return not is_value_type(expr.type)
        case bound.Binary(_, left, right, None):
            return _is_fixed(program, left) and _is_fixed(program, right)
        case bound.PropertyAccess(bound.Expr(type=ArrayType()) as array):
            return _is_fixed(program, array)
        case bound.FieldAccess(receiver, member) if "readonly" in member.modifiers:
            user = program.member_of(expr)
            is_set_up = isinstance(user, Method) and user.kind is MethodKind.ORDINARY
            return is_set_up and _is_fixed(program, receiver)
    return False


def _is_spent_after(program: Program, loop: bound.For, variable: Local) -> bool:
    """`range` does not leave the value that failed the test, so nothing may read that."""
    if variable in program.fact(Captures).captured:
        return False
    if variable in program.fact(_used_only_in_own_loops):
        return True
    return not definite_assignment.is_read_after(program, loop, variable)


def _used_only_in_own_loops(program: Program) -> set[Local]:
    """`int i; for (i = 0; ...) {...} for (i = 9; ...) {...}`: a quick answer for the usual case."""
    loops: dict[Local, list[bound.For]] = defaultdict(list)
    for loop in program.nodes(bound.For):
        match loop.initializers:
            case [bound.Evaluate(bound.Assign(bound.VariableUse(Local() as variable), start))]:
                if not any(names(found, variable) for found in walk(start)):
                    loops[variable].append(loop)
    uses = program.fact(Captures).uses
    return {
        variable
        for variable, own in zip(loops, map(set, loops.values()), strict=True)
        if all(len(own.intersection(program.ancestors(use))) == 1 for use in uses[variable])
    }
