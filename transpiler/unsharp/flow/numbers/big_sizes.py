"""Whether a `BigInteger` may outgrow the 4,300 digits that Python reads and writes by default.

BigInteger n = long.MaxValue; Console.WriteLine(n * n);   // No: 128 bits at most.
while (count-- > 0) n *= n;                               // Yes.
"""

from __future__ import annotations

import math
from decimal import Decimal

from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Local
from unsharp.model.types import DOUBLE, FLOAT, INTEGER_LIMITS, Type, is_named, without_nullable

_MOST_BITS = 14_000
_BITS_OF_DIGIT = 4
_NO_LARGER = ("Abs", "Negate", "Divide", "Remainder", "GreatestCommonDivisor", "Max", "Min")


def may_have_many_digits(program: Program) -> bool:
    sizes = _Sizes(program)
    return any(sizes.bits(e) > _MOST_BITS for e in program.expressions() if _is_big(e.type))


def _is_big(type_: Type | None) -> bool:
    return type_ is not None and is_named(without_nullable(type_), "System.Numerics.BigInteger")


class _Sizes:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._starts = {found.variable: found.value for found in program.nodes(bound.Declare)}
        self._of_local: dict[Local, float] = {}

    def bits(self, expr: bound.Expr | None) -> float:
        match expr:
            case None | bound.Default():
                return 0
            case bound.Expr(constant=int() | float() | Decimal() as value) if math.isfinite(value):
                return int(value).bit_length()
            case bound.Expr(type=type_) if not _is_big(type_):
                is_number = is_named(type_, "System.Decimal") or type_ in INTEGER_LIMITS
                return 1024 if type_ in (FLOAT, DOUBLE) else 128 if is_number else math.inf
            case bound.VariableUse(Local() as local):
                return self._local(local)
            case bound.Convert(inner) | bound.Unary(operand=inner) | bound.Hole(inner):
                return self._if_built_in(expr, self.bits(inner) + 1)
            case bound.Assign(_, value):
                return self.bits(value)
            case bound.Conditional(_, first, second):
                return max(self.bits(first), self.bits(second))
            case bound.Binary(operator, left, right):
                return self._if_built_in(expr, self._combined(operator, left, right))
            case bound.PropertyAccess(None, member) if member.is_library:
                return 1  # Zero, One and MinusOne.
            case bound.New(_, [only]) if _is_big(expr.type):
                return self.bits(only.value)
            case bound.Call(None, method, owner, arguments) if _is_big(owner):
                return self._called(method.name, [argument.value for argument in arguments])
        return math.inf

    def _if_built_in(self, expr: bound.Expr, bits: float) -> float:
        method = getattr(expr, "method", None)
        return math.inf if method and not method.is_library else bits

    def _local(self, local: Local) -> float:
        if local not in self._of_local:
            self._of_local[local] = math.inf  # For one that is computed from itself.
            uses = self._program.fact(Captures).stores.get(local, ())
            stores = [self._program.parent(use) for use in uses]
            values = [store.value for store in stores if isinstance(store, bound.Assign)]
            if local in self._starts and len(values) == len(stores):
                self._of_local[local] = max(map(self.bits, [self._starts[local], *values]))
        return self._of_local[local]

    def _combined(self, operator: str, left: bound.Expr, right: bound.Expr) -> float:
        if operator in ("<<", ">>"):
            return self.bits(left) + (math.inf if right.constant is None else abs(right.constant))
        if operator == "*":
            return self.bits(left) + self.bits(right)
        return max(self.bits(left), self.bits(right)) + 1

    def _called(self, name: str, given: list[bound.Expr]) -> float:
        match name, given:
            case "Parse", [bound.Expr(constant=str(text))]:
                return len(text) * _BITS_OF_DIGIT
            case "Pow", [base, bound.Expr(constant=int(exponent))]:
                return self.bits(base) * max(exponent, 1)
            case "ModPow", [_, _, modulus]:
                return self.bits(modulus)
            case "Add" | "Subtract" | "Multiply", [left, right]:
                return self._combined("*" if name == "Multiply" else "+", left, right)
        return max(map(self.bits, given)) if name in _NO_LARGER else math.inf
