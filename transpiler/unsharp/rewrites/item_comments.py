"""A comment on one item of a collection or a call goes back beside that item.

The parser gives every comment inside a statement to the statement as a whole.
"""

from __future__ import annotations

import re
from collections import Counter

from unsharp.core import nodes as core
from unsharp.source import Span, Trivia
from unsharp.tree import Node, children, walk

_AFTER_ITEM = re.compile(r"[\s})\]]*,?\s*//(.*)")
_WHOLE_LINE = re.compile(r"\s*//(.*)")
_BEFORE_ITEM = re.compile(r"[\s{(\[]*(\w+\s*[:=]\s*)?")


def place_item_comments(module: core.Module) -> None:
    for statement in walk(module, stop_at=core.Expr):
        is_simple = isinstance(statement, core.Assign | core.Evaluate | core.Return)
        if is_simple and isinstance(statement, core.Stmt) and statement.trivia:
            own = statement.trivia
            if any(own.leading):
                loose = Counter(line.strip() for line in own.leading if line is not None)
                for part in children(statement):
                    _place(part, loose, statement.span.line if statement.span else 0)
                left = [line for line in own.leading if line is None or _take(line, loose)]
                statement.trivia = Trivia(left, own.trailing, own.closing)


def _place(found: Node, loose: Counter[str], first_line: int) -> None:
    """Outer items choose first, and take what they find out of `loose`."""
    if isinstance(found, core.FString | core.Subscript | core.Lambda):
        return
    parts = children(found)
    items = found.arguments if isinstance(found, core.Call) else getattr(found, "items", [])
    if len(items) > 1:
        items[:] = [_with_comments(item, loose, first_line) for item in items]
    for part in parts:
        _place(part, loose, first_line)


def _with_comments(item: core.Expr, loose: Counter[str], first_line: int) -> core.Expr:
    parts = [item.key, item.value] if isinstance(item, core.Pair) else [item]
    parts = [item.value] if isinstance(item, core.Keyword) else parts
    first, last = parts[0].span, parts[-1].span
    if first and first.line == first_line:  # What is above it is about the whole statement.
        first = None
    above = [text for text in _lines_above(first) if _take(text, loose)] if first else []
    after = [text for text in _line_end(last) if _take(text, loose)] if last else []
    return core.Commented(item, above, after) if above or after else item


def _lines_above(span: Span) -> list[str]:
    file, line = span.file, span.line
    if not _BEFORE_ITEM.fullmatch(file.line_text(line)[: span.column - 1]):
        return []
    texts: list[str] = []
    while line > 1 and (comment := _WHOLE_LINE.match(file.line_text(line := line - 1))):
        texts.insert(0, comment[1])
    return texts


def _line_end(span: Span) -> list[str]:
    file = span.file
    comment = _AFTER_ITEM.match(
        file.line_text(file.line_of(span.end)), file.column_of(span.end) - 1
    )
    return [comment[1]] if comment else []


def _take(text: str, loose: Counter[str]) -> bool:
    is_there = loose[text.strip()] > 0
    loose[text.strip()] -= is_there
    return is_there
