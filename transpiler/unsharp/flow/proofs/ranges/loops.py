"""Trip counts, and what they say about a value that each turn changes by a bounded amount.

for (int i = 0; i < 100; i++) total += i;       // at most 100 turns, of at most 99
"""

from __future__ import annotations

from typing import NamedTuple

from unsharp.flow.graph.ssa.values import Guard, Join, Loop, Resized, Value
from unsharp.flow.proofs.ranges import arithmetic, intervals, restrictions, sizes, values
from unsharp.flow.proofs.ranges.intervals import SIZE, UNBOUNDED, Interval, widened_operand
from unsharp.flow.proofs.ranges.system import Range, System
from unsharp.model import bound, types

_ENDLESS = UNBOUNDED[1]
# A value that is multiplied leaves any type within this many turns.
_MOST_SCALINGS = 64
_MOST_VISITS = 64
_ONE = (1, 1)


class _Change(NamedTuple):
    """A value is `scale * head + offset`, apart from wrapping."""

    scale: Interval
    offset: Interval


def of_plain_counter(system: System, head: Join, limits: Range) -> Range | None:
    """A short cut for `for (...; i < n; i++)`, which spares the solver a cycle."""
    ssa = system.ssa
    match ssa.origin(head.sources[-1]):
        case bound.Binary("+" | "-" as sign, counter, bound.Expr(constant=int(step)), None) if (
            step > 0 and ssa.origin(counter) is head
        ):
            wanted = ("<", "<=") if sign == "+" else (">", ">=")
        case _:
            return None
    tests = [
        comparison
        for guard in ssa.guards(counter)
        for comparison in guard.comparisons
        if comparison.left is guard.read and comparison.operator in wanted
    ]
    entry = values.of_number(system, head.sources[0], limits) if tests else None
    limit = entry and values.of(system, tests[-1].right)
    last = limit and intervals.restricted(limits, tests[-1].operator, limit)
    if entry is None or last is None:
        return None
    found = (entry[0], max(entry[1], last[1] + step))
    found = found if sign == "+" else (min(entry[0], last[0] - step), entry[1])
    # A limit that says nothing may hide a counter that stays small.
    return (
        found
        if intervals.within(found, (-SIZE[1], SIZE[1])) and intervals.within(found, limits)
        else None
    )


def bound_of(system: System, head: Join, limits: Range) -> Range:
    """Sums and products wrap consistently, so it is enough that the bound itself fits."""
    change = _Turn(system, head).change()
    entry = change and values.of_number(system, head.sources[0], limits)
    if change is None or entry is None or head.loop is None:
        return limits
    trips = trips_of(system, head.loop)
    found = entry
    if intervals.within(change.scale, (0, 1)):
        found = found if change.scale == _ONE else _with_zero(found)
        found = _add(found, _times(_with_zero(change.offset), (trips, trips)))
    elif trips <= _MOST_SCALINGS:
        for _ in range(trips):
            after = _add(_times(found, change.scale), change.offset)
            found = min(found[0], after[0]), max(found[1], after[1])
            if not intervals.within(found, limits):
                break
    else:
        return limits
    return found if trips < _ENDLESS and intervals.within(found, limits) else limits


def trips_of(system: System, loop: Loop) -> int:
    """How often it may go back to its head, each time that it is entered."""
    return int(min((system.ask(_count_trips, loop) or (0, 0))[1], _ENDLESS))


def _count_trips(system: System, loop: Loop) -> Range | None:
    if isinstance(loop, bound.ForEach):
        is_grid = isinstance(loop.source.type, types.ArrayType) and loop.source.type.rank > 1
        found = SIZE if is_grid else sizes.at_use(system, loop.source)
        return found and (0, found[1])
    heads = (head for head in system.ssa.heads.get(loop, ()) if _is_tested(system, head))
    return 0, min((_trips_by(system, head) for head in heads), default=_ENDLESS)


def _is_tested(system: System, head: Join) -> bool:
    """Whether a turn compares it with something. No other value can end the loop."""
    if head.is_unchanged or not intervals.is_integral(head.type):
        return False
    value = head.sources[-1]
    for _ in range(12):
        match value := system.ssa.source(value):
            case Guard(comparisons=comparisons) if comparisons:
                return True
            case Guard(source=earlier) | Resized(source=earlier) | bound.Binary(_, earlier):
                value = earlier
            case Join(sources=[earlier, *_]) if value is not head:
                value = earlier
    return False


