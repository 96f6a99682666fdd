"""Let black lay out the statements that do not fit on a line.

The rest of a draft is already in black's style, as a test of the goldens checks. Most modules of a
project have few such statements, and a module with none does not even load black.
"""

from __future__ import annotations

import re
import unicodedata

from unsharp.core.width import INDENT, LINE_LENGTH
from unsharp.emit.blank_lines import spaced
from unsharp.emit.lines import logical_lines, opens_block

_NOTHING_TO_BREAK = re.compile(r' *(#|r?""")')
_KEYWORD = re.compile(r" *(@|\w*)")
# What must stand before a clause, at its own depth.
_OPENERS = {"elif": "if 1:", "else": "if 1:", "except": "try:", "finally": "try:"}


def laid_out(draft: str) -> str:
    lines = list(logical_lines(draft))
    excerpt = _Excerpt()
    places = {index: excerpt.add(line) for index, line in enumerate(lines) if _needs_layout(line)}
    if places:
        formatted = [line for line in logical_lines(_black(excerpt.text)) if not line.isspace()]
        assert len(formatted) == len(excerpt.lines)
        for index, place in places.items():
            lines[index] = formatted[place]
    return spaced(lines)


def _needs_layout(line: str) -> bool:
    columns = len(line) - 1
    if not line.isascii():
        columns += sum(unicodedata.east_asian_width(character) in "WF" for character in line)
    is_plain = columns <= LINE_LENGTH and line.count("\n") == 1
    return not is_plain and not _NOTHING_TO_BREAK.match(line)


def _black(python: str) -> str:
    import black

    # `format_str` goes over the text again if it changed anything, which doubles the time.
    format_once = getattr(black, "_format_str_once", black.format_str)
    mode = black.Mode({black.mode.TargetVersion.PY311}, LINE_LENGTH)
    return format_once(python, mode=mode)


class _Excerpt:
    """Statements at their own depth, with just enough around them to be valid Python."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self._depth = 0

    @property
    def text(self) -> str:
        return "".join(self.lines)

    def add(self, line: str) -> int:
        """Returns its index."""
        depth = (len(line) - len(line.lstrip(" "))) // INDENT
        [keyword] = _KEYWORD.findall(line)[:1]
        is_header = opens_block(line)
        is_case = is_header and keyword == "case"
        for level in range(self._depth, depth - is_case):
            self._write(level, "if 1:")
        self._depth = depth - is_case
        if is_case:
            self._write(depth - 1, "match 1:")
        elif keyword in _OPENERS:
            self._write(depth, _OPENERS[keyword], "pass")
        index = len(self.lines)
        self.lines.append(line)
        if keyword == "@":
            self._write(depth, "def f():", "pass")
        elif is_header and keyword == "match":
            self._write(depth + 1, "case _:", "pass")
        elif is_header:
            self._write(depth + 1, "pass")
            if keyword == "try":
                self._write(depth, "finally:", "pass")
        return index

    def _write(self, depth: int, *nested: str) -> None:
        self.lines += [
            f"{' ' * INDENT * level}{text}\n" for level, text in enumerate(nested, depth)
        ]
