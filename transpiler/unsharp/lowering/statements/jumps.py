"""`goto`, `break` and `continue`. What Python cannot say directly becomes a `Goto`."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from unsharp.core import nodes as core
from unsharp.core.spelling import snake_case
from unsharp.lowering.context import Context, statement_rule
from unsharp.model import bound, symbols


class Exit:
    """A place that `break` or `continue` goes to, where Python's own would not."""

    def __init__(self, name: str) -> None:
        self._target = core.Target(name, is_implied=True)
        self._is_used = False

    def jump(self) -> core.Goto:
        self._is_used = True
        return core.Goto(self._target)

    def label(self) -> list[core.Stmt]:
        return [core.Label(self._target)] if self._is_used else []


class _Destinations:
    def __init__(self, ctx: Context) -> None:
        self.labels: dict[symbols.Label, core.Target] = {}
        # Where `break` and `continue` go; None where Python's own are right.
        self.after: Exit | None = None
        self.next_turn: Exit | None = None


@contextmanager
def in_loop(ctx: Context, next_turn: Exit | None = None) -> Iterator[None]:
    destinations = ctx.plan(_Destinations)
    outer = destinations.after, destinations.next_turn
    destinations.after, destinations.next_turn = None, next_turn
    try:
        yield
    finally:
        destinations.after, destinations.next_turn = outer


@contextmanager
def in_switch(ctx: Context, after: Exit) -> Iterator[None]:
    destinations = ctx.plan(_Destinations)
    outer, destinations.after = destinations.after, after
    try:
        yield
    finally:
        destinations.after = outer


def target_of(ctx: Context, label: symbols.Label, name: str | None = None) -> core.Target:
    labels = ctx.plan(_Destinations).labels
    if label not in labels:
        spelling = label.name if ctx.options.keep_names else snake_case(label.name)
        labels[label] = core.Target(name or spelling)
    return labels[label]


@statement_rule(bound.Labeled)
def _labeled(ctx: Context, statement: bound.Labeled) -> list[core.Stmt]:
    return [core.Label(target_of(ctx, statement.label))]


@statement_rule(bound.Goto)
def _goto(ctx: Context, statement: bound.Goto) -> list[core.Stmt]:
    return [core.Goto(target_of(ctx, statement.label))]


@statement_rule(bound.Break)
def _break(ctx: Context, statement: bound.Break) -> list[core.Stmt]:
    after = ctx.plan(_Destinations).after
    return [after.jump() if after else core.Break()]


@statement_rule(bound.Continue)
def _continue(ctx: Context, statement: bound.Continue) -> list[core.Stmt]:
    next_turn = ctx.plan(_Destinations).next_turn
    return [next_turn.jump() if next_turn else core.Continue()]
