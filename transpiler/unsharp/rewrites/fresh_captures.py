"""A C# variable that is declared in a loop is new in each turn. A Python variable is not.

So a closure that may outlive its turn takes the value along as a default argument. If the variable
can still change, what it takes along is a cell that each turn makes anew.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import Literal, NamedTuple

from unsharp.core import build, effects, jumps
from unsharp.core import nodes as core
from unsharp.core.templates.inlining import substitute
from unsharp.rewrites.cells import put_in_cell
from unsharp.rewrites.consumption import consumed_at_once
from unsharp.rewrites.hints import hint_for
from unsharp.tree import CHILD_FIELDS, Node, children, clone, replace_children, walk

Closure = core.Lambda | core.Function | core.Comprehension


class Event(NamedTuple):
    position: int
    loops: tuple[Node, ...]  # Those around it, outermost first.


class Capture(NamedTuple):
    closure: Closure
    parent: Node
    event: Event


def keep_captures_fresh(scope: core.Module | core.Function) -> None:
    survey = _Survey(scope)
    for inner in survey.functions:
        keep_captures_fresh(inner)
    escaping = [capture for capture in survey.captures if survey.may_escape(capture)]
    taken = {capture: survey.fresh_variables(capture) for capture in escaping}
    changing = {
        variable: None
        for capture, variables in taken.items()
        for variable in variables
        if survey.may_change_after(variable, capture)
    }
    hints = {variable: survey.hints.get(variable) for names in taken.values() for variable in names}
    for variable in changing:
        survey.separate_definition(variable)
        hints[variable] = put_in_cell(variable, scope, hints[variable])
    for capture, variables in reversed(taken.items()):  # Inner closures first.
        if variables:
            _bind(
                capture,
                {v: hints[v] or hint_for(name.type) for v, name in variables.items()},
                scope,
            )


class _Survey:
    """The declarations, stores and closures of one function, in the order of evaluation."""

    def __init__(self, scope: core.Module | core.Function) -> None:
        self.functions: list[core.Function] = []
        self.captures: list[Capture] = []
        self.hints: dict[core.Variable, core.Expr | None] = {}
        self._declared: dict[core.Variable, Event] = {}
        self._stores: dict[core.Variable, list[Event]] = defaultdict(list)
        self._immediate: set[Node] = set()
        self._passing_uses: Counter[core.Variable] = Counter()
        self._position = 0
        self._visit_children(scope, [*scope.body], ())

    def _visit_children(self, parent: Node, parts: list[Node], loops: tuple[Node, ...]) -> None:
        for child in parts:
            if type(child) is core.Label:
                loops = (*loops, child)  # A `goto` may come back here.
            elif CHILD_FIELDS[type(child)]:
                self._visit(child, parent, loops)

    def _visit(self, found: Node, parent: Node, loops: tuple[Node, ...]) -> None:
        if isinstance(found, core.Call | core.Comprehension | core.For):
            self._note_passing_uses(found)
        if isinstance(found, core.Lambda | core.Function):
            self._function(found, parent, loops)
        elif isinstance(found, core.Declare):
            self._declared[found.target.variable] = self._event(loops)
            self.hints[found.target.variable] = found.hint
        elif isinstance(found, core.Comprehension):
            self._comprehension(found, parent, loops)
        elif isinstance(found, core.For | core.While):
            is_for = isinstance(found, core.For)
            self._visit_children(found, children(found)[:is_for], loops)
            self._store(effects.targets_of(found), (*loops, found))
            self._visit_children(found, children(found)[is_for:], (*loops, found))
        elif isinstance(found, core.CapturePattern) and found.target:
            self._declared[found.target.variable] = self._event(loops)
            self.hints[found.target.variable] = None
            self._visit_children(found, children(found), loops)
        elif isinstance(found, core.Handler):
            self._store(effects.targets_of(found), loops)
            self._visit_children(found, children(found), loops)
        else:
            self._visit_children(found, children(found), loops)
            if loops or isinstance(found, core.Assign):
                self._store(effects.targets_of(found), loops)

    def _event(self, loops: tuple[Node, ...]) -> Event:
        self._position += 1
        return Event(self._position, loops)

    def _store(self, targets: list[core.Expr], loops: tuple[Node, ...]) -> None:
        for target in targets:
            if isinstance(target, core.Name):
                self._stores[target.variable].append(self._event(loops))

    def _note_passing_uses(self, user: core.Call | core.Comprehension | core.For) -> None:
        called = [user.function] if isinstance(user, core.Call) else []
        for found in [*called, *consumed_at_once(user)]:
            if isinstance(found, core.Name):
                self._passing_uses[found.variable] += 1
            elif isinstance(found, core.Lambda | core.Comprehension):
                self._immediate.add(found)

    def _function(
        self, found: core.Lambda | core.Function, parent: Node, loops: tuple[Node, ...]
    ) -> None:
        self.functions.append(found.function if isinstance(found, core.Lambda) else found)
        has_closures = found in self._immediate and any(
            isinstance(inner, core.Lambda) and inner is not found for inner in walk(found)
        )
        if loops and (found not in self._immediate or has_closures):
            self.captures.append(Capture(found, parent, self._event(loops)))
        if isinstance(found, core.Function):
            self._declared[found.variable] = self._event(loops)
            self._stores[found.variable].append(self._event(loops))

    def _comprehension(
        self, found: core.Comprehension, parent: Node, loops: tuple[Node, ...]
    ) -> None:
        if loops and found.kind == "generator" and found not in self._immediate:
            self.captures.append(Capture(found, parent, self._event(loops)))
        for clause in found.clauses:
            self._visit_children(clause, [clause.source], loops)
            loops = (*loops, clause)
            for leaf in effects.leaves(clause.target):
                if isinstance(leaf, core.Name):
                    self._declared[leaf.variable] = self._event(loops)
            self._visit_children(clause, [*clause.conditions], loops)
        self._visit_children(found, [found.element], loops)

    def may_escape(self, capture: Capture) -> bool:
        """No, if it is kept in a variable of the same turn that is only called or looped over."""
        match capture.closure, capture.parent:
            case core.Function(variable) as function, _:
                own_uses = effects.mentions(variable, function)
            case _, core.Assign([core.Name(variable)]) if self._birth(variable):
                own_uses = 1 + (variable in self.hints)
            case _:
                return True
        turn = capture.event.loops[-1]
        if not isinstance(turn, core.For | core.While) or self._birth(variable, turn) is None:
            return True
        passing = self._passing_uses[variable]
        return effects.mentions(variable, turn) > own_uses + passing or _is_lazy(capture.closure)

    def _birth(self, variable: core.Variable, turn: Node | None = None) -> Event | None:
        """Where a variable becomes new, if that is in a loop."""
        birth = self._declared.get(variable)
        if birth is None and variable.is_temporary and len(self._stores[variable]) == 1:
            birth = self._stores[variable][0]
        return birth if birth and birth.loops and turn in (None, birth.loops[-1]) else None

    def fresh_variables(self, capture: Capture) -> dict[core.Variable, core.Name]:
        closure = capture.closure
        parts: list[Node] = [closure]
        if isinstance(closure, core.Comprehension):
            parts = [*closure.clauses[0].conditions, *closure.clauses[1:], closure.element]
        names: dict[core.Variable, core.Name] = {}
        for found in walk(*parts):
            if isinstance(found, core.Name) and (birth := self._birth(found.variable)):
                is_around = birth.loops == capture.event.loops[: len(birth.loops)]
                is_after_label = isinstance(birth.loops[-1], core.Label)
                if is_around and (found.variable in self.hints or not is_after_label):
                    names[found.variable] = found
        return names

    def separate_definition(self, variable: core.Variable) -> None:
        """Make a local function an ordinary variable, which is declared before any use."""
        birth = self._birth(variable)
        turn = birth.loops[-1] if birth else None
        for suite in _suites_within(turn) if isinstance(turn, core.For | core.While) else ():
            for index, function in enumerate(suite):
                if isinstance(function, core.Function) and function.variable is variable:
                    function.variable = core.Variable(variable.name)
                    suite.insert(
                        index + 1, build.assign(core.Name(variable), core.Name(function.variable))
                    )
                    suite.insert(0, core.Declare(core.Name(variable)))
                    return

    def may_change_after(self, variable: core.Variable, capture: Capture) -> bool:
        birth = self._birth(variable)
        assert birth is not None
        depth = len(birth.loops)
        repeating = capture.event.loops[depth : depth + 1]
        return variable.is_shared or any(
            store.position > capture.event.position
            or (repeating and store.loops[depth : depth + 1] == repeating)
            for store in self._stores[variable]
        )


def _suites_within(loop: core.For | core.While) -> list[list[core.Stmt]]:
    return [suite for statement in jumps.nested([loop]) for suite in jumps.suites(statement)]


def _is_lazy(closure: Closure) -> bool:
    """Whether what a call of it returns can run its code later."""
    if isinstance(closure, core.Comprehension):
        return False
    function = closure.function if isinstance(closure, core.Lambda) else closure
    lazy = (core.Yield, core.Lambda, core.Function)
    return function.is_async or any(
        isinstance(found, lazy)
        or (isinstance(found, core.Comprehension) and found.kind == "generator")
        for found in walk(*function.body)
    )


def _bind(capture: Capture, hints: dict[core.Variable, core.Expr], scope: Node) -> None:
    closure = capture.closure
    inner = {outer: core.Variable(outer.name, is_temporary=outer.is_temporary) for outer in hints}
    copies = {outer: core.Name(variable) for outer, variable in inner.items()}
    if isinstance(closure, core.Comprehension):
        source = closure.clauses[0].source
        closure.clauses[0].source = items = build.temporary("items")
        parameters = [items, *copies.values()]
        maker = build.lambda_(parameters, substitute(clone(closure), copies), "generate")
        call = core.Call(
            maker, [source, *map(core.Name, hints)], core.Effect.READS, type=closure.type
        )
        owner = next(found for found in walk(scope) if closure in children(found))
        replace_children(owner, lambda child: call if child is closure else child)
        return
    function = closure.function if isinstance(closure, core.Lambda) else closure
    function.body = [substitute(statement, copies) for statement in function.body]
    is_after_star = any(parameter.kind != "plain" for parameter in function.parameters)
    for outer, variable in inner.items():
        kind: Literal["plain", "keyword"] = "keyword" if is_after_star else "plain"
        function.parameters.append(
            core.Parameter(variable, clone(hints[outer]), core.Name(outer), kind)
        )
