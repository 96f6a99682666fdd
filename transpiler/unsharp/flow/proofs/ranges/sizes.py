"""How many items a string, an array, a collection or a sequence can have.

var row = new int[8];  Sum(row);        // in `Sum`, the array has 8
var names = new List<string> { "a" };   // 1, unless some code may add to it or take from it
"""

from __future__ import annotations

from unsharp.flow.collections.collection_kinds import Kind, collection_kind
from unsharp.flow.graph.holders import Made, Origin, Slot
from unsharp.flow.graph.ssa import places
from unsharp.flow.graph.ssa.values import Size, Value
from unsharp.flow.graph.uses import LibraryUse, library_use
from unsharp.flow.graph.values import ValueFlow
from unsharp.flow.proofs.ranges import functions, intervals, values
from unsharp.flow.proofs.ranges.alternatives import Held, alternatives, flow_at
from unsharp.flow.proofs.ranges.intervals import SIZE, UNBOUNDED
from unsharp.flow.proofs.ranges.system import Range, System
from unsharp.flow.storage.captures import is_stored_to
from unsharp.model import bound, types
from unsharp.model.program import Program

_ANY = (0, UNBOUNDED[1])
# .NET makes no longer string.
_TEXT = (0, 0x3FFF_FFDF)
# Of an integer, with its sign.
_DIGITS = (1, 20)


def _limits(type_: types.Type) -> Range:
    return _TEXT if type_ == types.STRING else SIZE if places.has_size(type_) else _ANY


def of_size(system: System, size: Size) -> Range | None:
    type_ = values.type_of(size.of)
    if size.is_fixed and isinstance(size.of, bound.Expr) and not places.has_fixed_size(type_):
        found = system.ask(_when_made, places.same_object(size.of), 0)
    else:
        found = ever(system, size.of, size.axis)
    return found and intervals.meet(found, _limits(type_))


def at_use(system: System, items: bound.Expr) -> Range | None:
    """That of an operand of a library member, or of what a `foreach` enumerates."""
    items = places.same_object(items)
    if collection_kind(items.type) is Kind.GRID:
        return SIZE
    size = None if items.constant is not None else system.ssa.size_at(items)
    return values.of(system, size) if size else ever(system, items)


def ever(system: System, value: Value, axis: int = 0) -> Range | None:
    """At any time at all."""
    if isinstance(value, Origin | Made):
        return (0, 0) if value is Origin.DEFAULT else _ANY
    limits = _limits(values.type_of(value))
    value = value if isinstance(value, Held) else system.ssa.origin(value)
    found = system.ask_merged(_ever, value, axis)
    return found and intervals.meet(found, limits)


def _ever(system: System, value: Value, axis: int) -> Range | None:
    if isinstance(value, bound.Expr) and _is_made_here(value):
        found = _when_made(system, value, axis)
        flow = flow_at(system.program, value)
        if found is None or value.constant is not None or places.has_fixed_size(value.type):
            return found
        if flow is None or flow.is_exposed(value):
            return _ANY
        shrunk, grown = system.program.fact(_Resizing).slots(flow)
        items = flow.part(value)
        return 0 if items in shrunk else found[0], _ANY[1] if items in grown else found[1]
    if isinstance(value, bound.Convert) and collection_kind(value.operand.type) is Kind.GRID:
        return SIZE
    sources = alternatives(system.program, value)
    return _ANY if sources is None else intervals.hull(ever(system, s, axis) for s in sources)


def _is_made_here(expr: bound.Expr) -> bool:
    if use := library_use(expr):
        return not isinstance(use.member.type, types.TypeParameter)
    is_new = isinstance(expr, bound.NewArray | bound.Collection | bound.Initialized)
    is_joined = isinstance(expr, bound.Binary) and expr.method is None
    return is_new or is_joined or expr.constant is not None or bound.is_null(expr)


