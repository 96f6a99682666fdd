"""What running a piece of the core tree reads and changes, and so what may be reordered."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.core.nodes import Effect
from unsharp.model.symbols import TypeKind
from unsharp.model.types import KEYWORDS, OBJECT, NamedType, kind_of
from unsharp.tree import CHILD_FIELDS, Node, children, walk

_CHEAP_SIZE = 6
_NOT_SAID = {"type", "span", "trivia", "effect", "is_invertible", "is_own_field"}


class Footprint:
    """Creating a lambda does nothing; a generator counts as if it were consumed at once."""

    __slots__ = ("_elsewhere", "_fails_visibly", "assigned", "effect", "read")

    def __init__(self, *roots: Node) -> None:
        # Variables, and the names of the object's own fields.
        self.read: set[core.Variable | str] = set()
        self.assigned: set[core.Variable | str] = set()
        self.effect = Effect.NONE
        self._elsewhere = Effect.NONE  # The effect on anything but those.
        # Whether it divides on the way to a store that a handler may see.
        self._fails_visibly = False
        self.add(*roots)

    def add(self, *roots: Node) -> None:
        for found in walk(*roots, stop_at=(core.Lambda, core.Function)):
            if type(found) is core.Name:
                self.read.add(found.variable)
                if found.variable.is_shared:
                    self.effect = max(self.effect, Effect.READS)
            elif type(found) is core.Attribute and found.is_own_field:
                self.read.add(found.name)
                self.effect = max(self.effect, found.effect)
            elif type(found) is core.Function or type(found) is core.Lambda:
                self.read |= Footprint(*_defaults(found)).read
            elif type(found) is not core.Constant:
                self._elsewhere = max(self._elsewhere, _own_effect(found))
                for target in targets_of(found):
                    self._store(target)
                    if type(target) is core.Name and target.variable.is_watched:
                        self._fails_visibly |= any(map(_may_divide_by_zero, walk(found)))
        self.effect = max(self.effect, self._elsewhere)

    def _store(self, target: core.Expr) -> None:
        if isinstance(target, core.Name):
            self.assigned.add(target.variable)
            if target.variable.is_shared or target.variable.is_watched:
                self.effect = Effect.WRITES
        elif isinstance(target, core.Attribute) and target.is_own_field:
            self.assigned.add(target.name)
            self.effect = Effect.WRITES
        else:
            self._elsewhere = Effect.WRITES

    @property
    def assigned_variables(self) -> set[core.Variable]:
        return {variable for variable in self.assigned if isinstance(variable, core.Variable)}

    def conflicts_with(self, other: Footprint) -> bool:
        if max(self._elsewhere + other.effect, self.effect + other._elsewhere) > Effect.WRITES:
            return True
        if self.effect is other.effect and (self._fails_visibly or other._fails_visibly):
            return True
        return bool(self.assigned & other.read or other.assigned & self.read)


def _may_divide_by_zero(found: Node) -> bool:
    match found:
        case core.Binary(_, "//" | "%", divisor) | core.AugmentedAssign(_, "//" | "%", divisor):
            return not isinstance(divisor, core.Constant)
    return False


def _defaults(found: core.Function | core.Lambda) -> list[core.Expr]:
    function = found.function if isinstance(found, core.Lambda) else found
    return [parameter.default for parameter in function.parameters if parameter.default]


def _own_effect(found: Node) -> Effect:
    if isinstance(found, core.Await | core.Yield | core.Raise | core.Delete | core.With):
        return Effect.WRITES
    if isinstance(found, core.Formatted):
        return Effect.NONE if is_immutable(found.value) else Effect.READS
    if isinstance(found, core.Clause | core.For | core.Starred):
        return Effect.READS
    return getattr(found, "effect", Effect.NONE)


def is_immutable(value: core.Expr) -> bool:
    type_ = value.type
    return isinstance(type_, NamedType) and type_.definition in KEYWORDS and type_ != OBJECT


def targets_of(found: Node) -> list[core.Expr]:
    """The names, attributes and subscripts that this node itself assigns."""
    match found:
        case core.Assign(targets):
            return [leaf for target in targets for leaf in leaves(target)]
        case core.AugmentedAssign() | core.Walrus() | core.For():
            return leaves(found.target)
        case core.WithItem() | core.Handler() | core.CapturePattern() if found.target:
            return [found.target]
    return []


def leaves(target: core.Expr) -> list[core.Expr]:
    """The single targets within an unpacking one."""
    if isinstance(target, core.Display):
        return [leaf for item in target.items for leaf in leaves(item)]
    return leaves(target.value) if isinstance(target, core.Starred) else [target]


def conflict(first: Node, *later: Node) -> bool:
    """Whether running `later` before `first` could show."""
    return Footprint(first).conflicts_with(Footprint(*later))


def writes(*roots: Node) -> bool:
    footprint = Footprint(*roots)
    return footprint.effect is Effect.WRITES or bool(footprint.assigned)


def mentions(variable: core.Variable, *roots: Node) -> int:
    """How often a variable is named, inner functions included."""
    return sum(type(found) is core.Name and found.variable is variable for found in walk(*roots))


def is_trivial(expr: core.Expr) -> bool:
    """A name, a constant, or plain attributes of one."""
    while isinstance(expr, core.Attribute) and expr.effect is not Effect.WRITES:
        expr = expr.value
    return isinstance(expr, core.Name | core.Constant | core.Global | core.FreeName)


def is_cheap(expr: core.Expr) -> bool:
    """Short and harmless enough that a person would write it twice."""
    return is_trivial(expr) or _cost(expr) <= _CHEAP_SIZE


def _cost(expr: Node) -> int:
    match expr:
        case core.Expr() if is_trivial(expr):
            return 1
        case core.Call(core.Global("len" | "ord"), [argument]):
            return 1 + _cost(argument)
        case core.Subscript(index=core.Slice()):
            pass
        case core.Subscript() | core.Binary() | core.Unary() | core.Display(kind="tuple"):
            if _own_effect(expr) is not Effect.WRITES:
                return 1 + sum(map(_cost, children(expr)))
    return _CHEAP_SIZE + 1


def is_function(expr: core.Expr) -> bool:
    return isinstance(expr, core.Lambda) or (
        expr.type is not None and kind_of(expr.type) is TypeKind.DELEGATE
    )


def of_calling(function: core.Expr) -> Effect:
    if isinstance(function, core.Global):
        return Effect.WRITES if function.name == "print" else Effect.READS
    if not isinstance(function, core.Lambda):
        return Effect.WRITES
    return max(Footprint(*function.function.body).effect, Effect.READS)


def same(first: Node | None, second: Node | None) -> bool:
    """Whether two trees say the same."""
    if first is None or second is None or type(first) is not type(second):
        return first is second
    if isinstance(first, core.Constant) and isinstance(second, core.Constant):
        return repr(first.value) == repr(second.value)
    for name in first.__dataclass_fields__.keys() - _NOT_SAID:
        mine, theirs = getattr(first, name), getattr(second, name)
        if name not in CHILD_FIELDS[type(first)]:
            is_same = mine == theirs
        elif type(mine) is list:
            is_same = len(mine) == len(theirs) and all(map(same, mine, theirs))
        else:
            is_same = same(mine, theirs)
        if not is_same:
            return False
    return True


def size(*roots: Node) -> int:
    return sum(1 for _ in walk(*roots))
