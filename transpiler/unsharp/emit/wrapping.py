"""black never breaks a string, so one that is too long is given to it as adjacent strings."""

from __future__ import annotations

import re
from collections.abc import Iterator

from unsharp.core import nodes as core
from unsharp.core.width import width

_WORDS = re.compile(r"[^ \n]*(?:\n+| +)|[^ \n]+")
_SHORTEST_ROOM = 32

Word = list[core.Expr]  # Text and fields with no space between them.


def pieces(text: core.Constant | core.FString, room: int) -> list[core.Expr]:
    """Lines end after a line break, or else preferably after a comma or a full stop."""
    if room < _SHORTEST_ROOM or width(text) <= room:
        return [text]
    lines: list[list[Word]] = [[]]
    for word in _words(text.parts if isinstance(text, core.FString) else [text]):
        line = lines[-1]
        if line and _ending(line[-1]).endswith("\n"):
            lines.append([])
        elif line and _width([*line, word]) > room:
            cut = _best_cut(line, word, room)
            lines[-1:] = [line[:cut], line[cut:]]
        lines[-1].append(word)
    return [_joined([part for word in line for part in word]) for line in lines]


def _words(parts: list[core.Expr]) -> Iterator[Word]:
    word: Word = []
    for part in parts:
        is_text = isinstance(part, core.Constant)
        texts = _WORDS.findall(str(part.value)) if isinstance(part, core.Constant) else []
        for piece in map(core.Constant, texts) if is_text else [part]:
            if (
                word
                and not is_text
                and isinstance(word[-1], core.Formatted)
                and width(*word, piece) > _SHORTEST_ROOM
            ):
                yield word
                word = []
            word.append(piece)
            if _ending(word)[-1:] in (" ", "\n"):
                yield word
                word = []
    if word:
        yield word


def _ending(word: Word) -> str:
    return str(word[-1].value) if isinstance(word[-1], core.Constant) else ""


def _width(line: list[Word]) -> int:
    return width(core.FString([part for word in line for part in word]))


def _best_cut(line: list[Word], following: Word, room: int) -> int:
    for cut in range(len(line), 0, -1):
        if _width(line[:cut]) < room // 3 or _width([*line[cut:], following]) > room:
            break
        if _ending(line[cut - 1]).rstrip().endswith((",", ".", ";", "!", "?")):
            return cut
    return len(line)


def _joined(parts: list[core.Expr]) -> core.Expr:
    texts = [str(part.value) for part in parts if isinstance(part, core.Constant)]
    return core.Constant("".join(texts)) if len(texts) == len(parts) else core.FString(parts)
