"""A counter that is kept by hand beside a loop, as `enumerate`, `range` or `count`."""

from __future__ import annotations

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.model.types import STRING, ArrayType, Type, is_integer, is_named, user_definition
from unsharp.rewrites import suites
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import Node, clone, walk

_HARMLESS = ("len", "abs", "ord", "chr", "int32", "int64", "checked_index", "div", "rem")
_OPAQUE = (core.Delete, core.Yield, core.Await, core.With, core.For, core.Clause, core.Starred)
_REACH = 4  # Statements that may stand between a counter's start and its loop.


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
    at = next((i for i, step in enumerate(loop.body) if _is_step(step, variable)), None)
    if at is None or (at and skips):
        return False
    before, after = loop.body[:at], loop.body[at + 1 :]
    if effects.mentions(variable, *after):
        if effects.mentions(variable, *before):
            return False
        first += 1
    body = [*before, *after]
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


def count_in_for(start: core.Assign, site: Site) -> bool:
    """`i = 0; while i < n: ...; i += 1` is `for i in range(n)`.

    A step that may wrap has a guard around it, and so does not match.
    """
    match start:
        case core.Assign([core.Name() as counter], core.Expr() as first):
            variable = counter.variable
        case _:
            return False
    if site.census[variable].stores != 2 or not _is_whole(first.type):
        return False
    ahead = site.suite[site.index + 1 : site.index + 2 + _REACH * isinstance(first, core.Constant)]
    loop = next((later for later in ahead if effects.mentions(variable, later)), None)
    if not isinstance(loop, core.While) or loop.otherwise or len(jumps.active(loop.body)) < 2:
        return False
    match loop.body[-1]:
        case core.AugmentedAssign(core.Name(stepped), "+" | "-" as sign, core.Constant(int(size))):
            stride = size if sign == "+" else -size
        case _:
            return False
    if stepped is not variable or not stride or has_comments(loop.body[-1]):
        return False
    skips = any(isinstance(s, core.Continue) for s in jumps.nested(loop.body, into_loops=False))
    if skips or not site.census.is_confined(variable, counter, loop):
        return False
    numbers = _numbers(loop, variable, first, stride)
    if numbers is None:
        return False
    site.census.forget(start, loop)
    counted = core.For(numbers, counter, loop.body[:-1], span=loop.span, trivia=loop.trivia)
    site.census.include(counted)
    position = site.suite.index(loop, site.index)
    site.suite[position] = counted
    return site.replace(2, counted) if position == site.index + 1 else site.replace(1)


def _numbers(
    loop: core.While, counter: core.Variable, first: core.Expr, stride: int
) -> core.Expr | None:
    steps = [] if stride == 1 else [build.constant(stride)]
    if build.is_constant(loop.condition, True):
        results = (s.value for s in jumps.nested(loop.body) if isinstance(s, core.Return))
        if any(results) and not jumps.breaks(loop.body):
            return None  # A type checker would miss a `return` after the loop.
        start = [] if build.is_constant(first, 0) and not steps else [first]
        return build.call("itertools.count", *start, *steps)
    match loop.condition:
        case core.Compare([core.Name(tested), limit], [operator]):
            pass
        case core.Compare([core.Binary(core.Name(tested), "+", ahead), whole], [operator]):
            limit = core.Binary(whole, "-", ahead)
        case _:
            return None
    if tested is not counter or operator not in (("<", "<=") if stride > 0 else (">", ">=")):
        return None
    if not _is_steady(limit, loop.body):
        return None
    stop = build.offset(limit, ("=" in operator) * (1 if stride > 0 else -1))
    start = [] if build.is_constant(first, 0) and not steps else [first]
    return build.call("range", *start, stop, *steps)


def _is_steady(limit: core.Expr, body: list[core.Stmt]) -> bool:
    """Whether it is an integer that no turn of the loop changes."""
    match limit:
        case core.Constant(value):
            return type(value) is int
        case core.Binary(left, "+" | "-" | "*" | "//", right, core.Effect.NONE):
            return _is_steady(left, body) and _is_steady(right, body)
        case core.Call(core.Global("len"), [core.Name(variable, type=type_)]):
            is_known = type_ == STRING or isinstance(type_, ArrayType)
            if type_ and is_named(type_, "System.Collections.Generic.List"):
                is_known = not any(map(_may_resize, walk(*body)))
        case core.Name(variable, type=type_):
            is_known = _is_whole(type_)
        case _:
            return False
    return is_known and not variable.is_shared and variable not in effects.Footprint(*body).assigned


def _is_whole(type_: Type | None) -> bool:
    return type_ is not None and (
        is_integer(type_) or is_named(type_, "System.Numerics.BigInteger")
    )


def _may_resize(found: Node) -> bool:
    """Whether it could change the length of some list."""
    match found:
        case core.AugmentedAssign(target):
            return not effects.is_immutable(target)
        case core.Subscript(core.Expr(type=type_), index):
            return isinstance(index, core.Slice) or bool(type_ and user_definition(type_))
        case core.Formatted(value):
            return not effects.is_immutable(value)
        case core.Call(function):
            return not (isinstance(function, core.Global) and function.name in _HARMLESS)
    is_user_code = getattr(found, "effect", None) is core.Effect.WRITES
    return is_user_code or isinstance(found, _OPAQUE)
