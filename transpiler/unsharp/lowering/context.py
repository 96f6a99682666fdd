"""The state of one lowering, and the way in to its rules. It holds no rule itself."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import Enum
from typing import Any, TypeVar, cast

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.comments import annotate
from unsharp.core.spelling import identifier, snake_case
from unsharp.diagnostics import Report
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound, symbols
from unsharp.model.program import Program
from unsharp.model.types import Type
from unsharp.options import Options

T = TypeVar("T")
Rule = TypeVar("Rule", bound=Callable[..., Any])


class Rules(dict[type, Callable[..., Any]]):
    """A rule for each class of bound node. Decorating a function enters it."""

    def __call__(self, *kinds: type) -> Callable[[Rule], Rule]:
        def enter(rule: Rule) -> Rule:
            for kind in kinds:
                assert kind not in self, f"two rules for {kind.__name__}"
                self[kind] = rule
            return rule

        return enter


# (ctx, expression) -> core expression
value_rule = Rules()
# Optional, for when only truth counts: (ctx, expression) -> core expression
condition_rule = Rules()
# Optional, for when the value is dropped: (ctx, expression) -> core statements
effect_rule = Rules()
# (ctx, statement) -> core statements
statement_rule = Rules()


class Assumption(Enum):
    """What --relaxed takes for granted, in the words of its note."""

    NO_OVERFLOW = "int and long arithmetic does not overflow"
    NO_PROVOKED_EXCEPTION = "no bad index, argument, cast or null is meant to throw"
    TEXT_NOT_NULL = "joined and printed strings are not null"
    DECIMAL_FITS = "decimals fit 28 digits"
    NO_SURROGATES = "indexed strings have no surrogate pairs"
    ARRAY_STORE_FITS = "stores into covariant arrays succeed"
    FLOAT_IN_DOMAIN = "floating-point operations stay in their domain"


class Frame:
    """The function, or the initializer, that is being lowered."""

    def __init__(
        self,
        owner: symbols.TypeDefinition | None,
        method: symbols.Method | None,
        this: core.Expr | None,
        outer: Frame | None,
    ) -> None:
        self.owner = owner
        self.method = method
        self.this = this
        self.outer = outer


class Context:
    def __init__(self, program: Program, options: Options, report: Report) -> None:
        self.program = program
        program.is_exact = options.exact
        self.options = options
        self.report = report
        self.frame = Frame(None, None, None, None)
        self.assumed: set[Assumption] = set()
        # What each `Placeholder` stands for. It is cloned at every use.
        self.subjects: dict[object, core.Expr] = {}
        # The TODO comments that the current statement will carry.
        self.todos: list[str] = []
        self._variables: dict[symbols.Symbol, core.Variable] = {}
        self._plans: dict[Callable[[Context], Any], Any] = {}

    def value(self, expr: bound.Expr) -> core.Expr:
        lowered: core.Expr = value_rule[type(expr)](self, expr)
        lowered.type, lowered.span = expr.type, expr.span
        return lowered

    def condition(self, expr: bound.Expr) -> core.Expr:
        """An expression that is true just when `expr` is, but need not be a `bool`."""
        rule = condition_rule.get(type(expr))
        return cast(core.Expr, rule(self, expr)) if rule else self.value(expr)

    def effect(self, expr: bound.Expr) -> list[core.Stmt]:
        rule = effect_rule.get(type(expr))
        return (
            cast("list[core.Stmt]", rule(self, expr)) if rule else build.evaluate(self.value(expr))
        )

    def statements(self, *statements: bound.Stmt | None) -> list[core.Stmt]:
        """Lower statements, each with its source span, its comments and its TODOs."""
        lowered: list[core.Stmt] = []
        for statement in statements:
            if statement is not None:
                outer, self.todos = self.todos, []
                parts = statement_rule[type(statement)](self, statement)
                lowered += annotate(parts, statement.span, statement.trivia, self.todos)
                self.todos = outer
        return lowered

    def fact(self, analysis: Callable[[Program], T]) -> T:
        return self.program.fact(analysis)

    def plan(self, make: Callable[[Context], T]) -> T:
        """A decision, or some state, that one group of rules shares. It is made on first use."""
        if make not in self._plans:
            self._plans[make] = make(self)
        return cast(T, self._plans[make])

    def may_assume(self, assumption: Assumption) -> bool:
        """Ask this last, after any evidence against it: yes puts it in the note."""
        if not self.options.exact:
            self.assumed.add(assumption)
        return not self.options.exact

    def spell(self, name: str) -> str:
        """The Python spelling of a variable, function or attribute."""
        return identifier(name if self.options.keep_names else snake_case(name))

    def variable(self, symbol: symbols.Variable | symbols.Method) -> core.Variable:
        """The variable of a local, a parameter or a local function."""
        if symbol not in self._variables:
            captures = self.fact(Captures)
            self._variables[symbol] = core.Variable(
                self.spell(symbol.name),
                is_shared=symbol in captures.assigned_by_closures,
                is_watched=symbol in captures.watched,
            )
        return self._variables[symbol]

    @contextmanager
    def inside(
        self,
        owner: symbols.TypeDefinition | None,
        method: symbols.Method | None,
        this: core.Expr | None,
    ) -> Iterator[None]:
        self.frame = Frame(owner, method, this, outer := self.frame)
        try:
            yield
        finally:
            self.frame = outer


def ready(value: core.Expr, type_: Type, stands_for: bound.Expr | None = None) -> bound.Ready:
    """Pass a core expression to a rule that takes a bound one."""
    return bound.Ready(value, stands_for, type=type_)
