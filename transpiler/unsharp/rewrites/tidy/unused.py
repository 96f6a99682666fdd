"""Bind no name that nothing reads."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.rewrites import suites
from unsharp.rewrites.census import Census
from unsharp.rewrites.tidy.collections import drop_unused_half
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import walk

_REACH = 12  # Statements that are searched for the next use.
_CONVERSIONS = ("ord", "int32", "int64", "float32", "bool")  # They never raise.


def is_unread(target: core.Expr | None, census: Census) -> bool:
    """Assigned here alone, and seen by nobody."""
    if not isinstance(target, core.Name):
        return False
    return census[target.variable].mentions == 1 and census.is_private(target.variable)


def is_idle(expr: core.Expr, following: core.Expr | None = None) -> bool:
    """Whether evaluating it does nothing, and cannot raise unless what follows it would too."""
    match expr:
        case core.Call(core.Global("len"), [core.Name()]) if isinstance(following, core.Binary):
            return effects.same(expr, following.right)
        case core.Name() | core.Constant() | core.Attribute(is_own_field=True):
            return True
        case core.Compare(operands, effect=core.Effect.NONE) | core.Logical(_, operands):
            return all(is_idle(operand, following) for operand in operands)
        case core.Binary(left, "+" | "-" | "*", right, core.Effect.NONE):
            return is_idle(left) and is_idle(right)
        case core.Unary(_, operand):
            return effects.is_immutable(operand) and is_idle(operand)
    return False


def drop_result(statement: core.Evaluate, site: Site) -> bool:
    """`Console.Read();` reads, but need not turn the character into a number."""
    match statement.value:
        case core.Call(core.Global(name), [inner]) if name in _CONVERSIONS:
            site.census.forget(*[inner] * isinstance(inner, core.Name))
            return site.replace(1, *build.evaluate(inner))
        case core.Unary("-", core.Constant()):
            return site.replace(1)
    return False


def drop_assignment(assign: core.Assign, site: Site) -> bool:
    if assign.value is None or len(assign.targets) > 1:
        return False
    target, value = assign.targets[0], assign.value
    if isinstance(target, core.Display):
        blank_unread_names(target, site.census, keep_users=True)
    elif isinstance(target, core.Name):
        if effects.same(target, value):
            return site.replace(1)
        if target.variable.is_temporary and is_unread(target, site.census):
            is_spare = effects.is_trivial(value)
            site.census.forget(*[value] * is_spare)
            return site.replace(1) if is_spare else site.replace(1, *build.evaluate(value))
        match value, site.at(1):  # C# needs this before a lambda that calls itself.
            case core.Constant(None), core.Function(variable) if variable is target.variable:
                return site.replace(1)
    return False


def drop_dummy_value(assign: core.Assign, site: Site) -> bool:
    """A first value that is overwritten before anything can read it."""
    match assign:
        case core.Assign([core.Name(variable) as target], core.Constant()) if not has_comments(
            assign
        ):
            if site.around.is_guarded or not site.census.is_private(variable):
                return False
        case _:
            return False
    if site.census[variable].stores < 2:
        return False
    if _is_only_for_loops(variable, assign, site):
        site.census.forget(assign)
        return site.replace(1)
    for later in site.suite[site.index + 1 : site.index + _REACH]:
        if effects.mentions(variable, later):
            if not isinstance(later, core.Assign) or effects.mentions(variable, later) > 1:
                break
            if not effects.same(later.targets[0], target):
                break
            later.hint = assign.hint
            site.census.forget(assign)
            return site.replace(1)
        if suites.contains((core.Break, core.Continue), later):
            break
    return False


def drop_dummy_field(assign: core.Assign, site: Site) -> bool:
    """`self.next = None` among a run of stores to fields, of which a later one overwrites it."""
    match assign:
        case core.Assign([core.Attribute(core.Name(owner), is_own_field=True)], core.Constant()):
            if site.around.is_guarded or has_comments(assign):
                return False
        case _:
            return False
    for later in site.suite[site.index + 1 : site.index + _REACH]:
        match later:
            case core.Assign([core.Attribute(is_own_field=True) as field], core.Expr() as value):
                if effects.mentions(owner, value) or not _only_builds(value):
                    return False
                if effects.same(field, assign.targets[0]):
                    later.hint = assign.hint
                    return site.replace(1)
            case _:
                return False
    return False


def _only_builds(value: core.Expr) -> bool:
    """Whether it runs none of the program's code, and cannot raise."""
    match value:
        case core.Display("list" | "tuple", items):
            return all(map(_only_builds, items))
        case core.Comprehension(
            "list", [core.Clause(core.Call(core.Global("range"), limits), _, [])]
        ):
            return len(limits) < 3 and all(map(_only_builds, [*limits, value.element]))
        case core.Binary(core.Display() as items, "*", count):
            return _only_builds(items) and is_idle(count)
    return is_idle(value)


