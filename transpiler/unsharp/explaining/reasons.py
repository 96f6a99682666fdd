"""Why a guard is there, in the words of the user's C#."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.graph.ssa.values import Join, Passed
from unsharp.flow.proofs.exceptions import Catches
from unsharp.flow.proofs.ranges import Ranges, arithmetic, intervals
from unsharp.model import bound, types
from unsharp.model.program import Program

_LONGEST_QUOTE = 40


class Site(NamedTuple):
    """The C# of a guard and of its operands, where it has any."""

    program: Program
    whole: bound.Expr | None
    operands: list[bound.Expr | None]

    def operand(self, position: int) -> bound.Expr | None:
        return self.operands[position] if position < len(self.operands) else None


def _quoted(expr: bound.Expr | None, otherwise: str) -> str:
    text = " ".join(expr.span.text.split()) if expr else ""
    return f"`{text}`" if 0 < len(text) <= _LONGEST_QUOTE else otherwise


def _culprit(program: Program, number: bound.Expr | None) -> str:
    """The widest value that a number is computed from, and why no more is known of it."""
    if number is None or not intervals.is_integral(number.type):
        return ""
    ranges = program.fact(Ranges)
    while True:
        number = intervals.widened_operand(number)
        if isinstance(number, bound.CompoundAssign):
            number = number.value
        elif isinstance(number, bound.Unary | bound.Binary) and arithmetic.is_on_integers(number):
            operands = arithmetic.operands(number)
            number = max(operands, key=lambda each: intervals.magnitude(ranges.of(each)))
        else:
            break
    low, high = ranges.of(number)
    name = _quoted(number, "an operand")
    if low == high:
        return f": {name} is {low:,}"
    if intervals.magnitude((low, high)) < 2**30:
        return f": {name} lies between {low:,} and {high:,}"
    return f": {name} has no bound{_origin(program, number)}"


def _origin(program: Program, number: bound.Expr) -> str:
    match program.fact(Ssa).origin(number):
        case Passed(variable=variable) if variable.function:
            is_open = program.fact(Calls).is_exported(variable.function)
            return ", since Python may pass any" if is_open else " at the calls"
        case Join(loop=loop) if loop:
            return f" in the loop of line {loop.span.line}"
    return ""


def _overflow(site: Site) -> str:
    number = site.whole if site.whole and intervals.is_integral(site.whole.type) else None
    limit = f"the limits of {number.type}" if number else "the limits of its type"
    if isinstance(number, bound.Convert) and intervals.widened_operand(number) is number:
        return f"{_quoted(number.operand, 'the value')} may lie outside {limit}"
    return f"{_quoted(number, 'the result')} may pass {limit}{_culprit(site.program, number)}"


def _watched(site: Site) -> str:
    watcher = site.whole and site.program.fact(Catches).watcher(site.whole)
    return f", and line {watcher.span.line} may catch the exception" if watcher else ""


def _about(position: int, noun: str, claim: str) -> Callable[[Site], str]:
    def reason(site: Site) -> str:
        operand = site.operand(position)
        return f"{_quoted(operand, noun)} {claim}{_watched(site)}{_culprit(site.program, operand)}"

    return reason


def _each(names: str, reason: Callable[[Site], str]) -> dict[str, Callable[[Site], str]]:
    return dict.fromkeys(names.split(), reason)


def _signs(site: Site) -> str:
    ranges = site.program.fact(Ranges)
    signed = next((n for n in site.operands if n and ranges.of(n)[0] < 0), None)
    claim = f"{_quoted(signed, 'an operand')} may be negative, where Python rounds another way"
    return claim + _culprit(site.program, signed)


def _cast(site: Site) -> str:
    is_cast = isinstance(site.whole, bound.Convert) and site.whole.type != types.OBJECT
    wanted = site.whole.type if site.whole and is_cast else "the type that it is cast to"
    return f"{_quoted(site.operand(0), 'the value')} may be of another type than {wanted}"


_NEGATIVE = "may be negative, which Python would count from the end"
REASONS: dict[str, Callable[[Site], str]] = {
    **_each("int8 int16 int32 int64 & checked_int checked_int32 checked_int64", _overflow),
    **_each("checked_sum", _about(0, "the sequence", "may add up to more than its type holds")),
    **_each("narrow_int to_integer saturate", _about(0, "the number", "may not fit the type")),
    **_each("int32_range int64_range", _about(1, "the limit", "may be so far that the step wraps")),
    **_each("div rem div32 div64 rem32 rem64", _signs),
    **_each("checked_index if", _about(0, "the index", _NEGATIVE)),
    **_each("list_index", _about(1, "the index", "may lie outside the list")),
    **_each("array_size checked_count", _about(0, "the count", "may be out of range")),
    **_each("substring checked_part checked_slice", _about(0, "it", "may lack that part")),
    **_each("non_empty first", _about(0, "the sequence", "may be empty")),
    **_each("divide", _about(1, "the divisor", "may be zero, which gives an infinity or NaN")),
    **_each("ieee", _about(1, "the argument", "may be one that Python raises for")),
    **_each("ieee_sqrt ieee_log", _about(0, "the argument", "may be negative or zero")),
    **_each("ieee_pow", _about(0, "the base", "may give an infinity or NaN")),
    **_each("ieee_min ieee_max", _about(0, "an operand", "or its rival may be NaN or -0.0")),
    **_each("checked_abs", _about(0, "the number", "may be the least of its type")),
    **_each("checked_argument checked_receiver require_value", _about(0, "it", "may be null")),
    **_each("or", _about(0, "the text", "may be null, which C# takes as empty")),
    **_each("checked_cast unbox", _cast),
    **_each("add_new", _about(1, "the key", "may be there already")),
    **_each("unchanged remaining", _about(0, "the collection", "may change during the loop")),
    **_each("fitting", _about(0, "the array", "may be one of a narrower type")),
    **_each("LazySequence", lambda site: "the query may be enumerated late, or more than once"),
}
