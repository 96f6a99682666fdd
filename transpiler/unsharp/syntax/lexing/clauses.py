"""A snippet may start in the middle of a statement. What it leaves out is supplied as `...`."""

from __future__ import annotations

from unsharp.syntax.tokens import Tokens

_TRY = ["try", "{", "...", "}"]
_SWITCH = ["switch", "(", "...", ")", "{"]
_LEFT_OUT = {
    "catch": _TRY,
    "finally": _TRY,
    "else": ["if", "(", "...", ")", "{", "...", "}"],
    "case": _SWITCH,
}


def complete_first_statement(tokens: Tokens) -> None:
    start = _LEFT_OUT.get(tokens.tags[1])
    if start:
        tokens.supply(1, start)
    if start is _SWITCH and tokens.tags.count("{") > tokens.tags.count("}"):
        tokens.supply(len(tokens.tags) - 1, ["}"])
