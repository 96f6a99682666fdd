"""Reachability and definite assignment through statements."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from operator import or_
from typing import Any

from unsharp.diagnostics import flow as codes
from unsharp.flow.definite_assignment import coverage, expressions, functions
from unsharp.flow.definite_assignment.state import UNREACHABLE, Finding, Flow, is_reachable
from unsharp.model import bound
from unsharp.model.symbols import Label
from unsharp.tree import walk

_BREAK = "break"
_CONTINUE = "continue"


def visit(flow: Flow, statement: bound.Stmt) -> None:
    _RULES[type(statement)](flow, statement)


def _sequence(flow: Flow, statements: list[bound.Stmt], labels: dict[Label, int]) -> None:
    for statement in statements:
        if isinstance(statement, bound.Labeled):
            _arrive(flow, statement.label, labels)
        else:
            visit(flow, statement)


def _arrive(flow: Flow, label: Label, labels: dict[Label, int]) -> None:
    flow.state &= flow.back_edges.get(label, UNREACHABLE)
    # They stay in the list until the block ends, as statements around this one count from it.
    for jump in flow.jumps if label in flow.destinations else ():
        if jump.destination is label:
            flow.state &= jump.state
    labels[label] = flow.state


def _close_labels(flow: Flow, labels: dict[Label, int], since: int) -> None:
    for label, state in labels.items():
        if label in flow.destinations:
            flow.come_back(label, state, flow.take_jumps(label, since))


def _block(flow: Flow, block: bound.Block) -> None:
    labels: dict[Label, int] = {}
    since = len(flow.jumps)
    _sequence(flow, block.statements, labels)
    _close_labels(flow, labels, since)


def _declare(flow: Flow, declaration: bound.Declare) -> None:
    if declaration.value:
        expressions.visit(flow, declaration.value)
        flow.assign(declaration.variable)


def _local_function(flow: Flow, function: bound.LocalFunction) -> None:
    functions.visit_local_function(flow, function.method)


def _evaluate(flow: Flow, statement: bound.Evaluate | bound.YieldReturn) -> None:
    expressions.visit(flow, statement.value)
    if isinstance(statement.value, bound.Omitted):
        flow.state = UNREACHABLE


def _if(flow: Flow, statement: bound.Stmt | None) -> None:
    ends = UNREACHABLE
    while isinstance(statement, bound.If):
        flow.state, otherwise = _test(flow, statement.condition)
        visit(flow, statement.then)
        ends &= flow.state
        flow.state, statement = otherwise, statement.otherwise
    if statement:
        visit(flow, statement)
    flow.state &= ends


def _test(flow: Flow, condition: bound.Expr | None) -> expressions.Outcomes:
    if condition is None or isinstance(condition, bound.BadExpr | bound.Omitted):
        return flow.state, UNREACHABLE
    return expressions.condition(flow, condition)


def _enter_loop(flow: Flow, loop: bound.Stmt) -> int:
    flow.state &= flow.back_edges.get(loop, UNREACHABLE)
    return flow.state


def _loop_body(flow: Flow, body: bound.Stmt) -> int:
    """Go on to the end of the turn, and give the state of the loop's `break`s."""
    since = len(flow.jumps)
    visit(flow, body)
    flow.state &= flow.take_jumps(_CONTINUE, since)
    return flow.take_jumps(_BREAK, since)


def _while(flow: Flow, loop: bound.While) -> None:
    head = _enter_loop(flow, loop)
    flow.state, ended = _test(flow, loop.condition)
    broken = _loop_body(flow, loop.body)
    flow.come_back(loop, head, flow.state)
    flow.state = ended & broken


def _do_while(flow: Flow, loop: bound.DoWhile) -> None:
    head = _enter_loop(flow, loop)
    broken = _loop_body(flow, loop.body)
    again, ended = _test(flow, loop.condition)
    flow.come_back(loop, head, again)
    flow.state = ended & broken


def _for(flow: Flow, loop: bound.For) -> None:
    for initializer in loop.initializers:
        visit(flow, initializer)
    head = _enter_loop(flow, loop)
    flow.state, ended = _test(flow, loop.condition)
    broken = _loop_body(flow, loop.body)
    for iterator in loop.iterators:
        expressions.visit(flow, iterator)
    flow.come_back(loop, head, flow.state)
    if flow.forgetting and flow.forgetting[0] is loop and (slot := flow.slot(flow.forgetting[1])):
        flow.forgotten.append(slot.bits)
        ended &= ~slot.bits if is_reachable(ended) else UNREACHABLE
    flow.state = ended & broken


def _foreach(flow: Flow, loop: bound.ForEach) -> None:
    expressions.visit(flow, loop.source)
    head = _enter_loop(flow, loop)
    for found in walk(loop.target):
        if isinstance(found, bound.VariableUse):
            flow.assign(found.variable)
    broken = _loop_body(flow, loop.body)
    flow.come_back(loop, head, flow.state)
    flow.state = head & broken


