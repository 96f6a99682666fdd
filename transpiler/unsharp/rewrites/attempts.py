"""A test that acts when it succeeds, such as `Add` or `TryPop`, becomes a test and a statement.

Lowering gives `found = test; if found: ...; else: ...; found`. Where only a branch depends on
`found`, those statements move into the branches.
"""

from __future__ import annotations

from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.tree import walk


class _Attempt(NamedTuple):
    test: core.Expr
    when_true: list[core.Stmt]
    when_false: list[core.Stmt]


def thread_attempts(module: core.Module) -> None:
    for found in walk(module):
        if isinstance(found, core.Logical):
            _thread_operands(found)
        elif isinstance(found, core.If | core.While) and (attempt := _deciding(found.condition)):
            found.condition = attempt.test
            found.body[:0] = attempt.when_true
            found.otherwise[:0] = attempt.when_false
        elif isinstance(found, core.Conditional) and (attempt := _deciding(found.condition)):
            found.condition = attempt.test
            found.when_true = build.sequence(attempt.when_true, found.when_true)
            found.when_false = build.sequence(attempt.when_false, found.when_false)


def _attempt(condition: core.Expr) -> _Attempt | None:
    match condition:
        case core.Unary("not", operand) if inner := _attempt(operand):
            return _Attempt(build.negate(inner.test), inner.when_false, inner.when_true)
        case core.Sequence(statements, core.Unary("not", flag)):
            return _attempt(core.Unary("not", core.Sequence(statements, flag)))
        case core.Sequence(
            [
                *before,
                core.Assign([core.Name(flag)], core.Expr() as test),
                core.If(core.Name(tested), when_true, when_false),
            ],
            core.Name(result),
        ) if flag.is_temporary and flag is tested and flag is result:
            return _Attempt(build.sequence(before, test), when_true, when_false)
    return None


def _goes_on(attempt: _Attempt | None, operator: str) -> list[core.Stmt] | None:
    """What it does when `and` or `or` goes on after it, provided that it does nothing else."""
    if attempt is None:
        return None
    going, stopping = attempt[1:] if operator == "and" else attempt[:0:-1]
    return None if stopping else going


def _deciding(condition: core.Expr) -> _Attempt | None:
    """The attempt that a condition is, or that it ends with."""
    if not isinstance(condition, core.Logical):
        return _attempt(condition)
    last = _attempt(condition.operands[-1])
    if last is None or _goes_on(last, condition.operator) is None:
        return None
    return last._replace(
        test=core.Logical(condition.operator, [*condition.operands[:-1], last.test])
    )


def _thread_operands(chain: core.Logical) -> None:
    for index in reversed(range(len(chain.operands) - 1)):
        attempt = _attempt(chain.operands[index])
        statements = _goes_on(attempt, chain.operator)
        if attempt and statements is not None:
            following = build.sequence(statements, chain.operands[index + 1])
            chain.operands[index : index + 2] = [attempt.test, following]
