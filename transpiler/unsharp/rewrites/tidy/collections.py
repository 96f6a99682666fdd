"""No comprehension that only copies, and no collection that is only built to be read once."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.model.types import user_definition

_COPYING = {"list", "tuple", "set", "sorted"}
_SEARCHING = {"any", "all", "sum", "min", "max"}
# In a library template, where a call has no C# type.
_GIVING_BYTES = {"digest", "encode", "getvalue", "read_bytes"}


def simplify_comprehension(expr: core.Comprehension, is_consumed: bool = False) -> core.Expr:
    """`is_consumed` says that any iterable would do."""
    for clause in expr.clauses:
        drop_unused_half(clause)
        match clause.source:
            case core.Call(
                core.Global("list"), [core.Call(core.Attribute(_, "finditer")) as found]
            ):
                clause.source = found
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
