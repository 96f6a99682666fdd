"""What becomes of a lazy sequence: how often it is enumerated, and what runs until then."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple, TypeGuard

from unsharp.flow.collections.collection_kinds import library_name
from unsharp.flow.control.handlers import Handlers
from unsharp.flow.graph.uses import library_use
from unsharp.flow.values.destinations import Destinations, called_name
from unsharp.model import bound
from unsharp.model.contracts import contract_of
from unsharp.model.program import Program
from unsharp.model.symbols import Local, Member, Method, Parameter, Symbol, Variable
from unsharp.model.types import Type
from unsharp.tree import walk

_LOOPS = (bound.For, bound.ForEach, bound.While, bound.DoWhile)
_BRANCHING = (*_LOOPS, bound.If, bound.Switch, bound.Conditional, bound.SwitchExpr)
_MOST_READS = 8
_LEAVING = (bound.Return, bound.Throw, bound.Break, bound.Continue)

_SEQUENCE_TYPES = (
    *("IEnumerable", "IOrderedEnumerable", "IQueryable", "IOrderedQueryable"),
    *("ParallelQuery", "OrderedParallelQuery"),
)


class Fate(NamedTuple):
    is_once: bool = True  # It is enumerated once at most.
    is_prompt: bool = True  # Nothing runs between its creation and its enumeration.
    is_total: bool = True  # It is enumerated, each time to the end and outside any `try`.
    # The code that may run before the last enumeration ends; None for any code at all.
    window: tuple[bound.Bound, ...] | None = ()

    def and_also(self, other: Fate) -> Fate:
        is_bounded = self.window is not None and other.window is not None
        return Fate(
            self.is_once and other.is_once,
            self.is_prompt and other.is_prompt,
            self.is_total and other.is_total,
            (*(self.window or ()), *(other.window or ())) if is_bounded else None,
        )


UNKNOWN = Fate(False, False, False, None)


def result_is_consumed_once(program: Program, method: Method) -> bool:
    return program.fact(Fates).of_holder(method.associated or method).is_once


def is_sequence_interface(type_: Type) -> bool:
    return library_name(type_) in _SEQUENCE_TYPES


def is_query(expr: bound.Bound | None) -> TypeGuard[bound.Call]:
    """Whether it calls a LINQ operator whose execution is deferred."""
    return (
        isinstance(expr, bound.Call)
        and library_name(expr.owner) == "Enumerable"
        and is_sequence_interface(expr.method.type)
    )


def streaming_loop(program: Program, source: bound.Expr) -> bound.ForEach | None:
    """The loop whose body runs between the items of `source`, through any operators."""
    destinations, known = program.fact(Destinations), program.fact(_streaming_loops)
    if source not in known:
        if taker := destinations.taker(source):
            streams = is_query(taker[0]) and "buffers" not in contract_of(taker[0].method).takes
            known[source] = streaming_loop(program, taker[0]) if streams else None
        else:
            parent = program.parent(destinations.outermost(source))
            known[source] = parent if isinstance(parent, bound.ForEach) else None
    return known[source]


def _streaming_loops(_: Program) -> dict[bound.Expr, bound.ForEach | None]:
    return {}


class Fates:
    def __init__(self, program: Program) -> None:
        self._program = program
        self._destinations = program.fact(Destinations)
        self._known: dict[Symbol, Fate] = {}
        self._open: set[Symbol] = set()
        # The open holders on which the fate that is being found rests.
        self._assumed: set[Symbol] = set()

    def of(self, expr: bound.Expr) -> Fate:
        expr = self._destinations.outermost(expr)
        match parent := self._program.parent(expr):
            case bound.ForEach(body=body):
                leaves = (bound.Break, bound.Return, bound.Goto, bound.YieldBreak)
                is_total = not any(isinstance(found, leaves) for found in walk(body))
                pauses = any(isinstance(n, bound.YieldReturn | bound.Await) for n in walk(body))
                return self._consumed(parent, is_total)._replace(window=None if pauses else (body,))
            case bound.Spread() | bound.Evaluate():
                return self._consumed(parent, True)
            case bound.Call(method=Method(name="GetEnumerator", is_library=True)):
                return Fate(True, False, False, None)
        taker = self._destinations.taker(expr)
        if taker and called_name(taker[0]):
            return self._in_library(*taker)
        holder = self._destinations.holder(expr)
        if holder is None:
            return UNKNOWN
        if isinstance(holder, Member):
            return self.of_holder(holder) if isinstance(parent, bound.Return) else UNKNOWN
        if isinstance(holder, Parameter) and taker:
            fate = self.of_holder(holder).and_also(Fate(window=(taker[0],)))
            is_deferred = holder.function is not None and holder.function.is_iterator
            return fate.and_also(self.of(taker[0])) if is_deferred else fate
        return self.of_holder(holder) if isinstance(holder, Local) else UNKNOWN

    def _consumed(self, consumer: bound.Bound, is_total: bool) -> Fate:
        is_tried = any(isinstance(outer, bound.Try) for outer in self._program.ancestors(consumer))
        is_tried = is_tried or consumer in self._program.fact(Handlers).guarded_from_afar
        return Fate(is_total=is_total and not is_tried)

    def _in_library(self, call: bound.Call | bound.New, argument: bound.Argument) -> Fate:
        is_kept = called_name(call) == "AsParallel"
        if is_kept or not is_sequence_interface(argument.parameter.type):
            return UNKNOWN
        others = tuple(other for other in call.arguments if other is not argument)
        use = library_use(call)
        is_total = use is not None and "stop" not in use.contract.takes
        fate = self._consumed(call, is_total)._replace(window=others)
        return fate.and_also(self.of(call)) if is_query(call) else fate

    def of_holder(self, holder: Symbol) -> Fate:
        """Of what a variable holds, or a member returns."""
        if holder in self._known:
            return self._known[holder]
        if holder in self._open:
            self._assumed.add(holder)
            return Fate()  # A cycle adds nothing to what its other reads show.
        outer, self._assumed = self._assumed, set()
        self._open.add(holder)
        fate = self._follow(holder)
        self._open.remove(holder)
        self._assumed.discard(holder)
        if not self._assumed or fate == UNKNOWN:
            self._known[holder] = fate
        self._assumed |= outer
        return fate

    def _follow(self, holder: Symbol) -> Fate:
        found = self._destinations.reads(holder)
        if found is None:
            return self._of_lambda_result(holder)
        reads = [read for read in found if not self._destinations.only_tests_for_null(read)]
        fate = self._of_variable(holder, reads) if isinstance(holder, Variable) else Fate()
        for read in reads:
            if fate == UNKNOWN:
                break
            fate = fate.and_also(self.of(read))
        return fate._replace(window=fate.window and tuple(dict.fromkeys(fate.window)))

    def _of_lambda_result(self, holder: Symbol) -> Fate:
        body = holder.body if isinstance(holder, Method) else None
        function = body and self._program.parent(body)
        taker = isinstance(function, bound.Lambda) and self._destinations.taker(function)
        if not taker or called_name(taker[0]) != "SelectMany":
            return UNKNOWN
        is_flattened = taker[1].parameter.name != "resultSelector"
        return self.of(taker[0])._replace(is_once=True, is_prompt=True) if is_flattened else UNKNOWN

    def _of_variable(self, variable: Variable, reads: list[bound.Expr]) -> Fate:
        home = self._home(variable, reads)
        around = [list(self._between(read, home)) for read in reads]
        closures = (bound.Lambda, bound.LocalFunction)
        if home is None or any(isinstance(n, closures) for nodes in around for n in nodes):
            return UNKNOWN if reads else Fate(is_total=False)
        is_repeated = any(isinstance(n, _LOOPS) for nodes in around for n in nodes)
        is_repeated = is_repeated or any(isinstance(n, bound.Labeled) for n in walk(home))
        pairs = combinations(reads[:_MOST_READS], 2)
        are_apart = len(reads) <= _MOST_READS and all(self._exclude(*pair) for pair in pairs)
        is_once = are_apart and not is_repeated
        lifetime = self._lifetime(variable, home, reads)
        is_prompt = is_once and _is_looped_over_next(home, variable, reads)
        is_sure = any(not any(isinstance(n, _BRANCHING) for n in nodes) for nodes in around)
        may_leave = any(
            isinstance(n, _LEAVING) for n in walk(*(lifetime or ())[:-1], stop_at=closures)
        )
        return Fate(is_once, is_prompt, is_sure and not may_leave, lifetime)

    def _exclude(self, first: bound.Expr, second: bound.Expr) -> bool:
        """Whether a run that reads the first does not go on to read the second."""
        program = self._program
        later = {second, *program.ancestors(second)}
        inner: bound.Bound = first
        has_left = False
        for outer in program.ancestors(first):
            if isinstance(outer, (bound.Try, bound.Using, bound.Lock)):
                return False
            if outer in later:
                test = getattr(outer, "condition", None)
                is_choice = isinstance(outer, bound.If | bound.Conditional)
                return has_left or (is_choice and test is not inner)
            has_left |= isinstance(outer, bound.Return | bound.Throw)
            inner = outer
        return False

    def _home(self, variable: Variable, reads: list[bound.Expr]) -> bound.Block | None:
        """The block that declares a variable."""
        if isinstance(variable, Parameter):
            function = variable.function
            return function.body if function and not function.is_async else None
        for outer in self._program.ancestors(reads[0]) if reads else ():
            if isinstance(outer, bound.Block) and _declaration(outer, variable) is not None:
                return outer
        return None

    def _between(self, read: bound.Expr, home: bound.Block | None) -> Iterator[bound.Bound]:
        """What encloses a read inside `home`, but for a `foreach` that it is the source of."""
        inner: bound.Bound = read
        for outer in self._program.ancestors(read):
            if outer is home:
                return
            if not (isinstance(outer, bound.ForEach) and outer.source is inner):
                yield outer
            inner = outer

    def _lifetime(
        self, variable: Variable, home: bound.Block, reads: list[bound.Expr]
    ) -> tuple[bound.Bound, ...] | None:
        using = {outer for read in reads for outer in self._program.ancestors(read)}
        last = max((i for i, s in enumerate(home.statements) if s in using), default=-1)
        first = _declaration(home, variable)
        statements = home.statements[0 if first is None else first + 1 : last + 1]
        pauses = (bound.YieldReturn, bound.Await, bound.Goto)
        return None if any(isinstance(n, pauses) for n in walk(*statements)) else tuple(statements)


def _is_looped_over_next(block: bound.Block, variable: Variable, reads: list[bound.Expr]) -> bool:
    index = _declaration(block, variable)
    following = [] if index is None else block.statements[index + 1 : index + 2]
    return any(isinstance(loop, bound.ForEach) and loop.source in reads for loop in following)


def _declaration(block: bound.Block, variable: Variable) -> int | None:
    for index, statement in enumerate(block.statements):
        if isinstance(statement, bound.Declare) and statement.variable is variable:
            return index
    return None
