"""Where control goes within core statements."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from copy import copy

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.comments import add_comments

Suite = list[core.Stmt]
JUMPS = (core.Return, core.Raise, core.Break, core.Continue, core.Goto)
LOOPS = (core.While, core.For)
_COMPOUND = frozenset({core.If, core.While, core.For, core.Match, core.Try, core.With})
# Statements at which nothing happens.
INERT = (core.Comment, core.Declare)


def suites(statement: core.Stmt) -> list[Suite]:
    """The lists of statements that run as a part of it."""
    if type(statement) not in _COMPOUND:
        return []
    match statement:
        case core.If() | core.While() | core.For():
            return [statement.body, statement.otherwise]
        case core.Match(_, cases):
            return [case.body for case in cases]
        case core.Try(body, handlers, otherwise, finally_):
            return [body, *(handler.body for handler in handlers), otherwise, finally_]
        case core.With(_, body):
            return [body]
    return []


def with_suites(statement: core.Stmt, change: Callable[[Suite], Suite]) -> core.Stmt:
    """A shallow copy in which each suite is `change(suite)`."""
    result = copy(statement)
    if isinstance(result, core.Match):
        result.cases = [copy(case) for case in result.cases]
        for case in result.cases:
            case.body = change(case.body)
    elif isinstance(result, core.Try):
        result.body = change(result.body)
        result.handlers = [copy(handler) for handler in result.handlers]
        for handler in result.handlers:
            handler.body = change(handler.body)
        result.otherwise, result.finally_ = change(result.otherwise), change(result.finally_)
    elif isinstance(result, core.With):
        result.body = change(result.body)
    elif isinstance(result, core.If | core.While | core.For):
        result.body, result.otherwise = change(result.body), change(result.otherwise)
    return result


def nested(suite: Suite, *, into_loops: bool = True) -> Iterator[core.Stmt]:
    """Each statement of a suite at any depth, without those of inner functions."""
    pending = suite[::-1]
    while pending:
        statement = pending.pop()
        yield statement
        inner = suites(statement)
        for part in reversed(
            inner if into_loops or not isinstance(statement, LOOPS) else inner[1:]
        ):
            pending += reversed(part)


def breaks(body: Suite) -> bool:
    """Whether a loop's body has a `break` of that loop."""
    return any(isinstance(found, core.Break) for found in nested(body, into_loops=False))


def active(suite: Suite) -> Suite:
    return [statement for statement in suite if not isinstance(statement, INERT)]


def is_irrefutable(case: core.Case) -> bool:
    pattern: core.Pattern | None = case.pattern
    while isinstance(pattern, core.CapturePattern):
        pattern = pattern.pattern
    return pattern is None and case.guard is None


def falls_through(suite: Suite) -> bool:
    """Whether control may reach its end. Only the last statement is looked at."""
    last = next((found for found in reversed(suite) if not isinstance(found, INERT)), None)
    match last:
        case core.If(_, body, otherwise):
            return falls_through(body) or falls_through(otherwise)
        case core.Match(_, cases) if cases and is_irrefutable(cases[-1]):
            return any(falls_through(case.body) for case in cases)
        case core.While(condition, body) if build.is_constant(condition, True):
            return breaks(body)
        case core.While() | core.For():
            return falls_through(last.otherwise) or breaks(last.body)
        case core.Try(body, handlers, otherwise, finally_):
            ends = [falls_through(handler.body) for handler in handlers]
            ends.append(falls_through(body) and falls_through(otherwise))
            return any(ends) and falls_through(finally_)
        case core.With(_, body):
            return falls_through(body)
    return not isinstance(last, JUMPS)


def in_place_of(old: core.Stmt, new: Suite) -> Suite:
    """Statements that take over the comments of the one that they replace."""
    for statement in new:
        statement.span = statement.span or old.span
    if old.trivia is None or not (old.trivia.leading or old.trivia.trailing):
        return new
    if active(new):
        add_comments(active(new)[0], old.trivia.leading, old.trivia.trailing)
        return new
    comment = core.Comment(span=old.span)
    add_comments(comment, [*old.trivia.leading, *old.trivia.trailing])
    has_text = comment.trivia is not None and any(comment.trivia.leading)
    return [comment, *new] if has_text else new
