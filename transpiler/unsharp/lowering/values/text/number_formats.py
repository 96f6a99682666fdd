"""Numbers as text: a Python format spec where that is exact, and a support call otherwise."""

from __future__ import annotations

import math
import re

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.flow.numbers.big_sizes import may_have_many_digits
from unsharp.flow.numbers.decimal_digits import may_have_negative_zero
from unsharp.flow.proofs.decimals import Decimals
from unsharp.flow.proofs.ranges import Ranges
from unsharp.lowering.context import Assumption, Context
from unsharp.lowering.values import floats, literals
from unsharp.lowering.values.text import cultures, fstrings
from unsharp.lowering.values.text.subjects import Format, Subject
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.types import (
    DECIMAL,
    DOUBLE,
    FLOAT,
    INT,
    INTEGER_LIMITS,
    Type,
    is_floating,
    is_named,
)

BIG_INTEGER = "System.Numerics.BigInteger"
_HALF = "System.Half"
WIDE_NUMBERS = (BIG_INTEGER, "System.Int128", "System.UInt128", _HALF)
_EXACT_IN_A_FLOAT = 2**53
_PLACES = re.compile(r"0\.0+")
_STANDARD = re.compile(r"([A-Za-z])(\d{0,2})")


def pieces(ctx: Context, subject: Subject, format_: Format) -> fstrings.Pieces:
    is_known = format_.pattern is not None and not is_named(subject.type, _HALF)
    if is_known and format_.culture.writes_numbers_as_python:
        if is_floating(subject.type):
            native = _real(ctx, subject, format_.pattern or "", format_.culture)
        elif subject.type == DECIMAL:
            native = _decimal(ctx, subject, format_.pattern or "")
        else:
            native = _integer(ctx, subject, format_)
        if native:
            return native
    elif (
        format_.is_default
        and subject.type in INTEGER_LIMITS
        and (_range_of(ctx, subject)[0] >= 0 or has_plain_minus(ctx))
    ):
        return fstrings.pieces_of(subject.value)
    call = format_.call("format_number", subject.value)
    if bits := _bits(subject.type, format_.pattern):
        call.arguments.append(core.Keyword("bits", build.constant(bits)))
    return [core.Formatted(call)]


def has_plain_minus(ctx: Context) -> bool:
    changes = ctx.fact(cultures.Changes)
    return changes.current is not None or changes.has_plain_minus()


def _bits(type_: Type, pattern: str | None) -> int:
    """The size of the type, if the text depends on it."""
    letter = standard[1].upper() if (standard := _STANDARD.fullmatch(pattern or "")) else ""
    if type_ == FLOAT:
        return 0 if letter in ("F", "N", "C", "P", "E") else 32
    if is_named(type_, BIG_INTEGER):
        return -1 if pattern is None or letter in ("X", "B", "G", "R") else 0
    if is_named(type_, *WIDE_NUMBERS):
        return 16 if is_named(type_, _HALF) else 128
    least = INTEGER_LIMITS.get(type_, (0, 0))[0]
    is_shown = type_ != INT and least < 0 and (pattern is None or letter in ("X", "B"))
    return least.bit_length() if is_shown else 0


def _real(
    ctx: Context, subject: Subject, pattern: str, culture: cultures.Culture
) -> fstrings.Pieces | None:
    is_finite = not floats.may_leave_domain(ctx) or _is_finite(ctx, subject)
    if culture.name == cultures.INVARIANT and not is_finite:
        return None
    if pattern in ("", "R", "G"):
        function = "format_double" if subject.type == DOUBLE else "format_single"
        return [core.Formatted(fstrings.text(build.call(function, subject.value)))]
    spec = _fixed_spec(pattern)
    if spec and is_finite:
        return [core.Formatted(subject.value, spec)]
    if spec:
        text = build.call("format_fixed", subject.value, build.constant(spec))
    elif subject.type == DOUBLE and _PLACES.fullmatch(pattern):
        text = build.call("format_rounded", subject.value, build.constant(len(pattern[2:])))
    else:
        return None
    return [core.Formatted(fstrings.text(text))]


def _is_finite(ctx: Context, subject: Subject) -> bool:
    if subject.source.type != subject.type or isinstance(subject.source, bound.Ready):
        return False
    return all(map(math.isfinite, ctx.fact(Ranges).of_real(subject.source)))


def _fixed_spec(pattern: str) -> str | None:
    standard = _STANDARD.fullmatch(pattern.upper())
    if standard and standard[1] in "FN":
        return f"{',' * (standard[1] == 'N')}.{int(standard[2] or 2)}f"
    return None


def _decimal(ctx: Context, subject: Subject, pattern: str) -> fstrings.Pieces | None:
    spec = _fixed_spec(pattern)
    if spec and subject.source:
        _, places, is_endless = ctx.fact(Decimals).of(subject.source)
        spec = spec if places <= int(spec.strip(",.f")) and not is_endless else None
    if not (spec and subject.source) and pattern not in ("", "G"):
        return None
    if ctx.options.exact:
        is_plain = not literals.has_wide_decimals(ctx)
    else:
        is_plain = not ctx.fact(_has_unusual_decimals) and ctx.may_assume(Assumption.DECIMAL_FITS)
    return [core.Formatted(subject.value, spec or "" if is_plain else f"z{spec or 'f'}")]


def _has_unusual_decimals(program: Program) -> bool:
    """Whether a decimal may be so small that `str` gives an exponent, or be a negative zero."""
    written = (literal for literal in program.nodes(bound.Literal) if literal.type == DECIMAL)
    if any(literal.constant and literal.constant.as_tuple().exponent < -3 for literal in written):
        return True
    negations = (unary for unary in program.nodes(bound.Unary) if unary.type == DECIMAL)
    return any(unary.constant for unary in negations) or may_have_negative_zero(program)


def _integer(ctx: Context, subject: Subject, format_: Format) -> fstrings.Pieces | None:
    pattern = format_.pattern or ""
    if pattern.upper() in ("", "D", "G", "0", "D1"):
        return fstrings.pieces_of(subject.value)
    if pattern.upper() in ("N0", "#,##0", "#,0"):
        return [core.Formatted(subject.value, ",")]
    if subject.type not in INTEGER_LIMITS:
        return None
    least, most = _range_of(ctx, subject)
    if (spec := _fixed_spec(pattern)) and max(-least, most) <= _EXACT_IN_A_FLOAT:
        return [core.Formatted(subject.value, spec)]
    standard = _STANDARD.fullmatch(f"D{len(pattern)}" if set(pattern) == {"0"} else pattern)
    if not standard or standard[1] not in ("DdXxBb" if least >= 0 else "XxBb"):
        return None
    value = subject.value
    if least < 0:
        mask = 2 * INTEGER_LIMITS[subject.type][1] + 1
        value = core.Binary(value, "&", core.Constant(mask, f"0x{mask:X}"))
    letter = standard[1] if standard[1] in "Xx" else standard[1].lower()
    return [core.Formatted(value, f"0{int(standard[2])}{letter}" if standard[2] else letter)]


def _range_of(ctx: Context, subject: Subject) -> tuple[int, int]:
    if subject.source.type != subject.type:
        return INTEGER_LIMITS[subject.type]
    return ctx.fact(Ranges).of(subject.source)


def prologue(ctx: Context) -> list[core.Stmt]:
    """Python limits the digits of an integer that it reads or writes, unless it is told not to."""
    if not ctx.fact(may_have_many_digits):
        return []
    lift = build.call("sys.set_int_max_str_digits", build.constant(0), effect=core.Effect.WRITES)
    return [core.Evaluate(lift)]
