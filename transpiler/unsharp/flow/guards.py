"""What the tests and assignments on the way to a use say about the place that it reads."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator

from unsharp.flow.captures import stored_places
from unsharp.model import bound
from unsharp.model.program import Program
from unsharp.model.symbols import Symbol
from unsharp.tree import Node, walk

# Whether a condition without `!`, `&&` or `||` settles the matter when it has this outcome.
Test = Callable[[bound.Expr, bool], bool]

_LOOPS = (bound.While, bound.DoWhile, bound.For, bound.ForEach)
_EXITS = (bound.Return, bound.Throw, bound.Break, bound.Continue, bound.Goto, bound.YieldBreak)
_STORES = (bound.Assign, bound.CompoundAssign, bound.Argument, bound.Parts)
_FARTHEST_STATEMENT = 30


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
        for outer in self._program.ancestors(use):
            for condition, outcome in _conditions(outer, inner):
                if _implies(condition, outcome, test):
                    return not self._is_stored(symbol, condition.span.end, use.span.start)
            if isinstance(outer, _LOOPS) and self._is_stored(symbol, *_extent(outer)):
                return False
            if isinstance(outer, bound.Lambda | bound.LocalFunction) and symbol in self._stores:
                return False
            inner = outer
        return False

    def _is_stored(self, symbol: Symbol, after: int, until: int) -> bool:
        offsets = self._stores.get(symbol, [])
        return bisect_right(offsets, until) > bisect_right(offsets, after)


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


def _conditions(outer: bound.Bound, inner: bound.Bound) -> Iterator[tuple[bound.Expr, bool]]:
    """The conditions whose outcome is known when `outer` runs its child, the latest first."""
    match outer:
        case bound.Binary("&&" | "||" as operator, left, right) if inner is right:
            yield left, operator == "&&"
        case bound.If(condition, then, _) | bound.Conditional(condition, then, _):
            if inner is not condition:
                yield condition, inner is then
        case bound.While(condition, body) if inner is body:
            yield condition, True
        case bound.For(initializers, bound.Expr() as condition):
            if inner is not condition and inner not in initializers:
                yield condition, True
        case bound.Arm(_, bound.Expr() as guard, value) if inner is value:
            yield guard, True
        case bound.Block(statements) | bound.Section(statements=statements):
            if isinstance(inner, bound.Stmt):
                index = statements.index(inner)
                yield from _settled_by(statements[max(0, index - _FARTHEST_STATEMENT) : index])


def _settled_by(statements: list[bound.Stmt]) -> Iterator[tuple[bound.Expr, bool]]:
    for statement in reversed(statements):
        match statement:
            case bound.Labeled():
                return
            case bound.Evaluate(value):
                yield value, True
            case bound.If(condition, then, _) if _always_leaves(then):
                yield condition, False
            case bound.While(condition, body) if not _may_break(body):
                yield condition, False


def _may_break(body: bound.Stmt) -> bool:
    inner = walk(body, stop_at=(*_LOOPS, bound.Switch, bound.Expr))
    return any(isinstance(found, bound.Break) for found in inner)


def _always_leaves(statement: bound.Stmt) -> bool:
    while isinstance(statement, bound.Block) and statement.statements:
        statement = statement.statements[-1]
    return isinstance(statement, _EXITS)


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
