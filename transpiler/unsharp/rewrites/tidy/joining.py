"""Short statements that a Python programmer would write as one."""

from __future__ import annotations

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments, is_commented
from unsharp.core.width import width
from unsharp.model.types import is_named, is_numeric
from unsharp.rewrites.depth import MOST_TARGETS
from unsharp.rewrites.tidy.conditions import join
from unsharp.rewrites.tidy.expressions import tidy_expressions
from unsharp.rewrites.tidy.site import Site

_IMMUTABLE = (
    *("System.String", "System.DateTime", "System.DateOnly", "System.TimeSpan"),
    *("System.Numerics.BigInteger", "System.Numerics.Complex"),
)
_SHORT = 20  # Columns in a value that may share its line with others.


def declare_together(first: core.Assign, site: Site) -> bool:
    """`int x = 0, y = 0` is `x = y = 0`, and `int i = 0, j = n` is `i, j = 0, n`."""
    group: list[core.Assign] = []
    while isinstance(following := site.at(len(group)), core.Assign) and _may_join(following, group):
        group.append(following)
        if len(group) == MOST_TARGETS:
            break
    targets = [assign.targets[0] for assign in group]
    values = [assign.value for assign in group if assign.value]
    if len(group) < 2 or site.around.is_guarded:
        return False
    if isinstance(values[0], core.Constant) and all(effects.same(values[0], v) for v in values):
        return site.replace(len(group), core.Assign(targets, values[0]))
    if len(group) > 3 or not site.fits(len(group) * 4, *targets, *values):
        return False
    return site.replace(
        len(group), build.assign(build.display("tuple", *targets), build.display("tuple", *values))
    )


def _may_join(assign: core.Assign, earlier: list[core.Assign]) -> bool:
    """Whether it shares a line of C# with the earlier ones, and is independent of them."""
    match assign:
        case core.Assign([core.Name(variable)], core.Expr() as value, None, span=span) if span:
            if variable.is_temporary or width(value) > _SHORT or effects.writes(value):
                return False
            return all(
                other.span and other.span.line == span.line and not effects.conflict(other, value)
                for other in earlier
            )
    return False


def take_parts_together(first: core.Assign, site: Site) -> bool:
    """What one pattern takes from a value: `x, y = point.x, point.y`."""
    whole = _whole_of(first)
    group: list[core.Assign] = []
    while whole and isinstance(following := site.at(len(group)), core.Assign):
        if not effects.same(_whole_of(following), whole) or (group and following.trivia):
            break
        group.append(following)
    targets = [assign.targets[0] for assign in group]
    values = [assign.value for assign in group if assign.value]
    if len(group) < 2 or site.around.is_guarded or not site.fits(len(group) * 4, *targets, *values):
        return False
    if any(effects.same(target, whole) for target in targets):
        return False
    return site.replace(
        len(group), build.assign(build.display("tuple", *targets), build.display("tuple", *values))
    )


def _whole_of(assign: core.Assign) -> core.Name | None:
    """For a part that no statement of the source takes by itself."""
    match assign:
        case core.Assign(
            [core.Name()],
            core.Attribute(core.Name() as whole) | core.Subscript(core.Name() as whole) as part,
            None,
            span=None,
        ) if not effects.writes(part):
            return whole if effects.is_trivial(part) or _is_at_fixed_place(part) else None
    return None


def _is_at_fixed_place(part: core.Expr) -> bool:
    return isinstance(part, core.Subscript) and isinstance(part.index, core.Constant)


def augment(assign: core.Assign, site: Site) -> bool:
    """`day = day + step` is `day += step`, for a value that cannot change in place."""
    match assign:
        case core.Assign([core.Name() as target], core.Binary(left, operator, right), None):
            type_ = left.type or target.type
            is_fixed = type_ and (is_numeric(type_) or is_named(type_, *_IMMUTABLE))
            if is_fixed and effects.same(left, target):
                return site.replace(1, core.AugmentedAssign(target, operator, right))
    return False


