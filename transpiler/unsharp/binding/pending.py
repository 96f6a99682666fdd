"""Expressions whose meaning waits for the type that they are converted to.

None of them stays in the bound tree.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from unsharp.binding.compilation import Namespace
from unsharp.binding.findings import Findings
from unsharp.binding.rules.lookup import Found
from unsharp.model import bound
from unsharp.model.symbols import Method
from unsharp.model.types import SpecialType, Type
from unsharp.tree import node

TYPELESS = SpecialType("an expression without a type")
# Arguments as they are written, before overload resolution.
Given = list[bound.UnboundArgument]


class Pending(bound.Expr):
    """`type` is the natural type, or `TYPELESS`."""

    __slots__ = ()


@node
class Qualifier(Pending):
    """A namespace or a type, which only a dot can follow."""

    meaning: Namespace | Type


@node
class PendingValue(Pending):
    """`default`, `new()`, `throw` or `out var x`, which convert to any type."""

    finish: Callable[[Type], bound.Expr]


@node
class PendingChoice(Pending):
    """A conditional or a switch expression. `finish` takes the converted `values`."""

    values: list[bound.Expr]
    finish: Callable[[list[bound.Expr], Type], bound.Expr]


@node
class PendingTuple(Pending):
    items: list[bound.Expr]
    names: tuple[str | None, ...]


@node
class PendingCollection(Pending):
    """The `item` of a `Spread` among the items is not converted yet."""

    items: list[bound.Expr]


@node
class PendingGroup(Pending):
    """The methods of one name. `receiver` is a value, a `Qualifier`, or None for a simple name."""

    receiver: bound.Expr | None
    name: str
    candidates: list[Found]
    type_arguments: tuple[Type, ...]
    # The extension methods of that name, from the nearest scope outward.
    extensions: Callable[[], Iterable[list[Found]]]
    has_this: bool


class Trial(NamedTuple):
    """The body of a lambda, bound for one list of parameter types."""

    method: Method
    findings: Findings
    body: bound.Block | bound.Expr
    returns: list[bound.Return]
    # What it returns by its own account, as a task if it is async.
    result: Type | None

    @property
    def values(self) -> list[bound.Expr]:
        if isinstance(self.body, bound.Expr):
            return [self.body]
        return [statement.value for statement in self.returns if statement.value]


@node
class PendingLambda(Pending):
    """`ref_kinds` has one item for each parameter, and is None for `delegate { }`."""

    ref_kinds: tuple[str, ...] | None
    written_types: tuple[Type, ...] | None
    written_result: Type | None
    is_async: bool
    # Whether it can stand for a delegate that returns nothing, given a body that is an expression.
    is_statement: bool
    attempt: Callable[[tuple[Type, ...]], Trial]
