"""Builds the C# that an assertion stands for, from templates and the assertion's own syntax."""

from __future__ import annotations

import re
from collections.abc import Callable
from copy import copy
from functools import cache
from typing import NamedTuple

from unsharp.binding import pending
from unsharp.binding.context import Context, expression_rule
from unsharp.binding.expressions import converting, values
from unsharp.binding.findings import Findings
from unsharp.binding.rules import convertibility
from unsharp.binding.scopes import function_scope
from unsharp.diagnostics import Report
from unsharp.model import bound, types
from unsharp.model.suites import CHECKS, Framework
from unsharp.model.symbols import Local, Parameter
from unsharp.model.types import Type
from unsharp.source import SourceFile
from unsharp.syntax import nodes as syntax
from unsharp.syntax.parse import parse
from unsharp.tree import node, replace_children, walk

Code = syntax.Expression

# What a template's names mean, whatever the file declares or imports.
_FULL_NAMES = {
    "Check": CHECKS,
    "Enumerable": "System.Linq.Enumerable",
    "Regex": "System.Text.RegularExpressions.Regex",
    "Task": "System.Threading.Tasks.Task",
    **{name: f"System.{name}" for name in ("Exception", "Math", "StringComparison", "Console")},
}
_ITEM_NAMES = ("item", "each", "element", "candidate")


class NotTranslatedError(Exception):
    """The assertion has a part or a form that we do not know."""


@node
class Prebound(syntax.Expression):
    """What no C# text could name, such as a variable of our own."""

    bind: Callable[[Context], bound.Expr]


@expression_rule(Prebound)
def _prebound(ctx: Context, found: Prebound) -> bound.Expr:
    return found.bind(ctx)


class Link(NamedTuple):
    """One `.Name<T>(arguments)` of a chain. `given` is None where it is not called."""

    name: str
    type_arguments: list[syntax.Type]
    given: list[syntax.Argument] | None
    target: Code

    @property
    def values(self) -> list[Code]:
        return [argument.value for argument in self.given or ()]


def chain(end: Code) -> tuple[Code, list[Link]]:
    """`a.B().C` is `a`, and the links B and C."""
    links: list[Link] = []
    while True:
        match end:
            case syntax.Invocation(target=syntax.MemberAccess(target=target, name=name)):
                links.append(Link(name.name, name.type_arguments, end.arguments, target))
            case syntax.MemberAccess(target=target, name=name):
                links.append(Link(name.name, name.type_arguments, None, target))
            case _:
                return end, links[::-1]
        end = target


@cache
def _parsed(template: str) -> Code:
    text = re.sub(r"\{(\d)\}", r"_\1", template)
    names = rf"(?<![.\w])({'|'.join(_FULL_NAMES)})\b"
    text = re.sub(names, lambda found: f"global::{_FULL_NAMES[found[1]]}", text)
    unit = parse(SourceFile("", f"_ = {text};"), frozenset(), Report())
    return next(found.value for found in walk(unit) if isinstance(found, syntax.Assignment))


