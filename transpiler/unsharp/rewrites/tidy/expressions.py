"""Tidy the expressions of one statement, innermost first."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.rewrites.census import Census
from unsharp.rewrites.tidy import collections, conditions, dictionaries, folds, text, unused
from unsharp.rewrites.tidy.unpacking import unpack
from unsharp.tree import CHILD_FIELDS, Node, replace_children

_HEADERS = (core.Case, core.Handler)


def tidy_expressions(statement: core.Stmt, census: Census) -> None:
    def tidied(found: Node) -> Node:
        kind = type(found)
        if kind is core.Name or (isinstance(found, core.Stmt) and kind not in _HEADERS):
            return found
        if CHILD_FIELDS[kind]:
            replace_children(found, tidied)
        if isinstance(found, core.Lambda):
            replace_children(found.function.body[-1], tidied)
        elif isinstance(found, core.Case) and found.guard:
            found.guard = conditions.as_test(found.guard)
        rule = _RULES.get(kind)
        if rule is None or not isinstance(found, core.Expr):
            return found
        simpler = rule(found, census)
        simpler.type = simpler.type or found.type
        return simpler

    replace_children(statement, tidied)
    if isinstance(statement, core.If | core.While | core.Assert):
        statement.condition = conditions.as_test(statement.condition)
    elif isinstance(statement, core.For):
        statement.source = collections.only_iterated(statement.source)


def _constant(expr: core.Constant, _: Census) -> core.Expr:
    if type(expr.value) is not float or math.isfinite(expr.value):
        return expr
    if math.isnan(expr.value):
        return build.known("math.nan")
    return build.known("math.inf") if expr.value > 0 else core.Unary("-", build.known("math.inf"))


def _call(expr: core.Call, _: Census) -> core.Expr:
    simpler = folds.product(expr) or collections.simplify_call(expr)
    return text.simplify_call(expr) if simpler is expr else simpler


def _walrus(expr: core.Walrus, census: Census) -> core.Expr:
    return expr.value if unused.is_unread(expr.target, census) else expr


def _conditional(expr: core.Conditional, _: Census) -> core.Expr:
    test = expr.condition = conditions.as_test(expr.condition)
    if isinstance(test, core.Constant):
        return expr.when_true if test.value else expr.when_false
    if effects.same(expr.when_true, expr.when_false) and unused.is_idle(test, expr.when_true):
        return expr.when_true
    if (
        isinstance(test, core.Unary)
        and test.operator == "not"
        and type(expr.when_false) is not core.Conditional
    ):
        test, expr.when_true, expr.when_false = test.operand, expr.when_false, expr.when_true
        expr.condition = test
    if effects.is_trivial(test) and effects.same(test, expr.when_true):
        return conditions.join("or", test, expr.when_false)
    match expr.when_true, expr.when_false:
        case core.Constant(bool(first)), core.Constant(bool(second)) if first != second:
            return conditions.as_bool(test if first else build.negate(test))
        case answer, core.Constant(bool(otherwise)) if all(map(conditions.is_bool, (test, answer))):
            opening = build.negate(test) if otherwise else test
            return conditions.join("or" if otherwise else "and", opening, answer)
    if tested := dictionaries.lookup_tested_by(test):
        place, is_present = tested
        found, default = (expr.when_true, expr.when_false)[:: 1 if is_present else -1]
        if effects.same(found, place) and dictionaries.is_free(default):
            return dictionaries.get(place, default)
        return dictionaries.counted(place, found, default) or expr
    return expr


def _comprehension(expr: core.Comprehension, census: Census) -> core.Expr:
    collections.merge_inner_filter(expr, census)
    collections.take_items(expr, census)
    for index, clause in enumerate(expr.clauses):
        clause.conditions = [conditions.as_test(condition) for condition in clause.conditions]
        tests = core.Logical("and", clause.conditions)
        result = core.Return(expr.element)
        while unpack(clause, [tests, *expr.clauses[index + 1 :], result], census):
            clause.conditions, expr.element = tests.operands, result.value or expr.element
        for leaf in effects.leaves(clause.target):
            if isinstance(leaf, core.Name) and census[leaf.variable].mentions == 1:
                leaf.variable.name, leaf.variable.is_temporary = "_", True
    return collections.simplify_comprehension(expr)


def _lambda(expr: core.Lambda, _: Census) -> core.Expr:
    """`lambda x: abs(x)` is `abs`."""
    parameters = expr.function.parameters
    if any(parameter.default or parameter.kind != "plain" for parameter in parameters):
        return expr
    match build.lambda_result(expr):
        case core.Display("list" | "dict" as kind, []) if not parameters:
            return build.known(kind)
        case core.Call(core.Global() as function, arguments) if function.name != "super":
            passed = [a.variable if isinstance(a, core.Name) else None for a in arguments]
            if passed == [parameter.variable for parameter in parameters]:
                return core.Global(function.name, function.module)
    return expr


_RULES: dict[type, Callable[[Any, Census], core.Expr]] = {
    core.Constant: _constant,
    core.Walrus: _walrus,
    core.Conditional: _conditional,
    core.Comprehension: _comprehension,
    core.Lambda: _lambda,
    core.FString: lambda expr, _: text.simplify_f_string(expr),
    core.Call: _call,
    core.Binary: lambda expr, _: text.simplify_sum(expr),
    core.Logical: lambda expr, _: text.without_fallback(expr) or conditions.simplify_logical(expr),
    core.Subscript: lambda expr, _: collections.simplify_subscript(expr),
    core.Compare: lambda expr, _: conditions.simplify_comparison(expr),
    core.Unary: lambda expr, _: conditions.simplify_not(expr),
}
