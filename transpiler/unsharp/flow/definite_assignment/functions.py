"""Definite assignment at the edges of methods, lambdas and local functions."""

from __future__ import annotations

from unsharp.diagnostics import flow as codes
from unsharp.flow.definite_assignment import expressions, statements
from unsharp.flow.definite_assignment.state import (
    ALL_ASSIGNED,
    UNREACHABLE,
    Finding,
    Flow,
    Jump,
    is_reachable,
)
from unsharp.model import bound
from unsharp.model.symbols import Method, MethodKind
from unsharp.model.types import VOID, NamedType, UnknownType
from unsharp.source import Span
from unsharp.tree import walk

RETURN = "return"
_SUSPEND = "suspend"
_WITHOUT_RESULT = (MethodKind.CONSTRUCTOR, MethodKind.STATIC_CONSTRUCTOR, MethodKind.FINALIZER)


def visit_initializer(flow: Flow, value: bound.Expr) -> None:
    if not isinstance(value, bound.New) or not any(a.ref_kind for a in value.arguments):
        expressions.visit(flow, value)


def visit_body(flow: Flow, method: Method, span: Span | None = None) -> int:
    """Give the state in which the caller goes on."""
    outer, flow.jumps = flow.jumps, []
    if method.chained:
        expressions.visit(flow, method.chained)
    if method.body:
        statements.visit(flow, method.body)
    span = span or method.span
    if is_reachable(flow.state) and _needs_result(method) and not _has_stray_yield(method):
        is_lambda = method.kind is MethodKind.LAMBDA
        code = codes.LAMBDA_MISSING_RETURN if is_lambda else codes.MISSING_RETURN
        flow.findings.append(Finding(code, span, (method.associated or method).name))
    flow.jump(RETURN, span)
    state = UNREACHABLE
    for jump in flow.jumps:
        state &= jump.state
        if jump.destination == RETURN:
            _check_outs(flow, method, jump)
    flow.jumps = outer
    return state


def _needs_result(method: Method) -> bool:
    type_ = method.type
    if method.is_iterator or method.is_implicit or method.kind in _WITHOUT_RESULT:
        return False
    if method.is_async:
        return isinstance(type_, NamedType) and bool(type_.arguments)
    return type_ is not VOID and not isinstance(type_, UnknownType)


def _has_stray_yield(method: Method) -> bool:
    """It is an iterator with the wrong type, which has an error of its own."""
    statements = walk(method.body, stop_at=bound.Expr) if method.body else ()
    return any(isinstance(s, bound.BadStmt) and s.span.text.startswith("yield") for s in statements)


def _check_outs(flow: Flow, method: Method, leaving: Jump) -> None:
    for parameter in method.parameters:
        slot = flow.slot(parameter)
        if slot and leaving.state & slot.bits != slot.bits:
            flow.findings.append(Finding(codes.OUT_LEFT_UNASSIGNED, leaving.span, parameter.name))


def suspend(flow: Flow, span: Span) -> None:
    """At an `await`, the caller may go on with only what is assigned so far."""
    flow.jumps.append(Jump(_SUSPEND, flow.state, span))


def visit_lambda(flow: Flow, function: bound.Lambda) -> None:
    before = flow.state
    flow.state &= ALL_ASSIGNED
    whole = function.span
    arrow = whole.file.text.find("=>", whole.start, function.body.span.start)
    visit_body(flow, function.method, Span(whole.file, arrow, arrow + 2) if arrow >= 0 else whole)
    flow.state = before


def visit_local_function(flow: Flow, method: Method) -> None:
    """Its body is walked as if nothing were assigned, which shows what its calls must assign."""
    outer = flow.state, flow.local_function
    flow.state, flow.local_function = 0, method
    writes = visit_body(flow, method) & ALL_ASSIGNED
    summary = flow.summary(method)
    writes = 0 if method.is_iterator else writes & summary.writes
    flow.is_unsettled |= summary.is_used and writes != summary.writes
    summary.writes = writes
    flow.state, flow.local_function = outer


def call_local(flow: Flow, method: Method, span: Span) -> None:
    summary = flow.summary(method)
    summary.is_used = True
    for slot in list(summary.reads):
        flow.read(slot, span)
    flow.state |= summary.writes & ~flow.bits_within(method)
