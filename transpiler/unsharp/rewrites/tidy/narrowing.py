"""`as` and a test for null are one `isinstance`."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates.inlining import substitute
from unsharp.rewrites import suites
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import Node


def test_class_instead(assign: core.Assign, site: Site) -> bool:
    """`x = v if isinstance(v, C) else None; if x is not None: f(x)` says `v` throughout."""
    match assign, site.at(1):
        case (
            core.Assign(
                [core.Name(narrowed)],
                core.Conditional(
                    core.Call(core.Global("isinstance"), [core.Name(tested), _]) as class_test,
                    core.Name(kept) as subject,
                    core.Constant(None),
                ),
            ),
            core.If(condition) | core.Return(core.Expr() as condition) as user,
        ) if tested is kept:
            census = site.census
        case _:
            return False
    if not all(census.is_private(v) and census[v].stores == 1 for v in (narrowed, tested)):
        return False
    parts = condition.operands if isinstance(condition, core.Logical) else [condition]
    match parts[0]:
        case core.Compare([core.Name(name), core.Constant(None)], [operator]) if name is narrowed:
            is_positive = operator == "is not"
        case _:
            return False
    if isinstance(condition, core.Logical) and (condition.operator == "and") != is_positive:
        return False
    guarded = [*parts[1:], *_guarded(user, is_positive, site)]
    count = effects.mentions(narrowed, *guarded)
    if operator not in ("is", "is not") or census[narrowed].mentions != count + 2:
        return False
    parts[0] = class_test if is_positive else build.negate(class_test)
    if not isinstance(condition, core.Logical):
        setattr(user, "condition" if isinstance(user, core.If) else "value", parts[0])
    for statement in site.suite[site.index + 1 :]:
        substitute(statement, {narrowed: subject})
    census[tested].mentions += count
    return site.replace(2, user)


def _guarded(user: core.Stmt, is_positive: bool, site: Site) -> list[Node]:
    """The statements that run only when the value is there."""
    if not isinstance(user, core.If):
        return []
    if is_positive:
        return [*user.body]
    later = site.suite[site.index + 2 :] if suites.ends_in_jump(user.body) else []
    return [*user.otherwise, *later]
