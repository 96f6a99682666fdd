"""One pass over one function, in the order in which it runs."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from unsharp.flow.graph.calls import Calls
from unsharp.flow.graph.ssa import conditions, places
from unsharp.flow.graph.ssa.state import State, joined
from unsharp.flow.graph.ssa.storage import Storage
from unsharp.flow.graph.ssa.values import Join, Loop, Passed, Size, Unseen, Value, unguarded
from unsharp.flow.graph.uses import library_use
from unsharp.flow.storage.captures import stored_places
from unsharp.model import bound, types
from unsharp.model.symbols import Method, TypeKind, Variable
from unsharp.tree import Node, children

if TYPE_CHECKING:
    from unsharp.flow.graph.ssa.reaching import Ssa

# They run their children in order, and nothing else.
_INERT = {
    *(bound.Literal, bound.Default, bound.Discard, bound.This, bound.TypeOf, bound.NameOf),
    *(bound.Argument, bound.UnboundArgument, bound.Evaluate, bound.TupleLiteral, bound.NewArray),
    *(bound.TupleElement, bound.FromEnd, bound.Range, bound.As, bound.NewAnonymous, bound.Parts),
    *(bound.MethodGroup, bound.Interpolated, bound.RefOf, bound.Omitted),
}
# They run their children in order, and then code that may change anything that it reaches.
_RUNNING = {
    *(bound.Hole, bound.Spread, bound.Collection, bound.Await, bound.YieldReturn, bound.BadExpr),
    *(bound.BadStmt, bound.UnboundName, bound.UnboundMember, bound.IndexedFromRange),
    *(bound.Initialized, bound.ConvertTuple, bound.Unary, bound.Convert, bound.Binary),
}
_CALLS = (bound.Call, bound.New, bound.DelegateCall, bound.UnboundCall, bound.DynamicCall)


class Walk(Storage):
    def __init__(self, ssa: Ssa, function: Method | None, state: State) -> None:
        super().__init__(ssa, function, state)
        self._breaks: list[State | None] = []
        self._continues: list[State | None] = []
        for parameter in function.parameters if function else ():
            if self.is_own(parameter) and not ssa.is_steady(parameter):
                state.values[parameter] = Passed(parameter)

    def visit(self, *roots: Node | None) -> None:
        for found in roots:
            if isinstance(found, bound.Labeled):
                self.state = State()
            elif isinstance(found, bound.LocalFunction):
                Walk(self.ssa, found.method, State()).visit(found.body)
            elif (
                found is None or self.state is None or getattr(found, "constant", None) is not None
            ):
                continue
            elif isinstance(found, bound.VariableUse):
                self.read(found)
            elif type(found) in _INERT:
                self._visit_each(children(found))
            elif isinstance(found, bound.Stmt):
                self._visit_statement(found)
            else:
                assert isinstance(found, bound.Expr), type(found)
                self._visit_expression(found)

    def _visit_each(self, parts: list[Node]) -> None:
        """Python 3.12 makes a call with `*` through C, whose depth has a limit of its own."""
        for part in parts:
            self.visit(part)

    def _visit_expression(self, expr: bound.Expr) -> None:
        match expr:
            case bound.Binary("&&" | "||", method=None) | bound.Is():
                self.state = joined(expr.span.end, *conditions.split(self, expr))
            case bound.Binary("&&" | "||", left, right):
                self._visit_partly(expr, left, right)
            case bound.Placeholder(key):
                if key in self.ssa.subjects:
                    self.ssa.reaching[expr] = self.ssa.subjects[key]
            case bound.FieldAccess() | bound.PropertyAccess() | bound.ArrayElement():
                self._visit_path(expr)
                self._visit_access(expr)
            case bound.Assign() | bound.CompoundAssign():
                self._visit_assignment(expr)
            case bound.Deconstruct():
                self._visit_deconstruction(expr)
            case bound.Conditional():
                self._visit_branches(expr)
            case bound.Coalesce(left, _, _, right) | bound.ConditionalAccess(left, _, right):
                self._visit_partly(expr, left, right)
            case bound.SwitchExpr():
                self._visit_arms(expr)
            case bound.ThrowExpr(exception):
                self.visit(exception)
                self.state = None
            case bound.Lambda(method, body):
                Walk(self.ssa, method, self._lasting_part()).visit(body)
            case _ if isinstance(expr, _CALLS):
                self._visit_call(expr)
            case _:
                self._visit_operation(expr)

    def _visit_operation(self, found: bound.Bound) -> None:
        assert type(found) in _RUNNING, type(found)
        self._visit_each(children(found))
        if isinstance(found, bound.IndexedFromRange) and places.has_size(found.receiver.type):
            self.ssa.sizes[found.receiver, 0] = self.size_of(found.receiver)
        if isinstance(found, bound.Binary | bound.Unary | bound.Convert) and not found.method:
            operands = (part.type for part in children(found) if isinstance(part, bound.Expr))
            if all(_is_primitive(type_) for type_ in operands):
                return
        self.run(found)

    def _visit_partly(self, whole: bound.Expr, first: bound.Expr, optional: bound.Expr) -> None:
        self.visit(first)
        skipped = joined(0, self.state)
        self.visit(optional)
        self.state = joined(whole.span.end, skipped, self.state)
        self.run(whole)

    def _lasting_part(self) -> State:
        """What still holds whenever a lambda that is made here runs."""
        lasting = State()
        for key, value in self.state.values.items() if self.state else ():
            if isinstance(key, Variable) and self.ssa.is_steady(key):
                lasting.values[key] = value
        return lasting

    def _visit_path(self, place: bound.Expr) -> None:
        """What leads to a place, without the use of the place itself."""
        if isinstance(place, bound.Parts):
            for item in place.items:
                self._visit_path(item)
        elif not isinstance(place, bound.VariableUse):
            self._visit_each(children(place))
            self._start_type_of(place)

    def _start_type_of(self, use: bound.Expr) -> None:
        """The first use of a static member may run a static constructor."""
        member = getattr(use, "member", None)
        if self.state and member and member.is_static and places.place_of(use):
            for key in list(self.state.places) if self.ssa.program.fact(Calls).run_by(use) else ():
                self.state.forget(key)

    def _visit_access(self, access: bound.Expr) -> None:
        self._note_sizes(access)
        if measured := places.measuring(access):
            self.ssa.reaching[access] = self.size_of(*measured)
        elif isinstance(access, bound.PropertyAccess) and not places.place_of(access):
            self.run(access)
        self.read(access)
        conditions.after_access(self, access)

    def _note_sizes(self, use: bound.Expr) -> None:
        if isinstance(use, bound.ArrayElement):
            for axis in range(len(use.indices)):
                self.ssa.sizes[use.receiver, axis] = self.size_of(use.receiver, axis)
        elif library := library_use(use):
            for operand in map(places.same_object, library.operands.values()):
                if places.has_size(operand.type) and operand.constant is None:
                    self.ssa.sizes[operand, 0] = self.size_of(operand)

    def _visit_assignment(self, assignment: bound.Assign | bound.CompoundAssign) -> None:
        target, value = assignment.target, assignment.value
        if isinstance(assignment, bound.CompoundAssign):
            self.visit(target)
            self.ssa.subjects[assignment.subject] = target
        else:
            self._visit_path(target)
        self.visit(value)
        if isinstance(assignment, bound.Assign):
            self._revisit_indices(target)
        if not (isinstance(target, bound.VariableUse) and self.is_own(target.variable)):
            self.run(assignment)
        if isinstance(assignment, bound.Assign):
            conditions.after_access(self, target)
        is_pointed = isinstance(value, bound.RefOf)
        self.store(target, None if is_pointed else value)
        is_old = isinstance(assignment, bound.CompoundAssign) and assignment.is_postfix
        if not is_pointed:
            self.ssa.reaching[assignment] = target if is_old else value

    def _revisit_indices(self, target: bound.Expr) -> None:
        """In `a[i] = a[i] + 1`, the store comes last, and so finds `i` checked."""
        self._note_sizes(target)
        _, indices = places.indexing(target) or (None, [])
        for index in indices:
            place = places.place_of(index)
            is_known = place and index in self.ssa.reaching
            if place and is_known and self.ssa.was_read_in(index, self.state, place):
                self.read(index)

    def _visit_deconstruction(self, split: bound.Deconstruct) -> None:
        targets, source = split.target.items, split.value
        self._visit_path(split.target)
        self.visit(source)
        self.run(split)
        values = source.items if isinstance(source, bound.TupleLiteral) else []
        is_plain = all(
            isinstance(t, bound.VariableUse) and self.is_own(t.variable) for t in targets
        )
        if is_plain and [t.type for t in targets] == [value.type for value in values]:
            for target, value in zip(targets, values, strict=True):
                self.store(target, value)
        else:
            self._store_unseen(split.target)

    def _store_unseen(self, target: bound.Expr) -> None:
        for item in target.items if isinstance(target, bound.Parts) else ():
            self._store_unseen(item)
        variable = target.variable if isinstance(target, bound.VariableUse) else None
        if variable and self.state and not self.is_own(variable):
            self.state.forget_paths_from(variable)
        elif variable or isinstance(target, bound.TupleElement):
            self.store(target, None)

    def _visit_call(self, call: bound.Expr) -> None:
        skipped = joined(0, self.state) if _may_be_left_out(call) else None
        parts = children(call)
        self._visit_each(parts)
        self._note_sizes(call)
        if measured := places.measuring(call):
            self.ssa.reaching[call] = self.size_of(*measured)
            return
        self.run(call)
        for part in parts:
            for place in stored_places(part) if isinstance(part, bound.Bound) else ():
                self._store_unseen(place)
        conditions.after_call(self, call)
        if skipped:
            self.state = joined(call.span.end, skipped, self.state)

    def _visit_arms(self, switch: bound.SwitchExpr) -> None:
        self.visit(switch.operand)
        ends = []
        for arm in switch.arms:
            rest = self._enter_case(switch.operand, arm.pattern, arm.guard)
            self.visit(arm.value)
            ends.append(self.state)
            self.state = rest
        self.state = joined(switch.span.end, *ends)

    def _enter_case(
        self, operand: bound.Expr, pattern: bound.Pattern, guard: bound.Expr | None
    ) -> State | None:
        """Gives the state in which the next case is tried."""
        self.state, missed = conditions.split_match(self, operand, pattern)
        if guard is None:
            return missed
        self.state, refused = conditions.split(self, guard)
        return joined(guard.span.end, missed, refused)

    def _visit_branches(self, first: bound.If | bound.Conditional) -> None:
        ends = []
        current: Node | None = first
        while isinstance(current, bound.If | bound.Conditional):
            _, then, *otherwise = children(current)
            self.state, when_false = conditions.split(self, current.condition)
            self.visit(then)
            ends.append(self.state)
            self.state, current = when_false, otherwise[0] if otherwise else None
        self.visit(current)
        self.state = joined(first.span.end, *ends, self.state)

    def _visit_statement(self, statement: bound.Stmt) -> None:
        match statement:
            case bound.Block(statements):
                self.visit(*statements)
                self._leave_scope(statements)
            case bound.Declare():
                self._visit_declaration(statement)
            case bound.If():
                self._visit_branches(statement)
            case bound.While() | bound.DoWhile() | bound.For() | bound.ForEach():
                self._visit_loop(statement)
            case bound.Switch():
                self._visit_switch(statement)
            case bound.Try():
                self._visit_try(statement)
            case bound.Using(_, resource, body) | bound.Lock(resource, body):
                self.visit(resource)
                if isinstance(statement, bound.Lock):
                    self.run(statement)
                with self._ending_with(statement):
                    self.visit(body)
            case bound.Break() | bound.Continue():
                exits = self._breaks if isinstance(statement, bound.Break) else self._continues
                exits.append(self.state)
                self.state = None
            case bound.Return() | bound.Throw() | bound.Goto() | bound.YieldBreak():
                self._visit_each(children(statement))
                self.state = None
            case _:
                self._visit_operation(statement)

    def _visit_declaration(self, declaration: bound.Declare) -> None:
        variable, value = declaration.variable, declaration.value
        self.visit(value)
        name = bound.VariableUse(variable, type=variable.type, span=declaration.span)
        if value is not None:
            self.store(name, None if variable.ref_kind else value)
            if self.state and self.ssa.is_steady(variable):
                del self.state.values[variable]
        elif self.is_own(variable) and _is_primitive(variable.type):
            self.store(name, Join(variable.type, [], declaration.span.end))

    def _leave_scope(self, statements: list[bound.Stmt]) -> None:
        for statement in statements:
            if isinstance(statement, bound.Declare) and self.state:
                self.state.forget(statement.variable)
                self.state.forget_paths_from(statement.variable)

    def _visit_loop(self, loop: Loop) -> None:
        if isinstance(loop, bound.For):
            self.visit(*loop.initializers)
        elif isinstance(loop, bound.ForEach):
            self.visit(loop.source)
            if places.has_size(loop.source.type):
                self.ssa.sizes[loop.source, 0] = self.size_of(loop.source)
        if self.state is None:
            return
        heads = self._open_heads(loop, self.state)
        outer, self._continues = self._continues, []
        with self._breakable(loop):
            self._visit_turn(loop)
            for key, (head, unseen) in heads.items():
                if self.state is not None:
                    head.sources.append(self.state.values.get(key, unseen))
                head.is_unchanged = all(_plain(end) is head for end in head.sources[1:])
            self.state = None
        self._continues = outer
        self._leave_scope(loop.initializers if isinstance(loop, bound.For) else [])
        if _runs_an_enumerator(loop):
            self.run(loop)

    def _open_heads(self, loop: Loop, state: State) -> dict[object, tuple[Join, Value]]:
        """For each place that the loop may change: its value at the start of a turn, and what
        stands for its value at the end of one that loses sight of it."""
        start = loop.span.start
        unseen: dict[object, Value] = {}
        for variable in self.ssa.stored_in.get(loop, ()):
            if variable in state.values:
                unseen[variable] = Unseen(bound.VariableUse(variable, type=variable.type), start)
        for key, place in list(state.places.items()):
            if _runs_an_enumerator(loop) and self.may_change(loop, place):
                state.forget(key)
                unseen.pop(key, None)
            elif self.may_change(loop, place):
                whole = Unseen(place.expr, start)
                unseen[key] = whole if place.axis is None else Size(whole, place.axis, False, start)
        heads = {key: Join(state.type_of(key), [state.values[key]], start, loop) for key in unseen}
        state.values.update(heads)
        self.ssa.heads[loop] = list(heads.values())
        return {key: (head, unseen[key]) for key, head in heads.items()}

    def _visit_turn(self, loop: Loop) -> None:
        if isinstance(loop, bound.ForEach):
            self._breaks.append(joined(0, self.state))
            if isinstance(loop.target, bound.VariableUse):
                self.store(loop.target, loop.item)
            else:
                self._store_unseen(loop.target)
        elif not isinstance(loop, bound.DoWhile):
            self._leave_unless(loop.condition)
        self.visit(loop.body)
        self.state = joined(loop.span.end, self.state, *self._continues)
        if isinstance(loop, bound.For):
            self.visit(*loop.iterators)
        elif isinstance(loop, bound.DoWhile):
            self._leave_unless(loop.condition)

    def _leave_unless(self, condition: bound.Expr | None) -> None:
        if condition:
            self.state, when_false = conditions.split(self, condition)
            self._breaks.append(when_false)

    @contextmanager
    def _breakable(self, statement: bound.Stmt) -> Iterator[None]:
        outer, self._breaks = self._breaks, []
        yield
        self.state = joined(statement.span.end, self.state, *self._breaks)
        self._breaks = outer

    def _visit_switch(self, switch: bound.Switch) -> None:
        self.visit(switch.operand)
        entries: dict[bound.Section, list[State | None]] = {}
        for section in switch.sections:
            entries[section] = []
            for case in (case for case in section.cases if case.pattern):
                assert case.pattern is not None
                rest = self._enter_case(switch.operand, case.pattern, case.guard)
                entries[section].append(self.state)
                self.state = rest
        unmatched = self.state
        with self._breakable(switch):
            for section, ways in entries.items():
                if any(case.pattern is None for case in section.cases):
                    ways, unmatched = [*ways, unmatched], None
                self.state = joined(section.span.start, *ways, keep_options=True)
                if section.label in self.ssa.goto_targets:
                    self.state = State()
                self.visit(*section.statements)
            self.state = unmatched

    def _visit_try(self, statement: bound.Try) -> None:
        anywhere = joined(0, self.state)
        self._forget_changes(statement, anywhere)
        with self._ending_with(statement if statement.finally_ else None):
            self.visit(statement.body)
            ends = [self.state]
            for catch in statement.catches:
                self.state = joined(0, anywhere)
                if catch.filter:
                    self.state, _ = conditions.split(self, catch.filter)
                    self._forget_changes(statement.body, self.state)  # Its `finally` runs now.
                self.visit(catch.body)
                ends.append(self.state)
            self.state = anywhere
            self.visit(statement.finally_)
            self.state = joined(statement.span.end, *ends)

    @contextmanager
    def _ending_with(self, statement: bound.Stmt | None) -> Iterator[None]:
        """Every way out of this statement runs its `finally`, or its `Dispose`."""
        counts = len(self._breaks), len(self._continues)
        yield
        ending = statement.finally_ if isinstance(statement, bound.Try) else statement
        for state in self.state, *self._breaks[counts[0] :], *self._continues[counts[1] :]:
            if ending is statement and statement and state:
                self.run(statement, state)
            elif ending:
                self._forget_changes(ending, state)

    def _forget_changes(self, code: bound.Bound, state: State | None) -> None:
        if state is not None:
            for variable in self.ssa.stored_in.get(code, ()):
                state.forget(variable)
            self.run(code, state)


def _may_be_left_out(call: bound.Expr) -> bool:
    """As that of a `partial` method without a body is, with its arguments."""
    return isinstance(call, bound.Call) and "partial" in call.method.modifiers


def _plain(value: Value) -> Value:
    value = unguarded(value)
    while isinstance(value, Join) and value.is_unchanged:
        value = unguarded(value.sources[0])
    return value


def _is_primitive(type_: types.Type) -> bool:
    is_keyword = isinstance(type_, types.NamedType) and type_.definition in types.KEYWORDS
    return is_keyword and type_ != types.OBJECT


def _runs_an_enumerator(loop: Loop) -> bool:
    """Whether the program's own code may run between the turns."""
    return isinstance(loop, bound.ForEach) and (
        not places.has_size(loop.source.type)
        or types.kind_of(loop.source.type) is TypeKind.INTERFACE
    )