def _is_only_for_loops(variable: core.Variable, first: core.Assign, site: Site) -> bool:
    """Whether, but for this assignment, only `for` loops over it and their bodies name it."""
    name = core.Name(variable)
    found = walk(*site.suite[site.index + 1 : site.index + _REACH], stop_at=core.Expr)
    loops = [s for s in found if isinstance(s, core.For) and effects.same(s.target, name)]
    if len(loops) != 1 or len(site.census[variable].scopes) > 1:
        return False
    return site.census.is_confined(variable, first, loops[0].target, *loops[0].body)


def blank_unread_names(target: core.Expr, census: Census, keep_users: bool = False) -> None:
    for leaf in effects.leaves(target):
        is_spare = isinstance(leaf, core.Name) and (leaf.variable.is_temporary or not keep_users)
        if isinstance(leaf, core.Name) and is_spare and is_unread(leaf, census):
            leaf.variable.name, leaf.variable.is_temporary = "_", True


def drop_loop_target(loop: core.For, site: Site) -> bool:
    variable = loop.target.variable if isinstance(loop.target, core.Name) else None
    is_shared = variable is not None and site.census[variable].stores > 1
    if (
        variable
        and is_shared
        and effects.mentions(variable, loop) == 1
        and _is_only_looped_over(variable, site)
    ):
        site.census.forget(core.Assign([loop.target], None))
        loop.target = build.temporary("_")
    blank_unread_names(loop.target, site.census)
    drop_unused_half(loop)
    match loop.target, loop.source:
        case core.Name(core.Variable("_")), core.Call(
            core.Global("range"), [times, core.Constant(0), core.Constant(-1)]
        ):
            loop.source = build.call("range", times)
        case core.Name(core.Variable("_")), core.Call(
            core.Global("range"), [core.Constant(1), core.Constant() | core.Binary(_, "+") as stop]
        ):
            loop.source = build.call("range", build.offset(stop, -1))
    return False


def _is_only_looped_over(variable: core.Variable, site: Site) -> bool:
    """Whether several `for` loops share it, and only their bodies read it."""
    if site.census[variable].stores < 2 or not site.census.is_private(variable):
        return False
    uses = site.census[variable]
    if uses.is_only_looped_over is None:
        uses.is_only_looped_over = _is_in_own_loops(variable, site)
    return uses.is_only_looped_over


def _is_in_own_loops(variable: core.Variable, site: Site) -> bool:
    [scope] = site.census[variable].scopes
    name = core.Name(variable)
    found = walk(scope, stop_at=core.Expr)
    loops = [s for s in found if isinstance(s, core.For) and effects.same(s.target, name)]
    parts = [part for loop in loops for part in (loop.target, *loop.body)]
    is_nested = not set(loops).isdisjoint(walk(*parts, stop_at=core.Expr))
    return bool(loops) and not is_nested and site.census.is_confined(variable, *parts)


def drop_with_targets(statement: core.With, site: Site) -> bool:
    for item in statement.items:
        if is_unread(item.target, site.census):
            item.target = None
    return False


def drop_handler_targets(statement: core.Try, site: Site) -> bool:
    for handler in statement.handlers:
        if handler.target and not effects.mentions(handler.target.variable, *handler.body):
            handler.target = None
    return False


def drop_captures(statement: core.Match, site: Site) -> bool:
    for found in walk(*(case.pattern for case in statement.cases)):
        if isinstance(found, core.CapturePattern) and is_unread(found.target, site.census):
            found.target = None
    return False
