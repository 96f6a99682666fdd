"""What the tests on the way to a use prove about a collection, so that a check can be left out."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.flow.collections.collection_changes import Edits, may_be_same
from unsharp.flow.values.guards import Guards, Test, is_same_place
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.tree import walk

_LOOPS = (bound.For, bound.ForEach, bound.While, bound.DoWhile)
_RUNNING = (bound.Call, bound.New, bound.DelegateCall, bound.Assign, bound.PropertyAccess)


def lacks_key(program: Program, mapping: bound.Expr, key: bound.Expr) -> bool:
    def is_missed(condition: bound.Expr, outcome: bool) -> bool:
        return (
            isinstance(condition, bound.Call)
            and condition.method.name in ("ContainsKey", "TryGetValue")
            and not outcome
            and is_same_place(condition.receiver, mapping)
            and is_same_place(condition.arguments[0].value, key)
        )

    return _still_holds(program, mapping, key, is_missed, ("Clear", "Remove"))


def _still_holds(
    program: Program, items: bound.Expr, use: bound.Expr, test: Test, harmless: tuple[str, ...]
) -> bool:
    """Whether a test was passed, and only harmless members have changed the collection since."""
    passed: list[bound.Expr] = []

    def noting(condition: bound.Expr, outcome: bool) -> bool:
        passed[:] = [condition]
        return test(condition, outcome)

    if not program.fact(Guards).holds(use, noting):
        return False
    for code in _between(program, passed[0], use):
        if isinstance(code, bound.Assign) and is_same_place(code.target, items):
            return False
        for edit, receiver in program.fact(Edits).reached_from(code):
            name = edit.method.name if isinstance(edit, bound.Call) else edit.member.name
            if name not in harmless and may_be_same(receiver.type, items.type):
                return False
    return True


def _between(program: Program, test: bound.Expr, use: bound.Expr) -> Iterator[bound.Bound]:
    """The calls and assignments that may run after a test and before a use."""
    around_test = set(program.ancestors(test))
    start, end = test.span.end, use.span.start
    for outer in program.ancestors(use):
        if outer in around_test:
            break
        if isinstance(outer, (*_LOOPS, bound.Lambda, bound.LocalFunction)):
            end = outer.span.end
    else:
        return
    parts = outer.statements if isinstance(outer, bound.Block) else [outer]
    for found in walk(*(p for p in parts if p.span.end > start and p.span.start < end)):
        if isinstance(found, _RUNNING) and start <= found.span.start and found.span.end <= end:
            yield found
