"""Python's scopes: which one each variable belongs to, and for how long it holds a value there."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable
from typing import Any

from unsharp.core import effects
from unsharp.core import nodes as core
from unsharp.model.types import Type
from unsharp.rewrites.consumption import consumed_at_once
from unsharp.tree import CHILD_FIELDS, Node, children

_NEVER = sys.maxsize


class Region:
    """A suite or a loop, as positions in the order of evaluation."""

    __slots__ = ("end", "outer", "start")

    def __init__(self, start: int, outer: Region | None) -> None:
        self.start = start
        self.end = _NEVER
        self.outer = outer


class Usage:
    """The mentions of one variable directly within one scope."""

    def __init__(self, position: int, suite: Region, loop: Region | None) -> None:
        self.first = self.last = position
        self.first_loop = self.last_loop = loop
        self.suite = suite  # That of the first mention.
        self.is_declared = self.is_read = False
        self.stores: list[Node] = []
        self.type: Type | None = None


class Scope:
    def __init__(self, node: Node, outer: Scope | None, runs_later: bool) -> None:
        self.node = node
        self.outer = outer
        self.runs_later = runs_later
        self.usages: dict[core.Variable, Usage] = {}
        # Built-ins, imports and undeclared names that are used here or further in.
        self.fixed_names: set[str] = set()
        self.has_free_names = False
        self.bindings: dict[core.Variable, Binding] = {}
        # For a class: the outer variables that it reads after setting an attribute of their name.
        self.hidden: set[core.Variable] = set()


class Binding:
    """A variable in the scope that it belongs to."""

    def __init__(self, variable: core.Variable, scope: Scope) -> None:
        self.variable = variable
        self.scope = scope
        self.usages: dict[Scope, Usage] = {}
        # The inner scopes that must not hide it.
        self.seen_through: dict[Scope, None] = {}
        self.is_captured = False

    @property
    def stores(self) -> list[Node]:
        """Those in its own scope."""
        usage = self.usages.get(self.scope)
        return usage.stores if usage else []

    @property
    def type(self) -> Type | None:
        return next((usage.type for usage in self.usages.values() if usage.type), None)

    @property
    def is_definition(self) -> bool:
        return any(isinstance(s, core.Function | core.Class | core.Parameter) for s in self.stores)

    def lifetime(self) -> tuple[int, int]:
        """Positions between which it may hold a value that is still to be read."""
        if self.is_definition or not self.stores:
            return 0, _NEVER
        first = min(self.usages.values(), key=lambda usage: usage.first)
        last = max(self.usages.values(), key=lambda usage: usage.last)
        is_set_first = last.last <= first.suite.end and not self.is_captured
        start, end = first.first, _NEVER if self.is_captured else last.last
        loop = last.last_loop
        while loop and (loop.start > first.first or not is_set_first):
            end, loop = max(end, loop.end), loop.outer
        loop = first.first_loop
        while loop and not is_set_first:
            start, end, loop = loop.start, max(end, loop.end), loop.outer
        return start, end


def find_scopes(module: core.Module) -> list[Scope]:
    """Outer scopes come first."""
    scopes = _Walker(module).scopes
    for scope in scopes:
        for variable, usage in scope.usages.items():
            _bind(variable, usage, scope)
    for scope in reversed(scopes):
        if scope.outer:
            scope.outer.fixed_names |= scope.fixed_names
    return scopes


def _bind(variable: core.Variable, usage: Usage, scope: Scope) -> None:
    owner = _owner(variable, scope)
    if variable not in owner.bindings:
        owner.bindings[variable] = Binding(variable, owner)
    binding = owner.bindings[variable]
    binding.usages[scope] = usage
    inner: Scope | None = scope
    while inner and inner is not owner:
        if not isinstance(inner.node, core.Class) or variable in inner.hidden:
            binding.seen_through[inner] = None
        binding.is_captured = binding.is_captured or inner.runs_later
        inner = inner.outer


def _owner(variable: core.Variable, scope: Scope) -> Scope:
    assigning = None
    current = scope
    while True:
        usage = current.usages.get(variable)
        if usage and (current is scope or not isinstance(current.node, core.Class)):
            if usage.is_declared:
                return current
            if usage.stores and not isinstance(current.node, core.Comprehension):
                assigning = current
        if current.outer is None:
            return assigning or current
        current = current.outer


class _Walker:
    def __init__(self, module: core.Module) -> None:
        self._scope = Scope(module, None, runs_later=False)
        self.scopes = [self._scope]
        self._position = 0
        self._suite = Region(0, None)
        self._loop: Region | None = None
        self._immediate: set[Node] = set()
        self._is_in_hint = False
        self._visit_all(module.body)

    def _visit(self, found: Node) -> None:
        rule = _RULES.get(type(found))
        if rule:
            rule(self, found)
        elif CHILD_FIELDS[type(found)]:
            for child in children(found):
                self._visit(child)

    def _visit_all(self, nodes: Iterable[Node | None]) -> None:
        for found in nodes:
            if found:
                self._visit(found)

    def _block(self, suite: Iterable[Node | None]) -> None:
        outer = self._suite
        self._suite = region = Region(self._position, outer)
        self._visit_all(suite)
        region.end, self._suite = self._position, outer

    def _mention(self, variable: core.Variable, type_: Type | None, scope: Scope) -> Usage:
        self._position += 1
        usage = scope.usages.get(variable)
        if usage is None:
            usage = scope.usages[variable] = Usage(self._position, self._suite, self._loop)
        usage.last, usage.last_loop = self._position, self._loop
        usage.type = usage.type or type_
        return usage

    def _name(self, name: core.Name) -> None:
        scope = self._scope
        if type(scope.node) is core.Class and not self._is_in_hint:
            spelling = name.variable.name
            if any(v.name == spelling and usage.stores for v, usage in scope.usages.items()):
                scope.hidden.add(name.variable)
        self._mention(name.variable, name.type, scope).is_read = True

    def _fixed_name(self, name: core.Global | core.FreeName) -> None:
        self._scope.fixed_names.add(name.name.partition(".")[0])
        self._scope.has_free_names |= type(name) is core.FreeName

    def _hint(self, hint: core.Expr | None) -> None:
        if hint:
            self._is_in_hint = True
            self._visit(hint)
            self._is_in_hint = False

    def _declare(self, variable: core.Variable, store: Node) -> None:
        usage = self._mention(variable, None, self._scope)
        usage.is_declared = True
        usage.stores.append(store)

    def _store(self, target: core.Expr | None, store: Node, type_: Type | None = None) -> None:
        for leaf in effects.leaves(target) if target else ():
            if isinstance(leaf, core.Name):
                known = leaf.type or (type_ if leaf is target else None)
                self._mention(leaf.variable, known, self._scope).stores.append(store)
            else:
                self._visit(leaf)

    def _declaration(self, statement: core.Declare) -> None:
        self._hint(statement.hint)
        self._declare(statement.target.variable, statement)

    def _assign(self, statement: core.Assign) -> None:
        self._hint(statement.hint)
        self._visit_all([statement.value])
        for target in statement.targets:
            self._store(target, statement, statement.value.type if statement.value else None)

    def _augmented_assign(self, statement: core.AugmentedAssign) -> None:
        self._visit(statement.value)
        self._store(statement.target, statement)

    def _walrus(self, expr: core.Walrus) -> None:
        """In a comprehension, it assigns a variable of the enclosing function."""
        self._visit(expr.value)
        self._mention(expr.target.variable, None, self._scope)
        scope = self._scope
        while isinstance(scope.node, core.Comprehension) and scope.outer:
            scope = scope.outer
        self._mention(expr.target.variable, expr.value.type, scope).stores.append(expr)

    def _capture(self, found: core.WithItem | core.CapturePattern) -> None:
        self._visit_all([found.value if isinstance(found, core.WithItem) else found.pattern])
        self._store(found.target, found)

    def _call(self, call: core.Call) -> None:
        self._immediate.update(consumed_at_once(call))
        self._visit(call.function)
        self._visit_all(call.arguments)

    def _if(self, statement: core.If) -> None:
        self._visit(statement.condition)
        self._block(statement.body)
        self._block(statement.otherwise)

    def _loop_statement(self, loop: core.While | core.For) -> None:
        if isinstance(loop, core.For):
            self._visit(loop.source)
        self._loop = region = Region(self._position + 1, self._loop)
        if isinstance(loop, core.For):
            self._store(loop.target, loop)
        else:
            self._visit(loop.condition)
        self._block(loop.body)
        if isinstance(loop, core.For):  # A reader expects it to last as long as its loop.
            for leaf in effects.leaves(loop.target):
                if isinstance(leaf, core.Name):
                    self._mention(leaf.variable, None, self._scope)
        region.end, self._loop = self._position, region.outer
        self._block(loop.otherwise)

    def _try(self, statement: core.Try) -> None:
        self._block(statement.body)
        for handler in statement.handlers:
            self._block([handler])
        self._block(statement.otherwise)
        self._block(statement.finally_)

    def _handler(self, handler: core.Handler) -> None:
        self._visit_all([handler.exception])
        self._store(handler.target, handler)
        self._visit_all(handler.body)
        self._store(handler.target, handler)  # Python unbinds it here.

    def _enter(self, node: Node, runs_later: bool) -> Scope:
        outer = self._scope
        self._scope = Scope(node, outer, runs_later)
        self.scopes.append(self._scope)
        return outer

    def _function(self, function: core.Function, owner: core.Lambda | None = None) -> None:
        self._visit_all([*function.decorators, *(p.default for p in function.parameters)])
        for hint in [*(parameter.hint for parameter in function.parameters), function.returns]:
            self._hint(hint)
        if owner is None:
            self._declare(function.variable, function)
        outer = self._enter(owner or function, owner not in self._immediate)
        for parameter in function.parameters:
            self._declare(parameter.variable, parameter)
        self._block(function.body)
        self._scope = outer

    def _class(self, statement: core.Class) -> None:
        self._visit_all([*statement.decorators, *statement.bases])
        self._declare(statement.variable, statement)
        outer = self._enter(statement, runs_later=False)
        self._block(statement.body)
        self._scope = outer

    def _comprehension(self, expr: core.Comprehension) -> None:
        self._immediate.update(consumed_at_once(expr))
        self._visit(expr.clauses[0].source)
        outer = self._enter(expr, expr.kind == "generator" and expr not in self._immediate)
        for clause in expr.clauses:
            if clause is not expr.clauses[0]:
                self._visit(clause.source)
            for leaf in effects.leaves(clause.target):
                if isinstance(leaf, core.Name):
                    self._declare(leaf.variable, core.Parameter(leaf.variable))
            self._visit_all(clause.conditions)
        self._visit(expr.element)
        self._scope = outer


_RULES: dict[type, Callable[[_Walker, Any], None]] = {
    core.Name: _Walker._name,
    core.Global: _Walker._fixed_name,
    core.FreeName: _Walker._fixed_name,
    core.Declare: _Walker._declaration,
    core.Assign: _Walker._assign,
    core.AugmentedAssign: _Walker._augmented_assign,
    core.Walrus: _Walker._walrus,
    core.WithItem: _Walker._capture,
    core.CapturePattern: _Walker._capture,
    core.Call: _Walker._call,
    core.If: _Walker._if,
    core.While: _Walker._loop_statement,
    core.For: _Walker._loop_statement,
    core.Case: lambda self, case: self._block([case.pattern, case.guard, *case.body]),
    core.Try: _Walker._try,
    core.Handler: _Walker._handler,
    core.Function: _Walker._function,
    core.Lambda: lambda self, expr: self._function(expr.function, expr),
    core.Class: _Walker._class,
    core.Comprehension: _Walker._comprehension,
}
