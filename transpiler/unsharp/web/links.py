"""Which lines of C# and of Python belong together.

The source map knows where each statement starts. This adds the lines that start none: `else`,
`case`, `catch`, `finally`, the `while` of a `do`, the items of an initializer, and a property that
only its constructor assigns.
"""

from __future__ import annotations

import ast
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from unsharp.source import Span
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk

_CONSTRUCTS = (syntax.Member, syntax.SwitchArm)
_GROUPS = (syntax.Block, syntax.Namespace)


class _Clause(NamedTuple):
    keyword_line: int
    lines: range


class Links:
    def __init__(self, unit: syntax.CompilationUnit, python: str, origins: dict[int, int]) -> None:
        # The C# line of each Python line that has one.
        self.origins = dict(origins)
        # For each C# line, the one whose Python it shows: itself, or one of the same construct.
        self.heads: dict[int, int] = {}
        self._csharp = [found for found in walk(unit) if isinstance(found, syntax.Syntax)]
        self._python = list(ast.walk(ast.parse(python)))
        self._python_lines = python.split("\n")
        self._link_clauses()
        self._link_loop_ends()
        self._find_heads()
        self._link_items()
        self.heads |= {line: line for line in self.origins.values()}

    def _link_clauses(self) -> None:
        around: dict[int, list[_Clause]] = defaultdict(list)
        for clause in (clause for node in self._csharp for clause in _clauses(node)):
            for line in clause.lines:
                around[line].append(clause)
        for statement in (node for node in self._python if isinstance(node, ast.stmt)):
            outer = self.origins.get(statement.lineno)
            for line, suite in self._python_clauses(statement):
                inner = self.origins.get(suite[0].lineno, outer)
                if outer and inner:
                    own = (c.keyword_line for c in around[inner] if outer not in c.lines)
                    self.origins[line] = next(own, inner)

    def _python_clauses(self, statement: ast.stmt) -> Iterator[tuple[int, list[ast.stmt]]]:
        yield from ((case.pattern.lineno, case.body) for case in getattr(statement, "cases", ()))
        yield from ((each.lineno, each.body) for each in getattr(statement, "handlers", ()))
        for name, keyword in (("orelse", "else:"), ("finalbody", "finally:")):
            suite = getattr(statement, name, None)
            if suite and suite[0].col_offset > statement.col_offset:  # Not an `elif`.
                above = range(suite[0].lineno - 1, 0, -1)
                is_keyword = (self._python_lines[n - 1].lstrip().startswith(keyword) for n in above)
                yield next(n for n, found in zip(above, is_keyword, strict=True) if found), suite

    def _link_loop_ends(self) -> None:
        """The `if ...: break` that ends `while True:` is the `while (...)` that ends a `do`."""
        ends = {
            n.span.line: n.condition.span.line for n in self._csharp if isinstance(n, syntax.Do)
        }
        for loop in self._python:
            if isinstance(loop, ast.While) and (start := self.origins.get(loop.lineno, 0)) in ends:
                for line in _own_lines(loop.body[-1]):
                    if self.origins.get(line) == start:
                        self.origins[line] = ends[start]

    def _find_heads(self) -> None:
        """Inner constructs come later, and so overrule those around them."""
        starts = sorted(set(self.origins.values()))
        assigned = self._assigned_attributes()

        def cover(lines: range, head: int | None = None) -> None:
            first = starts[bisect_left(starts, lines.start) :][:1]
            if head := next((line for line in first if line in lines), head):
                self.heads |= dict.fromkeys(lines, head)

        for node in self._csharp:
            if isinstance(node, syntax.Property):
                own_class = self.heads.get(node.span.line, 0)
                cover(_lines(node.span), assigned.get((own_class, _plain(node.name))))
            elif isinstance(node, _CONSTRUCTS) and not isinstance(node, _GROUPS):
                cover(_lines(node.span))
            for clause in _clauses(node):
                cover(clause.lines)

    def _assigned_attributes(self) -> dict[tuple[int | None, str], int | None]:
        """The first C# line that assigns each attribute, by the line of its class and its name."""
        return {
            (self.origins.get(owner.lineno), _plain(target.attr)): self.origins.get(target.lineno)
            for owner in self._python
            if isinstance(owner, ast.ClassDef)
            for target in reversed(list(ast.walk(owner)))
            if isinstance(target, ast.Attribute) and isinstance(target.ctx, ast.Store)
        }

    def _link_items(self) -> None:
        """An initializer is the next display or call of its statement that has as many items."""
        displays: dict[tuple[int | None, int], list[Sequence[range]]] = defaultdict(list)
        for node in self._python:
            if items := _items(node):
                displays[self.origins.get(items[0].start), len(items)].append(items)
        for listed in self._csharp:
            if isinstance(listed, syntax.Initializer | syntax.Collection):
                candidates = displays[self.heads.get(listed.span.line), len(listed.elements)]
                if candidates and _are_apart(places := candidates.pop(0)):
                    for lines, element in zip(places, listed.elements, strict=True):
                        self.origins |= dict.fromkeys(lines, element.span.line)
                        self.heads |= dict.fromkeys(_lines(element.span), element.span.line)


def _clauses(node: syntax.Syntax) -> Iterator[_Clause]:
    match node:
        case syntax.Catch() | syntax.SwitchSection():
            yield _Clause(node.span.line, _lines(node.span))
        case syntax.If(otherwise=syntax.Statement() as body):
            yield _after_keyword("else", body.span)
        case syntax.Try(finally_body=syntax.Block() as body):
            yield _after_keyword("finally", body.span)


def _after_keyword(keyword: str, body: Span) -> _Clause:
    whole = Span(body.file, body.file.text.rfind(keyword, 0, body.start), body.end)
    return _Clause(whole.line, _lines(whole))


def _lines(span: Span) -> range:
    return range(span.line, span.file.line_of(max(span.start, span.end - 1)) + 1)


def _own_lines(first: ast.expr | ast.stmt | ast.keyword, last: ast.expr | None = None) -> range:
    return range(first.lineno, ((last or first).end_lineno or first.lineno) + 1)


def _items(node: ast.AST) -> list[range]:
    match node:
        case ast.List(items) | ast.Set(items):
            return list(map(_own_lines, items))
        case ast.Dict(keys, values):
            return [
                _own_lines(key or value, value) for key, value in zip(keys, values, strict=True)
            ]
        case ast.Call(keywords=keywords):
            return list(map(_own_lines, keywords))
    return []


def _are_apart(items: Sequence[range]) -> bool:
    return len({item.start for item in items}) == len(items) > 1


def _plain(name: str) -> str:
    return name.replace("_", "").lower()
