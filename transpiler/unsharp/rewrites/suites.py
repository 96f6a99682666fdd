"""Questions about lists of statements that several rewrites ask."""

from __future__ import annotations

from unsharp.core import jumps
from unsharp.core import nodes as core
from unsharp.tree import Node, walk

CLOSURES = (core.Lambda, core.Function)


def last(suite: list[core.Stmt]) -> core.Stmt | None:
    return next((s for s in reversed(suite) if not isinstance(s, jumps.INERT)), None)


def ends_in_jump(suite: list[core.Stmt]) -> bool:
    return bool(suite) and not jumps.falls_through(suite)


def contains(kinds: type | tuple[type, ...], *roots: Node) -> bool:
    """Outside inner functions."""
    return any(isinstance(found, kinds) for found in walk(*roots, stop_at=CLOSURES))


def inner_suites(statement: core.Stmt) -> list[list[core.Stmt]]:
    """Those of definitions too."""
    return (
        [statement.body]
        if isinstance(statement, core.Function | core.Class)
        else jumps.suites(statement)
    )
