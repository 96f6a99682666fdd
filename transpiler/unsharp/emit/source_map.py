"""Find the C# line of each Python line. black moves lines, but keeps the order of statements."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from unsharp.result import SourceLine
from unsharp.source import Span

_SUITES = ("body", "cases", "handlers", "orelse", "finalbody")


def statements_of(module: ast.Module) -> Iterator[ast.stmt]:
    """Every statement, in the order of the text."""
    pending: list[ast.AST] = list(reversed(module.body))
    while pending:
        current = pending.pop()
        if isinstance(current, ast.stmt):
            yield current
        for suite in reversed(_SUITES):
            pending += reversed(getattr(current, suite, ()))


def source_map(python: str, spans: list[Span | None]) -> dict[int, SourceLine]:
    lines: dict[int, SourceLine] = {}
    for statement, span in zip(statements_of(ast.parse(python)), spans, strict=True):
        if span is not None and span.file.text:
            place = SourceLine(span.file.path, span.line)
            lines.update(dict.fromkeys(_own_lines(statement), place))
    return lines


def _own_lines(statement: ast.stmt) -> range:
    """Without the lines of its suites."""
    decorators = getattr(statement, "decorator_list", ())
    first = decorators[0].lineno if decorators else statement.lineno
    if isinstance(statement, ast.Match):
        return range(first, statement.cases[0].pattern.lineno)
    if body := getattr(statement, "body", None):
        return range(first, max(body[0].lineno, statement.lineno + 1))
    return range(first, (statement.end_lineno or first) + 1)
