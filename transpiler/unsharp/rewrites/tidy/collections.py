"""No comprehension that only copies, and no collection that is only built to be read once."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.templates.inlining import substitute
from unsharp.model.types import CHAR, STRING, ArrayType, is_named, user_definition
from unsharp.rewrites import suites
from unsharp.rewrites.census import Census
from unsharp.rewrites.fstrings import is_made_text
from unsharp.tree import Node, clone, replace_children, walk

_COPYING = {"list", "tuple", "set", "sorted"}
_SEARCHING = {"any", "all", "sum", "min", "max"}
# In a library template, where a call has no C# type.
_GIVING_BYTES = {"digest", "encode", "getvalue", "read_bytes"}


def simplify_comprehension(expr: core.Comprehension, is_consumed: bool = False) -> core.Expr:
    """`is_consumed` says that any iterable would do."""
    for clause in expr.clauses:
        drop_unused_half(clause)
        clause.source = only_iterated(clause.source)
    clause, element = expr.clauses[0], expr.element
    if len(expr.clauses) > 1 or clause.conditions or clause.is_async:
        return expr
    if isinstance(element, core.Pair):
        if effects.same(element.key, clause.target) and isinstance(element.value, core.Constant):
            return build.call("dict.fromkeys", clause.source, element.value)
        element = build.display("tuple", element.key, element.value)
    if not effects.same(element, clause.target):
        return expr
    if expr.kind == "generator":
        return clause.source if is_consumed else expr
    return simplify_call(build.call(expr.kind, clause.source))


def only_iterated(source: core.Expr) -> core.Expr:
    """A loop needs no list of what cannot change, such as `list(text)` or `list(range(n))`."""
    match source:
        case core.Call(core.Global("list"), [core.Call(core.Attribute(_, "finditer")) as found]):
            return found
        case core.Call(core.Global("enumerate" | "reversed"), [first, *_]):
            source.arguments[0] = _uncopied(first)
    return _uncopied(source)


def _uncopied(items: core.Expr) -> core.Expr:
    match items:
        case core.Call(core.Global("list"), [inner]):
            is_fixed = inner.type == STRING or build.is_call(inner, "range") or is_made_text(inner)
            return inner if is_fixed else items
    return items


def _unlisted(items: core.Expr) -> core.Expr:
    """For one look at its length or at an item."""
    match items:
        case core.Call(core.Global("list"), [core.Attribute(core.Global("sys"), "argv") as given]):
            return given
    return _uncopied(items)


def simplify_subscript(expr: core.Subscript) -> core.Expr:
    match expr.index:
        case core.Slice(start, stop, None) as part:
            match expr.value:  # A slice is a copy already.
                case core.Call(core.Global("list"), [items]) if _is_indexable(items):
                    if items.type != STRING and not effects.writes(part):
                        expr.value = items
            if build.is_constant(start, 0):
                part.start = None
            if effects.is_trivial(expr.value) and effects.same(stop, build.call("len", expr.value)):
                part.stop = None
        case core.Slice():
            pass
        case _ if expr.type in (CHAR, STRING):
            expr.value = _unlisted(expr.value)
    return expr


def merge_inner_filter(expr: core.Comprehension, census: Census) -> None:
    """`f(x) for x in (y for y in ys if test)` is `f(x) for x in ys if test`."""
    match expr.clauses[0]:
        case core.Clause(
            core.Comprehension(
                "generator", [core.Clause(source, core.Name(item), tests, False)], core.Name(kept)
            ),
            core.Name() as target,
            is_async=False,
        ) as clause if item is kept and not suites.contains((core.Walrus, core.Lambda), *tests):
            if target.variable.is_temporary and not item.is_temporary:
                target.variable.name = item.name
            census.forget(*tests)
            tests = [substitute(test, {item: target}) for test in tests]
            census.include(*tests)
            both = [*tests, *clause.conditions]
            clause.source, clause.conditions = source, [build.all_of(*both)] if both else []


def take_items(expr: core.Comprehension, census: Census) -> None:
    """`f(rows[i]) for i in range(len(rows))` is `f(row) for row in rows`."""
    match expr.clauses:
        case [
            core.Clause(
                core.Call(core.Global("range"), [core.Call(core.Global("len"), [items])]),
                core.Name() as index,
            ) as clause
        ] if expr.kind != "generator" and effects.is_trivial(items) and _is_indexable(items):
            parts = [*clause.conditions, expr.element]
        case _:
            return
    found = (part for part in walk(*parts) if isinstance(part, core.Subscript))
    reads = [part for part in found if effects.same(part, core.Subscript(items, index))]
    if not reads or effects.mentions(index.variable, *parts) > len(reads):
        return
    if effects.writes(*parts) or suites.contains(core.Lambda, *parts):
        return
    item = build.temporary(build.name_for(reads[0]) if items.type != STRING else "char")
    item.type = reads[0].type

    def put_item(part: Node) -> Node:
        return clone(item) if part in reads else replace_children(part, put_item)

    replace_children(expr, put_item)
    clause.source, clause.target = items, item
    census[item.variable].mentions = len(reads) + 1


def _is_indexable(items: core.Expr) -> bool:
    type_ = items.type
    is_list = type_ is not None and is_named(type_, "System.Collections.Generic.List")
    return is_list or type_ == STRING or isinstance(type_, ArrayType)


def drop_unused_half(loop: core.For | core.Clause) -> None:
    """`for _, value in d.items()` is `for value in d.values()`."""
    match loop.source, loop.target:
        case core.Call(core.Attribute(table, "items") as method, []), core.Display(_, [key, value]):
            if _is_blank(key):
                method.name, loop.target = "values", value
            elif _is_blank(value):
                loop.source, loop.target = table, key
        case core.Call(core.Attribute(table, "keys"), []), _ if _is_dictionary(table):
            loop.source = table


def _is_blank(target: core.Expr) -> bool:
    return (
        isinstance(target, core.Name)
        and target.variable.is_temporary
        and target.variable.name == "_"
    )


def _is_dictionary(table: core.Expr) -> bool:
    return table.type is not None and not user_definition(table.type)


def simplify_call(call: core.Call) -> core.Expr:
    match call:
        case core.Call(core.Attribute(core.Global("dict"), "fromkeys"), [keys, *_]):
            call.arguments[0] = only_iterated(keys)
    if not isinstance(call.function, core.Global) or call.function.module != "builtins":
        return call
    name = call.function.name
    match name, call.arguments:
        case "range", [core.Constant(0), stop]:
            call.arguments = [stop]
        case "dict", [core.Call(core.Attribute(table, "items"), [])] if build.is_call(
            table, "Counter"
        ):
            call.arguments = [table]
        case "isinstance", [value, core.Global("Callable")]:
            return build.call("callable", value, effect=call.effect)
        case "len", [items]:
            call.arguments = [_unlisted(items)]
        case "map", [core.Global("str"), core.Comprehension("generator") as inner]:
            inner.element = build.call("str", inner.element)
            return inner
        case "map", [_, items]:
            call.arguments[1] = only_iterated(items)
        case "list" | "dict", []:
            return build.display("list" if name == "list" else "dict")
        case "list" | "set", [core.Comprehension("generator" | "list") as inner]:
            inner.kind = "list" if name == "list" else "set"
            return simplify_comprehension(inner)
        case "dict", [
            core.Comprehension("generator" | "list", loops, core.Display(_, [key, value]))
        ]:
            return simplify_comprehension(core.Comprehension("dict", loops, core.Pair(key, value)))
        case "dict", [core.Display("dict") as inner]:
            return inner
        case "list", [core.Call(core.Global("sorted" | "list")) as inner]:
            return inner
        case "bytes", [
            core.Call(core.Global("list"), [core.Call(core.Attribute(_, method), _) as data])
        ] if method in _GIVING_BYTES and data.type is None:
            return data
        case "list" | "set" | "tuple", [core.Display("list" | "tuple", [_, *_] as items)]:
            return core.Display(
                "list" if name == "list" else "set" if name == "set" else "tuple", items
            )
        case _, [core.Call(core.Global("list" | "tuple"), [inner]), *_] if name in _COPYING:
            if not any(effects.writes(argument) for argument in call.arguments[1:]):
                call.arguments[0] = inner
        case _, [core.Comprehension("generator") as inner, *_] if name in _COPYING | _SEARCHING:
            call.arguments[0] = simplify_comprehension(inner, is_consumed=True)
    return call
