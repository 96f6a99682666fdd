"""Remove the labels of each suite, the inner suites first."""

from __future__ import annotations

from collections import defaultdict
from copy import copy
from functools import partial

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import (
    LOOPS,
    Suite,
    active,
    falls_through,
    in_place_of,
    nested,
    with_suites,
)
from unsharp.rewrites.jumps import cycles, tails
from unsharp.rewrites.jumps.cycles import Enclosing
from unsharp.rewrites.jumps.forward import Skipping
from unsharp.rewrites.jumps.gotos import goes_to, is_goto, targets_in, without_dead_code
from unsharp.rewrites.jumps.polish import polish
from unsharp.tree import walk

# The jump that reaching the end of a suite amounts to, if any.
Ending = type[core.Return] | type[core.Continue] | None


def remove_jumps(module: core.Module) -> None:
    scopes: list[core.Module | core.Function] = [module]
    has_labels = False
    for found in walk(module):
        has_labels |= type(found) is core.Label
        if type(found) is core.Function:
            scopes.append(found)
    for scope in reversed(scopes) if has_labels else ():
        if any(isinstance(statement, core.Label) for statement in nested(scope.body)):
            ending = core.Return if isinstance(scope, core.Function) else None
            was_generator = _yields(scope.body)
            scope.body = polish(_structured(scope.body, ending, Enclosing()), ending)
            if was_generator and not _yields(scope.body):
                nothing = core.Yield(build.display("tuple"), is_from=True)
                scope.body.insert(0, core.Evaluate(nothing))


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
            inherited = ending if is_open else None
            result.append(with_suites(statement, partial(_structured, ending=inherited, loop=loop)))
    return _without_labels(result, ending, loop)


def _structured_loop(loop: core.While | core.For) -> Suite:
    """The loop, followed by a label if its `break` has had to become a jump."""
    enclosing = Enclosing()
    loop.body = _structured(loop.body, core.Continue, enclosing)
    while goes_to(enclosing.next_turn, *loop.body):
        body = [*loop.body, core.Label(enclosing.next_turn)]
        loop.body = _without_labels(body, core.Continue, enclosing)
    return [loop, core.Label(enclosing.after)] if goes_to(enclosing.after, loop) else [loop]


def _without_labels(suite: Suite, ending: Ending, loop: Enclosing) -> Suite:
    if not cycles.labels_of(suite):
        return suite
    suite = without_dead_code(suite)
    for target in reversed(cycles.labels_of(suite)):
        suite = _with_tail_inlined(suite, target, ending)
    while labels := cycles.labels_of(suite):
        if (at := _first_plain_label(suite)) is not None:
            suite = _skipped_to(suite, at, ending)
        else:
            suite = _looped(suite, _position(suite, labels[0]), loop)
        suite = without_dead_code(suite)
    return suite


def _first_plain_label(suite: Suite) -> int | None:
    """The position of a label whose jumps all stand between it and the label before it."""
    sections: dict[core.Target, set[int]] = defaultdict(set)
    labels: list[tuple[int, core.Target]] = []
    for index, statement in enumerate(suite):
        if isinstance(statement, core.Label):
            labels.append((index, statement.target))
        for target in targets_in(statement):
            sections[target].add(len(labels))
    return next((at for n, (at, target) in enumerate(labels) if sections[target] <= {n}), None)


def _position(suite: Suite, target: core.Target) -> int:
    return next(i for i, s in enumerate(suite) if isinstance(s, core.Label) and s.target is target)


def _tail(suite: Suite, at: int, ending: Ending) -> Suite | None:
    """What runs from a label up to a jump. The next label and the ending count as jumps."""
    tail: Suite = []
    for statement in suite[at + 1 :]:
        if isinstance(statement, core.Label):
            return [*tail, core.Goto(statement.target)] if falls_through(tail) else tail
        tail.append(statement)
    if not falls_through(tail):
        return tail
    return [*tail, ending()] if ending else None


def _with_tail_inlined(suite: Suite, target: core.Target, ending: Ending) -> Suite:
    """Where the code at a label is one jump, or is reached only by jumps, bring it to them."""
    if target.is_implied or target not in cycles.labels_of(suite):
        return suite
    at = _position(suite, target)
    tail = _tail(suite, at, ending)
    if tail is None or goes_to(target, *tail):
        return suite
    if ending is core.Return and not active(suite[at + 1 :]):
        return suite  # An `if` around the skipped code is tried first.
    if not tails.is_single_jump(tail):
        follows_loop = isinstance(next(reversed(active(suite[:at])), None), LOOPS)
        is_apart = not falls_through(suite[:at]) and not follows_loop
        direct = [s for s in nested(suite, into_loops=False) if is_goto(s, target)]
        is_single = len(direct) == targets_in(*suite).count(target) == 1
        if not (is_apart and (is_single or tails.is_short(tail, is_generous=True))):
            return suite
        inlined = tails.Inlining(target, tail).apply(suite)
        return suite if goes_to(target, *inlined) else without_dead_code(inlined)
    return without_dead_code(tails.Inlining(target, tail).apply(suite))


def _skipped_to(suite: Suite, at: int, ending: Ending) -> Suite:
    """Remove a label that is jumped to only from before it, and past no other label."""
    label = suite[at]
    assert isinstance(label, core.Label)
    skipping = _skipping(suite[:at], label.target)
    if skipping[1]:
        tail = _tail(suite, at, ending)
        if tail is not None and tails.is_short(tail):
            inlined = tails.Inlining(label.target, tail).apply(suite[:at])
            if not (alternative := _skipping(inlined, label.target))[1]:
                skipping = alternative
    return [*skipping[0], *in_place_of(label, []), *suite[at + 1 :]]


def _skipping(before: Suite, target: core.Target) -> tuple[Suite, bool]:
    """The statements before a label without the jumps to it, and whether that took a flag."""
    start = next((i for i, s in enumerate(before) if goes_to(target, s)), len(before))
    skipping = Skipping(target, before[start:])
    return [*before[:start], *skipping.result], skipping.uses_flag


def _looped(suite: Suite, at: int, enclosing: Enclosing) -> Suite:
    """Remove the first label, which something jumps back to."""
    end = cycles.end_of_cycle(suite, at)
    before, after = suite[:at], suite[end:]
    region = enclosing.made_explicit(suite[at:end])
    head, *others = cycles.labels_of(region)
    entries = set(targets_in(*before))
    if entries.isdisjoint(others):
        if head in entries:
            before = _skipping(before, head)[0]
        loop = cycles.simple_loop(region)
    else:
        before, loop = cycles.dispatch(before, region)
    return [*before, *_structured_loop(loop), *after]
