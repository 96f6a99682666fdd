"""A loop that only fills a new collection, or adds up integers, is a comprehension."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.model.types import (
    KEYWORDS,
    OBJECT,
    ArrayType,
    NamedType,
    Type,
    element_type,
    is_integer,
    user_definition,
)
from unsharp.rewrites.tidy.collections import simplify_comprehension
from unsharp.rewrites.tidy.expressions import tidy_expressions
from unsharp.rewrites.tidy.loops import as_clause
from unsharp.rewrites.tidy.site import Site
from unsharp.tree import walk

_READABLE = 32  # Nodes in the loop.


def comprehension(start: core.Assign, site: Site) -> bool:
    match start, site.at(1):
        case core.Assign([core.Name() as result], core.Expr() as empty), core.For() as loop:
            is_seen_early = site.can_be_watched(result.variable)
        case _:
            return False
    if is_seen_early or effects.mentions(result.variable, loop) != 1:
        return False
    parts = as_clause(loop, site) if effects.size(loop) <= _READABLE else None
    value = parts and _gathered(result, empty, *parts)
    if value is None:
        return False
    value.type = empty.type
    site.census[result.variable].mentions -= 1
    start.value, start.hint = value, None if _is_inferred(value, empty.type) else start.hint
    tidy_expressions(start, site.census)
    return site.replace(2, start)


def _gathered(
    result: core.Name, empty: core.Expr, clause: core.Clause, step: core.Stmt
) -> core.Expr | None:
    match empty, step:
        case core.Display("list", []), core.Evaluate(
            core.Call(core.Attribute(owner, "append"), [item])
        ):
            gathered = core.Comprehension("list", [clause], item)
        case core.Call(core.Global("set"), []), core.Evaluate(
            core.Call(core.Attribute(owner, "add"), [item])
        ):
            gathered = core.Comprehension("set", [clause], item)
        case core.Display("dict", []), core.Assign(
            [core.Subscript(owner, key)], core.Expr() as item
        ):
            gathered = core.Comprehension("dict", [clause], core.Pair(key, item))
        case core.Constant(""), core.AugmentedAssign(owner, "+", item):
            pieces = simplify_comprehension(core.Comprehension("generator", [clause], item), True)
            return build.method(empty, "join", pieces) if effects.same(owner, result) else None
        case core.Constant(0), core.AugmentedAssign(owner, "+", item) if _is_whole(empty, item):
            terms = simplify_comprehension(
                core.Comprehension("generator", [clause], item), is_consumed=True
            )
            return build.call("sum", terms) if effects.same(owner, result) else None
        case _:
            return None
    return simplify_comprehension(gathered) if effects.same(owner, result) else None


def _is_whole(zero: core.Expr, term: core.Expr) -> bool:
    """Python's `sum` rounds floats in its own way."""
    is_whole_term = build.is_constant(term, 1) or (term.type is not None and is_integer(term.type))
    return build.is_constant(zero, 0) and is_whole_term


def _is_inferred(value: core.Expr, declared: Type | None) -> bool:
    """Whether a type checker finds the declared type without a hint."""
    if not isinstance(value, core.Comprehension):
        return True
    item = value.element.value if isinstance(value.element, core.Pair) else value.element
    if any(build.is_constant(part, None) for part in walk(item) if isinstance(part, core.Expr)):
        return False
    type_ = item.type
    if type_ and user_definition(type_) and isinstance(item, core.Call) and declared:
        return type_ == element_type(declared) and not getattr(type_, "arguments", ())
    while isinstance(type_, ArrayType):
        type_ = type_.element
    return isinstance(type_, NamedType) and type_.definition in KEYWORDS and type_ != OBJECT


def fill(start: core.Assign, site: Site) -> bool:
    """`a = [0] * n; for i in range(n): a[i] = f(i)` is `a = [f(i) for i in range(n)]`."""
    match start, site.at(1):
        case (
            core.Assign(
                [core.Name() as result],
                core.Binary(core.Display("list", [core.Constant()]), "*", length),
            ),
            core.For(core.Call(core.Global("range"), [count]) as indexes) as loop,
        ) if effects.is_cheap(length) and not site.can_be_watched(result.variable):
            is_measured = effects.same(count, build.call("len", result))
        case _:
            return False
    if not (is_measured or effects.same(count, length)) or effects.size(loop) > _READABLE:
        return False
    match as_clause(loop, site):
        case core.Clause(conditions=[]) as clause, core.Assign(
            [core.Subscript(owner, index)], core.Expr() as item
        ):
            is_filled = effects.same(owner, result) and effects.same(index, loop.target)
        case _:
            return False
    if not is_filled or effects.mentions(result.variable, item):
        return False
    site.census.forget(start, loop)
    indexes.arguments = [length]
    if isinstance(item, core.Constant | core.Global):
        start.value = core.Binary(build.display("list", item), "*", length)
    else:
        start.value = core.Comprehension("list", [clause], item)
        start.hint = None if _is_inferred(start.value, result.type) else start.hint
    site.census.include(start)
    tidy_expressions(start, site.census)
    return site.replace(2, start)


def wrap_at_once(start: core.Assign, site: Site) -> bool:
    """`x = sum(a); x = int32(x)` is `x = int32(sum(a))`."""
    match start, site.at(1):
        case core.Assign([core.Name() as total], core.Expr() as value), core.Assign(
            [again], core.Call(core.Global("int32" | "int64"), [wrapped]) as wrap
        ) if effects.same(again, total) and effects.same(wrapped, total):
            site.census.forget(site.suite[site.index + 1])
            wrap.arguments, start.value = [value], wrap
            return site.replace(2, start)
    return False
