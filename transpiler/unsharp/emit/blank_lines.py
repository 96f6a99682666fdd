"""The blank lines that black wants around definitions and after imports."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

_START = re.compile(
    r"( *)(?:(?P<comment>#)|(?P<decorator>@)|(?P<definition>(?:async )?def |class )"
    r"|(?P<import>import |from )|(?P<clause>(?:elif|else|except|finally)\b))?"
)


@dataclass(slots=True)
class _Line:
    text: str
    indent: int
    kind: str | None
    blanks: int


def spaced(lines: Iterable[str]) -> str:
    """Join logical lines. The blank ones among them stay wherever black allows them."""
    done: list[_Line] = []
    definitions: list[int] = []  # The indentation of those that are open.
    blanks = 0
    for text in lines:
        if text.isspace():
            blanks += 1
            continue
        start = _START.match(text)
        assert start is not None
        line = _Line(text, start.end(1), start.lastgroup, blanks)
        widest = 1 if line.indent else 2
        line.blanks, blanks = min(blanks, widest), 0
        while definitions and definitions[-1] >= line.indent:
            definitions.pop()
            line.blanks = 1 if line.kind == "clause" else widest
        if line.kind == "definition":
            definitions.append(line.indent)
        if not done:
            line.blanks = 0
        elif line.kind in ("definition", "decorator"):
            _set_apart(line, done, widest)
        elif done[-1].kind == "import" != line.kind and done[-1].indent == line.indent:
            line.blanks = 1
        done.append(line)
    return "".join("\n" * line.blanks + line.text for line in done)


def _set_apart(definition: _Line, done: list[_Line], blanks: int) -> None:
    """The blank lines go above the comments that touch it."""
    first, index = definition, len(done) - 1
    while index >= 0 and done[index].kind == "comment" and not first.blanks:
        if done[index].indent != definition.indent:
            break
        first, index = done[index], index - 1
    if index < 0 or done[index].kind == "decorator":
        return
    above = done[index]
    if above.indent < first.indent and (above.kind == "definition" or first is not definition):
        return
    first.blanks = blanks
