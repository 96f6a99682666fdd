"""Remove the labels of each suite, the inner suites first."""

from __future__ import annotations

from copy import copy
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import LOOPS, Suite, active, in_place_of, nested, with_suites
from unsharp.rewrites.jumps import cycles, labels, tails
from unsharp.rewrites.jumps.cycles import Enclosing
from unsharp.rewrites.jumps.forward import Skipping
from unsharp.rewrites.jumps.gotos import goes_to, targets_in
from unsharp.rewrites.jumps.polish import polish
from unsharp.rewrites.jumps.tails import Ending
from unsharp.tree import walk

# Each label takes a pass over its suite. With more than these, it is a state machine anyway.
_MOST_LABELS = 40


def remove_jumps(module: core.Module) -> None:
    scopes: list[core.Module | core.Function] = [module]
    has_labels = False
    for found in walk(module, stop_at=core.Expr):
        has_labels |= type(found) is core.Label
        if type(found) is core.Function:
            scopes.append(found)
    for scope in reversed(scopes) if has_labels else ():
        if any(isinstance(statement, core.Label) for statement in nested(scope.body)):
            _restructure(scope)


def _restructure(scope: core.Module | core.Function) -> None:
    ending = core.Return if isinstance(scope, core.Function) else None
    was_generator = _yields(scope.body)
    scope.body = polish(_structured(scope.body, ending, Enclosing()), ending)
    if was_generator and not _yields(scope.body):
        scope.body.insert(0, core.Evaluate(core.Yield(build.display("tuple"), is_from=True)))


def _yields(body: Suite) -> bool:
    return any(isinstance(found, core.Yield) for found in walk(*body, stop_at=core.Function))


def _structured(suite: Suite, ending: Ending, loop: Enclosing) -> Suite:
    last = next(reversed(active(suite)), None)
    result: Suite = []
    for statement in suite:
        if isinstance(statement, LOOPS):
            inner = copy(statement)
            inner.otherwise = _structured(inner.otherwise, None, loop)
            result += _structured_loop(inner)
        else:
            is_open = statement is last and isinstance(statement, core.If | core.Match)
            structure = partial(_structured, ending=ending if is_open else None, loop=loop)
            result.append(with_suites(statement, structure))
    return _without_labels(result, ending, loop)


def _structured_loop(loop: core.While | core.For) -> Suite:
    """The loop, followed by a label if its `break` has had to become a jump."""
    enclosing = Enclosing()
    loop.body = _structured(loop.body, core.Continue, enclosing)
    if enclosing.is_named and goes_to(enclosing.next_turn, *loop.body):
        body = [*loop.body, core.Label(enclosing.next_turn)]
        loop.body = _without_labels(body, core.Continue, enclosing)
    is_left = enclosing.is_named and goes_to(enclosing.after, loop)
    return [loop, core.Label(enclosing.after)] if is_left else [loop]


def _without_labels(suite: Suite, ending: Ending, loop: Enclosing) -> Suite:
    if not labels.targets_of(suite):
        return suite
    suite = labels.without_dead_code(labels.holding_their_comments(suite), keep_comments=True)
    written = [target for target in labels.targets_of(suite) if not target.is_implied]
    if len(written) > _MOST_LABELS:
        suite = _as_state_machine(suite, loop)
    for target in reversed(labels.targets_of(suite)):
        suite = tails.bring_to_jumps(suite, target, ending)
    while targets := labels.targets_of(suite):
        if (at := labels.first_plain(suite)) is not None:
            suite = _skipped_to(suite, at, ending)
        else:
            suite = _looped(suite, labels.position(suite, targets[0]), loop)
        suite = labels.without_dead_code(suite)
    return suite


def _skipped_to(suite: Suite, at: int, ending: Ending) -> Suite:
    """Remove a label that is jumped to only from before it, and past no other label."""
    label = suite[at]
    assert isinstance(label, core.Label)
    skipping = Skipping(label.target, suite[:at])
    if skipping.uses_flag and (tail := tails.repeatable(suite, at, ending)):
        repeating = Skipping(label.target, tails.Inlining(label.target, tail).apply(suite[:at]))
        skipping = skipping if repeating.uses_flag else repeating
    return [*skipping.result, *in_place_of(label, []), *suite[at + 1 :]]


def _looped(suite: Suite, at: int, enclosing: Enclosing) -> Suite:
    """Remove the first label, which something jumps back to."""
    end = cycles.end_of_cycle(suite, at)
    before, region = suite[:at], enclosing.made_explicit(suite[at:end])
    head, *others = labels.targets_of(region)
    if set(targets_in(*before)).isdisjoint(others):
        before, loop = Skipping(head, before).result, cycles.simple_loop(region)
    else:
        before, loop = cycles.dispatch(before, region)
    return [*before, *_structured_loop(loop), *suite[end:]]


def _as_state_machine(suite: Suite, enclosing: Enclosing) -> Suite:
    at = labels.position(suite, labels.targets_of(suite)[0])
    before, loop = cycles.dispatch(suite[:at], enclosing.made_explicit(suite[at:]))
    return [*before, *_structured_loop(loop)]
