"""Find and replace the jumps to a label."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import nodes as core
from unsharp.core.jumps import INERT, Suite, falls_through, in_place_of, nested, with_suites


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


def without_dead_code(suite: Suite) -> Suite:
    """Drop what follows a jump up to the next label that is used, and the other labels."""
    while True:
        used = set(targets_in(*suite))
        kept: Suite = []
        is_live = True
        for statement in suite:
            if isinstance(statement, core.Label):
                is_live |= statement.target in used
                kept += [statement] if statement.target in used else in_place_of(statement, [])
            elif is_live or isinstance(statement, INERT):
                kept.append(statement)
                is_live = is_live and (isinstance(statement, INERT) or falls_through([statement]))
        if len(kept) == len(suite) and all(a is b for a, b in zip(kept, suite, strict=True)):
            return kept
        suite = kept
