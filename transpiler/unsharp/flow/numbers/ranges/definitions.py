"""What reaches each use of an integer variable: assignments, joins, and the tests on the way."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import contextmanager

from unsharp.flow.numbers.ranges import intervals
from unsharp.flow.storage.captures import Captures, is_stored_to, stored_places
from unsharp.model import bound, types
from unsharp.model.program import Program
from unsharp.model.symbols import Method, Variable
from unsharp.tree import Node, children

_NEGATED = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_ZERO_GUARDS = {"ThrowIfNegative": ">=", "ThrowIfNegativeOrZero": ">"}
# The first character that passes each test.
_LEAST_CHARACTER = {"IsDigit": "0", "IsUpper": "A", "IsLetter": "A", "IsLower": "a"}
_LEAST_CHARACTER |= {"IsAsciiDigit": "0", "IsAsciiLetterUpper": "A", "IsAsciiLetterLower": "a"}
_MOST_GUARDS = 16
_LOOPS = (bound.While, bound.DoWhile, bound.For, bound.ForEach)
# Their children may be skipped, each on its own.
_OPTIONAL = (bound.Coalesce, bound.ConditionalAccess, bound.SwitchExpr, bound.Arm, bound.Pattern)


class Join:
    """Any one of several values."""

    def __init__(self, variable: Variable, sources: list[Hashable]) -> None:
        self.variable = variable
        self.sources = sources


class Guard:
    """A value, where `value operator other` is known to hold."""

    def __init__(self, source: Hashable, operator: str, other: bound.Expr) -> None:
        self.source = source
        self.origin: Hashable = unguarded(source)
        self.operator = operator
        self.other = other


class Passed:
    """What the callers give a parameter."""

    def __init__(self, variable: Variable) -> None:
        self.variable = variable


# The value of each variable. One that is absent stands for itself: any value that it ever has.
State = dict[Variable, Hashable]


def widened_operand(expr: bound.Expr) -> bound.Expr:
    """Without the conversions that keep an integer's value."""
    while (
        isinstance(expr, bound.Convert)
        and expr.kind in (bound.ConversionKind.NUMERIC, bound.ConversionKind.IDENTITY)
        and intervals.is_integral(expr.type)
        and intervals.within(intervals.limits(expr.operand.type), intervals.limits(expr.type))
    ):
        expr = expr.operand
    return expr


def stored_value(program: Program, place: bound.Expr) -> bound.Expr | None:
    """What this use of a place stores in it, where an expression says so."""
    parent = program.parent(place)
    match parent:
        case bound.Assign(value=value) | bound.CompoundAssign(value=value):
            return value
        case bound.ForEach(item=item):
            return item
        case bound.Parts(items):
            match program.parent(parent):
                case bound.Deconstruct(_, bound.TupleLiteral(values)) if len(values) == len(items):
                    return values[items.index(place)]
    return None


class Definitions:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.reaching: dict[bound.VariableUse, Hashable] = {}
        self.goto_targets = {goto.label for goto in program.nodes(bound.Goto)}
        self.stored_in: dict[Node, dict[Variable, None]] = defaultdict(dict)
        self._walked: set[bound.Bound] = set()
        captures = program.fact(Captures)
        # These can change where the walk would not see it.
        self._elusive = set(captures.assigned_by_closures)
        for variable, stores in captures.stores.items():
            if intervals.has_range(variable.type):
                for store in stores:
                    self._note_store(store)

    def _note_store(self, store: bound.VariableUse) -> None:
        inner: bound.Bound = store
        for outer in self.program.ancestors(store):
            if isinstance(outer, (*_LOOPS, bound.Try)):
                self.stored_in[outer][store.variable] = None
            is_finally = isinstance(outer, bound.Try) and inner is outer.finally_
            if is_finally or isinstance(outer, bound.RefOf):
                self._elusive.add(store.variable)
            inner = outer

    def is_followed(self, variable: Variable) -> bool:
        is_member = variable.function is None or variable.function.is_primary
        return intervals.has_range(variable.type) and not (
            variable.ref_kind or is_member or variable in self._elusive
        )

    def source_of(self, use: bound.VariableUse) -> Hashable:
        if use not in self.reaching and self.is_followed(use.variable):
            method, body = self._function_around(use)
            if body not in self._walked:
                self._walked.add(body)
                parameters = method.parameters if isinstance(method, Method) else []
                _Walk(self, {p: Passed(p) for p in parameters if self.is_followed(p)}).visit(body)
        return self.reaching.get(use, use.variable)

    def _function_around(self, use: bound.VariableUse) -> tuple[object, bound.Bound]:
        root: bound.Bound = use
        for root in self.program.ancestors(use):
            if isinstance(root, bound.Lambda | bound.LocalFunction):
                return root.method, root.body
        member = self.program.member_of(root)
        # A constructor's initializer runs first, and may assign the parameters.
        is_first = isinstance(member, Method) and not (member.chained and member.chained.arguments)
        return member if is_first else None, root