class Expansion:
    """The steps of one assertion. Each is an expression, and they run in order."""

    def __init__(self, ctx: Context, whole: Code, framework: Framework) -> None:
        self.ctx = ctx
        self.span = whole.span
        self.framework = framework
        self._steps: list[Code] = []
        self._probed: dict[Code, tuple[bound.Expr, Findings]] = {}
        taken = {found.name for found in walk(whole) if isinstance(found, syntax.Name)}
        self._item = next((name for name in _ITEM_NAMES if name not in taken), "_item")

    def code(self, template: str, *parts: Code) -> Code:
        """`{0}` is the first part, and `item` is free for a lambda."""

        def filled(found: syntax.Syntax) -> syntax.Syntax:
            if isinstance(found, syntax.Name) and re.fullmatch(r"_\d", found.name):
                return parts[int(found.name[1])]
            made = copy(found)
            if isinstance(made, syntax.Name | syntax.Parameter) and made.name == "item":
                made.name = self._item
            if not isinstance(made, syntax.Literal):  # Its span is its spelling.
                made.span = self.span
            return replace_children(made, filled)

        result = filled(_parsed(template))
        assert isinstance(result, syntax.Expression)
        return result

    def first_valid(self, templates: str, *parts: Code) -> Code:
        """Of the templates between ` | `, the first that compiles for these parts."""
        *preferred, last = (self.code(each, *parts) for each in templates.split(" | "))
        return next(filter(self.compiles, preferred), last)

    def member(self, holder: Code, name: str) -> Code:
        return syntax.MemberAccess(self.span, holder, syntax.Name(self.span, name, []))

    def array(self, items: list[Code]) -> Code:
        return syntax.ArrayCreation(self.span, None, 1, [], syntax.Initializer(self.span, items))

    def for_item(self, type_: Type) -> tuple[Expansion, Code]:
        """For the body of `item => ...`: an expansion that knows `item`, and that name."""
        inner = copy(self)
        scope = function_scope(self.ctx.scope, [Parameter(self._item, type_)], [])
        inner.ctx, inner._steps = self.ctx._replace(scope=scope), []
        return inner, self.code("item")

    def _probe(self, code: Code) -> tuple[bound.Expr, Findings]:
        """Bind it in a scope of its own, so that it declares and reports nothing."""
        if code not in self._probed:
            scope = function_scope(self.ctx.scope, [], [])
            ctx = self.ctx._replace(findings=Findings(), scope=scope)
            self._probed[code] = values.operand(ctx, code), ctx.findings
        return self._probed[code]

    def compiles(self, code: Code) -> bool:
        value, findings = self._probe(code)
        return not (findings.has_errors or isinstance(value.type, types.UnknownType))

    def type_of(self, code: Code) -> Type:
        return self._probe(code)[0].type

    def constant(self, code: Code) -> object:
        return self._probe(code)[0].constant

    def is_null(self, code: Code) -> bool:
        return self.type_of(code) is types.NULL

    def is_typeless(self, code: Code) -> bool:
        return self.type_of(code) is pending.TYPELESS

    def converts(self, code: Code, target: Type) -> bool:
        return convertibility.converts(self._probe(code)[0], target)

    def converted(self, code: Code, target: Type) -> Code:
        return Prebound(
            code.span, lambda ctx: converting.convert(ctx, values.operand(ctx, code), target)
        )

    def share(self, code: Code, name: str = "actual") -> Code:
        """A value that can be read more than once."""
        root, links = chain(code)
        is_simple = isinstance(root, syntax.Name | syntax.Literal | syntax.This | _Held)
        if is_simple and all(link.given is None for link in links):
            return code
        if self.is_typeless(code) or self.constant(code) is not None:
            return code
        local = Local(name, self.type_of(code), span=self.span, function=self.ctx.method)

        def use(declares: bool) -> Callable[[Context], bound.Expr]:
            return lambda _: bound.VariableUse(local, declares, type=local.type, span=self.span)

        self.add(self.code("Check.Hold({0}, out {1})", code, Prebound(self.span, use(True))))
        return _Held(self.span, use(False))

    def add(self, step: Code) -> None:
        self._steps.append(step)

    def require(self, condition: Code, message: Code | None = None) -> None:
        if message:
            self.add(self.code("Check.That({0}, {1})", condition, message))
        else:
            self.add(self.code("Check.That({0})", condition))

    def message(self, extras: list[Code]) -> Code | None:
        """Of the arguments that follow the operands: a text, with the values for its holes."""
        if not extras:
            return None
        if self.type_of(extras[0]) != types.STRING:
            raise NotTranslatedError
        if len(extras) == 1:
            return extras[0]
        arguments = [syntax.Argument(extra.span, extra) for extra in extras]
        return syntax.Invocation(self.span, self.code("string.Format"), arguments)

    def whole(self, result: Code | None) -> Code:
        """The steps, and then the value of the assertion if it has one."""
        if not (self._steps or result):
            raise NotTranslatedError
        joined = result or self._steps[-1]
        for step in reversed(self._steps if result else self._steps[:-1]):
            joined = self.code("Check.Then({0}, {1})", step, joined)
        return joined


@node
class _Held(Prebound):
    pass


expression_rule[_Held] = _prebound
