"""The labels that stand directly in one suite."""

from __future__ import annotations

from collections import defaultdict

from unsharp.core import nodes as core
from unsharp.core.jumps import INERT, Suite, falls_through, in_place_of
from unsharp.rewrites.jumps.gotos import targets_in


def targets_of(suite: Suite) -> list[core.Target]:
    return [statement.target for statement in suite if isinstance(statement, core.Label)]


def position(suite: Suite, target: core.Target) -> int:
    return next(i for i, s in enumerate(suite) if isinstance(s, core.Label) and s.target is target)


def first_plain(suite: Suite) -> int | None:
    """The position of a label whose jumps all stand between it and the label before it."""
    stretches: dict[core.Target, set[int]] = defaultdict(set)
    labels: list[tuple[int, core.Target]] = []
    for index, statement in enumerate(suite):
        if isinstance(statement, core.Label):
            labels.append((index, statement.target))
        for target in targets_in(statement):
            stretches[target].add(len(labels))
    return next((at for n, (at, target) in enumerate(labels) if stretches[target] <= {n}), None)


def holding_their_comments(suite: Suite) -> Suite:
    """Fold the comment above a label into it, so that it goes where the label's code goes."""
    result: Suite = []
    for statement in suite:
        above = result[-1] if result and isinstance(statement, core.Label) else None
        if isinstance(above, core.Comment) and above.span is statement.span:
            statement.trivia = result.pop().trivia
        result.append(statement)
    return result


def without_dead_code(suite: Suite, *, keep_comments: bool = False) -> Suite:
    """Drop the labels that nothing jumps to, and what follows a jump up to the next label."""
    while True:
        used = set(targets_in(*suite))
        kept: Suite = []
        is_live, is_changed = True, False
        for statement in suite:
            is_label = isinstance(statement, core.Label)
            is_kept = statement.target in used if isinstance(statement, core.Label) else is_live
            if is_kept or isinstance(statement, INERT):
                kept.append(statement)
                is_live = is_label or (is_live and falls_through([statement]))
            else:
                is_changed = True
                kept += in_place_of(statement, []) if keep_comments or is_live else []
        if not is_changed:
            return kept
        suite = kept
