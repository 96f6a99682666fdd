"""Short constructors for the methods that Python needs and C# does not write."""

from __future__ import annotations

from collections.abc import Sequence

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.tree import clone, walk


def new_self(name: str = "self") -> core.Name:
    return core.Name(core.Variable(name))


def parameter(name: str, hint: core.Expr | str) -> core.Parameter:
    return core.Parameter(core.Variable(name), build.known(hint) if isinstance(hint, str) else hint)


def function(
    name: str,
    parameters: Sequence[core.Name | core.Parameter],
    body: list[core.Stmt],
    returns: core.Expr | str | None = None,
    decorator: str = "",
) -> core.Function:
    """`returns` is a hint or a known name. None is the hint `None`."""
    declared = [core.Parameter(p.variable) if isinstance(p, core.Name) else p for p in parameters]
    hint = build.known(returns) if isinstance(returns, str) else returns or build.constant(None)
    decorators = [build.known(decorator)] if decorator else []
    return core.Function(core.Variable(name), declared, body, hint, decorators)


def returning(
    name: str,
    parameters: Sequence[core.Name | core.Parameter],
    result: core.Expr,
    returns: core.Expr | str,
) -> core.Function:
    return function(name, parameters, [core.Return(result)], returns)


def passed_on(parameters: Sequence[core.Parameter]) -> list[core.Expr]:
    """The arguments that hand these parameters to a function with the same ones."""
    arguments: list[core.Expr] = []
    for found in parameters:
        value = core.Name(found.variable)
        if found.kind == "keyword":
            arguments.append(core.Keyword(found.variable, value))
        else:
            arguments.append(core.Starred(value) if found.kind == "star" else value)
    return arguments


def same_parameters(parameters: Sequence[core.Parameter]) -> list[core.Parameter]:
    """Like these, for another function."""
    copies = [clone(found) for found in parameters]
    for found in copies:
        found.variable = core.Variable(found.variable.name)
    return copies


def always_return(function_: core.Function, value: core.Expr) -> None:
    """Make a function that returned nothing return this value."""
    for found in walk(*function_.body, stop_at=(core.Function, core.Lambda)):
        if isinstance(found, core.Return) and found.value is None:
            found.value = clone(value)
    if not (function_.body and isinstance(function_.body[-1], core.Return | core.Raise)):
        function_.body.append(core.Return(clone(value)))
