"""Find and replace the jumps to a label."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import nodes as core
from unsharp.core.jumps import Suite, in_place_of, nested, with_suites


def targets_in(*statements: core.Stmt) -> list[core.Target]:
    return [found.target for found in nested(list(statements)) if isinstance(found, core.Goto)]


def goes_to(target: core.Target, *statements: core.Stmt) -> bool:
    return any(is_goto(found, target) for found in nested(list(statements)))


def is_goto(statement: core.Stmt, target: core.Target) -> bool:
    return isinstance(statement, core.Goto) and statement.target is target


def replace_gotos(suite: Suite, replacement: Callable[[core.Goto], Suite | None]) -> Suite:
    """`replacement` gives None for a jump that is to stay."""
    result: Suite = []
    for statement in suite:
        if not isinstance(statement, core.Goto):
            result.append(with_suites(statement, lambda inner: replace_gotos(inner, replacement)))
        elif (replaced := replacement(statement)) is None:
            result.append(statement)
        else:
            result += in_place_of(statement, replaced)
    return result
