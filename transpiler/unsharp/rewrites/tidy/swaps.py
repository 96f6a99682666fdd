"""Three assignments through a spare variable are one assignment of a pair."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates.inlining import substitute
from unsharp.rewrites.hoisting.spilling import may_overwrite, parts_of
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import walk


def swap(saving: core.Assign, site: Site) -> bool:
    """`t = a; a = b; b = t`, and also `t = a + b; a = b; b = t`."""
    match saving, site.at(1), site.at(2):
        case (
            core.Assign([core.Name(spare)], core.Expr() as saved),
            core.Assign([first], core.Expr() as moved, None) as middle,
            core.Assign([second], core.Expr() as restored, None) as final,
        ) if effects.mentions(spare, restored) == 1 and not effects.mentions(spare, middle, second):
            pass
        case _:
            return False
    if not site.census.is_confined(spare, saving, final) or effects.writes(saved, moved, restored):
        return False
    is_overwritten = any(effects.same(found, first) for found in walk(saved))
    if not is_overwritten or effects.writes(*parts_of(first), *parts_of(second)):
        return False
    if isinstance(first, core.Display) or isinstance(second, core.Display):
        return False
    if not isinstance(restored, core.Name) and (
        site.around.is_guarded or not isinstance(first, core.Name) or may_overwrite(first, restored)
    ):
        return False
    values = build.display("tuple", moved, substitute(restored, {spare: saved}))
    return site.replace(3, build.assign(build.display("tuple", first, second), values))
