"""How the range of each value follows from the ranges of others."""

from __future__ import annotations

from collections.abc import Hashable
from functools import partial

from unsharp.flow.numbers.overflow import OverflowEvidence
from unsharp.flow.numbers.ranges import intervals, sequences
from unsharp.flow.numbers.ranges.big_integers import big_result
from unsharp.flow.numbers.ranges.definitions import (
    MIRRORED,
    Definitions,
    Guard,
    Join,
    Passed,
    guard_chain,
    unguarded,
    widened_operand,
)
from unsharp.flow.numbers.ranges.intervals import SIZE, UNBOUNDED, Interval
from unsharp.flow.numbers.ranges.library import library_result, truncated_real
from unsharp.flow.numbers.ranges.members import Sources, Stores
from unsharp.flow.numbers.ranges.solver import Equation, Solver, fixed
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Member, Variable

Arithmetic = bound.Unary | bound.Binary

# A bound below this size is a real one, and not just some fraction of the limit of its type.
_KNOWN_SIZE = 2**21


class Ranges:
    """In the default mode, arithmetic without evidence of overflow is taken to stay in range."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._definitions = Definitions(program)
        self._stores = Stores(program)
        self._sequences = sequences.Sequences(program, self._stores)
        self._moduli = {b.right.constant for b in program.nodes(bound.Binary) if b.operator == "%"}
        self._solver = Solver(self._equation)
        self._subjects: dict[object, Hashable] = {
            **{step.subject: step.target for step in program.nodes(bound.CompoundAssign)},
            **{
                loop.subject: (sequences.ELEMENTS, loop.source)
                for loop in program.nodes(bound.ForEach)
            },
        }

    def of(self, expr: bound.Expr) -> Interval:
        return self._solver.solve(expr) or intervals.limits(expr.type)

    def may_overflow(self, expr: Arithmetic) -> bool:
        unwrapped = self._unwrapped(expr, *map(self.of, _operands(expr)))
        return not intervals.within(unwrapped, intervals.limits(expr.type))

    def expects_overflow(self, expr: Arithmetic) -> bool:
        """For arithmetic that may overflow, whether that cannot be assumed away."""
        return self._expects_overflow(expr, *map(self.of, _operands(expr)))

    def is_harmless_step(self, expr: Arithmetic) -> bool:
        """A quick answer for `i + 1` and its kin: true only where no overflow is expected."""
        return _is_step(expr) and not self._expects_overflow(expr)

    def _expects_overflow(self, expr: Arithmetic, *operands: Interval) -> bool:
        return (
            self._program.is_exact
            or (all(map(self._is_known_size, operands)) and not _is_step(expr))
            or self._program.fact(OverflowEvidence).is_against(expr)
        )

    def _is_known_size(self, operand: Interval) -> bool:
        size = intervals.magnitude(operand)
        return size < _KNOWN_SIZE or operand[0] == operand[1] or size + 1 in self._moduli

    def _unwrapped(self, expr: Arithmetic, *operands: Interval) -> Interval:
        if isinstance(expr, bound.Unary):
            return intervals.unary(expr.operator, operands[0], expr.type)
        result = intervals.binary(expr.operator, operands[0], operands[1], expr.type)
        if expr.operator == "-":
            for operator in self._comparisons(expr.left, expr.right):
                result = intervals.restricted(result, operator, (0, 0)) or result
        return result

    def _comparisons(self, left: bound.Expr, right: bound.Expr) -> list[str]:
        """The operators that earlier tests showed to hold between two variables."""
        first, second = self._source(left), self._source(right)
        if first is None or second is None:
            return []
        return [
            *self._tests_against(first, second),
            *(MIRRORED[operator] for operator in self._tests_against(second, first)),
        ]

    def _tests_against(self, source: Hashable, other: Hashable) -> list[str]:
        other = unguarded(other)
        if isinstance(other, Variable) and not self._stores.is_constant(other):
            return []
        return [
            guard.operator
            for guard in guard_chain(source)
            if isinstance(guard, Guard) and unguarded(self._source(guard.other)) is other
        ]

    def _source(self, expr: bound.Expr) -> Hashable:
        use: Hashable = widened_operand(expr)
        if isinstance(use, bound.Placeholder):
            use = self._subjects.get(use.key)
        return self._definitions.source_of(use) if isinstance(use, bound.VariableUse) else None

    def _fitted(self, expr: Arithmetic, *operands: Interval) -> Interval | None:
        result, limits = self._unwrapped(expr, *operands), intervals.limits(expr.type)
        is_throwing = expr.is_checked and expr.operator != "<<"
        if intervals.within(result, limits) or is_throwing or expr.operator == "/":
            return result
        return limits if self._expects_overflow(expr, *operands) else result

    def _equation(self, unknown: Hashable) -> Equation:
        stores = self._stores
        match unknown:
            case bound.Expr():
                return self._expression(unknown)
            case Join(variable=variable, sources=sources):
                return _any_of(sources, variable.type)
            case Guard(source=source, operator=operator, other=other):
                return Equation(
                    UNBOUNDED, [source, other], lambda a, b: intervals.restricted(a, operator, b)
                )
            case Passed(variable=variable):
                values = stores.passed_to(variable) or self._sequences.passed_by_linq(variable)
                return _any_of(values, variable.type)
            case (sequences.ELEMENTS, bound.Expr(type=type_) | Variable(type=type_) as sequence):
                return _any_of(self._sequences.elements(sequence), types.element_type(type_))
            case (sequences.LENGTH, sequence):
                lengths = self._sequences.length(sequence)
                return fixed(SIZE) if lengths is None else Equation(SIZE, lengths)
            case Variable() | Member() if intervals.has_range(unknown.type):
                return _any_of(stores.of(unknown), unknown.type)
        return fixed(UNBOUNDED)

    def _expression(self, expr: bound.Expr) -> Equation:
        limits = intervals.limits(expr.type)
        if intervals.is_big(expr.type):
            return big_result(expr) or _any_of(self._alternatives(expr), expr.type)
        if not intervals.is_integral(expr.type):
            return fixed(limits)
        if expr.constant is not None:
            value = ord(expr.constant) if isinstance(expr.constant, str) else expr.constant
            return fixed((value, value))
        match expr:
            case bound.Unary(method=None) | bound.Binary(method=None):
                operands = _operands(expr)
                if all(intervals.is_integral(operand.type) for operand in operands):
                    return Equation(limits, operands, partial(self._fitted, expr))
            case bound.Convert(operand) if types.is_floating(operand.type):
                return truncated_real(expr) if expr.method is None else fixed(limits)
            case bound.Convert(operand, method=None):
                return Equation(
                    limits, [operand], lambda v: v if intervals.within(v, limits) else limits
                )
            case bound.PropertyAccess(bound.Expr() as receiver) if _is_fixed_length(expr):
                return Equation(limits, [(sequences.LENGTH, receiver)])
            case bound.PropertyAccess(bound.Expr() as receiver, _, owner, [_]) if types.is_named(
                owner, "System.Collections.Generic.List"
            ):
                return Equation(limits, [(sequences.ELEMENTS, receiver)])
            case bound.Call(method=member) | bound.PropertyAccess(member=member) if (
                member.is_library
            ):
                return library_result(expr)
        return _any_of(self._alternatives(expr), expr.type)

    def _alternatives(self, expr: bound.Expr) -> Sources:
        match expr:
            case bound.VariableUse():
                return [self._definitions.source_of(expr)]
            case bound.Placeholder(key) if key in self._subjects:
                return [self._subjects[key]]
            case bound.FieldAccess(member=member) | bound.PropertyAccess(member=member):
                return None if member.is_library else [member]
            case bound.Call(method=method):
                return [method]
            case bound.ArrayElement(receiver):
                return [(sequences.ELEMENTS, receiver)]
            case bound.CompoundAssign(target, is_postfix=True):
                return [target]
            case bound.Assign(value=value) | bound.CompoundAssign(value=value):
                return [value]
            case bound.Conditional(_, when_true, when_false):
                return _returning([when_true, when_false])
            case bound.SwitchExpr(_, arms):
                return _returning([arm.value for arm in arms])
        return None


def _operands(expr: Arithmetic) -> list[bound.Expr]:
    return [expr.operand] if isinstance(expr, bound.Unary) else [expr.left, expr.right]


def _is_step(expr: Arithmetic) -> bool:
    is_sum = expr.operator in ("+", "-")
    return is_sum and isinstance(expr, bound.Binary) and expr.right.constant in (1, 2)


def _is_fixed_length(access: bound.PropertyAccess) -> bool:
    type_ = access.receiver.type if access.receiver else None
    is_row = isinstance(type_, types.ArrayType) and type_.rank == 1
    return access.member.name == "Length" and (is_row or type_ == types.STRING)


def _returning(arms: list[bound.Expr]) -> Sources:
    return [arm for arm in arms if not isinstance(arm, bound.ThrowExpr)]


def _any_of(sources: Sources, type_: types.Type | None) -> Equation:
    limits = intervals.limits(type_ or types.UNKNOWN)
    return fixed(limits) if sources is None else Equation(limits, sources)
