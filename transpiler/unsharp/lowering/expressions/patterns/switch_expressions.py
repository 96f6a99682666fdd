"""Switch expressions: `match` where every pattern fits, or else a chain of conditions."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.core.jumps import is_irrefutable
from unsharp.flow.proofs.nulls import Nullness
from unsharp.flow.storage.effects import Effects
from unsharp.lowering.context import Context, value_rule
from unsharp.lowering.exception_kinds import INVALID_OPERATION
from unsharp.lowering.expressions.patterns import cases, tests
from unsharp.lowering.expressions.storage import results
from unsharp.lowering.values import exceptions
from unsharp.model import bound
from unsharp.model.types import BOOL, NamedType, can_be_null
from unsharp.tree import clone

_LONGEST_INLINE = 3
_NO_MATCH = "System.Runtime.CompilerServices.SwitchExpressionException"


@value_rule(bound.SwitchExpr)
def _value(ctx: Context, switch: bound.SwitchExpr) -> core.Expr:
    arms = switch.arms
    is_short = len(arms) <= _LONGEST_INLINE and not any(results.branches(a.value) for a in arms)
    if is_short and _is_exhaustive(ctx, switch) and not any(arm.trivia for arm in arms):
        statements: list[core.Stmt] = []
        conditions = _conditions(ctx, switch, statements)
        if not effects.writes(conditions[-1]):
            value = ctx.value(arms[-1].value)
            for condition, arm in zip(conditions[-2::-1], arms[-2::-1], strict=True):
                value = core.Conditional(condition, ctx.value(arm.value), value)
            return build.sequence(statements, value)
    result = build.temporary(_result_name(ctx, switch))
    statements = deliver(ctx, switch, lambda value: [build.assign(clone(result), value)])
    return core.Sequence(statements, result)


def _result_name(ctx: Context, switch: bound.SwitchExpr) -> str:
    parent = ctx.program.parent(switch)
    return ctx.spell(parent.parameter.name) if isinstance(parent, bound.Argument) else "result"


def deliver(
    ctx: Context, switch: bound.SwitchExpr, destination: results.Destination
) -> list[core.Stmt]:
    def body(arm: bound.Arm) -> list[core.Stmt]:
        return results.deliver(ctx, arm.value, destination)

    arms = switch.arms
    rest = [] if _is_exhaustive(ctx, switch) else [_no_match(ctx)]
    patterns = [pattern for arm in arms if (pattern := cases.as_case(ctx, arm.pattern))]
    if len(patterns) == len(arms) > 1:
        subject = ctx.value(switch.operand)
        branches = []
        for pattern, arm in zip(patterns, arms, strict=True):
            guard = ctx.condition(arm.guard) if arm.guard else None
            branches.append(core.Case(pattern, guard, body(arm), span=arm.span, trivia=arm.trivia))
            if is_irrefutable(branches[-1]):  # Python refuses any arm after it.
                return [core.Match(subject, branches)]
        branches += [core.Case(core.CapturePattern(), None, rest)] if rest else []
        return [core.Match(subject, branches)]
    statements: list[core.Stmt] = []
    chain = list(zip(arms, _conditions(ctx, switch, statements), map(body, arms), strict=True))
    for arm, condition, suite in reversed(chain):
        if not rest and arm is arms[-1]:
            rest = [*_assignments(condition), *suite]
        else:
            rest = results.either(condition, suite, rest)
        rest[:1] = annotate(rest[:1], arm.span, arm.trivia)
    return statements + rest


def _assignments(condition: core.Expr) -> list[core.Stmt]:
    """The effects of a condition that is known to hold."""
    if isinstance(condition, core.Logical) and condition.operator == "and":
        return [statement for operand in condition.operands for statement in _assignments(operand)]
    return build.evaluate(condition) if effects.writes(condition) else []


def _conditions(
    ctx: Context, switch: bound.SwitchExpr, statements: list[core.Stmt]
) -> list[core.Expr]:
    value = ctx.value(switch.operand)
    guards = [arm.guard for arm in switch.arms if arm.guard]
    if guards and ctx.fact(Effects).may_change(guards, switch.operand):
        subject: core.Expr = build.hold(value, build.name_for(value), statements)
    else:
        subject = tests.subject_of(value, statements)
    conditions = []
    for arm in switch.arms:
        matches = tests.test(ctx, arm.pattern, subject)
        conditions.append(build.all_of(matches, ctx.condition(arm.guard)) if arm.guard else matches)
    return conditions


def _is_exhaustive(ctx: Context, switch: bound.SwitchExpr) -> bool:
    patterns = [arm.pattern for arm in switch.arms if arm.guard is None]
    if switch.operand.type == BOOL:
        constants = {p.value.constant for p in patterns if isinstance(p, bound.ConstantPattern)}
        if constants == {True, False}:
            return True
    if any(map(_always_matches, patterns)):
        return True
    return _covers_every_length(patterns) and not _may_be_null(ctx, switch)


def _covers_every_length(patterns: list[bound.Pattern]) -> bool:
    """As `[]`, `[var only]` and `[_, _, ..]` do."""
    exact, least = set(), []
    for pattern in patterns:
        if isinstance(pattern, bound.ListPattern) and all(map(_always_matches, pattern.items)):
            singles = sum(not isinstance(item, bound.SlicePattern) for item in pattern.items)
            if singles == len(pattern.items):
                exact.add(singles)
            else:
                least.append(singles)
    return bool(least) and exact.issuperset(range(min(least)))


def _may_be_null(ctx: Context, switch: bound.SwitchExpr) -> bool:
    nullness = ctx.fact(Nullness)
    if nullness.is_never_null(switch.operand):
        return False
    return nullness.may_be_null(switch.operand) or not exceptions.may_skip_check(
        ctx, switch, _NO_MATCH, INVALID_OPERATION
    )


def _always_matches(pattern: bound.Pattern) -> bool:
    if isinstance(pattern, bound.ObjectPattern) and not can_be_null(pattern.type):
        inner = [*(pattern.positional or ()), *(member.pattern for member in pattern.members)]
        return pattern.tested in (None, pattern.type) and all(map(_always_matches, inner))
    if isinstance(pattern, bound.SlicePattern):
        return pattern.pattern is None or _always_matches(pattern.pattern)
    return isinstance(pattern, bound.AnyPattern)


def _no_match(ctx: Context) -> core.Stmt:
    class_ = exceptions.python_class(ctx, NamedType(ctx.program.library(_NO_MATCH, 0)))
    message = "Non-exhaustive switch expression failed to match its input."
    return core.Raise(core.Call(class_, [build.constant(message)]))