def choose_value(statement: core.If, site: Site) -> bool:
    """`if c: x = a; else: x = b` is `x = a if c else b`."""
    match statement:
        case core.If(
            test,
            [core.Assign([core.Name() as target], core.Expr() as first, hint) as body],
            [core.Assign([other], core.Expr() as second) as otherwise],
        ) if (
            effects.same(target, other)
            and not site.around.is_elif
            and not has_comments(body, otherwise)
        ):
            choice = core.Conditional(test, first, second)
        case _:
            return False
    is_nested = any(
        isinstance(part, core.Conditional | core.Lambda) for part in (test, first, second)
    )
    if is_nested or hint or not site.fits(len(" = "), target, choice):
        return False
    site.census.forget(core.Assign([other], None))
    assign = build.assign(target, choice)
    if isinstance(first, core.Constant) and isinstance(second, core.Constant):
        tidy_expressions(assign, site.census)  # `False if test else True`
    return site.replace(1, assign)


def choose_item(statement: core.If, site: Site) -> bool:
    """`if c: xs.append(a); else: xs.append(b)` is `xs.append(a if c else b)`, and so for `+=`."""
    match statement.body, statement.otherwise:
        case (
            [core.Evaluate(core.Call(core.Attribute(owner, "append") as method, [first])) as kept],
            [core.Evaluate(core.Call(same_method, [second])) as other],
        ) if effects.same(method, same_method):
            pass
        case (
            [core.AugmentedAssign(owner, "+", first) as kept],
            [core.AugmentedAssign(same_owner, "+", second) as other],
        ) if effects.same(owner, same_owner):
            pass
        case _:
            return False
    parts = (statement.condition, first, second)
    if site.around.is_elif or has_comments(kept, other) or not isinstance(owner, core.Name):
        return False
    if effects.writes(parts[0]) or any(isinstance(part, core.Conditional) for part in parts):
        return False
    choice = core.Conditional(*parts, type=first.type)
    if not site.fits(len(".append()"), owner, choice):
        return False
    site.census[owner.variable].mentions -= 1
    if isinstance(kept, core.AugmentedAssign):
        site.census[owner.variable].stores -= 1
        return site.replace(1, core.AugmentedAssign(owner, "+", choice))
    appending = build.method(owner, "append", choice, effect=core.Effect.WRITES)
    return site.replace(1, core.Evaluate(appending))


def join_nested(outer: core.If, site: Site) -> bool:
    """`if a: if b: ...` is `if a and b: ...`."""
    match outer:
        case core.If(first, [core.If(second, body, []) as inner], []):
            is_short = site.fits(len("elif  and :()"), first, second)
        case _:
            return False
    if not is_short or is_commented(inner.trivia):
        return False
    outer.condition, outer.body = join("and", first, second), body
    return True


def share_last_step(statement: core.If, site: Site) -> bool:
    """What both branches end with stands once, after them."""
    match statement.body, statement.otherwise:
        case [_, *_, core.AugmentedAssign() as step], [_, *_, twin] if effects.same(step, twin):
            if site.around.is_elif or has_comments(step, twin):
                return False
        case _:
            return False
    site.census.forget(statement.otherwise.pop())
    site.suite.insert(site.index + 1, statement.body.pop())
    return True


def join_guards(first: core.If, site: Site) -> bool:
    """Two tests that lead to the same bare jump."""
    match first, site.at(1):
        case core.If(test, [jump], []), core.If(other, [same], [], trivia=None) as second:
            is_bare = isinstance(jump, jumps.JUMPS) and effects.size(jump) <= 2
        case _:
            return False
    if not is_bare or not effects.same(jump, same) or has_comments(jump, same):
        return False
    if not site.fits(len("if  or :()"), test, other) or is_commented(first.trivia):
        return False
    first.condition = join("or", test, second.condition)
    return site.replace(2, first)
