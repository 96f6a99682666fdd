"""Simpler ways to loop."""

from __future__ import annotations

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.nodes import Effect
from unsharp.core.templates.inlining import substitute
from unsharp.model.types import is_named
from unsharp.rewrites import suites
from unsharp.rewrites.tidy.site import Site
from unsharp.rewrites.tidy.unpacking import unpack
from unsharp.tree import Node, walk

_EXTENSIBLE = ("System.Collections.Generic.List", "System.Collections.Generic.Queue")
_SHORT_RETURN = 6  # Nodes.
_SHORT_BODY = 3  # Statements.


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


def name_target(loop: core.For, site: Site) -> bool:
    """`for t in ts: x = t` is `for x in ts`."""
    match loop.body:
        case [core.Assign([core.Name() as named], core.Name(held)) as first, *rest] if rest:
            is_spare = held.is_temporary and site.census[held].mentions == 2
            if is_spare and effects.mentions(held, loop.target) and not has_comments(first):
                loop.target, loop.body = substitute(loop.target, {held: named}), rest
                return True
    return False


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


def if_any(loop: core.For, site: Site) -> bool:
    """A loop that looks for a reason to return, and does not say which item it was."""
    match as_clause(loop, site):
        case core.Clause(conditions=[test]) as clause, core.Return(
            None | core.Constant() | core.Attribute()
        ) as ending:
            names = [name.variable for name in _names_in(loop.target)]
        case _:
            return False
    clause.conditions = []
    search = build.call("any", core.Comprehension("generator", [clause], test))
    if any(effects.mentions(name, ending) for name in names) or not site.fits(len("if :"), search):
        return False
    return site.replace(1, core.If(search, [ending]))


def yield_from(loop: core.For, site: Site) -> bool:
    match loop:
        case core.For(
            source, core.Name(item), [core.Evaluate(core.Yield(core.Name(given), False))], [], False
        ):
            is_plain = item is given and site.census.is_confined(item, loop)
            if is_plain and not has_comments(*loop.body) and not site.around.is_async:
                return site.replace(1, core.Evaluate(core.Yield(source, is_from=True)))
    return False


def return_at_exit(loop: core.While, site: Site) -> bool:
    """The only `break` of an endless loop can be the `return` that follows the loop."""
    ending = site.at(1)
    if not (build.is_constant(loop.condition, True) and isinstance(ending, core.Return)):
        return False
    inner = list(jumps.nested(loop.body, into_loops=False))
    exits = [statement for statement in inner if isinstance(statement, core.Break)]
    if len(exits) != 1 or has_comments(ending, *exits) or effects.size(ending) > _SHORT_RETURN:
        return False
    if any(isinstance(statement, core.Try | core.With) for statement in inner):
        return False
    for suite in (loop.body, *(suite for statement in inner for suite in jumps.suites(statement))):
        if exits[0] in suite:
            suite[suite.index(exits[0])] = core.Return(ending.value, span=ending.span)
    return site.replace(2, loop)


def inline_filter(loop: core.For, site: Site) -> bool:
    """`for x in (y for y in ys if test)` is `for x in ys: if test`."""
    match loop:
        case core.For(
            core.Comprehension(
                "generator", [core.Clause(source, item, [_, *_] as tests, False)], kept
            ),
            target,
        ) if effects.same(item, kept) and not suites.contains(core.Walrus, *tests):
            names = _matched(item, target)
        case _:
            return False
    if names is None or suites.contains(core.Lambda, *tests):
        return False
    site.census.forget(*tests)
    test = substitute(build.all_of(*tests), names)
    site.census.include(test)
    loop.source = source
    if len(loop.body) <= _SHORT_BODY:
        loop.body = [core.If(test, loop.body, span=loop.span)]
    else:
        loop.body.insert(0, core.If(build.negate(test), [core.Continue()], span=loop.span))
    return True


def inline_product(loop: core.For, site: Site) -> bool:
    """`for r, c in ((r, c) for r in rows for c in columns)` is two loops."""
    match loop:
        case core.For(core.Comprehension("generator", [outer, inner], item), target, body, []):
            names = _matched(item, target)
        case _:
            return False
    own = [clause.target for clause in (outer, inner)]
    if names is None or len(names) != 2 or outer.conditions or inner.conditions:
        return False
    if not all(isinstance(name, core.Name) and name.variable in names for name in own):
        return False
    if jumps.breaks(body) or outer.is_async or inner.is_async or effects.writes(inner.source):
        return False
    if not all(site.census[name.variable].stores == 1 for name in _names_in(target)):
        return False
    site.census.forget(inner.source)
    source = substitute(inner.source, names)
    site.census.include(source)
    first, second = (substitute(name, names) for name in own)
    loop.source, loop.target = outer.source, first
    loop.body = [core.For(source, second, body, span=loop.span)]
    return True


def _names_in(target: core.Expr) -> list[core.Name]:
    return [leaf for leaf in effects.leaves(target) if isinstance(leaf, core.Name)]


def _matched(item: core.Expr, target: core.Expr) -> dict[core.Variable, core.Expr] | None:
    """What stands in the one target for each name of the other."""
    if isinstance(item, core.Name):
        return {item.variable: target} if isinstance(target, core.Name) else None
    if not (isinstance(item, core.Display) and isinstance(target, core.Display)):
        return None
    if len(item.items) != len(target.items):
        return None
    names: dict[core.Variable, core.Expr] = {}
    for part, counterpart in zip(item.items, target.items, strict=True):
        if (matched := _matched(part, counterpart)) is None:
            return None
        names |= matched
    return names


def extend(loop: core.For, site: Site) -> bool:
    match loop:
        case core.For(
            source,
            core.Name(item),
            [
                core.Evaluate(
                    core.Call(core.Attribute(core.Name() as owner, "append"), [core.Name(added)])
                )
            ],
            [],
            False,
        ):
            is_list = owner.type is not None and is_named(owner.type, *_EXTENSIBLE)
        case _:
            return False
    if not is_list or added is not item or not site.census.is_confined(item, loop):
        return False
    if has_comments(*loop.body) or effects.mentions(owner.variable, source):
        return False
    return site.replace(
        1, core.Evaluate(build.method(owner, "extend", source, effect=Effect.WRITES))
    )
