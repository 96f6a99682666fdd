"""Put what a statement's expressions need before it, or wherever it runs at the same moments."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from unsharp.core import build, comments, effects, faults, jumps
from unsharp.core import nodes as core
from unsharp.core.effects import Footprint
from unsharp.rewrites import suites
from unsharp.rewrites.hoisting import closures, expressions, spilling, walrus
from unsharp.tree import clone

Suite = list[core.Stmt]


def hoist_module(module: core.Module) -> None:
    module.body = [step for statement in module.body for step in _hoist_confined(statement)]


def _hoist_confined(statement: core.Stmt) -> Suite:
    try:
        return hoist([statement])
    except (RecursionError, MemoryError):
        raise
    except Exception as fault:
        return [faults.stand_in(statement, fault)]


def hoist(suite: Suite) -> Suite:
    hoisted: Suite = []
    for statement in suite:
        if rule := _RULES.get(type(statement)):
            out: Suite = []
            rule(statement, out)
            hoisted += out if out == [statement] else comments.replace([statement], out)
        else:
            hoisted.append(statement)
    return hoisted


def needs_steps(condition: core.Logical) -> bool:
    """Whether an operand that may be skipped has statements that `:=` cannot say."""
    if not suites.contains(core.Sequence, *condition.operands[1:]):
        return False
    return len(expressions.lift_operands(clone(condition), [])) > 1


def _simple(*fields: str) -> Callable[[core.Stmt, Suite], None]:
    def rule(statement: core.Stmt, out: Suite) -> None:
        present = [field for field in fields if getattr(statement, field)]
        values = expressions.lift_all([getattr(statement, field) for field in present], out)
        for field, value in zip(present, values, strict=True):
            setattr(statement, field, value)
        if not suites.ends_in_jump(out):
            out.append(statement)

    return rule


def _evaluate(statement: core.Evaluate, out: Suite) -> None:
    value = statement.value
    if isinstance(value, core.Sequence | core.Conditional | core.Walrus):
        simpler = build.evaluate(value)
        if not any(isinstance(s, core.Evaluate) and s.value is value for s in simpler):
            out += hoist(simpler)
            return
    statement.value = expressions.lift(value, out)
    if not (out and (suites.ends_in_jump(out) or effects.is_trivial(statement.value))):
        out.append(statement)


def _assign(statement: core.Assign, out: Suite) -> None:
    targets = statement.targets = [_found(target, out) for target in statement.targets]
    value = statement.value
    if len(targets) == 1 and isinstance(targets[0], core.Name):
        if isinstance(value, core.Lambda):
            value.function.variable = targets[0].variable
            _function(closures.with_hints(value.function), out)
            return
        statement.value = value and expressions.lift(value, out)
    elif value is not None:
        if isinstance(value, core.Lambda) and isinstance(targets[0], core.Attribute):
            value.function.variable.name = build.name_for(targets[0])
        parts = [part for target in targets for part in spilling.parts_of(target)]
        *parts, statement.value = expressions.lift_all([*parts, value], out)
        spilling.set_parts(targets, parts)
        if not statement.may_find_target_last:
            spilling.pin_targets(targets, statement.value, out)
    out.append(statement)


def _found(target: core.Expr, out: Suite) -> core.Expr:
    """A target, after the statements that find it."""
    if not isinstance(target, core.Sequence):
        return target
    out += hoist(target.statements)
    return _found(target.value, out)


def _augmented_assign(statement: core.AugmentedAssign, out: Suite) -> None:
    target = statement.target = _found(statement.target, out)
    spilling.set_parts([target], expressions.lift_all(spilling.parts_of(target), out))
    steps: Suite = []
    statement.value = expressions.lift(statement.value, steps)
    if not steps or not effects.conflict(target, *steps):
        out += [*steps, statement]
        return
    later = Footprint(*steps, statement.value)
    parts = [
        build.reusable(spilling.spill(part, later, out), build.name_for(part), out)
        for part in spilling.parts_of(target)
    ]
    spilling.set_parts([target], parts)
    old = spilling.spill(clone(target), later, out)
    out += [*steps, build.assign(target, core.Binary(old, statement.operator, statement.value))]


def _assert(statement: core.Assert, out: Suite) -> None:
    statement.condition = expressions.lift(statement.condition, out)
    statement.message = statement.message and _without_steps(statement.message, "message", out)
    out.append(statement)


def _without_steps(expr: core.Expr, name: str, out: Suite) -> core.Expr:
    steps, value = expressions.lift_in_place(expr, out)
    return closures.call_later(steps, value, name, out)


def _if(statement: core.If, out: Suite) -> None:
    statement.body = hoist(statement.body)
    statement.otherwise = _else_branch(statement.otherwise, out)
    condition = statement.condition
    if not isinstance(condition, core.Logical):
        statement.condition = expressions.lift(condition, out)
        out.append(statement)
        return
    runs = expressions.lift_operands(condition, out)
    is_and = condition.operator == "and"
    while len(runs) > 1 and build.is_constant(runs[-1][1], is_and):
        steps, _ = runs.pop()  # They run just when that branch is taken.
        (statement.body if is_and else statement.otherwise)[:0] = steps
    if len(runs) > 1 and (nested := _nested_tests(statement, runs, is_and)):
        out += nested
    else:
        statement.condition = expressions.join_runs(condition, runs, out)
        out.append(statement)


def _else_branch(otherwise: Suite, out: Suite) -> Suite:
    """An `elif` stays one if `:=` can do the steps of its condition."""
    visible = jumps.active(otherwise)
    if len(visible) != 1 or not isinstance(visible[0], core.If):
        return hoist(otherwise)
    trivia = visible[0].trivia
    hoisted = hoist(otherwise)
    *steps, final = hoisted
    if not steps or final is not visible[0] or not isinstance(final, core.If):
        return hoisted
    active = [step for step in steps if not expressions.is_inert(step)]
    if comments.has_comments(*steps) or not (folded := walrus.fold(active, final.condition)):
        return hoisted
    out += [step for step in steps if expressions.is_inert(step)]
    final.condition, final.trivia = folded, trivia
    return [final]


def _nested_tests(statement: core.If, runs: list[expressions.Lifted], is_and: bool) -> Suite | None:
    """One `if` for each run of operands, if the branch that they share is short."""
    shared, inner = (
        (statement.otherwise, statement.body) if is_and else (statement.body, statement.otherwise)
    )
    is_short = len(shared) <= 1 and effects.size(*shared) <= _SHORT_BRANCH
    if not is_short or suites.contains((core.Label, core.Function), *shared):
        return None
    for steps, test in reversed(runs):
        repeated = [clone(step) for step in shared]
        inner = [
            *steps,
            core.If(test, inner, repeated) if is_and else core.If(test, repeated, inner),
        ]
    return inner


def _while(loop: core.While, out: Suite) -> None:
    loop.body, loop.otherwise = hoist(loop.body), hoist(loop.otherwise)
    tests = _loop_tests(loop.condition, out)
    if len(tests) == 1 and not tests[0][0]:
        loop.condition = tests[0][1]
        out.append(loop)
        return
    loop.condition = build.constant(True) if tests[0][0] else tests.pop(0)[1]
    finished, otherwise = build.temporary("finished"), loop.otherwise
    opening: Suite = []
    for steps, test in tests:
        opening += steps
        if not build.is_constant(test, True):
            opening.append(core.If(build.negate(test), [core.Break()]))
    if not otherwise:
        loop.body[:0] = opening
        out.append(loop)
        return
    mark, unmark = (build.assign(finished, build.constant(flag)) for flag in (True, False))
    loop.body, loop.otherwise = [mark, *opening, unmark, *loop.body], [clone(mark)]
    out += [loop, core.If(finished, otherwise)]


def _loop_tests(condition: core.Expr, out: Suite) -> list[expressions.Lifted]:
    if not (isinstance(condition, core.Logical) and condition.operator == "and"):
        return [expressions.lift_in_place(condition, out)]
    opening: Suite = []
    (_, first), *rest = expressions.lift_operands(condition, opening)
    out += [step for step in opening if expressions.is_inert(step)]
    steps = [step for step in opening if not expressions.is_inert(step)]
    folded = walrus.fold(steps, first)
    return [([], folded) if folded else (steps, first), *rest]


def _for(loop: core.For, out: Suite) -> None:
    loop.source = expressions.lift(loop.source, out)
    loop.body, loop.otherwise = hoist(loop.body), hoist(loop.otherwise)
    out.append(loop)


def _match(statement: core.Match, out: Suite) -> None:
    statement.subject = expressions.lift(statement.subject, out)
    for case in statement.cases:
        case.body = hoist(case.body)
        case.guard = case.guard and _without_steps(case.guard, "matches", out)
    out.append(statement)


def _try(statement: core.Try, out: Suite) -> None:
    for suite in suites.inner_suites(statement):
        suite[:] = hoist(suite)
    for handler in statement.handlers:
        handler.exception = handler.exception and _without_steps(handler.exception, "caught", out)
    out.append(statement)


def _with(statement: core.With, out: Suite) -> None:
    first, *rest = statement.items
    first.value = expressions.lift(first.value, out)
    if rest:  # Joined again later, if they need no steps.
        statement.items = [first]
        statement.body = [core.With(rest, statement.body, statement.is_async)]
    statement.body = hoist(statement.body)
    out.append(statement)


def _function(function: core.Function, out: Suite) -> None:
    for parameter in function.parameters:
        parameter.default = parameter.default and expressions.lift(parameter.default, out)
    with faults.confined_to(function):
        function.body = hoist(function.body)
    out.append(function)


def _class(statement: core.Class, out: Suite) -> None:
    for member in statement.body:
        if isinstance(member, core.Assign) and isinstance(member.value, core.Lambda):
            member.value.function.decorators.append(build.known("staticmethod"))
    statement.body = hoist(statement.body)
    out.append(statement)


_SHORT_BRANCH = 8  # Nodes.
_RULES: dict[type, Callable[[Any, Suite], None]] = {
    core.Evaluate: _evaluate,
    core.Assign: _assign,
    core.AugmentedAssign: _augmented_assign,
    core.Delete: _simple("target"),
    core.Return: _simple("value"),
    core.Raise: _simple("exception", "cause"),
    core.Assert: _assert,
    core.If: _if,
    core.While: _while,
    core.For: _for,
    core.Match: _match,
    core.Try: _try,
    core.With: _with,
    core.Function: _function,
    core.Class: _class,
}
