"""A class that stands only in a comment above the code that uses it, as on LeetCode."""

from __future__ import annotations

import re

_COMMENT = re.compile(
    r"\s*+(?:using [\w.]+;\s*+)*+(/\*.*?\*/|(?:[ \t]*+//[^\r\n]*+[\r\n]++)++)", re.DOTALL
)
_MARGIN = re.compile(r"^[ \t]*(?:/\*+|//+|\*(?!/))|\*+/$", re.MULTILINE)
_CLASS = re.compile(r"^[ \t]*(?:public )?class (\w+)\s*\{", re.MULTILINE)


def with_header_classes(text: str) -> str:
    """`text` with spaces in place of the rest of that comment, so that every position stays."""
    position = 0
    while found := _COMMENT.match(text, position):
        start, position = found.span(1)
        if "class " in found[1] and (code := _classes_in(found[1], text[position:])):
            return text[:start] + code + text[position:]
    return text


def _classes_in(comment: str, rest: str) -> str:
    """Those that `rest` uses and does not declare, each at its place."""
    bare = _MARGIN.sub(lambda margin: " " * len(margin[0]), comment)
    kept = list(re.sub(r"[^\r\n]", " ", bare))
    for header in _CLASS.finditer(bare):
        name, end = header[1], _end_of_braces(bare, header.end())
        is_declared = re.search(rf"\b(?:class|struct|record|interface) +{name}\b", rest)
        if end and re.search(rf"\b{name}\b", rest) and not is_declared:
            kept[header.start() : end] = bare[header.start() : end]
    return "".join(kept) if "".join(kept).strip() else ""


def _end_of_braces(text: str, start: int) -> int | None:
    depth = 1
    for brace in re.finditer("[{}]", text[start:]):
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            return start + brace.end()
    return None
