"""What the walk learns from a test, from an index that was accepted, and from a contract."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from unsharp.flow.graph.ssa import places
from unsharp.flow.graph.ssa.places import Place, place_of
from unsharp.flow.graph.ssa.state import State, joined
from unsharp.flow.graph.ssa.values import NEGATED, Comparison, Guard, Size, Value, unguarded
from unsharp.flow.graph.uses import LibraryUse, dereferenced, library_use, without_upcast
from unsharp.model import bound, types
from unsharp.model.contracts import Relation

if TYPE_CHECKING:
    from unsharp.flow.graph.ssa.walk import Walk

Branches = tuple[State | None, State | None]

# A value that has passed more tests than this forgets them, which keeps long methods linear.
_MOST_GUARDS = 24
_MOST_NESTING = 4
_ZERO = bound.Literal(type=types.INT, constant=0)


def split(walk: Walk, condition: bound.Expr) -> Branches:
    """Run a condition. The states when it is true, and when it is false."""
    match condition:
        case bound.Expr(constant=bool(outcome)):
            return (walk.state, None) if outcome else (None, walk.state)
        case bound.Unary("!", operand, None, is_lifted=False):
            when_true, when_false = split(walk, operand)
            return when_false, when_true
        case bound.Binary("&&" | "||", method=None):
            return _split_chain(walk, condition)
    outer, walk.is_testing = walk.is_testing, True
    walk.visit(condition.operand if isinstance(condition, bound.Is) else condition)
    walk.is_testing = outer
    if isinstance(condition, bound.Is):
        return split_match(walk, condition.operand, condition.pattern)
    return _branches(walk, condition, _compared(condition))


def _split_chain(walk: Walk, chain: bound.Binary) -> Branches:
    operands: list[bound.Expr] = []
    rest: bound.Expr = chain
    while isinstance(rest, bound.Binary) and rest.operator == chain.operator and not rest.method:
        operands.append(rest.right)
        rest = rest.left
    step = 1 if chain.operator == "&&" else -1
    decided = []
    for operand in [rest, *reversed(operands)]:
        walk.state, early = split(walk, operand)[::step]
        decided.append(early)
    ended = joined(chain.span.end, *decided, keep_options=True)
    return (walk.state, ended) if step == 1 else (ended, walk.state)


def split_match(walk: Walk, operand: bound.Expr, pattern: bound.Pattern) -> Branches:
    """The same for a pattern, whose operand has been run."""
    match pattern:
        case bound.AnyPattern():
            return walk.state, None
        case bound.NotPattern(inner):
            when_true, when_false = split_match(walk, operand, inner)
            return when_false, when_true
        case bound.BinaryPattern(operator, left, right):
            step = 1 if operator == "and" else -1
            walk.state, early = split_match(walk, operand, left)[::step]
            passed, late = split_match(walk, operand, right)[::step]
            ended = joined(pattern.span.end, early, late, keep_options=True)
            return (passed, ended) if step == 1 else (ended, passed)
    test = bound.Is(operand, pattern, type=types.BOOL, span=pattern.span)
    if not isinstance(pattern, bound.ConstantPattern):
        walk.run(pattern)
        return _branches(walk, test, None)
    limit = pattern.value
    is_ordinary = limit.type == operand.type and limit.constant == limit.constant  # Not NaN.
    comparison = Comparison(operand, pattern.operator, limit)
    return _branches(walk, test, comparison if is_ordinary and _is_ordered(limit.type) else None)


def _compared(condition: bound.Expr) -> Comparison | None:
    match condition:
        case bound.Binary(operator, left, right, method) if operator in NEGATED:
            is_plain = method is None or method.is_library
            if is_plain and _is_ordered(left.type) and _is_ordered(right.type):
                return Comparison(left, operator, right)
    return None


def _is_ordered(type_: types.Type) -> bool:
    is_big = types.is_named(type_, "System.Numerics.BigInteger")
    return is_big or types.is_numeric(type_) or type_ == types.CHAR


def _branches(walk: Walk, condition: bound.Expr, comparison: Comparison | None) -> Branches:
    if walk.state is None:
        return None, None
    when_true, when_false = walk.state, walk.state.copy()
    for state, outcome in (when_true, True), (when_false, False):
        walk.state = state
        if comparison:
            _learn(walk, condition, outcome, comparison if outcome else comparison.negated())
            continue
        for read in _reads(condition):
            _guard(walk, read, condition, outcome, ())
        for output in _outputs(condition):
            if (place := place_of(output)) and (given := state.values.get(place.key)):
                walk.put(state, place, Guard(given, condition, outcome, output))
        if use := library_use(condition):
            relations = use.contract.when_true if outcome else use.contract.when_false
            _learn_relations(walk, use, relations, outcome)
    return when_true, when_false


def _outputs(call: bound.Expr) -> list[bound.Expr]:
    arguments = call.arguments if isinstance(call, bound.Call) else []
    return [argument.value for argument in arguments if argument.ref_kind == "out"]


def after_call(walk: Walk, call: bound.Expr) -> None:
    _learn_presence(walk, dereferenced(call))
    if use := library_use(call):
        _learn_relations(walk, use, use.contract.ensures, True)
        if use.contract.if_null == "throw":
            _learn_presence(walk, without_upcast(next(iter(use.operands.values()))))


def _learn_presence(walk: Walk, read: bound.Expr | None) -> None:
    """A use would have thrown if `read` were null, so it has as good as passed `is { }`."""
    if read is None or isinstance(read, bound.This):
        return
    match walk.ssa.reaching.get(read):
        case Guard(condition=bound.Is(_, bound.ObjectPattern()), outcome=True, options=[]):
            pass
        case _:
            test = bound.Is(read, bound.ObjectPattern(type=read.type), type=types.BOOL)
            _guard(walk, read, test, True, ())


def _learn_relations(
    walk: Walk, use: LibraryUse, relations: tuple[Relation, ...], outcome: bool
) -> None:
    for relation in relations:
        left, right = (_term(walk, term, use.operands) for term in (relation.left, relation.right))
        if left is not None and right is not None:
            _learn(walk, use.node, outcome, Comparison(left, relation.operator, right))


def _term(walk: Walk, term: str | int, operands: dict[str, bound.Expr]) -> Value:
    if isinstance(term, int):
        return bound.Literal(type=types.INT, constant=term)
    operand = operands.get(term.lstrip("#"))
    if operand is None or not term.startswith("#"):
        return (
            operand if operand and (operand.type in (types.CHAR, *types.INTEGER_LIMITS)) else None
        )
    items = places.same_object(operand)
    return _Measured(walk, items, 0) if places.has_size(items.type) else None


class _Measured(Size):
    """A size that no expression reads."""

    def __init__(self, walk: Walk, items: bound.Expr, axis: int) -> None:
        super().__init__(items, axis, False, items.span.start)
        walk.ssa.reaching[self] = walk.size_of(items, axis)


def after_access(walk: Walk, element: bound.Expr) -> None:
    """Once an element has been read or stored, its index is known to lie inside."""
    _learn_presence(walk, dereferenced(element))
    if access := places.indexing(element):
        items, indices = access
        for axis, index in enumerate(indices):
            inside = Comparison(index, "<", _Measured(walk, items, axis))
            _learn(walk, element, True, inside, Comparison(index, ">=", _ZERO))


def _learn(walk: Walk, condition: bound.Expr, outcome: bool, *comparisons: Comparison) -> None:
    """The comparisons have one left side."""
    for read in _reads(comparisons[0].left):
        _guard(walk, read, condition, outcome, comparisons)
    for comparison in comparisons:
        for read in _reads(comparison.right):
            _guard(walk, read, condition, outcome, (comparison.mirrored(),))


def _reads(value: Value, nesting: int = _MOST_NESTING) -> Iterator[Value]:
    """The reads and the stores whose values a condition works with."""
    parts: list[bound.Expr | None] = []
    match value:
        case bound.Expr() if value.constant is not None:
            return
        case bound.Binary(_, left, right):
            parts = [left, right]
        case bound.Unary(_, operand) | bound.Convert(operand) | bound.Is(operand):
            parts = [operand]
        case bound.Call() if not places.measuring(value):
            parts = [value.receiver, *(argument.value for argument in value.arguments)]
        case bound.ConditionalAccess(receiver):
            parts = [receiver]
        case bound.PropertyAccess(receiver, member) if member.is_library:
            parts = [] if places.measuring(value) or places.indexing(value) else [receiver]
            yield value
        case bound.Expr() | _Measured():
            yield value
    for part in parts if nesting else ():
        yield from _reads(part, nesting - 1)


def _guard(
    walk: Walk,
    read: Value,
    condition: bound.Expr,
    outcome: bool,
    comparisons: tuple[Comparison, ...],
) -> None:
    state, place = walk.state, _place_read(walk, read)
    if state is None or place is None:
        return
    is_stepped = isinstance(read, bound.CompoundAssign)
    seen = getattr(read, "value", None) if is_stepped else walk.ssa.reaching.get(read, read)
    current = state.values.get(place.key)
    if current is None and isinstance(read, bound.VariableUse):
        current = walk.ssa.only_value(read)
    if current is not None and unguarded(current) is unguarded(seen):
        if isinstance(current, Guard) and current.depth >= _MOST_GUARDS:
            current = current.origin
        walk.put(state, place, Guard(current, condition, outcome, read, comparisons))


def _place_read(walk: Walk, read: Value) -> Place | None:
    match read:
        case _Measured(of=bound.Expr() as items, axis=axis):
            return walk.size_place(items, axis)
        case bound.Assign(target) | bound.CompoundAssign(target):
            return place_of(target)
        case bound.Expr():
            measured = places.measuring(read)
            return walk.size_place(*measured) if measured else place_of(read)
    return None