def _joined(*states: State | None) -> State | None:
    live = [state for state in states if state is not None]
    if len(live) < 2:
        return dict(live[0]) if live else None
    merged = dict(live[0])
    differing = {
        v for other in live[1:] for v, source in merged.items() if other.get(v) is not source
    }
    for variable in differing:
        sources = list(dict.fromkeys(state.get(variable) for state in live))
        if None in sources:
            del merged[variable]
        else:
            merged[variable] = _either(variable, sources)
    return merged


def _either(variable: Variable, sources: list[Hashable]) -> Hashable:
    """A value that all the others merely narrow stands for them all."""
    for source in sources[:2]:
        if all(_narrows(other, source) for other in sources):
            return source
    return Join(variable, sources)


def _narrows(guarded: Hashable, source: Hashable) -> bool:
    return any(step is source for step in guard_chain(guarded))


def guard_chain(source: Hashable) -> Iterator[Hashable]:
    """A value, and the nearest of those that it narrows."""
    for _ in range(_MOST_GUARDS):
        yield source
        if not isinstance(source, Guard):
            break
        source = source.source


class _Walk:
    """One pass over one function. `state` is None where the code cannot be reached."""

    def __init__(self, definitions: Definitions, state: State) -> None:
        self._definitions = definitions
        self.state: State | None = state
        self._breaks: list[State | None] = []
        self._continues: list[State | None] = []

    def visit(self, *roots: Node | None) -> None:
        pending = [root for root in reversed(roots) if root]
        while pending:
            current = pending.pop()
            if isinstance(current, bound.Labeled):
                self.state = {}
            elif self.state is None:
                continue
            elif isinstance(current, bound.VariableUse):
                variable = current.variable
                self._definitions.reaching[current] = self.state.get(variable, variable)
            elif not self._visit_control(current):
                pending += reversed(children(current))

    def _visit_control(self, found: Node) -> bool:
        """False for a node that only runs its children in order."""
        match found:
            case bound.Binary("&&" | "||"):
                self.state = _joined(*self._split(found))
            case bound.Binary() | bound.Convert() | bound.Literal() | bound.Evaluate():
                return False
            case bound.ArrayElement(receiver, [index]) | bound.PropertyAccess(
                receiver, arguments=[bound.Argument(index)]
            ) if receiver and _is_indexed(receiver.type):
                self.visit(receiver, index)
                self._note_index(found, index)
            case bound.Block(statements):
                self.visit(*statements)
                self._forget(*(s.variable for s in statements if isinstance(s, bound.Declare)))
            case bound.Declare(variable, value):
                self.visit(value)
                if self._definitions.program.fact(Captures).is_reassigned(variable):
                    self._define(variable, value)
            case bound.Assign() | bound.CompoundAssign():
                self.visit(found.target)
                self._visit_value(found)
                self._store(found.target)
            case bound.Deconstruct(target, value):
                self.visit(target, value)
                self._store(target)
            case bound.Call() | bound.New() | bound.DelegateCall():
                self._visit_call(found)
            case bound.UnboundCall() | bound.DynamicCall():
                self._visit_call(found)
            case bound.If() | bound.Conditional():
                self._visit_branches(found)
            case bound.While() | bound.DoWhile() | bound.For() | bound.ForEach():
                self._visit_loop(found)
            case bound.Switch():
                self._visit_switch(found)
            case bound.Try():
                self._visit_try(found)
            case bound.Break() | bound.Continue():
                exits = self._breaks if isinstance(found, bound.Break) else self._continues
                exits.append(self.state)
                self.state = None
            case bound.Return() | bound.Throw() | bound.ThrowExpr() | bound.Goto():
                self.visit(*children(found))
                self.state = None
            case bound.Lambda() | bound.LocalFunction():
                pass
            case _ if isinstance(found, _OPTIONAL):
                self._visit_optional(*children(found))
            case _:
                return False
        return True

    def _note_index(self, element: bound.Expr, index: bound.Expr) -> None:
        """Once an element has been read, its index is known to be a valid one."""
        if not is_stored_to(self._definitions.program, element):
            for operator, limit in zip((">=", "<"), intervals.SIZE, strict=True):
                self._guard(
                    self.state, index, operator, bound.Literal(type=types.INT, constant=limit)
                )

    def _visit_value(self, assignment: bound.Assign | bound.CompoundAssign) -> None:
        if isinstance(assignment, bound.CompoundAssign) and assignment.operator == "??":
            self._visit_optional(assignment.value)
        else:
            self.visit(assignment.value)

    def _visit_optional(self, *parts: Node) -> None:
        for part in parts:
            before = _joined(self.state)
            self.visit(part)
            self.state = _joined(before, self.state)

    def _visit_call(self, call: bound.Expr) -> None:
        parts = children(call)
        self.visit(*parts)
        for part in parts:
            if isinstance(part, bound.Argument | bound.UnboundArgument):
                for place in stored_places(part):
                    self._store(place)
        match call:
            case bound.Call(None, method, _, [argument, *_]) if method.name in _ZERO_GUARDS:
                zero = bound.Literal(type=types.INT, constant=0)
                if method.is_library:
                    self._guard(self.state, argument.value, _ZERO_GUARDS[method.name], zero)

    def _visit_branches(self, first: bound.If | bound.Conditional) -> None:
        ends = []
        current: Node | None = first
        while isinstance(current, bound.If | bound.Conditional):
            condition, then, *otherwise = children(current)
            self.state, when_false = self._split(condition)
            self.visit(then)
            ends.append(self.state)
            self.state, current = when_false, otherwise[0] if otherwise else None
        self.visit(current)
        self.state = _joined(*ends, self.state)

    def _visit_loop(self, loop: bound.While | bound.DoWhile | bound.For | bound.ForEach) -> None:
        if isinstance(loop, bound.For | bound.ForEach):
            self.visit(*(loop.initializers if isinstance(loop, bound.For) else [loop.source]))
        if self.state is None:
            return
        changing = [v for v in self._definitions.stored_in.get(loop, ()) if v in self.state]
        heads = [Join(variable, [self.state[variable]]) for variable in changing]
        self.state |= {head.variable: head for head in heads}
        outer, self._continues = self._continues, []
        with self._breakable():
            self._visit_turn(loop)
            for head in heads if self.state is not None else ():
                head.sources.append((self.state or {}).get(head.variable, head.variable))
            self.state = None
        self._continues = outer

    def _visit_turn(self, loop: bound.While | bound.DoWhile | bound.For | bound.ForEach) -> None:
        if isinstance(loop, bound.ForEach):
            self._breaks.append(_joined(self.state))
            self._store(loop.target)
        elif not isinstance(loop, bound.DoWhile):
            self._leave_unless(loop.condition)
        self.visit(loop.body)
        self.state = _joined(self.state, *self._continues)
        if isinstance(loop, bound.For):
            self.visit(*loop.iterators)
        elif isinstance(loop, bound.DoWhile):
            self._leave_unless(loop.condition)

    def _leave_unless(self, condition: bound.Expr | None) -> None:
        if condition:
            self.state, when_false = self._split(condition)
            self._breaks.append(when_false)

    @contextmanager
    def _breakable(self) -> Iterator[None]:
        outer, self._breaks = self._breaks, []
        yield
        self.state = _joined(self.state, *self._breaks)
        self._breaks = outer

    def _visit_switch(self, switch: bound.Switch) -> None:
        self.visit(switch.operand)
        self._visit_optional(*(c.guard for s in switch.sections for c in s.cases if c.guard))
        entry = self.state
        with self._breakable():
            for section in switch.sections:
                is_jumped_to = section.label in self._definitions.goto_targets
                self.state = {} if is_jumped_to else _joined(entry)
                self.visit(*section.statements)
            has_default = any(c.pattern is None for s in switch.sections for c in s.cases)
            self.state = None if has_default else entry

    def _visit_try(self, statement: bound.Try) -> None:
        stored = self._definitions.stored_in.get(statement, {})
        anywhere = {v: source for v, source in (self.state or {}).items() if v not in stored}
        self.visit(statement.body)
        ends = [self.state]
        for catch in statement.catches:
            self.state = dict(anywhere)
            self.visit(catch)
            ends.append(self.state)
        self.state = anywhere
        self.visit(statement.finally_)
        self.state = _joined(*ends)

    def _split(self, condition: Node) -> tuple[State | None, State | None]:
        """The states when a condition is true, and when it is false."""
        match condition:
            case bound.Unary("!", operand, None):
                when_true, when_false = self._split(operand)
                return when_false, when_true
            case bound.Binary("&&" | "||"):
                return self._split_chain(condition)
            case bound.Literal(constant=True):
                return self.state, None
        self.visit(condition)
        when_true, when_false = self.state, _joined(self.state)
        match condition:
            case bound.Binary(operator, left, right) if _is_plain_comparison(condition):
                for state, holding in (when_true, operator), (when_false, _NEGATED[operator]):
                    self._guard(state, left, holding, right)
                    self._guard(state, right, MIRRORED[holding], left)
            case bound.Call(None, method, types.CHAR, [argument]):
                if first := _LEAST_CHARACTER.get(method.name):
                    least = bound.Literal(type=types.CHAR, constant=first)
                    self._guard(when_true, argument.value, ">=", least)
            case bound.Is(operand, pattern):
                for test in _constant_tests(pattern, "and"):
                    self._guard(when_true, operand, test.operator, test.value)
                for test in _constant_tests(pattern, "or"):
                    self._guard(when_false, operand, _NEGATED[test.operator], test.value)
        return when_true, when_false

    def _split_chain(self, chain: bound.Binary) -> tuple[State | None, State | None]:
        operands: list[bound.Expr] = []
        rest: bound.Expr = chain
        while isinstance(rest, bound.Binary) and rest.operator == chain.operator:
            operands.append(rest.right)
            rest = rest.left
        step = 1 if chain.operator == "&&" else -1
        decided = []
        for operand in [rest, *reversed(operands)]:
            self.state, early = self._split(operand)[::step]
            decided.append(early)
        return (self.state, _joined(*decided)) if step == 1 else (_joined(*decided), self.state)

    def _guard(
        self, state: State | None, tested: bound.Expr, operator: str, other: bound.Expr
    ) -> None:
        use = widened_operand(tested)
        if state is None or not isinstance(use, bound.VariableUse):
            return
        if self._definitions.is_followed(use.variable) and intervals.has_range(other.type):
            current = state.get(use.variable, use.variable)
            if unguarded(current) is unguarded(self._definitions.reaching.get(use)):
                state[use.variable] = Guard(current, operator, other)

    def _store(self, place: bound.Expr) -> None:
        if isinstance(place, bound.Parts):
            for item in place.items:
                self._store(item)
        elif isinstance(place, bound.VariableUse):
            value = stored_value(self._definitions.program, place)
            self._define(place.variable, value or bound.Omitted(type=place.type))

    def _define(self, variable: Variable, value: bound.Expr | None) -> None:
        if self.state is not None and self._definitions.is_followed(variable):
            self.state[variable] = value or Join(variable, [])

    def _forget(self, *variables: Variable) -> None:
        for variable in variables:
            (self.state or {}).pop(variable, None)


def unguarded(source: Hashable) -> Hashable:
    return source.origin if isinstance(source, Guard) else source


def _is_indexed(type_: types.Type) -> bool:
    is_list = types.is_named(type_, "System.Collections.Generic.List")
    return is_list or isinstance(type_, types.ArrayType) or type_ == types.STRING


def _constant_tests(pattern: bound.Pattern, joiner: str) -> list[bound.ConstantPattern]:
    if isinstance(pattern, bound.BinaryPattern) and pattern.operator == joiner:
        return _constant_tests(pattern.left, joiner) + _constant_tests(pattern.right, joiner)
    return [pattern] if isinstance(pattern, bound.ConstantPattern) else []


def _is_plain_comparison(expr: bound.Binary) -> bool:
    return expr.operator in _NEGATED and (expr.method is None or expr.method.is_library)
