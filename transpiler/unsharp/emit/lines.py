"""Cut Python text into logical lines: a statement, a clause's header, a decorator or a comment."""

from __future__ import annotations

import re
from collections.abc import Iterator

# The strings of Python 3.11, which hold no quote of their own kind; comments; brackets; line ends.
_TOKEN = re.compile(
    r'"""(?:[^"\\]++|\\.|"(?!""))*+"""'
    r"|'''(?:[^'\\]++|\\.|'(?!''))*+'''"
    r'|"(?:[^"\\]++|\\.)*+"'
    r"|'(?:[^'\\]++|\\.)*+'"
    r"|#[^\n]*"
    r"|([(\[{])|([)\]}])|(\n)",
    re.DOTALL,
)
_OPENING, _CLOSING, _LINE_END = 1, 2, 3


def logical_lines(python: str) -> Iterator[str]:
    """Each keeps its indentation and its line end. A blank line is one too."""
    start = depth = 0
    for token in _TOKEN.finditer(python):
        kind = token.lastindex
        if kind == _OPENING:
            depth += 1
        elif kind == _CLOSING:
            depth -= 1
        elif kind == _LINE_END and not depth:
            yield python[start : token.end()]
            start = token.end()


def opens_block(line: str) -> bool:
    comments = (token for token in _TOKEN.finditer(line) if token[0].startswith("#"))
    end = next((token.start() for token in comments if token.end() == len(line) - 1), None)
    return line[:end].rstrip().endswith(":")
