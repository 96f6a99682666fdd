"""Fold assignments back into an expression with `:=`, where no statement can stand."""

from __future__ import annotations

from collections.abc import Callable

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import has_comments
from unsharp.core.effects import Footprint
from unsharp.model.types import INT, is_integer
from unsharp.tree import Node, children, clone, replace_children, walk


def fold(statements: list[core.Stmt], value: core.Expr) -> core.Expr | None:
    """One expression for the statements and then the value, if there is one."""
    if not statements:
        return value
    if counted := _as_countdown(statements, value):
        return counted
    assignments = [_as_walrus(statement) for statement in statements]
    if not all(assignments) or has_comments(*statements):
        return None
    folded: core.Expr | None = clone(value)
    for walrus in reversed(assignments):
        assert walrus is not None
        folded = folded and at_first_use(folded, walrus.target.variable, walrus)
    return folded


def _as_countdown(statements: list[core.Stmt], test: core.Expr) -> core.Expr | None:
    """`n-- > 0` is `(n := n - 1) >= 0`."""
    match statements, test:
        case (
            [
                core.Assign([core.Name(held)], core.Name(counter)),
                core.AugmentedAssign(core.Name(stepped) as target, "-", core.Constant(1)),
            ],
            core.Compare([core.Name(tested), core.Constant(int()) as limit], [">"], True),
        ) if tested is held and held.is_temporary and stepped is counter:
            lowered = core.Walrus(core.Binary(target, "-", build.constant(1)), target)
            return build.compare(lowered, ">=", limit) if is_integer(target.type or INT) else None
    return None


def _as_walrus(statement: core.Stmt) -> core.Walrus | None:
    match statement:
        case core.Assign([core.Name() as target], core.Expr() as value):
            return core.Walrus(clone(value), target, type=value.type)
        case core.AugmentedAssign(core.Name() as target, operator, value):
            return core.Walrus(core.Binary(target, operator, clone(value)), target)
    return None


def at_first_use(root: core.Expr, variable: core.Variable, value: core.Expr) -> core.Expr | None:
    """Evaluate `value` in place of the first use of a variable, instead of before `root`.

    It fails, and changes nothing, if that use may be skipped or the new order could show.
    """
    if type(root) is core.Name and root.variable is variable:
        return value
    footprint = Footprint(value)
    parent: Node = root
    while True:
        for child in _certain_children(parent):
            if effects.mentions(variable, child):
                break
            if footprint.conflicts_with(Footprint(child)):
                return None
        else:
            return None
        if type(child) is core.Name:
            replace_children(parent, _replacing_once(child, value))
            return root
        parent = child


def first_walrus(root: core.Expr, is_wanted: Callable[[core.Walrus], bool]) -> core.Walrus | None:
    """One that is always evaluated, and could just as well be before the rest of `root`."""
    earlier: list[Node] = []

    def search(parent: Node) -> core.Walrus | None:
        if type(parent) is core.Walrus and is_wanted(parent):
            return parent
        for child in _certain_children(parent):
            if found := search(child):
                return found
            earlier.append(child)
        return None

    step = search(root) if any(type(found) is core.Walrus for found in walk(root)) else None
    if step is None or Footprint(*earlier).conflicts_with(Footprint(step)):
        return None
    return step


def _replacing_once(old: Node, new: Node) -> Callable[[Node], Node]:
    """A plain name may stand in several places."""
    pending = [new]
    return lambda child: pending.pop() if child is old and pending else child


def _certain_children(parent: Node) -> list[Node]:
    """Those that are evaluated exactly once whenever the parent is, and may hold a `:=`."""
    if isinstance(parent, core.Lambda | core.Comprehension | core.Sequence):
        return []
    if isinstance(parent, core.Logical | core.Conditional | core.Walrus):
        return children(parent)[:1]
    return children(parent)[: 2 if isinstance(parent, core.Compare) else None]
