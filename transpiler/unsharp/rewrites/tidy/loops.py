"""Simpler ways to loop."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.nodes import Effect
from unsharp.rewrites import suites
from unsharp.rewrites.tidy.site import Site
from unsharp.rewrites.tidy.unpacking import unpack
from unsharp.tree import Node, walk


def lift_exit_test(loop: core.While, site: Site) -> bool:
    match loop:
        case core.While(
            core.Constant(True), [core.If(done, [core.Break()], []) as test, *rest], []
        ):
            if rest and not has_comments(test):
                loop.condition, loop.body = build.negate(done), rest
                return True
    return False


def unpack_target(loop: core.For, site: Site) -> bool:
    match loop.target, loop.body:
        case core.Name(item), [
            core.Assign([core.Display() as parts], core.Name(whole)) as first,
            *rest,
        ]:
            is_plain = all(isinstance(leaf, core.Name) for leaf in effects.leaves(parts))
            if (
                item is whole
                and site.census[item].mentions == 2
                and is_plain
                and not has_comments(first)
            ):
                loop.target, loop.body = parts, rest
                return True
    return unpack(loop, [*loop.body], site.census)


def as_clause(loop: core.For, site: Site) -> tuple[core.Clause, core.Stmt] | None:
    """A loop as part of a comprehension, and the one statement that it guards."""
    if loop.otherwise or loop.is_async or len(loop.body) != 1 or has_comments(*loop.body):
        return None
    targets = effects.leaves(loop.target)
    if not all(
        isinstance(t, core.Name) and site.census.is_confined(t.variable, loop) for t in targets
    ):
        return None
    if suites.contains((core.Walrus, core.Await, core.Yield, core.Lambda), loop) or _uses_super(
        loop
    ):
        return None
    match loop.body[0]:
        case core.If(condition, [only], []):
            return core.Clause(loop.source, loop.target, [condition]), only
    return core.Clause(loop.source, loop.target), loop.body[0]


def _uses_super(root: Node) -> bool:
    """Without arguments, it works only directly in a method."""
    return any(isinstance(found, core.Global) and found.name == "super" for found in walk(root))


def any_or_all(loop: core.For, site: Site) -> bool:
    match site.at(1):
        case core.Return(core.Constant(bool(otherwise))) as late if not has_comments(late):
            parts = as_clause(loop, site)
        case _:
            return False
    match parts:
        case core.Clause(conditions=[test]) as clause, core.Return(core.Constant(bool(found))):
            if found != otherwise:
                clause.conditions = []
                tests = core.Comprehension(
                    "generator", [clause], test if found else build.negate(test)
                )
                search = build.call("any" if found else "all", tests, effect=Effect.READS)
                return site.replace(2, core.Return(search))
    return False


def yield_from(loop: core.For, site: Site) -> bool:
    match loop:
        case core.For(
            source, core.Name(item), [core.Evaluate(core.Yield(core.Name(given), False))], [], False
        ):
            is_plain = item is given and site.census.is_confined(item, loop)
            if is_plain and not has_comments(*loop.body) and not site.around.is_async:
                return site.replace(1, core.Evaluate(core.Yield(source, is_from=True)))
    return False