def _when_made(system: System, expr: bound.Expr, axis: int) -> Range | None:
    match expr:
        case bound.Expr(constant=str(text)):
            # Python's own strings count a surrogate pair once.
            return len(text), len(text.encode("utf-16-le", "surrogatepass")) // 2
        case bound.NewArray(lengths) if axis < len(lengths):
            found = values.of(system, lengths[axis])
            return found and intervals.meet(found, SIZE)
        case bound.Collection(items) if axis:
            return _when_made(system, items[0], axis - 1) if items else (0, 0)
        case bound.Collection(items) if types.user_definition(expr.type) is None:
            count = sum(not isinstance(item, bound.Spread) for item in items)
            is_merged = collection_kind(expr.type) in (Kind.SET, Kind.DICT)
            return 0 if is_merged else count, count if count == len(items) else _ANY[1]
        case bound.Initialized(value, _, steps) if all(map(_adds_one, steps)):
            found = _when_made(system, value, axis)
            return found and (found[0] + len(steps), found[1] + len(steps))
        case bound.Binary("+", left, right) if expr.type == types.STRING:
            first, second = _as_text(system, left), _as_text(system, right)
            return first and second and (first[0] + second[0], first[1] + second[1])
        case _ if use := library_use(expr):
            return _of_result(system, use)
    return (0, 0) if bound.is_null(expr) else _ANY


def _adds_one(step: bound.Expr) -> bool:
    use = library_use(step)
    is_direct = isinstance(getattr(step, "receiver", None), bound.Placeholder)
    return is_direct and use is not None and use.contract.resizes == (1, 1)


def _as_text(system: System, part: bound.Expr) -> Range | None:
    if part.type == types.STRING:
        return ever(system, part)
    return (1, 1) if part.type == types.CHAR else _DIGITS if types.is_integer(part.type) else _TEXT


def _of_result(system: System, use: LibraryUse) -> Range | None:
    found = functions.ensured(system, use, "#result", _ANY)
    given = {name: value for name, value in use.operands.items() if name != "self"}
    match use.contract.computes, [*given]:
        case "digits", []:
            return _DIGITS
        case "filled", [] | ["capacity"]:
            return 0, 0
        case "filled", [name]:
            return at_use(system, given[name])
        case "part", []:
            return at_use(system, use.operands["self"])
        case "part", names:
            whole = at_use(system, use.operands["self"])
            part = values.of(system, given["length"]) if "length" in names else whole
            least = part[0] if part and "length" in names else 0
            return whole and part and intervals.meet((least, part[1]), (0, whole[1]))
        case "split", names:
            whole = at_use(system, use.operands["self"])
            return whole and (int(not {"options", "count"} & {*names}), whole[1] + 1)
        case "take", [_, "count"]:
            count = values.of(system, given["count"])
            return found and count and (0, min(found[1], max(count[1], 0)))
    return found


class _Resizing:
    """The uses of the library that may add items to a collection, or take some from it."""

    def __init__(self, program: Program) -> None:
        self._changes: list[tuple[bound.Expr, tuple[int, int]]] = []
        self._slots: dict[ValueFlow, tuple[set[Slot], set[Slot]]] = {}
        for group in program.nodes(bound.MethodGroup):
            if group.receiver and group.method.is_library:
                self._changes.append((group.receiver, (-1, 1)))
        for kind in bound.Call, bound.PropertyAccess, bound.New:
            for node in program.nodes(kind):
                if use := library_use(node):
                    self._note(program, use)

    def _note(self, program: Program, use: LibraryUse) -> None:
        whole = program.parent(use.node)
        if isinstance(whole, bound.Initialized) and all(map(_adds_one, whole.steps)):
            return
        for name, operand in use.operands.items():
            is_set = name == "self" and is_stored_to(program, use.node)
            # As in `new Collection<T>(list)`, whose `Add` goes to the list.
            is_wrapped = name != "self" and name in use.contract.keeps and not use.contract.is_lazy
            is_changed = is_set or is_wrapped or name in use.contract.changes
            if is_changed and not types.is_value_type(operand.type):
                known = use.contract.resizes if name == "self" else None
                self._changes.append((operand, known or (-1, 1)))

    def slots(self, flow: ValueFlow) -> tuple[set[Slot], set[Slot]]:
        """The holders of the items of those that may shrink, and of those that may grow."""
        if flow not in self._slots:
            shrunk = {flow.part(items) for items, (least, _) in self._changes if least < 0}
            grown = {flow.part(items) for items, (_, most) in self._changes if most > 0}
            self._slots[flow] = shrunk, grown
        return self._slots[flow]
