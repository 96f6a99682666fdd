"""What the tests and assignments on the way to a use say about the place that it reads."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable
from itertools import islice, pairwise, takewhile

from unsharp.flow.storage.captures import Captures, stored_places
from unsharp.flow.storage.effects import Effects
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Symbol, Variable
from unsharp.tree import Node, walk

# Whether a condition without `!`, `&&` or `||` settles the matter when it has this outcome.
Test = Callable[[bound.Expr, bool], bool]

_LOOPS = (bound.While, bound.DoWhile, bound.For, bound.ForEach)
_EXITS = (bound.Return, bound.Throw, bound.Break, bound.Continue, bound.Goto, bound.YieldBreak)
_STORES = (bound.Assign, bound.CompoundAssign, bound.Argument, bound.Parts)
# How far a guard is looked for, so that long blocks and chains take linear time.
_FARTHEST_STATEMENT = 30
_FARTHEST_ANCESTOR = 60


class Guards:
    def __init__(self, program: Program) -> None:
        self._program = program
        # For each symbol, the source offsets at which a store to it is complete.
        self._stores: dict[Symbol | None, list[int]] = defaultdict(list)
        for kind in _STORES:
            for store in program.nodes(kind):
                for place in stored_places(store):
                    self._stores[symbol_of(place)].append(max(store.span.end, place.span.end))
        for offsets in self._stores.values():
            offsets.sort()

    def holds(self, use: bound.Expr, test: Test) -> bool:
        """Whether `test` is passed on every way to `use`, with no store to the place since.

        An expression statement counts as a condition that was true.
        """
        symbol = symbol_of(use)
        if symbol is None:
            return False
        inner: bound.Bound = use
        for outer in islice(self._program.ancestors(use), _FARTHEST_ANCESTOR):
            if guard := self._guard_within(outer, inner, test):
                is_stored = self._is_stored(symbol, guard.span.end, use.span.start)
                return not (is_stored or self._is_stored_by_callee(use, guard, outer))
            if isinstance(outer, _LOOPS) and self._is_stored(symbol, *_extent(outer)):
                return False
            if isinstance(outer, bound.Lambda | bound.LocalFunction) and symbol in self._stores:
                return False
            inner = outer
        return False

    def _guard_within(
        self, outer: bound.Bound, inner: bound.Bound, test: Test
    ) -> bound.Bound | None:
        """The latest part of `outer` that passes the test before `inner` runs."""
        if earlier := self._statements_before(outer, inner):
            straight = takewhile(lambda found: not isinstance(found, bound.Labeled), earlier[::-1])
            return next(filter(None, (_settling_part(found, test) for found in straight)), None)
        condition, outcome = _condition(outer, inner)
        return condition if condition and _implies(condition, outcome, test) else None

    def _is_stored_by_callee(self, use: bound.Expr, guard: bound.Bound, top: bound.Bound) -> bool:
        """Whether a statement between the guard and the use calls something that stores."""
        symbol = symbol_of(use)
        if symbol not in self._stores:
            return False
        shared = self._program.fact(Captures).assigned_by_closures
        if isinstance(symbol, Variable) and symbol not in shared:
            return False
        for inner, outer in pairwise([use, *self._program.ancestors(use)]):
            for earlier in self._statements_before(outer, inner):
                is_between = earlier.span.start >= guard.span.end
                if is_between and self._program.fact(Effects).may_overwrite([earlier], use):
                    return True
            if outer is top:
                break
        return False

    def _statements_before(self, outer: bound.Bound, inner: bound.Bound) -> list[bound.Stmt]:
        if not (isinstance(outer, bound.Block | bound.Section) and isinstance(inner, bound.Stmt)):
            return []
        index = self._program.fact(statement_positions)[inner]
        return outer.statements[max(0, index - _FARTHEST_STATEMENT) : index]

    def _is_stored(self, symbol: Symbol, after: int, until: int) -> bool:
        offsets = self._stores.get(symbol, [])
        return bisect_right(offsets, until) > bisect_right(offsets, after)


def statement_positions(program: Program) -> dict[bound.Stmt, int]:
    """The index of each statement in its block or switch section."""
    lists = [block.statements for block in program.nodes(bound.Block)]
    lists += [section.statements for section in program.nodes(bound.Section)]
    return {statement: i for statements in lists for i, statement in enumerate(statements)}


def _extent(found: bound.Bound) -> tuple[int, int]:
    return found.span.start, found.span.end


def symbol_of(place: Node | None) -> Symbol | None:
    match place:
        case bound.VariableUse(variable):
            return variable
        case bound.FieldAccess(member=member) | bound.PropertyAccess(member=member, arguments=[]):
            return member
    return None


def is_same_place(tested: bound.Expr | None, use: bound.Expr | None) -> bool:
    """Whether `tested` reads, or has just assigned, what `use` reads."""
    while isinstance(tested, bound.Convert | bound.Assign):
        tested = tested.operand if isinstance(tested, bound.Convert) else tested.target
    if tested is None or use is None:
        return tested is use
    if isinstance(tested, bound.This):
        return isinstance(use, bound.This)
    if symbol_of(tested) is None or symbol_of(tested) is not symbol_of(use):
        return False
    return is_same_place(getattr(tested, "receiver", None), getattr(use, "receiver", None))


def _condition(outer: bound.Bound, inner: bound.Bound) -> tuple[bound.Expr | None, bool]:
    """The condition whose outcome is known when `outer` runs its child, and that outcome."""
    match outer:
        case bound.Binary("&&" | "||" as operator, left, right) if inner is right:
            return left, operator == "&&"
        case bound.If(condition, then, _) | bound.Conditional(condition, then, _):
            if inner is not condition:
                return condition, inner is then
        case bound.While(condition, body) if inner is body:
            return condition, True
        case bound.For(initializers, test) if inner is not test and inner not in initializers:
            return test, True
        case bound.Arm(_, guard, value) if inner is value:
            return guard, True
    return None, False


def _settling_part(statement: bound.Stmt, test: Test) -> bound.Bound | None:
    """If the test is passed whenever the statement ends, the part after which that is so."""
    match statement:
        case bound.Evaluate(value) if _implies(value, True, test):
            return value
        case bound.If(condition, then, _) if _always_leaves(then):
            return condition if _implies(condition, False, test) else None
        case bound.If(condition, then, otherwise):
            last = _last_of(then)
            if isinstance(last, bound.Evaluate) and test(last.value, True):
                rest = _settling_part(_last_of(otherwise), test) if otherwise else None
                is_settled = isinstance(rest, bound.Assign | bound.If) or (
                    otherwise is None and _implies(condition, False, test)
                )
                return statement if is_settled else None
        case bound.While(condition, body) if _implies(condition, False, test):
            return None if _may_break(body) else condition
    return None


def _may_break(body: bound.Stmt) -> bool:
    inner = walk(body, stop_at=(*_LOOPS, bound.Switch, bound.Expr))
    return any(isinstance(found, bound.Break) for found in inner)


def _always_leaves(statement: bound.Stmt) -> bool:
    return isinstance(_last_of(statement), _EXITS)


def _last_of(statement: bound.Stmt) -> bound.Stmt:
    while isinstance(statement, bound.Block) and statement.statements:
        statement = statement.statements[-1]
    return statement


def _implies(condition: bound.Expr, outcome: bool, test: Test) -> bool:
    pending = [(condition, outcome)]
    while pending:
        condition, outcome = pending.pop()
        match condition:
            case bound.Unary("!", operand):
                pending.append((operand, not outcome))
            case bound.Binary("&&" | "||" as operator, left, right):
                if outcome == (operator == "&&"):
                    pending += [(left, outcome), (right, outcome)]
            case _ if test(condition, outcome):
                return True
    return False
