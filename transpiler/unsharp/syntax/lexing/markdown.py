"""Code that was pasted with its Markdown fences."""

from __future__ import annotations

import re

FENCE = r"(?<![^\r\n])[ \t]*(?:```+|~~~+)[ \t]*([\w#+-]*)[^`\r\n]*(?![^\r\n])"
# What a fence could stand inside, in a file of plain C#.
MULTILINE_OPENERS = ('@"', '@$"', '"""', "/*", "#if")
CSHARP_LABELS = ("", "c#", "cs", "csharp", "c-sharp", "dotnet")


def fenced_code(text: str) -> str:
    """`text` with spaces in place of all but its C# blocks, so that every position stays."""
    if "```" not in text and "~~~" not in text:
        return text
    fences = list(re.finditer(FENCE, text))
    if not fences or any(opener in text[: fences[0].start()] for opener in MULTILINE_OPENERS):
        return text
    if len(fences) == 1:
        lone = fences[0]
        return text[: lone.start()] + _blank(lone[0]) + text[lone.end() :]
    pieces = []
    position = 0
    ends = [*(fence.start() for fence in fences[1::2]), len(text)]
    for opening, end in zip(fences[::2], ends, strict=False):
        if opening[1].lower() in CSHARP_LABELS:
            pieces += [_blank(text[position : opening.end()]), text[opening.end() : end]]
            position = end
    if not pieces:
        return text
    return "".join(pieces) + _blank(text[position:])


def _blank(text: str) -> str:
    return re.sub(r"[^\r\n]", " ", text)
