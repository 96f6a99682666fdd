"""Jumps that go back, as `while True`; and where no loop nest fits, as a dispatch loop."""

from __future__ import annotations

from collections import Counter
from copy import copy

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.jumps import LOOPS, Suite, falls_through, in_place_of, with_suites
from unsharp.rewrites.jumps import labels
from unsharp.rewrites.jumps.gotos import replace_gotos, targets_in
from unsharp.tree import clone


class Enclosing:
    """The loop around a suite. A new loop in between takes its `break` and `continue` away."""

    def __init__(self) -> None:
        self.after = core.Target("done", is_implied=True)
        self.next_turn = core.Target("skip", is_implied=True)
        self.is_named = False  # Whether any jump names one of the two.

    def made_explicit(self, suite: Suite) -> Suite:
        result: Suite = []
        for statement in suite:
            if isinstance(statement, core.Break | core.Continue):
                self.is_named = True
                target = self.after if isinstance(statement, core.Break) else self.next_turn
                result += in_place_of(statement, [core.Goto(target)])
            elif isinstance(statement, LOOPS):
                loop = copy(statement)
                loop.otherwise = self.made_explicit(loop.otherwise)
                result.append(loop)
            else:
                result.append(with_suites(statement, self.made_explicit))
        return result


def end_of_cycle(suite: Suite, start: int) -> int:
    """One past the last statement that jumps back into the region that a label opens."""
    inside = set(labels.targets_of(suite[start : start + 1]))
    passed: list[core.Target] = []
    end = start + 1
    for index, statement in enumerate(suite[end:], end):
        if isinstance(statement, core.Label):
            passed.append(statement.target)
        elif not inside.isdisjoint(targets_in(statement)):
            inside.update(passed)
            end = index + 1
    return end


def simple_loop(region: Suite) -> core.While:
    """A loop whose body still has labels: a jump to the first now goes to the body's end."""
    label, *body = region
    assert isinstance(label, core.Label)
    again = core.Target(label.target.name)
    body = replace_gotos(body, lambda g: [core.Goto(again)] if g.target is label.target else None)
    loop = core.While(build.constant(True), [*body, core.Break(), core.Label(again)])
    in_place_of(label, [loop])
    return loop


def dispatch(before: Suite, region: Suite) -> tuple[Suite, core.While]:
    """A loop with a case for each label, and the code before it, which now only picks a case."""
    variable = build.temporary("label")
    names = _distinct_names(labels.targets_of(region))
    again, start = core.Target("jumped"), core.Target("started", is_implied=True)

    def choose(target: core.Target) -> core.Stmt:
        return build.assign(clone(variable), build.constant(names[target]))

    def redirected(suite: Suite, via: core.Target) -> Suite:
        return replace_gotos(
            suite, lambda g: [choose(g.target), core.Goto(via)] if g.target in names else None
        )

    cases: list[core.Case] = []
    bodies = [redirected(before, start)]
    for statement in redirected(region, again):
        if not isinstance(statement, core.Label):
            bodies[-1].append(statement)
            continue
        if falls_through(bodies[-1]):
            bodies[-1].append(choose(statement.target))
        bodies.append([])
        pattern = core.ValuePattern(build.constant(names[statement.target]))
        cases.append(
            core.Case(pattern, None, bodies[-1], span=statement.span, trivia=statement.trivia)
        )
    if falls_through(bodies[-1]):
        bodies[-1].append(core.Break())
    loop = core.While(build.constant(True), [core.Match(clone(variable), cases), core.Label(again)])
    return [*bodies[0], core.Label(start)], loop


def _distinct_names(targets: list[core.Target]) -> dict[core.Target, str]:
    names: dict[core.Target, str] = {}
    seen: Counter[str] = Counter()
    for target in targets:
        names[target] = target.name + "'" * seen[target.name]
        seen[target.name] += 1
    return names
