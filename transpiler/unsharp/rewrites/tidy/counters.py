"""A counter that is kept by hand beside a loop, as `enumerate`."""

from __future__ import annotations

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.rewrites import suites
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import clone, walk


def enumerate_(start: core.Assign, site: Site) -> bool:
    match start, site.at(1):
        case core.Assign([core.Name() as counter], core.Constant(int(first))), core.For() as loop:
            pass
        case _:
            return False
    variable = counter.variable
    if len(loop.body) < 2 or loop.is_async or loop.otherwise or site.census[variable].stores != 2:
        return False
    closures = (found for found in walk(loop) if isinstance(found, suites.CLOSURES))
    if not site.census.is_confined(variable, start, loop) or effects.mentions(variable, *closures):
        return False
    skips = any(isinstance(s, core.Continue) for s in jumps.nested(loop.body, into_loops=False))
    if _is_step(loop.body[0], variable):
        body, first = loop.body[1:], first + 1
    elif _is_step(loop.body[-1], variable) and not skips:
        body = loop.body[:-1]
    else:
        return False
    if effects.mentions(variable, loop.source) or not effects.mentions(variable, *body):
        return False
    site.census.forget(start, loop)
    numbering = [core.Keyword("start", build.constant(first))] if first else []
    loop.source = build.call("enumerate", loop.source, *numbering)
    loop.target, loop.body = build.display("tuple", clone(counter), loop.target), body
    site.census.include(loop)
    return site.replace(2, loop)


def _is_step(statement: core.Stmt, variable: core.Variable) -> bool:
    match statement:
        case core.AugmentedAssign(core.Name(stepped), "+", amount) if stepped is variable:
            return build.is_constant(amount, 1) and not has_comments(statement)
    return False
