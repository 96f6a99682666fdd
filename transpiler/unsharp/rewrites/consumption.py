"""Which lambdas and generators are finished with before the expression around them is."""

from __future__ import annotations

from collections.abc import Iterator

from unsharp.core import nodes as core
from unsharp.model.types import user_definition

_EAGER_FUNCTIONS = frozenset(
    [
        "all",
        "any",
        "dict",
        "frozenset",
        "len",
        "list",
        "max",
        "min",
        "next",
        "print",
        "set",
        "sorted",
        "sum",
        "tuple",
        "Counter",
        "deque",
        "reduce",
    ]
)
_EAGER_METHODS = frozenset({"extend", "join", "sort", "update"})
# These keep their arguments just as long as their own result is kept.
_LAZY_FUNCTIONS = frozenset(
    [
        "chain",
        "cmp_to_key",
        "dropwhile",
        "enumerate",
        "filter",
        "islice",
        "map",
        "reversed",
        "takewhile",
        "zip",
    ]
)


def consumed_at_once(user: core.Call | core.Comprehension | core.For) -> Iterator[core.Expr]:
    if isinstance(user, core.For):
        yield from _closures(user.source)
    elif isinstance(user, core.Comprehension):
        if user.kind != "generator":
            for clause in user.clauses:
                yield from _closures(clause.source)
    elif _is_eager(user.function):
        for argument in user.arguments:
            yield from _closures(argument)


def _is_eager(function: core.Expr) -> bool:
    if isinstance(function, core.Attribute):
        return function.name in _EAGER_METHODS and not _is_user_made(function.value)
    return isinstance(function, core.Global) and function.name in _EAGER_FUNCTIONS


def _is_user_made(receiver: core.Expr) -> bool:
    return receiver.type is not None and user_definition(receiver.type) is not None


def _closures(expr: core.Expr) -> Iterator[core.Expr]:
    match expr:
        case core.Lambda() | core.Name():
            yield expr
        case core.Comprehension("generator", clauses):
            yield expr
            for clause in clauses:
                yield from _closures(clause.source)
        case core.Keyword(_, value) | core.Starred(value) | core.Sequence(_, value):
            yield from _closures(value)
        case core.Call(core.Global(name), arguments) if name in _LAZY_FUNCTIONS:
            for argument in arguments:
                yield from _closures(argument)
