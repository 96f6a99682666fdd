"""Whether `decimal` is Python's own `Decimal`, or one with the 96 bits of .NET."""

from __future__ import annotations

from unsharp.flow.numbers.decimal_digits import shows_all_digits
from unsharp.flow.proofs.decimals import need_of_96_bits
from unsharp.model import bound, types
from unsharp.model.program import Program


def needs_wide_decimals(program: Program) -> bound.Expr | None:
    if program.is_exact:
        return program.fact(need_of_96_bits)
    numbers = (e for e in program.expressions() if types.without_nullable(e.type) == types.DECIMAL)
    return next(numbers, None) if shows_all_digits(program) else None
