"""All the choices, for `--explain`."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.representation.decimals import needs_wide_decimals
from unsharp.representation.filters import filters_need_own_pass
from unsharp.representation.pairs import pairs_need_a_class
from unsharp.representation.sets import SetOrder
from unsharp.representation.stack import has_native_recursion
from unsharp.representation.tasks import needs_started_tasks
from unsharp.representation.text import may_meet_pairs, shows_pairs


class Choice(NamedTuple):
    why: str
    cause: Callable[[Program], bound.Bound | None]


def _needs_utf16(program: Program) -> bound.Expr | None:
    return program.fact(shows_pairs) or program.fact(may_meet_pairs)


# By the name in `unsharp_support` that shows it.
CHOICES = {
    "Decimal96": Choice(
        "this may have more digits than Python's Decimal keeps, or print another way",
        needs_wide_decimals,
    ),
    "utf16": Choice(
        "text with surrogate pairs may be indexed, so a character is a UTF-16 unit", _needs_utf16
    ),
    "join_surrogates_on_output": Choice(
        "text is kept in UTF-16 units, which are joined when printed", _needs_utf16
    ),
    "OrderedSet": Choice(
        "the order of a set is seen, so it is kept", lambda program: program.fact(SetOrder).cause
    ),
    "run_with_deep_stack": Choice(
        "a recursion may go deeper than Python's stack allows", has_native_recursion
    ),
    "start_task": Choice(
        "this task is not awaited at once, so tasks start when they are made", needs_started_tasks
    ),
    "KeyValuePair": Choice(
        "a pair may be printed as an object, where a tuple would look different", pairs_need_a_class
    ),
    "CatchClauses": Choice(
        "this filter may throw, or can tell that it runs before a finally", filters_need_own_pass
    ),
}
