"""Simpler ways to branch."""

from __future__ import annotations

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments, is_commented
from unsharp.core.width import width
from unsharp.model.types import is_integer
from unsharp.rewrites import suites
from unsharp.rewrites.tidy.conditions import as_bool, as_test, join
from unsharp.rewrites.tidy.site import Site
from unsharp.rewrites.tidy.unused import is_idle, is_unread
from unsharp.tree import clone


def drop_constant_test(statement: core.If, site: Site) -> bool:
    if not isinstance(statement.condition, core.Constant):
        return False
    is_true = bool(statement.condition.value)
    taken, dead = (statement.body, statement.otherwise)[:: 1 if is_true else -1]
    if has_comments(*dead) or suites.contains((core.Yield, core.Assign, core.Function), *dead):
        return False  # What is dead still decides what is a generator, and what is local.
    return site.replace(1, *taken)


def drop_empty_branch(statement: core.If, site: Site) -> bool:
    match statement:  # What `stream.ReadByte();` leaves.
        case core.If(
            core.Walrus(_, data), [core.Evaluate(core.Subscript(read, core.Constant(0)))], []
        ) if data.variable.is_temporary and effects.same(data, read):
            site.census.forget(statement.body.pop())
    if statement.body or jumps.active(statement.otherwise) != statement.otherwise:
        return False
    if not statement.otherwise:
        match statement.condition:
            case core.Walrus(value, target) if target.variable.is_temporary:
                return is_unread(target, site.census) and site.replace(1, *build.evaluate(value))
        return effects.is_trivial(statement.condition) and site.replace(1)
    if isinstance(statement.otherwise[0], core.If):
        return False
    statement.condition = build.negate(statement.condition)
    statement.body, statement.otherwise = statement.otherwise, []
    return True


def return_condition(statement: core.If, site: Site) -> bool:
    """`if c: return True` before `return False` is `return c`."""
    match statement, site.at(1):
        case (
            core.If(condition, [core.Return(core.Constant(bool(found))) as early], []),
            core.Return(core.Constant(bool(otherwise))) as late,
        ) if found != otherwise and not has_comments(early, late):
            value = as_bool(condition if found else build.negate(condition))
            return site.replace(2, core.Return(value))
    return False


def merge_equal_branches(statement: core.If, site: Site) -> bool:
    first, second = statement.body, statement.otherwise
    is_same = bool(first) and len(first) == len(second) and all(map(effects.same, first, second))
    if is_same and is_idle(statement.condition) and not has_comments(*second):
        return site.replace(1, *first)
    match statement.otherwise:
        case [core.If(condition, body, otherwise, trivia=None)] if len(body) == len(statement.body):
            if all(map(effects.same, body, statement.body)) and not has_comments(*body):
                statement.condition = join("or", statement.condition, condition)
                statement.otherwise = otherwise
                return True
    return False


def extreme(statement: core.If, site: Site) -> bool:
    """`if x > best: best = x` is `best = max(best, x)`, for integers."""
    match statement:
        case core.If(
            core.Compare([left, right], ["<" | "<=" | ">" | ">=" as operator]),
            [core.Assign([core.Name() as best], core.Expr() as value, None) as update],
            [],
        ) if effects.is_cheap(value) and not has_comments(update):
            larger, smaller = (left, right) if ">" in operator else (right, left)
        case _:
            return False
    if not all(side.type and is_integer(side.type) for side in (left, right)):
        return False
    for name, new, old in (("max", larger, smaller), ("min", smaller, larger)):
        if effects.same(new, value) and effects.same(old, best):
            return site.replace(1, build.assign(best, build.call(name, clone(best), value)))
    return False


def join_withs(statement: core.With, site: Site) -> bool:
    match statement.body:
        case [core.With(items, body, is_async) as inner] if is_async == statement.is_async:
            if not is_commented(inner.trivia):
                statement.items, statement.body = [*statement.items, *items], body
                return True
    return False


def suppress(statement: core.Try, site: Site) -> bool:
    match statement:
        case core.Try(
            [_] as body, [core.Handler(core.Expr() as caught, None, [], trivia=None)], [], []
        ):
            if not suites.contains(jumps.JUMPS, *body):
                classes = caught.items if isinstance(caught, core.Display) else [caught]
                guard = core.WithItem(build.call("suppress", *classes))
                return site.replace(1, core.With([guard], body))
    return False


def unfold_long_choice(statement: core.Return | core.Assign, site: Site) -> bool:
    """A conditional expression that does not fit its line reads better as statements."""
    choice = statement.value
    if not isinstance(choice, core.Conditional):
        return False
    targets = statement.targets if isinstance(statement, core.Assign) else []
    if not all(map(effects.is_trivial, targets)) or getattr(statement, "hint", None):
        return False
    opening = width(*targets) + len(" = ") if targets else len("return ")
    if site.fits(opening, choice):
        return False
    branches: list[list[core.Stmt]] = []
    for value in (choice.when_true, choice.when_false):
        copies = [clone(target) for target in targets]
        branches.append([core.Assign(copies, value) if targets else core.Return(value)])
    site.census.include(core.Assign(targets, None))
    if not targets:
        return site.replace(1, core.If(choice.condition, branches[0]), *branches[1])
    _unfold_rest(branches[1], site)
    return site.replace(1, core.If(choice.condition, *branches))


def _unfold_rest(otherwise: list[core.Stmt], site: Site) -> None:
    """The remaining choices of a chain become `elif`s."""
    match otherwise:
        case [core.Assign(targets, core.Conditional(condition, when_true, when_false))]:
            rest: list[core.Stmt] = [core.Assign([clone(target) for target in targets], when_false)]
            site.census.include(core.Assign(targets, None))
            _unfold_rest(rest, site)
            otherwise[:] = [core.If(condition, [core.Assign(targets, when_true)], rest)]


def test_once(assign: core.Assign, site: Site) -> bool:
    """`ok = test; if ok: a; if not ok: b` is `if not test: b; else: a`."""
    match assign, site.at(1), site.at(2):
        case (
            core.Assign([core.Name(flag)], core.Expr() as test),
            core.If(core.Name(first), if_true, []),
            core.If(core.Unary("not", core.Name(second)), if_false, []),
        ) if flag is first is second and flag.is_temporary and site.census[flag].mentions == 3:
            if not suites.ends_in_jump(if_true):
                return site.replace(3, core.If(build.negate(as_test(test)), if_false, if_true))
    return False
