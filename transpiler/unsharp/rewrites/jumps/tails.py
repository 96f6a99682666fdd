"""Replace a jump by the code that it goes to."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.core.jumps import JUMPS, LOOPS, Suite, active, in_place_of, nested, with_suites
from unsharp.rewrites.jumps.gotos import goes_to, is_goto
from unsharp.tree import clone, walk

_SHORT_STATEMENTS = 4
_SHORT_SECTION_STATEMENTS = 7
_SHORT_NODES = 60


def is_single_jump(tail: Suite) -> bool:
    match active(tail):
        case [core.Return(value)]:
            return value is None or sum(1 for _ in walk(value)) <= 4
        case [only]:
            return isinstance(only, core.Break | core.Continue | core.Goto)
    return False


def is_short(tail: Suite, *, is_generous: bool = False) -> bool:
    """Whether a person would sooner repeat it than jump to it."""
    statements = active(list(nested(tail)))
    if len(statements) > (_SHORT_SECTION_STATEMENTS if is_generous else _SHORT_STATEMENTS):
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
