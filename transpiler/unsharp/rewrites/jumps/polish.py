"""Tidy what the removal of jumps leaves behind."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import Suite, active, in_place_of, with_suites


def polish(suite: Suite, ending: type[core.Stmt] | None) -> Suite:
    """`ending` is the jump that reaching the end of the suite amounts to."""
    suite = _without_early_ending(suite, ending)
    last = next(reversed(active(suite)), None)
    result: Suite = []
    for statement in suite:
        result += _polished(statement, ending if statement is last else None)
    return result


def _polished(statement: core.Stmt, ending: type[core.Stmt] | None) -> Suite:
    if _is_bare(statement, ending):
        return in_place_of(statement, [])
    if isinstance(statement, core.While | core.For):
        statement.body = polish(statement.body, core.Continue)
        statement.otherwise = polish(statement.otherwise, ending)
        return [statement]
    is_open = isinstance(statement, core.If | core.Match)
    statement = with_suites(statement, lambda part: polish(part, ending if is_open else None))
    if isinstance(statement, core.Match) and len(statement.cases) > 1:
        match statement.cases[-1]:
            case core.Case(core.CapturePattern(None, None), None, [], trivia=None):
                statement.cases.pop()
    return _tidy_if(statement) if isinstance(statement, core.If) else [statement]


def _is_bare(statement: core.Stmt, kind: type[core.Stmt] | None) -> bool:
    return type(statement) is kind and getattr(statement, "value", None) is None


def _without_early_ending(suite: Suite, ending: type[core.Stmt] | None) -> Suite:
    """`if c: work; continue` and then `break` is `if not c: break` and then the work.

    Two choices of the next label are an `if` and its `else`.
    """
    match suite:
        case [
            *before,
            core.If(_, [core.Assign(), last], []) as test,
            core.Assign([core.Name(label)]) as other,
        ] if label.is_temporary and _is_bare(last, ending):
            test.body, test.otherwise = test.body[:1], [other]
            return [*before, test]
        case [*before, core.If(condition, [*work, last], []) as test, final] if _is_bare(
            last, ending
        ):
            if isinstance(final, core.Break | core.Return | core.Raise):
                guard = core.If(
                    build.negate(condition), [final], span=test.span, trivia=test.trivia
                )
                return [*before, guard, *work, last]
    return suite


def _tidy_if(statement: core.If) -> Suite:
    if not statement.body and active(statement.otherwise):
        statement.condition = build.negate(statement.condition)
        statement.body, statement.otherwise = statement.otherwise, []
    match statement:
        case core.If(
            test,
            [core.Assign([core.Name(one)], core.Constant() as first)],
            [core.Assign([core.Name(other)], core.Constant() as second)],
        ) if one is other and one.is_temporary:
            if isinstance(test, core.Unary) and test.operator == "not":
                test, first, second = test.operand, second, first
            choice = build.assign(core.Name(one), core.Conditional(test, first, second))
            return in_place_of(statement, [choice])
    return [statement]
