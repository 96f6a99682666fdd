"""Lambdas and comprehensions that need statements become functions and loops."""

from __future__ import annotations

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.nodes import Effect
from unsharp.model.types import BOOL, element_type
from unsharp.rewrites import suites
from unsharp.rewrites.hints import generic_hint, hint_for
from unsharp.rewrites.hoisting import expressions, statements, walrus
from unsharp.tree import walk

Suite = list[core.Stmt]


def lift_lambda(expr: core.Lambda, out: Suite) -> core.Expr:
    function = expr.function
    function.body = statements.hoist(function.body)
    result = _as_one_expression(function)
    if result is None:
        out.append(with_hints(function))
        return core.Name(function.variable, type=expr.type)
    function.body, function.returns = [core.Return(result)], None
    for parameter in function.parameters:
        parameter.hint = None
    return expr


def with_hints(function: core.Function) -> core.Function:
    """A lambda from a template has no hints, and a `def` should."""
    if function.returns is None:
        found = list(walk(*function.body, stop_at=suites.CLOSURES))
        types = {n.variable: n.type for n in found if isinstance(n, core.Name) and n.type}
        for parameter in function.parameters:
            parameter.hint = parameter.hint or hint_for(types.get(parameter.variable))
        results = [n.value for n in found if isinstance(n, core.Return | core.Yield) and n.value]
        if suites.contains(core.Yield, *function.body):
            function.returns = generic_hint(
                "AsyncIterator" if function.is_async else "Iterator", None
            )
        else:
            function.returns = hint_for(results[0].type) if results else build.constant(None)
    return function


def _as_one_expression(function: core.Function) -> core.Expr | None:
    if function.is_async or function.decorators or has_comments(*function.body):
        return None
    match jumps.active(function.body):
        case [] | [core.Return(None)]:
            return build.constant(None)
        case [core.Return(core.Expr() as value)] | [core.Evaluate(value)]:
            result: core.Expr | None = value
        case [core.Assign([core.Name(held)]) as step, core.Return(core.Expr() as value)]:
            result = walrus.fold([step], value) if held.is_temporary else None
        case _:
            return None
    if result is None or suites.contains(core.Yield, result):
        return None
    own = {s.target.variable for s in function.body if isinstance(s, core.Declare)}
    own |= {parameter.variable for parameter in function.parameters}
    assigned = effects.Footprint(result).assigned_variables - own
    return result if all(v.is_temporary and not v.is_shared for v in assigned) else None


def call_later(steps: Suite, value: core.Expr, name: str, out: Suite) -> core.Expr:
    """The last resort: put the statements into a function, and call that in their place."""
    if not steps:
        return value
    body = [*steps, core.Return(value)]
    out += [core.Declare(core.Name(variable)) for variable in _assigned_in(body)]
    is_async = suites.contains(core.Await, *body)
    variable = core.Variable(name, is_temporary=True)
    returns = hint_for(value.type or BOOL)
    out.append(core.Function(variable, [], body, returns, is_async=is_async))
    call = core.Call(core.Name(variable), [], type=value.type)
    return core.Await(call) if is_async else call


def _assigned_in(body: Suite) -> list[core.Variable]:
    """Our own temporaries, which no `Declare` ties to the outer function."""
    targets = (t for n in walk(*body, stop_at=suites.CLOSURES) for t in effects.targets_of(n))
    variables = (target.variable for target in targets if isinstance(target, core.Name))
    return [variable for variable in dict.fromkeys(variables) if variable.is_temporary]


def lift_comprehension(expr: core.Comprehension, out: Suite) -> core.Expr:
    first = expr.clauses[0]
    first.source = expressions.lift(first.source, out)
    if _has_walrus(first.source):
        first.source = build.hold(first.source, build.name_for(first.source, "items"), out)
    inert: Suite = []
    parts: list[core.Expr] = []

    def lifted(part: core.Expr) -> core.Expr:
        steps, value = expressions.lift_in_place(part, inert)
        parts.append(core.Sequence(steps, value) if steps else value)
        return parts[-1]

    for clause in expr.clauses:
        if clause is not first:
            clause.source = lifted(clause.source)
        clause.conditions = [lifted(condition) for condition in clause.conditions]
    expr.element = lifted(expr.element)
    if _can_stay(expr, parts, inert):
        out += inert
        return expr
    return (
        _as_generator(expr, inert, out) if expr.kind == "generator" else _as_loop(expr, inert, out)
    )


def _has_walrus(expr: core.Expr) -> bool:
    return any(type(found) is core.Walrus for found in walk(expr))


def _can_stay(expr: core.Comprehension, parts: list[core.Expr], inert: Suite) -> bool:
    if any(isinstance(part, core.Sequence) for part in parts):
        return False
    if any(_has_walrus(clause.source) for clause in expr.clauses[1:]):
        return False
    targets = (leaf for clause in expr.clauses for leaf in effects.leaves(clause.target))
    variables = [target.variable for target in targets if isinstance(target, core.Name)]
    assigned = effects.Footprint(*parts).assigned
    return not any(v in assigned or effects.mentions(v, *inert) for v in variables)


def _loops(expr: core.Comprehension, inert: Suite, innermost: core.Stmt) -> Suite:
    body: Suite = [innermost]
    for clause in reversed(expr.clauses):
        if clause.conditions:
            body = [core.If(build.all_of(*clause.conditions), body)]
        body = [core.For(clause.source, clause.target, body, is_async=clause.is_async)]
    return [*inert, *statements.hoist(body)]


def _as_generator(expr: core.Comprehension, inert: Suite, out: Suite) -> core.Expr:
    first = expr.clauses[0]
    source = first.source
    first.source = items = build.temporary("items")
    body = _loops(expr, inert, core.Evaluate(core.Yield(expr.element)))
    is_async = any(clause.is_async for clause in expr.clauses) or suites.contains(core.Await, *body)
    item_type = element_type(source.type) if source.type else None
    source_hint = generic_hint("AsyncIterable" if first.is_async else "Iterable", item_type)
    function = core.Function(
        core.Variable("generate", is_temporary=True),
        [core.Parameter(items.variable, source_hint)],
        body,
        generic_hint("AsyncIterator" if is_async else "Iterator", expr.element.type),
        is_async=is_async,
    )
    out.append(function)
    effect = max(effects.Footprint(*body[: len(inert)], expr).effect, Effect.READS)
    return core.Call(core.Name(function.variable), [source], effect, type=expr.type)


def _as_loop(expr: core.Comprehension, inert: Suite, out: Suite) -> core.Expr:
    assert expr.kind != "generator"
    empty = build.call("set") if expr.kind == "set" else build.display(expr.kind)
    result = build.hold(empty, "results", out)
    result.type = expr.type
    steps: Suite = []
    element = expr.element
    if isinstance(element, core.Sequence):
        steps, element = element.statements, element.value
    if isinstance(element, core.Pair):
        place = core.Subscript(result, build.sequence(steps, element.key))
        store: core.Stmt = build.assign(place, element.value)
    else:
        name = "add" if expr.kind == "set" else "append"
        added = build.sequence(steps, element)
        store = core.Evaluate(build.method(result, name, added, effect=Effect.WRITES))
    out += _loops(expr, inert, store)
    return result
