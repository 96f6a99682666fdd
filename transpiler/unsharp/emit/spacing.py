"""The author's comments and blank lines."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

import libcst as cst

from unsharp.core import nodes as core
from unsharp.emit import literals

Lines = list[str | None]  # Comments, and None for a blank line.
Item = TypeVar("Item", bound=cst.CSTNode)

_NOTHING = cst.SimpleWhitespace("")
_BLANK = cst.EmptyLine(indent=False)
_DEFINITIONS = (core.Function, core.Class, core.Verbatim)


def is_printed(statement: core.Stmt) -> bool:
    if isinstance(statement, core.Declare):
        return statement.hint is not None
    return not isinstance(statement, core.Comment | core.Label)


def with_lines_above(
    suite: Sequence[core.Stmt], closing: Lines
) -> Iterator[tuple[core.Stmt, Lines]]:
    """Each statement that prints, with the lines above it. What is left goes into `closing`."""
    above: Lines = []
    for statement in suite:
        trivia = statement.trivia
        if trivia:
            above += trivia.leading
        if is_printed(statement):
            yield statement, above
            above = []
        elif trivia:
            above += trivia.trailing
        if trivia and not isinstance(statement, _DEFINITIONS):
            above += trivia.closing
    closing[:0] = above


def empty_lines(blanks: int, lines: Lines, opens_file: bool = False) -> list[cst.EmptyLine]:
    """So many blank lines, then the comments with single blank lines between them."""
    built = [_BLANK] * blanks
    for line in lines:
        if line is not None:
            comments = literals.comments(line, opens_file)
            built += [cst.EmptyLine(comment=cst.Comment(text)) for text in comments]
        elif built and built[-1] is not _BLANK:
            built.append(_BLANK)
    return built


def footer(lines: Lines, opens_file: bool = False) -> list[cst.EmptyLine]:
    built = empty_lines(lines[:1] == [None], lines, opens_file)
    while built and built[-1] is _BLANK:
        built.pop()
    return built


def line_end(comments: Sequence[str]) -> cst.TrailingWhitespace:
    text = "  ".join(line for comment in comments for line in literals.comments(comment))
    return cst.TrailingWhitespace(cst.SimpleWhitespace("  "), cst.Comment(text))


def items(
    exprs: list[core.Expr], build: Callable[[core.Expr], Item]
) -> tuple[cst.BaseParenthesizableWhitespace, list[Item]]:
    """What follows the opening bracket, and the items. Comments put each on a line of its own."""
    if core.Commented not in map(type, exprs):
        return _NOTHING, [build(expr) for expr in exprs]
    parts = [e if isinstance(e, core.Commented) else core.Commented(e, [], []) for e in exprs]
    following = [*(part.above for part in parts[1:]), []]
    built = [
        build(part.item).with_changes(comma=cst.Comma(_NOTHING, _line_break(part.after, above)))
        for part, above in zip(parts, following, strict=True)
    ]
    return _line_break([], parts[0].above), built


def _line_break(after: list[str], above: list[str]) -> cst.ParenthesizedWhitespace:
    ending = line_end(after) if after else cst.TrailingWhitespace()
    return cst.ParenthesizedWhitespace(ending, empty_lines(0, [*above]))
