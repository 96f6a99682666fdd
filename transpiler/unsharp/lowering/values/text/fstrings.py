"""Put pieces of text together. A piece is a `Constant` string or a `Formatted` value."""

from __future__ import annotations

from functools import reduce

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.model.types import CHAR, STRING
from unsharp.tree import walk

Pieces = list[core.Expr]


def text(value: core.Expr) -> core.Expr:
    """Mark a value as a `str`."""
    value.type = STRING
    return value


def pieces_of(value: core.Expr) -> Pieces:
    """The pieces of a value whose `str` is the wanted text."""
    if isinstance(value, core.FString):
        return value.parts
    if isinstance(value, core.Constant) and not value.spelling:
        return [build.constant(str(value.value))]
    match value:
        case core.Call(core.Global("str"), [shown]) if shown.type not in (STRING, CHAR):
            return [core.Formatted(shown)]
    return [core.Formatted(value)]


def join(pieces: Pieces, *, prefers_sum: bool = False) -> core.Expr:
    """One string: an f-string, with `+` around whatever would be hard to read inside it."""
    pieces = _merged(pieces)
    if prefers_sum and pieces and all(map(_bare_text, pieces)):
        return _sum([_run([piece]) for piece in pieces])
    runs: list[Pieces] = [[]]
    for piece in pieces:
        if _stands_apart(piece, prefers_sum):
            runs += [[piece], []]
        else:
            runs[-1].append(piece)
    return _sum([_run(run) for run in runs if run] or [build.constant("")])


def printable(pieces: Pieces, *, prefers_sum: bool = False) -> core.Expr:
    """Like `join`, for where `str` is applied anyway."""
    match _merged(pieces):
        case [core.Formatted(value, "", _)]:
            return value
    return join(pieces, prefers_sum=prefers_sum)


def aligned(pieces: Pieces, width: int, takes_spec: bool) -> Pieces:
    """Pad on the left, or on the right if `width` is negative.

    `takes_spec` says that a lone value pads its own text when it is given a format spec.
    """
    padding = f"{'<' if width < 0 else '>'}{abs(width)}"
    match _merged(pieces):
        case [core.Formatted(value, "", _)]:
            is_direct = takes_spec or value.type in (STRING, CHAR)
            return [core.Formatted(value, padding, "" if is_direct else "s")]
        case [core.Formatted(value, spec)] if takes_spec and spec[0] not in "0z":
            return [core.Formatted(value, padding + spec)]
        case [core.Formatted(value, spec)]:
            return [core.Formatted(build.call("format", value, build.constant(spec)), padding)]
    return [core.Formatted(join(pieces), padding)]


def _merged(pieces: Pieces) -> Pieces:
    merged: Pieces = []
    for piece in pieces:
        if not isinstance(piece, core.Constant):
            merged.append(piece)
        elif merged and isinstance(last := merged[-1], core.Constant):
            merged[-1] = build.constant(f"{last.value}{piece.value}")
        elif piece.value:
            merged.append(piece)
    return merged


def _bare_text(piece: core.Expr) -> core.Expr | None:
    if isinstance(piece, core.Formatted) and not piece.spec and piece.value.type in (STRING, CHAR):
        return piece.value
    return None


def _stands_apart(piece: core.Expr, prefers_sum: bool) -> bool:
    value = _bare_text(piece)
    if prefers_sum and isinstance(value, core.Binary) and value.operator == "*":
        return True
    awkward = (core.FString, core.Comprehension, core.Lambda) if prefers_sum else core.FString
    return value is not None and any(isinstance(found, awkward) for found in walk(value))


def _run(pieces: Pieces) -> core.Expr:
    match pieces:
        case [core.Constant() as only]:
            return text(only)
        case [core.Formatted(value, "", _) as only]:
            return _bare_text(only) or text(build.call("str", value))
    return text(core.FString(pieces))


def _sum(operands: list[core.Expr]) -> core.Expr:
    return text(reduce(lambda left, right: core.Binary(left, "+", right), operands))
