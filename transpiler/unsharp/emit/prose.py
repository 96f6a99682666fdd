"""Fit the text of a docstring to its lines. Only a paragraph that has a long line is refilled."""

from __future__ import annotations

import re
import textwrap

_QUOTES = '"""'
_SHORTEST_ROOM = 40
# The indentation, and what makes a line an item of a list or of a section.
_OPENING = re.compile(r"( *)([-*] |\d+[.)] |[\w.]+: )?")


def wrapped_prose(lines: list[str], room: int) -> list[str]:
    room = max(room, _SHORTEST_ROOM)
    if len(lines) == 1 and len(lines[0]) + 2 * len(_QUOTES) > room:
        room = min(room, len(lines[0]) + len(_QUOTES) - 1)  # No room is left for closing quotes.
    paragraphs: list[list[str]] = []
    for line in [_QUOTES + lines[0], *lines[1:]]:
        if paragraphs and _continues(paragraphs[-1], line, room):
            paragraphs[-1].append(line)
        else:
            paragraphs.append([line])
    first, *rest = (line for paragraph in paragraphs for line in _filled(paragraph, room))
    return [first.removeprefix(_QUOTES), *rest]


def _margin(first_line: str) -> str:
    """Where the further lines of its paragraph start."""
    [(indent, mark)] = _OPENING.findall(first_line)[:1]
    is_entry = mark.endswith(": ")
    return str(indent + " " * (4 * bool(indent) if is_entry else len(mark)))


def _continues(paragraph: list[str], line: str, room: int) -> bool:
    if len(paragraph[0]) <= room or paragraph[-1].endswith((".", ":", ";", "{", "}")):
        return False
    [(indent, mark)] = _OPENING.findall(line)[:1]
    return bool(line) and not mark and indent == _margin(paragraph[0])


def _filled(paragraph: list[str], room: int) -> list[str]:
    if len(paragraph[0]) <= room:
        return paragraph
    return textwrap.wrap(
        " ".join([paragraph[0], *map(str.strip, paragraph[1:])]),
        room,
        subsequent_indent=_margin(paragraph[0]),
        break_long_words=False,
        break_on_hyphens=False,
    )
