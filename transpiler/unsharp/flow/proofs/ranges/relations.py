"""A lower bound for a sum of values, from what the tests and definitions say of them together.

    for (int j = i + 1; j < n; j++) Use(a[j - i - 1], a[n - j]);        // 0 and 1

A sum is a linear form over the values that cannot be taken apart. Known forms that are not negative
are subtracted from it, until the ranges of what is left decide. A value that is one of several is
tried for each, and one at the head of a loop by induction.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from unsharp.flow.graph.ssa import places
from unsharp.flow.graph.ssa.values import Guard, Join, Loop, Passed, Resized, Size, Value
from unsharp.flow.graph.uses import LibraryUse, library_use
from unsharp.flow.proofs.ranges import arithmetic, functions, intervals, values
from unsharp.flow.proofs.ranges.intervals import UNBOUNDED, Interval, widened_operand
from unsharp.flow.proofs.ranges.system import System
from unsharp.model import bound, types

# Each value with its factor. A plain integer stands for itself.
Terms = Sequence[tuple[int, Value]]
# The constant has the key None.
Form = dict[Value, int]

_MOST_FACTS = 32
_MOST_GUARDS = 8
_MOST_NESTING = 6
_MOST_SUBTRACTED = 4
_MOST_STEPS = 120
_UNREACHED = UNBOUNDED[1]


class _Length(NamedTuple):
    """That of an array or a string, however it is reached."""

    of: Value
    axis: int


def least(system: System, terms: Terms, goal: int) -> int:
    """The search ends once it has shown the goal."""
    prover = _Prover(system, [_MOST_STEPS])
    return prover.least(prover.sum_of(terms), goal, splits=2)


def are_equal(system: System, first: Value, second: Value) -> bool:
    """Whether both are computed in one way from the same values."""
    first, second = system.ssa.origin(first), system.ssa.origin(second)
    if first is second:
        return True
    match first, second:
        case bound.Expr(), bound.Expr() if first.type != second.type:
            return False
        case bound.Expr(), bound.Expr() if first.constant is not None:
            return bool(first.constant == second.constant)
        case bound.Binary(method=None), bound.Binary(method=None):
            pairs = zip(arithmetic.operands(first), arithmetic.operands(second), strict=True)
            return first.operator == second.operator and all(are_equal(system, *p) for p in pairs)
        case bound.Convert(method=None), bound.Convert(method=None):
            return are_equal(system, first.operand, second.operand)
    return False


def _combined(*parts: tuple[int, Form]) -> Form:
    total: Form = {}
    for factor, form in parts:
        for atom, own in form.items():
            total[atom] = total.get(atom, 0) + factor * own
    return {atom: factor for atom, factor in total.items() if factor}


class _Prover:
    def __init__(self, system: System, steps_left: list[int]) -> None:
        self._system = system
        self._steps_left = steps_left
        self._ranges: dict[Value, Interval] = {}
        self._facts: list[Form] = []
        # The guards and the values whose facts are yet to be read, and those that have been.
        self._unread: list[Value] = []
        self._seen: set[Value] = set()
        self._is_unreached = False

    def sum_of(self, terms: Terms, nesting: int = _MOST_NESTING) -> Form:
        return _combined(*((factor, self._form(value, nesting)) for factor, value in terms))

    def _form(self, value: Value, nesting: int) -> Form:
        if isinstance(value, int):
            return {None: value}
        found = values.of(self._system, value)
        self._is_unreached |= found is None
        if found is None or found[0] == found[1]:
            return {None: found[0] if found else 0}
        ssa = self._system.ssa
        guards = list(islice(ssa.guards(value), _MOST_GUARDS))
        self._note(*guards)
        origin = ssa.origin(value)
        if nesting and (terms := self._expanded(origin)):
            form = self.sum_of(terms, nesting - 1)
            self._facts.append(_combined((1, form), (-found[0], {None: 1})))
            self._facts.append(_combined((-1, form), (found[1], {None: 1})))
            return form
        atom = self._atom(origin)
        known = intervals.meet(found, self._ranges.get(atom, found))
        self._is_unreached |= known is None
        self._ranges[atom] = known or found
        self._note(atom)
        return {atom: 1}

    def _note(self, *sources: Value) -> None:
        self._unread += [source for source in sources if source not in self._seen]
        self._seen.update(sources)

    def _atom(self, origin: Value) -> Value:
        if not (isinstance(origin, Size) and places.has_fixed_size(values.type_of(origin.of))):
            return origin
        return _Length(self._system.ssa.origin(origin.of), origin.axis)

    def _expanded(self, origin: Value) -> Terms | None:
        match self._atom(origin):
            case _Length(bound.NewArray(lengths), axis):
                return [(1, lengths[axis])]
            case _Length(bound.Expr() as made, 0) if use := library_use(made):
                return self._length_of_result(use)
            case Resized(source=source, change=(low, high)) if low == high:
                return [(1, source), (1, low)]
            case bound.Convert() as cast if (inner := widened_operand(cast)) is not cast:
                return [(1, inner)]
            case bound.Binary("+" | "-" | "*") as total if arithmetic.is_on_integers(total):
                return None if arithmetic.wraps(self._system, total) else _terms_of(total)
        return None

    def _length_of_result(self, use: LibraryUse) -> Terms | None:
        for relation in use.contract.ensures:
            if relation[:2] == ("#result", "==") and (term := self._term(use, relation.right)):
                return [(1, term)]
        whole = self._term(use, "#self") if use.contract.computes == "part" else None
        if whole and "length" in use.operands:
            return [(1, use.operands["length"])]
        return [(1, whole), (-1, use.operands.get("startIndex", 0))] if whole else None

    def _term(self, use: LibraryUse, term: str | int) -> Value:
        operand = use.operands.get(term.lstrip("#")) if isinstance(term, str) else term
        if isinstance(operand, bound.Expr) and str(term).startswith("#"):
            items = places.same_object(operand)
            is_flat = getattr(items.type, "rank", 1) == 1
            return self._system.ssa.size_at(items) if is_flat else None
        return operand

    def _read_facts(self) -> None:
        while self._unread and len(self._facts) < _MOST_FACTS:
            source = self._unread.pop(0)
            for terms in _tested(source) if isinstance(source, Guard) else self._defined(source):
                self._facts.append(self.sum_of(terms, _MOST_NESTING // 2))

    def _defined(self, atom: Value) -> Iterator[Terms]:
        if isinstance(atom, Resized):
            yield [(1, atom), (-1, atom.source), (-1, atom.change[0])]
            yield [(-1, atom), (1, atom.source), (1, atom.change[1])]
        elif isinstance(atom, bound.Binary) and arithmetic.is_on_integers(atom):
            yield from self._of_division(atom)
        elif isinstance(atom, bound.Expr) and (use := library_use(atom)):
            yield from self._of_library(use)

    def _is_at_least(self, value: Value, number: int) -> bool:
        return bool((values.of(self._system, value) or (number,))[0] >= number)

    def _of_division(self, result: bound.Binary) -> Iterator[Terms]:
        operator, dividend, divisor = result.operator, result.left, result.right
        if operator not in ("/", "%", ">>") or not self._is_at_least(divisor, 0):
            return
        if operator == "%":
            yield [(1, divisor), (-1, result), (-1, 1)]
        if not self._is_at_least(dividend, 0):
            return
        size = divisor.constant
        if operator == "%" or not isinstance(size, int) or (operator == ">>" and size > 31):
            yield [(1, dividend), (-1, result)]
        else:
            size = 1 << size if operator == ">>" else size
            yield [(1, dividend), (-size, result)]
            yield [(size, result), (-1, dividend), (1, size - 1)]

    def _of_library(self, use: LibraryUse) -> Iterator[Terms]:
        contract, result, given = use.contract, use.node, functions.numbers_given(use)
        if contract.computes in ("min", "max"):
            sign = 1 if contract.computes == "min" else -1
            yield from ([(sign, each), (-sign, result)] for each in given)
        if contract.computes == "draw" and given:
            is_filled = len(given) == 1 and self._is_at_least(given[0], 1)
            yield [(1, given[-1]), (-1, result), (-1, int(is_filled))]
            yield from [[(1, result), (-1, given[0])]] * (len(given) - 1)
        is_letter = contract.computes == "search" and given[0].type == types.CHAR
        searched = "self" if is_letter else contract.index_into
        if searched and (size := self._term(use, f"#{searched}")):
            yield [(1, size), (-1, result), (-1, 1)]
        for relation in contract.ensures:
            if relation.left == "result" and (term := self._term(use, relation.right)):
                yield from _inequalities(result, relation.operator, term)

    def least(self, form: Form, goal: int, splits: int) -> int:
        best = self._plainly(form, 1)
        if best < goal:
            self._read_facts()
            best = self._search(form, 1, goal, (), set())
        if best < goal and splits:
            best = max(best, self._by_cases(form, goal, splits - 1))
        return best

    def _plainly(self, form: Form, scale: int) -> int:
        if self._is_unreached:
            return _UNREACHED
        ranges = self._ranges
        total = sum(f if atom is None else f * ranges[atom][f < 0] for atom, f in form.items())
        return -(-total // scale)

    def _search(
        self, form: Form, scale: int, goal: int, used: tuple[int, ...], tried: set[frozenset[int]]
    ) -> int:
        """`form` is `scale` times the sum, less the facts that are `used`."""
        best = self._plainly(form, scale)
        if best >= goal or len(used) == _MOST_SUBTRACTED:
            return best
        for number, rest, factor in self._reductions(form, used):
            key = frozenset((*used, number))
            if key not in tried and self._steps_left[0] > 0:
                tried.add(key)
                self._steps_left[0] -= 1
                best = max(best, self._search(rest, scale * factor, goal, (*used, number), tried))
                if best >= goal:
                    break
        return best

    def _reductions(self, form: Form, used: tuple[int, ...]) -> list[tuple[int, Form, int]]:
        """Each way to take a value out of the form by a fact, the shortest results first."""
        found = []
        for number, fact in enumerate(self._facts):
            shared = (a for a, f in fact.items() if a is not None and f * form.get(a, 0) > 0)
            if number not in used and (atom := next(shared, None)) is not None:
                factor = abs(fact[atom])
                found.append((number, _combined((factor, form), (-abs(form[atom]), fact)), factor))
        return sorted(found, key=lambda reduction: len(reduction[1].keys() - {None}))

    def _by_cases(self, form: Form, goal: int, splits: int) -> int:
        best = UNBOUNDED[0]
        for atom, factor in form.items():
            if self._steps_left[0] <= 0 or best >= goal:
                break
            if isinstance(atom, Join) and atom.loop:
                best = goal if self._by_induction(form, goal, atom.loop, splits) else best
            elif cases := _cases(atom, factor):
                found = _UNREACHED
                for case in cases:
                    if found > best:
                        found = min(found, self._copy().after(form, {atom: case}, goal, splits))
                best = max(best, found)
        return best

    def after(self, form: Form, replaced: dict[Value, Value], goal: int, splits: int) -> int:
        self._steps_left[0] -= 4
        kept = {atom: factor for atom, factor in form.items() if atom not in replaced}
        terms = [(form[atom], value) for atom, value in replaced.items()]
        return self.least(_combined((1, kept), (1, self.sum_of(terms))), goal, splits)

    def _by_induction(self, form: Form, goal: int, loop: Loop, splits: int) -> bool:
        heads = [atom for atom in form if isinstance(atom, Join) and atom.loop is loop]
        if not all(atom in heads or _is_before(atom, loop) for atom in form):
            return False
        entries: dict[Value, Value] = {head: head.sources[0] for head in heads}
        if self._before(loop).after(form, entries, goal, splits) < goal:
            return False
        step = self._before(loop)
        step.sum_of([(1, head) for head in heads])
        step._facts.append(_combined((1, form), (-goal, {None: 1})))
        backs: dict[Value, Value] = {head: head.sources[-1] for head in heads}
        return step.after(form, backs, goal, splits + 1) >= goal

    def _copy(self) -> _Prover:
        twin = _Prover(self._system, self._steps_left)
        twin._ranges, twin._seen = self._ranges.copy(), self._seen.copy()
        twin._facts = self._facts[: _MOST_FACTS // 2]
        return twin

    def _before(self, loop: Loop) -> _Prover:
        """One that knows only of the values that were there before the loop."""
        twin = _Prover(self._system, self._steps_left)
        twin._ranges = {a: found for a, found in self._ranges.items() if _is_before(a, loop)}
        lasting = (fact for fact in self._facts if all(_is_before(a, loop) for a in fact))
        twin._facts = list(islice(lasting, _MOST_FACTS // 2))
        return twin


def _terms_of(total: bound.Binary) -> Terms | None:
    if total.operator != "*":
        return [(1, total.left), (1 if total.operator == "+" else -1, total.right)]
    for factor, other in (total.left, total.right), (total.right, total.left):
        if isinstance(factor.constant, int):
            return [(factor.constant, other)]
    return None


def _tested(guard: Guard) -> Iterator[Terms]:
    for left, operator, right, _ in guard.comparisons:
        if all(intervals.is_integral(values.type_of(side)) for side in (left, right)):
            yield from _inequalities(left, operator, right)


def _inequalities(left: Value, operator: str, right: Value) -> Iterator[Terms]:
    if operator in ("<", "<=", "=="):
        yield [(1, right), (-1, left), (-1, int(operator == "<"))]
    if operator in (">", ">=", "=="):
        yield [(1, left), (-1, right), (-1, int(operator == ">"))]


def _cases(atom: Value, factor: int) -> Sequence[Value]:
    if isinstance(atom, Join):
        return atom.sources if len(atom.sources) <= 4 else ()
    if isinstance(atom, bound.Conditional):
        return atom.when_true, atom.when_false
    use = library_use(atom) if isinstance(atom, bound.Expr) else None
    is_either = use and use.contract.computes == ("min" if factor > 0 else "max")
    return functions.numbers_given(use) if use and is_either else ()


def _is_before(atom: Value, loop: Loop) -> bool:
    if isinstance(atom, _Length):
        return _is_before(atom.of, loop)
    if isinstance(atom, bound.Expr):
        ready = loop.initializers[-1:] if isinstance(loop, bound.For) else []
        return 0 < atom.span.end <= (ready[0].span.end if ready else loop.span.start)
    position = getattr(atom, "position", loop.span.end)
    return atom is None or isinstance(atom, Passed) or position < loop.span.start
