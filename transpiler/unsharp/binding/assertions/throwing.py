"""Assertions that run some code, and expect an exception or none."""

from __future__ import annotations

from dataclasses import replace
from typing import TypeGuard

from unsharp.binding.assertions.expansion import Code, Expansion, Link, chain
from unsharp.binding.rules import relations
from unsharp.binding.statements import bodies
from unsharp.model import types
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk

_WRAPPERS = ("Invoking", "Awaiting", "Enumerating")


def _call_of(ex: Expansion, code: Code) -> Code | syntax.Block:
    """What a delegate, or `x.Invoking(y => y.Run())`, does when it is run."""
    match code:
        case syntax.Invocation(target=syntax.Name(name=name), arguments=given) if name in _WRAPPERS:
            links = [Link(name, [], given, code)]  # Imported from `FluentActions`.
        case _:
            links = chain(code)[1]
    if links and links[-1].name in _WRAPPERS and links[-1].values:
        action = links[-1].values[0]
        call: Code | syntax.Block
        if isinstance(action, syntax.Lambda) and action.parameters:
            templates = "Check.Result({0}, {1}) | Check.Inspect({0}, {1})"
            call = ex.first_valid(templates, links[-1].target, action)
        else:
            call = action.body if _is_plain_lambda(action) else ex.code("{0}()", action)
        if links[-1].name == "Enumerating" and isinstance(call, syntax.Expression):
            return ex.code("Enumerable.ToList({0})", call)
        return call
    if _is_plain_lambda(code):
        return code.body
    return code if _is_task(ex, code) else ex.code("{0}()", code)


def _is_plain_lambda(code: Code) -> TypeGuard[syntax.Lambda]:
    return isinstance(code, syntax.Lambda) and "async" not in code.modifiers


def _is_task(ex: Expansion, code: Code | syntax.Block) -> bool:
    if not isinstance(code, syntax.Expression):
        return False
    return types.is_named(ex.type_of(code), relations.TASK, "System.Threading.Tasks.ValueTask")


def _returns_value(body: syntax.Block) -> bool:
    inner = walk(body, stop_at=(syntax.Expression, syntax.LocalFunction))
    return any(isinstance(found, syntax.Return) and found.value for found in inner)


def action(ex: Expansion, code: Code) -> Code:
    """A lambda that gives nothing. It is async only if it may wait where the assertion stands."""
    can_wait = bool(ex.ctx.method and ex.ctx.method.is_async)
    if isinstance(code, syntax.Lambda) and "async" in code.modifiers:
        if can_wait:
            return ex.converted(code, _task_function(ex))
        code = ex.converted(code, _task_function(ex))
    body = _call_of(ex, code)
    if isinstance(body, syntax.Block):
        if not _returns_value(body):
            return syntax.Lambda(ex.span, [], None, [], body)
        assert isinstance(code, syntax.Lambda)
        body = ex.code("Check.Result({0})", replace(code, parameters=[]))
    if _is_task(ex, body):
        if can_wait:
            return ex.converted(ex.code("async () => await {0}", body), _task_function(ex))
        body = ex.code("{0}.GetAwaiter().GetResult()", body)
    if not bodies.can_stand_alone(body):
        body = ex.code("Check.Evaluate({0})", body)
    return ex.converted(ex.code("() => {0}", body), ex.ctx.library_type("System.Action"))


def _task_function(ex: Expansion) -> types.Type:
    return ex.ctx.library_type("System.Func", ex.ctx.library_type(relations.TASK))


def thrown(ex: Expansion, code: Code, type_: Code | None, is_exact: bool) -> Code:
    """The exception that the code must throw. `type_` is a `typeof`, or any other `Type`."""
    if isinstance(type_, syntax.TypeOf):
        method = "ThrowsExactly" if is_exact else "Throws"
        return ex.code(f"Check.{method}<{{0}}>({{1}})", type_.type, action(ex, code))
    error = ex.code("Check.Throws<Exception>({0})", action(ex, code))
    if type_:
        error = ex.share(error, "error")
        template = "{0}.GetType() == {1}" if is_exact else "{1}.IsInstanceOfType({0})"
        ex.require(ex.code(template, error, type_))
    return error


def run(ex: Expansion, code: Code) -> None:
    """Any exception fails the test."""
    ex.add(ex.code("Check.Run({0})", action(ex, code)))


def caught(ex: Expansion, code: Code) -> Code:
    """The exception that the code throws, or null."""
    return ex.code("Check.Caught({0})", action(ex, code))