def _trips_by(system: System, head: Join) -> int:
    turn = _Turn(system, head)
    change = turn.change()
    if change is None or turn.may_wrap:
        return _divisions(system, head)
    entry, back = values.of(system, head.sources[0]), values.of(system, head.sources[-1])
    if entry is None or back is None:
        return 0
    (least, most), scale = change.offset, change.scale
    if scale == _ONE and least > 0:
        return int(max(back[1] - entry[0], 0) // least)
    if scale == _ONE and most < 0:
        return int(max(entry[1] - back[0], 0) // -most)
    is_doubled = scale[0] >= 2 and least >= 0 and entry[0] >= 1
    return _digits(back[1], scale[0]) if is_doubled else _ENDLESS


def _divisions(system: System, head: Join) -> int:
    """As in `while (n != 0) n /= 10`."""
    back = head.sources[-1]
    match system.ssa.origin(back):
        case bound.Binary("/" | ">>" as operator, left, right, None) if (
            system.ssa.origin(left) is head
        ):
            dividend, divisor = values.of(system, left), values.of(system, right)
            if dividend is None or divisor is None:
                return 0
            is_halved = dividend[0] >= 0 and intervals.within(divisor, (1, 31))
            base = divisor[0] if operator == "/" else 2 * is_halved
            if base >= 2 and any(restrictions.is_nonzero(system, each) for each in (left, back)):
                return _digits(intervals.magnitude(dividend), base)
    return _ENDLESS


def _digits(number: int, base: int) -> int:
    return next(count for count in range(202) if base**count > number)


class _Turn:
    """How one turn of a loop changes the value at its head."""

    def __init__(self, system: System, head: Join) -> None:
        self._system = system
        self._head = head
        self._found: dict[Value, _Change | None] = {head: _Change(_ONE, (0, 0))}
        self.may_wrap = False

    def change(self) -> _Change | None:
        is_closed = len(self._head.sources) == 2 and intervals.is_integral(self._head.type)
        return self._of(self._head.sources[1]) if is_closed else None

    def _of(self, value: Value) -> _Change | None:
        """None for a value that is not made from the head in such a way."""
        value = self._system.ssa.origin(value)
        if value not in self._found and len(self._found) < _MOST_VISITS:
            self._found[value] = None
            self._found[value] = self._traced(value)
        return self._found.get(value)

    def _range(self, value: Value) -> Interval:
        return values.of(self._system, value) or (0, 0)

    def _traced(self, value: Value) -> _Change | None:
        match value:
            case Resized(source=source, change=amount):
                before = self._of(source)
                return before and _Change(before.scale, _add(before.offset, amount))
            case Join() if value.position > self._head.position:
                return self._of_inner_loop(value) if value.loop else self._of_either(value.sources)
            case bound.Conditional(_, when_true, when_false):
                return self._of_either([when_true, when_false])
            case bound.Binary("+" | "-" | "*" | "<<") if value.type == self._head.type:
                return self._of_operation(value) if arithmetic.is_on_integers(value) else None
            case bound.Convert() if (inner := widened_operand(value)) is not value:
                return self._of(inner) if inner.type == value.type else None
        return None

    def _of_either(self, sources: list[Value]) -> _Change | None:
        changes = [self._of(source) for source in sources]
        if not any(changes):
            return None
        known = [
            c or _Change((0, 0), self._range(s)) for c, s in zip(changes, sources, strict=True)
        ]
        scale, offset = (intervals.hull(ends) or (0, 0) for ends in zip(*known, strict=True))
        return _Change(scale, offset)

    def _of_inner_loop(self, inner: Join) -> _Change | None:
        before = self._of(inner.sources[0])
        turn = _Turn(self._system, inner)
        change = before and turn.change()
        if not (before and change and change.scale == _ONE and inner.loop):
            return None
        self.may_wrap |= turn.may_wrap
        trips = trips_of(self._system, inner.loop)
        added = _times(_with_zero(change.offset), (trips, trips))
        return _Change(before.scale, _add(before.offset, added))

    def _of_operation(self, operation: bound.Binary) -> _Change | None:
        operator, change, rest = operation.operator, self._of(operation.left), operation.right
        if change is None and operator in ("+", "*"):
            change, rest = self._of(operation.right), operation.left
        if change is None:
            return None
        self.may_wrap |= arithmetic.wraps(self._system, operation)
        other = self._range(rest)
        if operator in ("+", "-"):
            return _Change(
                change.scale, intervals.binary(operator, change.offset, other, types.INT)
            )
        if operator == "<<":
            other = intervals.binary("<<", _ONE, other, operation.type)
        return _Change(_times(change.scale, other), _times(change.offset, other))


def _add(first: Interval, second: Interval) -> Interval:
    return first[0] + second[0], first[1] + second[1]


def _times(first: Interval, second: Interval) -> Interval:
    return intervals.binary("*", first, second, types.LONG)


def _with_zero(interval: Interval) -> Interval:
    return min(interval[0], 0), max(interval[1], 0)
