"""Whether Python's own `Decimal` gives just what .NET's `decimal` does, all through a program.

    total += price * count;                     // short enough for both to be exact
    Console.WriteLine($"{total / count:F2}");   // the digits that differ are rounded away

They differ past 28 digits, in the sign of a zero, and where Python prints an exponent. As with a
counter, a sum is taken never to get 2^31 terms.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.components import components
from unsharp.flow.graph.functions import Functions
from unsharp.flow.graph.holders import Origin
from unsharp.flow.graph.ssa import Ssa
from unsharp.flow.graph.ssa.values import Join, Value
from unsharp.flow.graph.uses import LibraryUse, library_use
from unsharp.flow.proofs.exceptions import Catches
from unsharp.flow.proofs.ranges import Ranges, functions, intervals
from unsharp.flow.proofs.ranges.alternatives import alternatives
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Local, MethodKind

_MOST_TERMS = 2**31
_MOST_DIGITS = 1e27
# With more, Python may print an exponent.
_MOST_PLACES = 6
_ROUNDING = ("round", "floor", "ceiling", "truncate")
_CHOOSING = ("abs", "min", "max", "clamp", "item")
_ROUNDING_FORMAT = re.compile(r"[CFNP][0-4]?|[#,0]+(\.[#0]{1,4})?", re.IGNORECASE)


class Digits(NamedTuple):
    size: float  # At most.
    places: int  # At most. For a quotient that need not end, those of its dividend.
    is_endless: bool = False


_UNKNOWN = Digits(float("inf"), 28)


class Decimals:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._ranges = program.fact(Ranges)
        self._inputs: dict[Value, list[Value]] = {}
        self._digits: dict[Value, Digits] = {}

    def of(self, value: bound.Expr) -> Digits:
        origin = self._program.fact(Ssa).origin(value)
        for group in components([origin], self._unsolved_inputs):
            if group[1:] or group[0] in self._inputs[group[0]]:
                self._digits |= dict.fromkeys(group, self._of_cycle(group))
            elif group[0] not in self._digits:
                self._digits[group[0]] = self._computed(group[0])
        return self._digits[origin]

    def _unsolved_inputs(self, value: Value) -> list[Value]:
        if value not in self._inputs:
            self._inputs[value] = list(map(self._program.fact(Ssa).origin, self._given(value)))
        return [each for each in self._inputs[value] if each not in self._digits]

    def _given(self, value: Value) -> Sequence[Value]:
        if getattr(value, "constant", None) is not None or isinstance(value, Origin):
            return []
        if isinstance(value, bound.Binary | bound.Unary) and _is_decimal(value):
            return [value.operand] if isinstance(value, bound.Unary) else [value.left, value.right]
        if use := _known_use(value):
            items = functions.items_of(self._program, use)
            return [items] if items else [v for v in use.operands.values() if _is_decimal(v)]
        if isinstance(value, bound.Convert) and value.kind is bound.ConversionKind.NUMERIC:
            return []
        if isinstance(value, bound.Expr) and bound.is_null(value):
            return []
        found = alternatives(self._program, value)
        return [Origin.UNKNOWN] if found is None else found

    def _computed(self, value: Value) -> Digits:
        given = [self._digits[each] for each in self._inputs[value]]
        widest = _widest(given)
        match value:
            case bound.Expr(constant=Decimal() as number):
                is_signed_zero = number.is_signed() and not number
                places = -min(int(number.as_tuple().exponent), 0)
                return _UNKNOWN if is_signed_zero else Digits(abs(float(number)), places)
            case Origin.UNKNOWN | Origin.PYTHON:
                return _UNKNOWN
            case bound.Convert(operand, bound.ConversionKind.NUMERIC):
                is_whole = intervals.is_integral(types.without_nullable(operand.type))
                return (
                    Digits(intervals.magnitude(self._ranges.of(operand)), 0)
                    if is_whole
                    else _UNKNOWN
                )
            case bound.Binary() if _is_decimal(value) and given:
                is_known = len(given) == 2 and not widest.is_endless
                return self._of_operator(value, *given) if is_known else _UNKNOWN
        use = _known_use(value)
        return _of_function(use, widest) if use else widest

    def _of_operator(self, operation: bound.Binary, left: Digits, right: Digits) -> Digits:
        first, second = operation.left, operation.right
        match operation.operator:
            case "+" | "-":
                return Digits(left.size + right.size, max(left.places, right.places))
            case "*" if not (
                self._gives_signed_zero(first, second) or self._gives_signed_zero(second, first)
            ):
                return Digits(left.size * right.size or 0, left.places + right.places)
            case "/" | "%" if self._may_differ_at_zero(operation):
                return _UNKNOWN
            case "%" if self._ranges.of_real(first)[0] >= 0:
                return _widest([left, right])
            case "/" if not right.places and left.size * right.size * 10**left.places < 1e20:
                more = _places_of_inverse(second.constant)
                return Digits(left.size, left.places + (more or 0), is_endless=more is None)
            case "/" if not right.places and (more := _places_of_inverse(second.constant)):
                return Digits(left.size, left.places + more)
        return _UNKNOWN

    def _gives_signed_zero(self, zero: bound.Expr, negative: bound.Expr) -> bool:
        return self._ranges.of_real(negative)[0] < 0 and not self._ranges.is_nonzero(zero)

    def _may_differ_at_zero(self, division: bound.Binary) -> bool:
        """Python raises an exception of another class for 0 / 0."""
        is_watched = self._program.fact(Catches).watcher(division) is not None
        is_failure_seen = is_watched and not self._ranges.is_nonzero(division.right)
        return is_failure_seen or self._gives_signed_zero(division.left, division.right)

    def _of_cycle(self, group: list[Value]) -> Digits:
        """Each turn may only add something that is not itself part of the cycle."""
        inside, starts, terms = set(group), [], []
        for value in group:
            inputs = self._inputs[value]
            outer = [self._digits[each] for each in inputs if each not in inside]
            use = _known_use(value)
            if isinstance(value, bound.Binary):
                if value.operator not in ("+", "-") or not outer or outer[0].is_endless:
                    return _UNKNOWN
                terms += outer
            elif use and use.contract.computes not in _CHOOSING:
                return _UNKNOWN
            else:
                starts += outer
        start, term = _widest(starts), _widest(terms)
        if terms and start.is_endless:
            return _UNKNOWN
        size = start.size + term.size * min(len(terms) * self._turns(group), _MOST_TERMS)
        return Digits(size, max(start.places, term.places), start.is_endless)

    def _turns(self, cycle: list[Value]) -> int:
        """How often a cycle can be gone round. Only one within a single call has a bound."""
        if not all(isinstance(value, Join | bound.Binary) for value in cycle):
            return _MOST_TERMS
        loops = {value.loop for value in cycle if isinstance(value, Join) and value.loop}
        return math.prod(self._ranges.trips(loop) + 1 for loop in loops)


def _is_decimal(expr: bound.Expr) -> bool:
    return types.without_nullable(expr.type) == types.DECIMAL


def _known_use(value: Value) -> LibraryUse | None:
    use = library_use(value) if isinstance(value, bound.Call) else None
    known = (*_ROUNDING, *_CHOOSING, "sum", "mean")
    return use if use and use.contract.computes in known and _is_decimal(use.node) else None


def _widest(given: list[Digits]) -> Digits:
    return Digits(*map(max, zip(Digits(0, 0), *given, strict=True)))


def _of_function(use: LibraryUse, given: Digits) -> Digits:
    name = use.contract.computes
    if name in _ROUNDING:
        counts = [each.constant for each in use.operands.values() if each.type == types.INT]
        places = counts[0] if counts else 0
        if places is None or places > 4:
            return _UNKNOWN if given.is_endless else given
        return Digits(given.size + 1, places if given.is_endless else min(places, given.places))
    if name in _CHOOSING or given.is_endless:
        return _UNKNOWN if given.is_endless else given
    if name == "mean":
        is_short = given.size * 10**given.places * _MOST_TERMS < 1e20
        return given._replace(is_endless=True) if is_short else _UNKNOWN
    return Digits(given.size * _MOST_TERMS, given.places)


def _places_of_inverse(divisor: Decimal | None) -> int | None:
    """None unless it is a constant whose inverse ends soon."""
    return next((n for n in range(_MOST_PLACES) if divisor and 10**n % divisor == 0), None)


def need_of_96_bits(program: Program) -> bound.Expr | None:
    """The first value for which a plain `Decimal` may not do."""
    numbers = sorted(filter(_is_decimal, program.expressions()), key=lambda each: each.span.start)
    if numbers:
        live, around = program.fact(Calls).live, program.fact(Functions).around
        numbers = [number for number in numbers if around(number) in live]
    if not numbers:
        return None
    for operation in program.nodes(bound.Binary):
        if operation.type is types.DYNAMIC or isinstance(operation.type, types.TypeParameter):
            return operation
    for number in numbers:
        size, places, is_endless = program.fact(Decimals).of(number)
        is_short = places <= _MOST_PLACES and size * 10**places < _MOST_DIGITS
        if not is_short or (is_endless and not _hides_last_digits(program, number)):
            return number
    return None


def _hides_last_digits(program: Program, quotient: bound.Expr) -> bool:
    """Whether it is rounded where it stands, or goes on to a place whose every read is checked."""
    match user := program.parent(quotient):
        case bound.Declare() | bound.Conditional() | bound.Evaluate():
            return True
        case bound.Assign(bound.VariableUse(Local())):
            return True
        case bound.Return():
            function = program.fact(Functions).around(user)
            is_shown = function.associated and function.owner and function.owner.is_record
            calls = program.fact(Calls)
            is_named = function.kind is not MethodKind.LAMBDA and not function.is_async
            is_read = all(
                isinstance(s, bound.Expr) and _is_decimal(s) for s in calls.sites(function)
            )
            return is_named and is_read and not is_shown and not calls.is_called_unseen(function)
        case bound.Hole(format=written):
            return bool(_ROUNDING_FORMAT.fullmatch(written or ""))
        case bound.Argument():
            use = _known_use(program.parent(user))
            return use is not None and use.contract.computes in _ROUNDING
        case bound.Call(arguments=[bound.Argument(bound.Expr(constant=str(written))), *_]):
            return bool(_ROUNDING_FORMAT.fullmatch(written))
    return False
