"""Bind no name that nothing reads."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.rewrites.census import Census
from unsharp.rewrites.tidy.collections import drop_unused_half
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import walk


def is_unread(target: core.Expr | None, census: Census) -> bool:
    """Assigned here alone, and seen by nobody."""
    if not isinstance(target, core.Name):
        return False
    return census[target.variable].mentions == 1 and census.is_private(target.variable)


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


def blank_unread_names(target: core.Expr, census: Census, keep_users: bool = False) -> None:
    for leaf in effects.leaves(target):
        is_spare = isinstance(leaf, core.Name) and (leaf.variable.is_temporary or not keep_users)
        if isinstance(leaf, core.Name) and is_spare and is_unread(leaf, census):
            leaf.variable.name, leaf.variable.is_temporary = "_", True


def drop_loop_target(loop: core.For, site: Site) -> bool:
    if isinstance(loop.target, core.Name) and _serves_only_other_loops(loop.target.variable, loop, site):
        site.census.forget(core.Assign([loop.target], None))
        loop.target = build.temporary("_")
    blank_unread_names(loop.target, site.census)
    drop_unused_half(loop)
    match loop.target, loop.source:
        case core.Name(core.Variable("_")), core.Call(core.Global("range"), [times, core.Constant(0), core.Constant(-1)]):
            loop.source = build.call("range", times)
    return False


def _serves_only_other_loops(variable: core.Variable, loop: core.For, site: Site) -> bool:
    if site.census[variable].stores < 2 or not site.census.is_private(variable) or effects.mentions(variable, loop) > 1:
        return False
    [scope, *_] = site.census[variable].scopes
    found = walk(scope, stop_at=core.Expr)
    loops = [s for s in found if isinstance(s, core.For) and effects.same(s.target, loop.target)]
    parts = [part for other in loops for part in (other.target, *other.body)]
    return site.census.is_confined(variable, *parts)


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