def _switch(flow: Flow, switch: bound.Switch) -> None:
    expressions.visit(flow, switch.operand)
    start, since = flow.state, len(flow.jumps)
    cases = [case for section in switch.sections for case in section.cases]
    has_default = any(case.pattern is None for case in cases)
    certain = [c.pattern for c in cases if c.pattern and (not c.guard or c.guard.constant is True)]
    may_be_ruled_out = not has_default or switch.operand.constant is not None
    is_covered = may_be_ruled_out and coverage.may_cover(switch.operand, certain)
    unmatched = UNREACHABLE if is_covered else start
    labels: dict[Label, int] = {}
    for section in switch.sections:
        entered = UNREACHABLE
        for case in section.cases:
            entered &= _enter_case(flow, case, switch.operand, start) if case.pattern else unmatched
        flow.state = entered
        _arrive(flow, section.label, labels)
        _sequence(flow, section.statements, labels)
        if is_reachable(flow.state):
            code = codes.FALLS_OUT if section is switch.sections[-1] else codes.FALLS_THROUGH
            flow.findings.append(Finding(code, section.cases[-1].span))
            flow.jump(_BREAK, section.span)
    _close_labels(flow, labels, since)
    flow.state = flow.take_jumps(_BREAK, since) & (UNREACHABLE if has_default else unmatched)


def _enter_case(flow: Flow, case: bound.Case, operand: bound.Expr, start: int) -> int:
    assert case.pattern is not None
    flow.state = UNREACHABLE if coverage.rules_out(operand, case.pattern) else start
    expressions.assign_pattern_variables(flow, case.pattern)
    return _test(flow, case.guard)[0]


def _goto(flow: Flow, statement: bound.Goto) -> None:
    flow.jump(statement.label, statement.span)


def _break(flow: Flow, statement: bound.Break) -> None:
    flow.jump(_BREAK, statement.span)


def _continue(flow: Flow, statement: bound.Continue) -> None:
    flow.jump(_CONTINUE, statement.span)


def _return(flow: Flow, statement: bound.Return | bound.YieldBreak) -> None:
    if isinstance(statement, bound.Return) and statement.value:
        expressions.visit(flow, statement.value)
    flow.jump(functions.RETURN, statement.span)


def _throw(flow: Flow, statement: bound.Throw | bound.BadStmt) -> None:
    if isinstance(statement, bound.Throw) and statement.exception:
        expressions.visit(flow, statement.exception)
    flow.state = UNREACHABLE


def _try(flow: Flow, statement: bound.Try) -> None:
    start, since, forgotten = flow.state, len(flow.jumps), len(flow.forgotten)

    def at_any_point() -> int:
        lost = reduce(or_, flow.forgotten[forgotten:], 0)
        return start & ~lost if is_reachable(start) else start

    visit(flow, statement.body)
    ends = flow.state
    for catch in statement.catches:
        flow.state = at_any_point()
        flow.assign(catch.variable)
        flow.state = _test(flow, catch.filter)[0]
        visit(flow, catch.body)
        ends &= flow.state
    if statement.finally_:
        leaving = len(flow.jumps)
        flow.state = at_any_point()
        visit(flow, statement.finally_)
        ends |= flow.state
        flow.jumps[since:leaving] = [
            jump._replace(state=jump.state | flow.state) for jump in flow.jumps[since:leaving]
        ]
    flow.state = ends


def _using(flow: Flow, using: bound.Using) -> None:
    expressions.visit(flow, using.resource)
    flow.assign(using.variable)
    visit(flow, using.body)


def _lock(flow: Flow, lock: bound.Lock) -> None:
    expressions.visit(flow, lock.operand)
    visit(flow, lock.body)


def _labeled(flow: Flow, statement: bound.Labeled) -> None:
    _arrive(flow, statement.label, {})


_RULES: dict[type, Callable[[Flow, Any], None]] = {
    bound.BadStmt: _throw,
    bound.Block: _block,
    bound.Break: _break,
    bound.Continue: _continue,
    bound.Declare: _declare,
    bound.DoWhile: _do_while,
    bound.Evaluate: _evaluate,
    bound.For: _for,
    bound.ForEach: _foreach,
    bound.Goto: _goto,
    bound.If: _if,
    bound.Labeled: _labeled,
    bound.LocalFunction: _local_function,
    bound.Lock: _lock,
    bound.Return: _return,
    bound.Switch: _switch,
    bound.Throw: _throw,
    bound.Try: _try,
    bound.Using: _using,
    bound.While: _while,
    bound.YieldBreak: _return,
    bound.YieldReturn: _evaluate,
}
