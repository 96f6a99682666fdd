"""Where in the source the binder stands, and the way in to its rules."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import Enum, auto
from itertools import count
from typing import Any, NamedTuple, TypeVar

from unsharp.assembly import NO_PROJECT, Assembly
from unsharp.binding.compilation import Compilation
from unsharp.binding.findings import Findings
from unsharp.binding.scopes import LocalScope, Scope
from unsharp.diagnostics import Code
from unsharp.model import bound
from unsharp.model.symbols import Label, Member, Method, MethodKind, TypeDefinition
from unsharp.model.types import UNKNOWN, Type
from unsharp.source import Span
from unsharp.syntax import nodes as syntax

Rule = TypeVar("Rule", bound=Callable[..., Any])
Result = TypeVar("Result")


class Rules(dict[type, Callable[["Context", Any], Result]]):
    """A rule for each class of syntax node. Decorating a function enters it."""

    def __call__(self, *kinds: type) -> Callable[[Rule], Rule]:
        def enter(rule: Rule) -> Rule:
            self.update(dict.fromkeys(kinds, rule))
            return rule

        return enter


expression_rule = Rules[bound.Expr]()
statement_rule = Rules[list[bound.Stmt]]()


class Function:
    """The body that is being bound."""

    def __init__(self, method: Method, outer: Function | None, infers_result: bool = False) -> None:
        self.method = method
        # In a lambda, what is returned is converted only when the delegate type is settled.
        self.infers_result = infers_result
        self.is_lambda = method.kind is MethodKind.LAMBDA
        # Counts how often lambdas inside the outermost one are bound again.
        self.retries: Iterator[int] = outer.retries if outer and outer.is_lambda else count()
        self.returns: list[bound.Return] = []
        # Of the whole member, whatever their scope.
        self.local_names: set[str] = outer.local_names if outer else set()
        self.is_in_loop = False  # A lambda that stands in a loop.


class Region(Enum):
    LOOP = auto()
    SWITCH = auto()
    TRY_WITH_CATCH = auto()
    CATCH = auto()
    FINALLY = auto()
    LOCK = auto()


class SwitchTargets(NamedTuple):
    """Where `goto case` and `goto default` can go."""

    type: Type
    # By the type and the value of the constant; `default` has the key None.
    labels: dict[tuple[Type, object] | None, Label]


class Context(NamedTuple):
    compilation: Compilation
    findings: Findings
    scope: Scope
    owner: TypeDefinition | None = None
    member: Member | None = None
    function: Function | None = None
    has_this: bool = False
    is_checked: bool | None = None
    # The statements around this place in its function, outermost first.
    regions: tuple[Region, ...] = ()
    switch: SwitchTargets | None = None
    # Whether a value of unknown type may be taken for a library type.
    may_guess: bool = True
    # What `?.` has found not to be null.
    receiver: bound.Expr | None = None
    assembly: Assembly = NO_PROJECT

    @property
    def loose(self) -> TypeDefinition | None:
        return self.compilation.program.loose.get(self.assembly)

    @property
    def method(self) -> Method | None:
        return self.function.method if self.function else None

    @property
    def locals(self) -> LocalScope:
        assert isinstance(self.scope, LocalScope)
        return self.scope

    def nested(self) -> Context:
        return self._replace(scope=LocalScope(self.scope))

    def within(self, region: Region) -> Context:
        return self._replace(regions=(*self.regions, region))

    def resolve(self, node: syntax.Expression) -> bound.Expr:
        """What an expression means. It may be a type or a namespace, or still lack a type."""
        return expression_rule[type(node)](self, node)

    def report(self, code: Code, span: Span, /, **details: object) -> None:
        self.findings.found.append((code, span, details))

    def error(self, code: Code, span: Span, /, **details: object) -> bound.BadExpr:
        self.report(code, span, **details)
        return bound.BadExpr(span=span, type=UNKNOWN)

    def suspect(self, code: Code, span: Span, /, name: str, **details: object) -> None:
        """An error, unless `name` may be declared in a file that is not part of the input."""
        self.findings.suspected.append((code, span, {"name": name, **details}))

    def library_type(self, full_name: str, *arguments: Type) -> Type:
        return self.compilation.library.type(full_name, *arguments)
