"""Jumps to the end of a region, as `if`, `break`, a loop's `else`, or failing those one flag."""

from __future__ import annotations

from copy import copy

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import (
    INERT,
    LOOPS,
    Suite,
    active,
    breaks,
    falls_through,
    in_place_of,
    is_irrefutable,
    nested,
    suites,
    with_suites,
)
from unsharp.core.spelling import identifier
from unsharp.rewrites.jumps.gotos import goes_to, is_goto
from unsharp.tree import clone

# Past this many jumps in a row, a flag reads better than an `if` inside each other `if`.
_DEEPEST_NESTING = 6


class Skipping:
    """The rewrite of one region. It leaves the statements that it is given as they are.

    A `signal` argument says that code further out tests the flag, so each jump must set it.
    """

    def __init__(self, target: core.Target, before_label: Suite) -> None:
        self._target = target
        self._flag = build.temporary(identifier(target.name))
        self.uses_flag = False
        jumping = (i for i, statement in enumerate(before_label) if goes_to(target, statement))
        start = next(jumping, len(before_label))
        region = self._to_end(before_label[start:], signal=False)
        lowering = [self._set_flag(False)] if self.uses_flag else []
        self.result = [*before_label[:start], *lowering, *region]

    def _set_flag(self, value: bool) -> core.Stmt:
        self.uses_flag = True
        return build.assign(clone(self._flag), build.constant(value))

    def _unless_flag(self, suite: Suite) -> Suite:
        return [core.If(build.negate(clone(self._flag)), suite)] if active(suite) else suite

    def _to_end(self, suite: Suite, signal: bool) -> Suite:
        """Make each jump reach the end of this suite."""
        jumping = [index for index, found in enumerate(suite) if goes_to(self._target, found)]
        if not jumping:
            return suite
        index, last = jumping[0], jumping[-1]
        if index < last and is_goto(suite[last], self._target) and not signal:
            return self._to_end([*suite[:last], *in_place_of(suite[last], [])], signal)
        before, statement, rest = suite[:index], suite[index], suite[index + 1 :]
        if isinstance(statement, core.Goto):
            setting = [self._set_flag(True)] if signal else []
            return [*before, *in_place_of(statement, setting), *_inert(rest)]
        if not active(rest):
            return [*before, self._to_own_end(statement, signal), *rest]
        if len(jumping) <= _DEEPEST_NESTING and (whole := self._with_rest(statement, rest)):
            return [*before, self._to_own_end(whole, signal)]
        if len(jumping) <= _DEEPEST_NESTING:
            first = self._to_own_end(statement, signal=True)
            return [*before, first, *self._unless_flag(self._to_end(rest, signal))]
        result = self._to_end(suite[: index + 1], signal=True)
        for start, end in zip(jumping, [*jumping[1:], len(suite)], strict=True):
            result += self._unless_flag(self._to_end(suite[start + 1 : end + 1], signal=True))
        return result

    def _with_rest(self, statement: core.Stmt, rest: Suite) -> core.Stmt | None:
        """The statement with what follows it moved inside, if it has just one way out."""
        if not falls_through([statement]):
            return statement
        if isinstance(statement, LOOPS):
            if breaks(statement.body) or self._is_deep(statement.body):
                return None
            loop = copy(statement)
            loop.otherwise = [*loop.otherwise, *rest]
            return loop
        if isinstance(statement, core.Try):
            handlers = (handler.body for handler in statement.handlers)
            if statement.finally_ or any(map(falls_through, handlers)):
                return None
            if goes_to(self._target, *statement.body):
                return None
            attempt = copy(statement)
            attempt.otherwise = [*attempt.otherwise, *rest]
            return attempt
        if isinstance(statement, core.Match) and not is_irrefutable(statement.cases[-1]):
            statement = copy(statement)
            statement.cases = [*statement.cases, core.Case(core.CapturePattern(), None, [])]
        if isinstance(statement, core.With) or sum(map(falls_through, suites(statement))) > 1:
            return None
        return with_suites(statement, lambda part: [*part, *rest] if falls_through(part) else part)

    def _is_deep(self, body: Suite) -> bool:
        """Whether a jump lies in a further loop within this loop's body."""
        loops = (found for found in nested(body, into_loops=False) if isinstance(found, LOOPS))
        return any(goes_to(self._target, *loop.body) for loop in loops)

    def _to_own_end(self, statement: core.Stmt, signal: bool) -> core.Stmt:
        if isinstance(statement, LOOPS):
            loop = copy(statement)
            loop.body = self._out_of_loop(loop.body, signal)
            loop.otherwise = self._to_end(loop.otherwise, signal)
            return loop
        if (
            isinstance(statement, core.Try)
            and statement.otherwise
            and goes_to(self._target, *statement.body)
        ):
            statement = copy(statement)
            statement.otherwise, signal = self._unless_flag(statement.otherwise), True
        result = with_suites(statement, lambda part: self._to_end(part, signal))
        return self._cancelling(statement, result) if signal else result

    def _out_of_loop(self, suite: Suite, signal: bool) -> Suite:
        """Make each jump leave the loop that this suite is directly in."""
        result: Suite = []
        signal |= self._is_deep(suite)
        for statement in suite:
            if is_goto(statement, self._target):
                setting = [self._set_flag(True)] if signal else []
                result += in_place_of(statement, [*setting, core.Break()])
            elif not goes_to(self._target, statement):
                result.append(statement)
            elif isinstance(statement, LOOPS):
                loop = copy(statement)
                loop.body = self._out_of_loop(statement.body, signal=True)
                loop.otherwise = self._out_of_loop(statement.otherwise, signal)
                result.append(loop)
                if goes_to(self._target, *statement.body):
                    result.append(core.If(clone(self._flag), [core.Break()]))
            else:
                inside = with_suites(statement, lambda part: self._out_of_loop(part, signal))
                is_flagged = signal or self._is_deep([statement])
                result.append(self._cancelling(statement, inside) if is_flagged else inside)
        return result

    def _cancelling(self, original: core.Stmt, result: core.Stmt) -> core.Stmt:
        """A `finally` that throws cancels a jump, so a handler around it lowers the flag."""
        if isinstance(original, core.Try) and isinstance(result, core.Try):
            cleaning = (found for found in nested(original.body) if _has_cleanup(found))
            if any(goes_to(self._target, found) for found in cleaning):
                for handler in result.handlers:
                    handler.body = [self._set_flag(False), *handler.body]
        return result


def _has_cleanup(statement: core.Stmt) -> bool:
    return isinstance(statement, core.With) or (
        isinstance(statement, core.Try) and bool(statement.finally_)
    )


def _inert(suite: Suite) -> Suite:
    return [statement for statement in suite if isinstance(statement, INERT)]
