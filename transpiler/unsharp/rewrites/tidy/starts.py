"""A value that is made and at once changed is made as it ends up."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.width import LINE_LENGTH, width
from unsharp.rewrites.tidy.collections import simplify_call
from unsharp.rewrites.tidy.site import Site


def absorb_first_step(start: core.Assign, site: Site) -> bool:
    match start, site.at(1):
        case core.Assign([core.Name(variable) as made], core.Expr() as value), core.Stmt() as step:
            is_seen_early = site.can_be_watched(variable)
        case _:
            return False
    if not isinstance(step, core.Evaluate | core.AugmentedAssign) or is_seen_early:
        return False
    is_apart = step.trivia is not None and bool(step.trivia.leading)
    if is_apart or has_comments(step) or effects.mentions(variable, step) != 1:
        return False
    absorbed = _after(made, value, step)
    if absorbed is None:
        return False
    absorbed.type = value.type
    start.value = absorbed
    site.census[variable].mentions -= 1
    return site.replace(2, start)


def _after(made: core.Name, value: core.Expr, step: core.Stmt) -> core.Expr | None:
    match step:
        case core.AugmentedAssign(target, "+", text) if build.is_constant(value, ""):
            is_text = isinstance(text, core.FString | core.Constant)
            return text if is_text and effects.same(target, made) else None
        case core.Evaluate(core.Call(core.Attribute(owner, method), arguments)):
            return _after_call(value, method, arguments) if effects.same(owner, made) else None
    return None


def _after_call(value: core.Expr, method: str, arguments: list[core.Expr]) -> core.Expr | None:
    match value, method, arguments:
        case core.Call(core.Global("list"), [source]), "sort", _ if not effects.writes(*arguments):
            return simplify_call(build.call("sorted", source, *arguments))
        case core.Comprehension("list") as source, "sort", []:
            source.kind = "generator"
            return build.call("sorted", source)
        case core.Call(core.Global("deque"), []), "append", [item]:
            return build.call("deque", build.display("list", item))
        case core.Call(core.Global("set"), []), "add", [item]:
            return build.display("set", item)
        case core.Display("list", items), "append", [item] if len(items) < LINE_LENGTH:
            return (
                build.display("list", *items, item) if items or width(item) < LINE_LENGTH else None
            )
        case core.Display("list", items), "extend", [core.Display("list", more)]:
            return build.display("list", *items, *more)
        case core.Display("set", items), "add", [item] if len(items) < LINE_LENGTH:
            return build.display("set", *items, item)
    return None


def absorb_filling(start: core.Assign, site: Site) -> bool:
    """A new array that is filled, or copied into, from end to end."""
    match start, site.at(1):
        case (
            core.Assign([core.Name() as made], core.Binary(core.Display("list", [_]), "*", size)),
            core.Assign(
                [core.Subscript(filled, core.Slice(None, stop))], core.Expr() as items
            ) as step,
        ) if effects.same(filled, made) and not has_comments(step):
            whole = _whole_contents(made, size, stop, items)
        case _:
            return False
    is_seen_early = site.around.is_guarded or len(site.census[made.variable].scopes) > 1
    if (
        whole is None
        or is_seen_early
        or effects.writes(size, whole)
        or effects.mentions(made.variable, whole)
    ):
        return False
    start.value = whole
    return site.replace(2, start)


def _whole_contents(
    made: core.Name, size: core.Expr, stop: core.Expr | None, items: core.Expr
) -> core.Expr | None:
    match items, size:
        case core.Binary(core.Display("list", [_]) as one, "*", count), _ if stop is None:
            is_whole = effects.same(count, build.call("len", made))
            return core.Binary(one, "*", size) if is_whole else None
        case _, core.Call(core.Global("len"), [source]) if stop and effects.same(stop, size):
            prefix = core.Subscript(source, core.Slice(None, size))
            is_whole = effects.same(items, source) or effects.same(items, prefix)
            return build.call("list", source) if is_whole else None
    return None
