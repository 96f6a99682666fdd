"""A long run of plain numbers, as in `{ 0x1F, 0x8B, ... }`, is a single token.

Equal numbers in it then share one node in each tree, so a table costs little more than its text.
"""

from __future__ import annotations

import re

from unsharp.syntax.lexing import literals
from unsharp.syntax.tokens import Table, Tokens

_NUMBER = r"(?:0[xX][0-9a-fA-F]++[uUlL]?|[0-9]++(?:[uUlL]|(?:\.[0-9]++)?[fFdDmM]?))"
_ITEM = re.compile(rf"-?{_NUMBER}")
_SPACE = r"[ \t\r\n]*+"
_RUN = re.compile(rf"{_SPACE}((?:{_ITEM.pattern},{_SPACE}){{256,}}+)")


def scan_table(tokens: Tokens, text: str, position: int) -> int:
    """After an opening bracket. Returns where to go on."""
    opens_table = tokens.tags[-1] == "{" or tokens.tags[-2] in ("=", "=>")
    run = _RUN.match(text, position) if opens_table else None
    if run is None:
        return position
    start, end = run.start(1), text.rindex(",", position, run.end())
    first_places: dict[str, int] = {}
    places = [
        first_places.setdefault(item[0], item.start()) for item in _ITEM.finditer(text, start, end)
    ]
    try:
        numbers = {
            at: (item, literals.number(item.lstrip("-"))) for item, at in first_places.items()
        }
    except literals.LiteralError:
        return position  # It is reported when the numbers are read one by one.
    tokens.tables[len(tokens.tags)] = Table(numbers, places)
    tokens.add("LITERAL", text[start:end], start, numbers[start][1])
    return end
