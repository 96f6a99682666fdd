"""Replace a jump by the code that it goes to."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.core.jumps import (
    JUMPS,
    LOOPS,
    Suite,
    active,
    falls_through,
    in_place_of,
    nested,
    with_suites,
)
from unsharp.rewrites.jumps import labels
from unsharp.rewrites.jumps.gotos import goes_to, is_goto, targets_in
from unsharp.tree import clone, walk

# The jump that reaching the end of a suite amounts to, if any.
Ending = type[core.Return] | type[core.Continue] | None

# The most statements that a person would repeat: to spare a flag, and to spare a label.
_SHORT = 4
_SHORT_SECTION = 7
_SHORT_NODES = 60
_SHORT_RESULT_NODES = 4


def bring_to_jumps(suite: Suite, target: core.Target, ending: Ending) -> Suite:
    """Where the code at a label is one jump, or is reached only by jumps, put it in their place."""
    if target.is_implied or target not in labels.targets_of(suite):
        return suite
    at = labels.position(suite, target)
    tail = _tail(suite, at, ending)
    if tail is None or goes_to(target, *tail):
        return suite
    if ending is core.Return and not active(suite[at + 1 :]):
        return suite  # An `if` around the skipped code is tried first.
    if _is_single_jump(tail):
        return labels.without_dead_code(Inlining(target, tail).apply(suite))
    if not _stands_apart(suite[:at]) or not (
        _is_short(tail, _SHORT_SECTION) or _has_one_jump(suite, target)
    ):
        return suite
    moved = in_place_of(suite[at], [clone(statement) for statement in tail])
    inlined = Inlining(target, moved).apply([*suite[: at + 1], *suite[_next_label(suite, at) :]])
    return suite if goes_to(target, *inlined) else labels.without_dead_code(inlined)


def repeatable(suite: Suite, at: int, ending: Ending) -> Suite | None:
    """The code at a label, if it is short and needs no label of the source in turn."""
    tail = _tail(suite, at, ending)
    if tail and _is_short(tail, _SHORT) and all(t.is_implied for t in targets_in(*tail)):
        return tail
    return None


def _next_label(suite: Suite, at: int) -> int:
    later = (i for i in range(at + 1, len(suite)) if isinstance(suite[i], core.Label))
    return next(later, len(suite))


def _tail(suite: Suite, at: int, ending: Ending) -> Suite | None:
    """What runs from a label up to a jump. The next label and the ending count as jumps."""
    end = _next_label(suite, at)
    tail = suite[at + 1 : end]
    if not falls_through(tail):
        return tail
    if following := labels.targets_of(suite[end : end + 1]):
        return [*tail, core.Goto(following[0])]
    return [*tail, ending()] if ending else None


def _stands_apart(before: Suite) -> bool:
    """Whether nothing runs into what follows. After a loop, `break` will say it better."""
    return not falls_through(before) and not isinstance(active(before)[-1], LOOPS)


def _has_one_jump(suite: Suite, target: core.Target) -> bool:
    """Just one, and outside any loop."""
    outside_loops = sum(is_goto(found, target) for found in nested(suite, into_loops=False))
    return outside_loops == targets_in(*suite).count(target) == 1


def _is_single_jump(tail: Suite) -> bool:
    match active(tail):
        case [core.Return(value)]:
            return value is None or sum(1 for _ in walk(value)) <= _SHORT_RESULT_NODES
        case [only]:
            return isinstance(only, core.Break | core.Continue | core.Goto)
    return False


def _is_short(tail: Suite, most_statements: int) -> bool:
    if len(active(list(nested(tail)))) > most_statements:
        return False
    nodes = list(walk(*tail))
    has_structure = any(isinstance(found, (*LOOPS, core.Function, core.Try)) for found in nodes)
    return len(nodes) <= _SHORT_NODES and not has_structure


class Inlining:
    """Puts a tail, which does not fall through, in place of each jump where it means the same."""

    def __init__(self, target: core.Target, tail: Suite) -> None:
        self._target = target
        self._tail = tail
        own_level = nested(tail, into_loops=False)
        self._fits_in_loop = not any(isinstance(s, core.Break | core.Continue) for s in own_level)
        # Within a `try` or a `with`, other code would be caught, or run before the cleanup.
        self._fits_in_try = all(map(_does_nothing_but_jump, active(tail)))

    def apply(self, suite: Suite) -> Suite:
        result: Suite = []
        for statement in suite:
            if is_goto(statement, self._target):
                result += in_place_of(statement, [clone(part) for part in self._tail])
            elif self._may_enter(statement) and goes_to(self._target, statement):
                result.append(with_suites(statement, self.apply))
            else:
                result.append(statement)
        return result

    def _may_enter(self, statement: core.Stmt) -> bool:
        if isinstance(statement, LOOPS):
            return self._fits_in_loop
        return self._fits_in_try or not isinstance(statement, core.Try | core.With)


def _does_nothing_but_jump(statement: core.Stmt) -> bool:
    if isinstance(statement, core.Return):
        return statement.value is None or isinstance(statement.value, core.Constant)
    return isinstance(statement, JUMPS) and not isinstance(statement, core.Raise)
