"""The range of a value: of an expression, or of what the SSA form traces a read to."""

from __future__ import annotations

import math

from unsharp.flow.graph.holders import Made, Origin
from unsharp.flow.graph.ssa.values import Guard, Join, Resized, Size, Value
from unsharp.flow.graph.uses import library_use
from unsharp.flow.proofs.ranges import (
    arithmetic,
    functions,
    intervals,
    loops,
    reals,
    restrictions,
    sizes,
)
from unsharp.flow.proofs.ranges.alternatives import Held, alternatives
from unsharp.flow.proofs.ranges.intervals import SIZE, UNBOUNDED
from unsharp.flow.proofs.ranges.system import Range, System, is_real, limits_of
from unsharp.model import bound, types


def of(system: System, value: Value) -> Range | None:
    if value in system.settled:
        return system.settled[value]
    reads = system.open_reads
    limits = limits_of(type_of(value))
    found = UNBOUNDED if limits is None else of_number(system, value, limits)
    if system.open_reads == reads:
        system.settled[value] = found
    return found


def type_of(value: Value) -> types.Type:
    while isinstance(value, Guard):
        value = value.origin
    return types.INT if isinstance(value, Size | Resized) else getattr(value, "type", types.UNKNOWN)


def of_number(system: System, value: Value, limits: Range) -> Range | None:
    """The limits stand for the number's type, since the value may be an `object` or a `T`."""
    if not isinstance(value, Held | Origin | Made):
        value = system.ssa.source(value)
    found: Range | None
    match value:
        case bound.Expr() if value.constant is not None or bound.is_null(value):
            found = _constant(value, limits)
        case Origin():
            zero = 0.0 if is_real(limits) else 0
            return (zero, zero) if value is Origin.DEFAULT else limits
        case bound.Expr():
            found = system.ask(_of_expression, value, limits)
        case Guard():
            found = system.ask(restrictions.of_guard, value, limits)
        case Made():
            found = functions.made(system, value, limits)
        case Size():
            found = sizes.of_size(system, value)
        case Resized(source=source, change=(least, most)):
            found = of_number(system, source, limits)
            found = found and intervals.meet((found[0] + least, found[1] + most), SIZE)
        case _:
            found = system.ask_merged(_of_merge, value, limits)
    return found and intervals.meet(found, limits)


def _constant(expr: bound.Expr, limits: Range) -> Range | None:
    number = expr.constant
    if number is None:
        return None
    if limits_of(expr.type) != limits:
        return limits
    if is_real(limits):
        real = float(number)
        if not math.isfinite(real):
            return reals.ANY
        return (real, real) if real == number else reals.rounded((real, real), expr.type)
    return (ord(number),) * 2 if isinstance(number, str) else (number, number)


def _of_merge(system: System, value: Value, limits: Range) -> Range | None:
    if not (isinstance(value, Join) and value.loop) or is_real(limits):
        return _any_of(system, value, limits)
    if counted := loops.of_plain_counter(system, value, limits):
        return counted
    found = _any_of(system, value, limits)
    return found and intervals.meet(found, loops.bound_of(system, value, limits))


def _any_of(system: System, value: Value, limits: Range) -> Range | None:
    sources = alternatives(system.program, value)
    if sources is None:
        return limits
    found = None
    for source in sources:
        found = intervals.hull([found, of_number(system, source, limits)])
        if found == limits:
            break
    return found


def _of_expression(system: System, expr: bound.Expr, limits: Range) -> Range | None:
    own = limits_of(expr.type)
    if own != limits:
        return limits if own else _any_of(system, expr, limits)
    if getattr(expr, "is_lifted", False):
        return limits
    if use := library_use(expr):
        found = functions.result(system, use, limits)
        is_passed_on = found == limits and isinstance(use.member.type, types.TypeParameter)
        return _any_of(system, expr, limits) if is_passed_on else found
    match expr:
        case bound.Unary(method=None) | bound.Binary(method=None):
            return arithmetic.fitted(system, expr, limits)
        case bound.Convert(operand, method=None) if limits_of(operand.type):
            return arithmetic.converted(system, expr, limits)
    return _any_of(system, expr, limits)
