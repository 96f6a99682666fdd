"""The slice for a start and a length, with its arithmetic as a person would write it."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.tree import clone

_Terms = list[tuple[int, core.Expr]]


def part_of(text: core.Expr, start: core.Expr, length: core.Expr | None) -> core.Expr:
    """`text[start : start + length]`, for a range that lies within the text."""
    if length is None:
        return py("{text}[{start}:]", text=text, start=from_end(text, start))
    stop = _sum(start, length) if effects.is_cheap(start) and not effects.writes(length) else None
    if stop is None:
        return py("{text}[{start}:{start} + {length}]", text=text, start=start, length=length)
    first = None if build.is_constant(start, 0) else from_end(text, start)
    last = None if _is_length(text, stop) else from_end(text, stop)
    return core.Subscript(text, core.Slice(first, last), core.Effect.NONE)


def from_end(text: core.Expr, index: core.Expr) -> core.Expr:
    """`len(text) - 1` as `-1`."""
    match index:
        case core.Binary(size, "-", core.Constant(int(back))) if back > 0:
            return build.constant(-back) if _is_length(text, size) else index
    return index


def _is_length(text: core.Expr, size: core.Expr) -> bool:
    return (
        build.is_call(size, "len")
        and isinstance(size, core.Call)
        and _is_same(size.arguments[0], text)
    )


def _is_same(first: core.Expr, second: core.Expr) -> bool:
    return effects.is_cheap(first) and effects.same(first, second)


def _sum(start: core.Expr, length: core.Expr) -> core.Expr:
    """Terms that cancel are left out: `i + (j - i + 1)` is `j + 1`."""
    amount = 0
    kept: _Terms = []
    for sign, term in (*_terms(clone(start), 1), *_terms(length, 1)):
        opposite = next((k for k in kept if k[0] == -sign and _is_same(k[1], term)), None)
        if isinstance(term, core.Constant) and type(term.value) is int:
            amount += sign * term.value
        elif opposite:
            kept.remove(opposite)
        else:
            kept.append((sign, term))
    if not kept or kept[0][0] < 0:
        kept, amount = [(1, build.constant(amount)), *kept], 0
    total = kept[0][1]
    for sign, term in kept[1:]:
        total = core.Binary(total, "+" if sign > 0 else "-", term)
    return build.offset(total, amount)


def _terms(value: core.Expr, sign: int) -> _Terms:
    if isinstance(value, core.Binary) and value.operator in ("+", "-"):
        right_sign = sign if value.operator == "+" else -sign
        return [*_terms(value.left, sign), *_terms(value.right, right_sign)]
    return [(sign, value)]
