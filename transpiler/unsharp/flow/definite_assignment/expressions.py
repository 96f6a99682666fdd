"""Definite assignment through expressions and patterns."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from unsharp.flow.definite_assignment import coverage, functions
from unsharp.flow.definite_assignment.state import ALL_ASSIGNED, UNREACHABLE, Flow, Slot
from unsharp.model import bound
from unsharp.model.symbols import Field, Local, MethodKind, TypeKind
from unsharp.model.types import BOOL, can_be_null, kind_of
from unsharp.tree import Node, children, walk

# The states after a condition: when it is true, and when it is false.
Outcomes = tuple[int, int]


def visit(flow: Flow, node: Node) -> None:
    rule = _RULES.get(type(node))
    if rule:
        rule(flow, node)
    else:
        _visit_children(flow, node)


def _visit_children(flow: Flow, node: Node) -> None:
    for child in children(node):
        visit(flow, child)


def _slot_of(flow: Flow, place: Node) -> Slot | None:
    match place:
        case bound.VariableUse(variable):
            return flow.slot(variable)
        case bound.FieldAccess(bound.Expr() as receiver, key) | bound.TupleElement(receiver, key):
            outer = _slot_of(flow, receiver)
            return outer.fields.get(key) if outer else None
    return None


def _read(flow: Flow, place: bound.Expr) -> None:
    if slot := _slot_of(flow, place):
        flow.read(slot, place.span)
    else:
        _visit_children(flow, place)


def _stored_slot(flow: Flow, place: bound.Expr) -> Slot | None:
    """The fields of a library struct are not known, so a store to one assigns all of it."""
    match place:
        case bound.FieldAccess(bound.Expr() as receiver, Field(is_library=True)):
            if kind_of(receiver.type) is TypeKind.STRUCT:
                return _slot_of(flow, receiver)
    return _slot_of(flow, place)


def _prepare_store(flow: Flow, place: bound.Expr) -> None:
    """Evaluate the receivers and indices of a place."""
    if isinstance(place, bound.Parts):
        for item in place.items:
            _prepare_store(flow, item)
    elif (slot := _stored_slot(flow, place)) is None:
        _visit_children(flow, place)
    elif isinstance(slot.variable, Local) and slot.variable.ref_kind:
        flow.read(slot, place.span)


def _store(flow: Flow, place: bound.Expr) -> None:
    if isinstance(place, bound.Parts):
        for item in place.items:
            _store(flow, item)
    elif slot := _stored_slot(flow, place):
        flow.state |= slot.bits


def _assign(flow: Flow, assignment: bound.Assign | bound.Deconstruct) -> None:
    _prepare_store(flow, assignment.target)
    visit(flow, assignment.value)
    _store(flow, assignment.target)


def _compound_assign(flow: Flow, assignment: bound.CompoundAssign) -> None:
    visit(flow, assignment.target)
    before = flow.state
    visit(flow, assignment.value)
    if assignment.operator == "??":
        flow.state = before
    _store(flow, assignment.target)


def _call(flow: Flow, call: bound.Expr) -> None:
    """`out` arguments are assigned only when all have been evaluated."""
    outs = []
    for child in children(call):
        if isinstance(child, bound.Argument | bound.UnboundArgument) and child.ref_kind == "out":
            _prepare_store(flow, child.value)
            outs.append(child.value)
        else:
            visit(flow, child)
    if isinstance(call, bound.Call) and call.method.kind is MethodKind.LOCAL_FUNCTION:
        functions.call_local(flow, call.method, call.span)
    for place in outs:
        _store(flow, place)


def _method_group(flow: Flow, group: bound.MethodGroup) -> None:
    _visit_children(flow, group)
    if group.method.kind is MethodKind.LOCAL_FUNCTION:
        before = flow.state
        functions.call_local(flow, group.method, group.span)
        flow.state = before


def _lambda(flow: Flow, function: bound.Lambda) -> None:
    functions.visit_lambda(flow, function)


def _throw(flow: Flow, expr: bound.ThrowExpr) -> None:
    visit(flow, expr.exception)
    flow.state = UNREACHABLE


def _await(flow: Flow, expr: bound.Await) -> None:
    visit(flow, expr.operand)
    functions.suspend(flow, expr.span)


def _unknown(flow: Flow, expr: bound.Expr) -> None:
    """What is broken or left out may assign anything."""
    flow.state |= ALL_ASSIGNED


def _joined(flow: Flow, expr: bound.Expr) -> None:
    when_true, when_false = _outcomes(flow, expr)
    flow.state = when_true & when_false


def _binary(flow: Flow, expr: bound.Binary) -> None:
    if expr.operator in ("&&", "||"):
        _joined(flow, expr)
        return
    later = []
    first: bound.Expr = expr
    while isinstance(first, bound.Binary) and first.operator not in ("&&", "||"):
        later.append(first.right)
        first = first.left
    for operand in (first, *reversed(later)):
        visit(flow, operand)


def _conditional_access(flow: Flow, expr: bound.Expr) -> None:
    _when_not_null(flow, expr)


def condition(flow: Flow, expr: bound.Expr) -> Outcomes:
    when_true, when_false = _outcomes(flow, expr)
    if expr.constant is True:
        return when_true & when_false, UNREACHABLE
    if expr.constant is False:
        return UNREACHABLE, when_true & when_false
    return when_true, when_false


def _outcomes(flow: Flow, expr: bound.Expr) -> Outcomes:
    match expr:
        case bound.Unary("!", operand) if not expr.is_lifted:
            when_true, when_false = condition(flow, operand)
            return when_false, when_true
        case bound.Unary("true", operand) | bound.Convert(operand) if _keeps_outcome(expr, operand):
            return condition(flow, operand)
        case bound.Binary("&&" | "||"):
            return _logical(flow, expr)
        case bound.Binary("==" | "!=" as operator, left, right):
            if outcomes := _equality(flow, left, right):
                return outcomes if operator == "==" else (outcomes[1], outcomes[0])
        case bound.Conditional(test, first, second):
            flow.state, otherwise = condition(flow, test)
            one = condition(flow, first)
            flow.state = otherwise
            return _join(one, condition(flow, second))
        case bound.Coalesce(left, _, _, right):
            not_null = _when_not_null(flow, left)
            if left.constant is not None:
                flow.state = UNREACHABLE
            return _join((not_null, not_null), condition(flow, right))
        case bound.Is(operand, pattern):
            return _is(flow, operand, pattern)
        case bound.SwitchExpr():
            return _switch(flow, expr)
    visit(flow, expr)
    return flow.state, flow.state


def _keeps_outcome(expr: bound.Expr, operand: bound.Expr) -> bool:
    is_logical = isinstance(operand, bound.Binary) and operand.operator in ("&&", "||")
    return expr.type == BOOL and (operand.type == BOOL or is_logical)


def _join(first: Outcomes, second: Outcomes) -> Outcomes:
    return first[0] & second[0], first[1] & second[1]


def _logical(flow: Flow, expr: bound.Binary) -> Outcomes:
    steps = []
    first: bound.Expr = expr
    while isinstance(first, bound.Binary) and first.operator in ("&&", "||"):
        steps.append(first)
        first = first.left
    when_true, when_false = condition(flow, first)
    for step in reversed(steps):
        is_and = step.operator == "&&"
        flow.state = when_true if is_and else when_false
        skipped = (UNREACHABLE, when_false) if is_and else (when_true, UNREACHABLE)
        when_true, when_false = _join(skipped, condition(flow, step.right))
    return when_true, when_false


def _unwrapped(expr: bound.Expr) -> bound.Expr:
    while isinstance(expr, bound.Convert) and expr.method is None:
        expr = expr.operand
    return expr


def _when_not_null(flow: Flow, expr: bound.Expr) -> int:
    """Visit an expression, and give the state in the case that its value is not null."""
    access = _unwrapped(expr)
    if not isinstance(access, bound.ConditionalAccess):
        visit(flow, expr)
        return flow.state
    not_null = _when_not_null(flow, access.receiver)
    skipped, flow.state = flow.state, not_null
    not_null = _when_not_null(flow, access.access)
    if access.receiver.constant is None:
        flow.state &= skipped
    return not_null


def _equality(flow: Flow, left: bound.Expr, right: bound.Expr) -> Outcomes | None:
    """`a?.M(out x) == 1` and `(a && M(out x)) == true` say more than other comparisons."""
    for tested, other in ((left, _unwrapped(right)), (right, _unwrapped(left))):
        if tested.type == BOOL and isinstance(other.constant, bool):
            when_true, when_false = condition(flow, tested)
            return (when_true, when_false) if other.constant else (when_false, when_true)
        is_null = bound.is_null(other)
        is_value = other.constant is not None or not can_be_null(other.type)
        if isinstance(_unwrapped(tested), bound.ConditionalAccess) and (is_null or is_value):
            if tested is right:
                visit(flow, left)
            not_null = _when_not_null(flow, tested)
            if tested is left:
                visit(flow, right)
            not_null |= flow.state
            return (flow.state, not_null) if is_null else (not_null, flow.state)
    return None


def _is(flow: Flow, operand: bound.Expr, pattern: bound.Pattern) -> Outcomes:
    if isinstance(pattern, bound.NotPattern):
        when_true, when_false = _is(flow, operand, pattern.pattern)
        return when_false, when_true
    if operand.type == BOOL and isinstance(pattern, bound.ConstantPattern):
        when_true, when_false = condition(flow, operand)
        return (when_true, when_false) if pattern.value.constant else (when_false, when_true)
    not_null = _when_not_null(flow, operand)
    either = flow.state
    accepts_null = coverage.accepts(pattern, None)
    flow.state = either if accepts_null else not_null
    assign_pattern_variables(flow, pattern)
    if _always_matches(pattern):
        return flow.state, flow.state
    return flow.state, not_null if accepts_null else either


def _always_matches(pattern: bound.Pattern) -> bool:
    if isinstance(pattern, bound.ObjectPattern) and not can_be_null(pattern.type):
        parts = [*(pattern.positional or ()), *(member.pattern for member in pattern.members)]
        return all(map(_always_matches, parts))
    return isinstance(pattern, bound.AnyPattern)


def assign_pattern_variables(flow: Flow, pattern: bound.Pattern) -> None:
    for found in walk(pattern, stop_at=bound.Expr):
        if isinstance(found, bound.AnyPattern | bound.ObjectPattern | bound.ListPattern):
            flow.assign(found.variable)


def _switch(flow: Flow, switch: bound.SwitchExpr) -> Outcomes:
    visit(flow, switch.operand)
    start = flow.state
    outcomes = UNREACHABLE, UNREACHABLE
    for arm in switch.arms:
        flow.state = start
        assign_pattern_variables(flow, arm.pattern)
        if arm.guard:
            flow.state, _ = condition(flow, arm.guard)
        outcomes = _join(outcomes, condition(flow, arm.value))
    return outcomes


_RULES: dict[type, Callable[[Flow, Any], None]] = {
    **dict.fromkeys((bound.VariableUse, bound.FieldAccess, bound.TupleElement), _read),
    **dict.fromkeys((bound.Assign, bound.Deconstruct), _assign),
    **dict.fromkeys((bound.Call, bound.DelegateCall, bound.New), _call),
    **dict.fromkeys((bound.UnboundCall, bound.DynamicCall), _call),
    **dict.fromkeys((bound.Conditional, bound.Coalesce, bound.Is, bound.SwitchExpr), _joined),
    **dict.fromkeys((bound.BadExpr, bound.Omitted), _unknown),
    bound.Await: _await,
    bound.Binary: _binary,
    bound.CompoundAssign: _compound_assign,
    bound.ConditionalAccess: _conditional_access,
    bound.Lambda: _lambda,
    bound.MethodGroup: _method_group,
    bound.ThrowExpr: _throw,
}
