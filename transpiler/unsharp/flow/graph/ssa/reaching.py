"""The results of the walks, and the questions that can be asked of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator

from unsharp.flow.graph.ssa.places import Place
from unsharp.flow.graph.ssa.state import State
from unsharp.flow.graph.ssa.values import Guard, Join, Loop, Passed, Unseen, Value, unguarded
from unsharp.flow.graph.ssa.walk import Walk
from unsharp.flow.storage.captures import Captures
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Method, Parameter, Variable

_REGIONS = (bound.While, bound.DoWhile, bound.For, bound.ForEach, bound.Try)


class Ssa:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._captures = program.fact(Captures)
        # The value of a read, a placeholder or an assignment. A first read is absent.
        self.reaching: dict[Value, Value] = {}
        # By a collection's expression and an axis: its size when the member around it is used.
        self.sizes: dict[tuple[bound.Expr, int], Value] = {}
        self.heads: dict[Loop, list[Join]] = {}
        self.subjects: dict[object, Value] = {}
        self.goto_targets = {goto.label for goto in program.nodes(bound.Goto)}
        # The variables that each loop, `try` and part of a `try` assigns.
        self.stored_in: dict[bound.Bound, dict[Variable, None]] = defaultdict(dict)
        # Those that a `ref` may change at any time.
        self.pointed_at: set[Variable] = set()
        self._sources: dict[Value, Value] = {}
        self._walked: set[bound.Bound] = set()
        self._contents: dict[bound.Expr, bound.Expr] = {}
        self._only_values: dict[Variable, Value] = {
            **{d.variable: d.value for d in program.nodes(bound.Declare) if d.value},
            **{
                loop.target.variable: loop.item
                for loop in program.nodes(bound.ForEach)
                if isinstance(loop.target, bound.VariableUse)
            },
        }
        self._noted: set[tuple[bound.Bound, bound.Bound, Variable]] = set()
        for stores in self._captures.stores.values():
            for store in stores:
                self._note_store(store)

    def source(self, value: Value) -> Value:
        """What a read stands for, with its guards. Anything else stands for itself."""
        found = self._sources.get(value)
        if found is None:
            found = self._sources[value] = self._traced(value)
        return found

    def _traced(self, value: Value) -> Value:
        while True:
            if isinstance(value, bound.Expr) and value not in self._walked:
                self._walk_around(value)
            if isinstance(value, Join) and value.is_unchanged:
                value = value.sources[0]
            elif (earlier := self.reaching.get(value)) is not None:
                value = earlier
            elif isinstance(value, bound.VariableUse) and (only := self.only_value(value)):
                value = only
            else:
                return value

    def origin(self, value: Value) -> Value:
        """The same without the guards. Two reads with one origin have one value."""
        while isinstance(value := self.source(value), Guard):
            value = value.origin
        return value

    def guards(self, value: Value) -> Iterator[Guard]:
        """The tests that a value has passed on every way here, the latest first."""
        while isinstance(value := self.source(value), Guard):
            yield value
            value = value.source

    def has_passed(self, read: bound.Expr, test: Callable[[bound.Expr, bool], bool]) -> bool:
        """Whether `test` accepts a condition on this very value, and its outcome, on every way."""
        return any(
            not guard.options and test(guard.condition, guard.outcome)
            for guard in self.guards(read)
        )

    def size_at(self, items: bound.Expr, axis: int = 0) -> Value | None:
        """The size of an operand of a library member or a `foreach`, or of an indexed array."""
        self.source(items)
        return self.sizes.get((items, axis))

    def is_steady(self, variable: Variable) -> bool:
        return not (variable.ref_kind or self._captures.is_reassigned(variable))

    def changes_only_in(self, variable: Variable, function: Method | None) -> bool:
        return self.is_steady(variable) or (
            function is not None
            and variable.function is function
            and not (variable.ref_kind or function.is_primary)
            and variable not in self._captures.assigned_by_closures
        )

    def only_value(self, use: bound.VariableUse) -> Value | None:
        """That of a variable that is never assigned again."""
        variable = use.variable
        if not self.is_steady(variable):
            return None
        if variable not in self._only_values:
            is_passed = isinstance(variable, Parameter)
            first = Passed(variable) if is_passed else Unseen(use, variable.span.start)
            self._only_values[variable] = first
        return self._only_values[variable]

    def was_read_in(self, read: bound.Expr, state: State | None, place: Place) -> bool:
        """Whether the place still has the value that `read` found there."""
        if isinstance(read, bound.This) or (
            isinstance(read, bound.VariableUse) and self.is_steady(read.variable)
        ):
            return True
        current = state.values.get(place.key) if state else None
        return unguarded(current) is unguarded(self.reaching.get(read, read))

    def contents(self, items: bound.Expr) -> bound.Expr:
        """An expression that reads all that a collection holds."""
        if items not in self._contents:
            self._contents[items] = bound.ArrayElement(items, [], type=items.type)
        return self._contents[items]

    def _note_store(self, store: bound.VariableUse) -> None:
        inner: bound.Bound = store
        for outer in self.program.ancestors(store):
            if isinstance(outer, bound.Stmt) and (outer, inner, store.variable) in self._noted:
                return
            self._noted.add((outer, inner, store.variable))
            if isinstance(outer, _REGIONS):
                self.stored_in[outer][store.variable] = None
            if isinstance(outer, bound.Try):
                self.stored_in[inner][store.variable] = None
            if isinstance(outer, bound.RefOf) or (_may_keep_reference(outer) and _is_ref(inner)):
                self.pointed_at.add(store.variable)
            inner = outer

    def _walk_around(self, inner: bound.Bound) -> None:
        while inner not in self._walked:
            self._walked.add(inner)
            if (outer := self.program.parent(inner)) is not None:
                inner = outer
            elif isinstance(member := self.program.member_of(inner), Method):
                roots = [root for root in (member.chained, member.body) if root]
                if inner in roots:
                    self._walked.update(roots)
                    Walk(self, member, State()).visit(*roots)
            elif member is not None:
                Walk(self, None, State()).visit(inner)


def _is_ref(part: bound.Bound) -> bool:
    return isinstance(part, bound.Argument) and bool(part.ref_kind)


def _may_keep_reference(call: bound.Bound) -> bool:
    return isinstance(call, bound.New) or (
        isinstance(call, bound.Call | bound.DelegateCall) and bool(call.method.ref_kind)
    )
