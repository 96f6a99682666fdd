"""Questions about lists of statements that several rewrites ask."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.tree import Node, walk

JUMPS = (core.Return, core.Raise, core.Break, core.Continue, core.Goto)
CLOSURES = (core.Lambda, core.Function)


def printed(suite: list[core.Stmt]) -> list[core.Stmt]:
    """Without comments and declarations."""
    return [s for s in suite if not isinstance(s, core.Comment | core.Declare)]


def last(suite: list[core.Stmt]) -> core.Stmt | None:
    return next((s for s in reversed(suite) if not isinstance(s, core.Comment)), None)


def ends_in_jump(suite: list[core.Stmt]) -> bool:
    """Whether control certainly does not run off its end."""
    final = last(suite)
    while isinstance(final, core.If) and ends_in_jump(final.body):
        final = last(final.otherwise)
    if isinstance(final, core.Match):
        return is_exhaustive(final) and all(ends_in_jump(case.body) for case in final.cases)
    return isinstance(final, JUMPS)


def is_exhaustive(match: core.Match) -> bool:
    final = match.cases[-1]
    is_wildcard = isinstance(final.pattern, core.CapturePattern) and final.pattern.pattern is None
    return is_wildcard and final.guard is None


def is_forever(loop: core.Stmt) -> bool:
    return isinstance(loop, core.While) and build.is_constant(loop.condition, True)


def contains(kinds: type | tuple[type, ...], *roots: Node) -> bool:
    """Outside inner functions."""
    return any(isinstance(found, kinds) for found in walk(*roots, stop_at=CLOSURES))


def inner_suites(statement: core.Stmt) -> Iterator[list[core.Stmt]]:
    if isinstance(statement, core.Match):
        yield from (case.body for case in statement.cases)
    elif isinstance(statement, core.Try):
        yield statement.body
        yield from (handler.body for handler in statement.handlers)
        yield from (statement.otherwise, statement.finally_)
    elif isinstance(statement, core.If | core.While | core.For):
        yield from (statement.body, statement.otherwise)
    elif isinstance(statement, core.With | core.Function | core.Class):
        yield statement.body
