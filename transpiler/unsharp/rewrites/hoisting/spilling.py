"""Hold a value in a temporary, when what is evaluated after it would otherwise overtake it."""

from __future__ import annotations

from itertools import chain

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.effects import Footprint
from unsharp.core.nodes import Effect
from unsharp.tree import Node, replace_children, walk

Suite = list[core.Stmt]

# .NET checks the index of a store only once it has the value.
_CHECKS_OF_AN_INDEX = ("checked_index", "list_index")


def in_order(operands: list[tuple[Suite, core.Expr]], out: Suite) -> list[core.Expr]:
    """Put the statements of all operands first, and give the values that remain."""
    later = Footprint()
    groups: list[Suite] = []
    values: list[core.Expr] = []
    counted = 0
    for statements, value in reversed(operands):  # One spill can force another to its left.
        group = list(statements)
        if groups and not isinstance(value, core.Constant | core.Global):
            later.add(*chain.from_iterable(groups[counted:]))
            counted = len(groups)
            value = spill(value, later, group)
        if group:
            groups.append(group)
        values.append(value)
    for group in reversed(groups):
        out += group
    return values[::-1]


def spill(value: core.Expr, later: Footprint, out: Suite) -> core.Expr:
    if isinstance(value, core.Constant) or not Footprint(value).conflicts_with(later):
        return value
    match value:
        case core.Keyword() | core.Attribute(effect=Effect.NONE):
            value.value = spill(value.value, later, out)
        case core.Formatted(inner) if effects.is_immutable(inner):
            value.value = spill(inner, later, out)
        case core.Formatted():
            return core.Formatted(build.hold(core.FString([value]), "text", out))
        case core.Starred():
            return core.Starred(build.hold(build.display("list", value), "items", out))
        case core.Pair() | core.Slice():
            replace_children(value, lambda part: _hold(part, out))
        case _:
            return _hold(value, out)
    return value


def _hold(value: core.Expr, out: Suite) -> core.Expr:
    if isinstance(value, core.Constant):
        return value
    if isinstance(value, core.Name):
        return build.hold(value, f"previous_{value.variable.name.strip('_')}", out)
    return build.hold(value, build.name_for(value), out)


def parts_of(target: core.Expr) -> list[core.Expr]:
    """What is evaluated to find the places that a target stands for."""
    parts: list[core.Expr] = []
    for leaf in effects.leaves(target):
        if isinstance(leaf, core.Attribute):
            parts.append(leaf.value)
        elif isinstance(leaf, core.Subscript):
            parts += [leaf.value, leaf.index]
    return parts


def set_parts(targets: list[core.Expr], parts: list[core.Expr]) -> None:
    remaining = iter(parts)
    for leaf in (leaf for target in targets for leaf in effects.leaves(target)):
        if not isinstance(leaf, core.Name):
            replace_children(leaf, lambda _: next(remaining))


def pin_targets(targets: list[core.Expr], value: core.Expr, out: Suite) -> None:
    """C# finds the places before it computes the value. Python finds each as it stores to it."""
    later = Footprint(value)
    stored: list[core.Expr] = []
    parts: list[tuple[Suite, core.Expr]] = []
    for leaf in (leaf for target in targets for leaf in effects.leaves(target)):
        for part in parts_of(leaf):
            held: Suite = []
            if any(may_overwrite(earlier, part) for earlier in stored):
                part = _hold(part, held)
            elif isinstance(part, core.Call) and build.is_call(part, *_CHECKS_OF_AN_INDEX):
                part.arguments = [spill(given, later, held) for given in part.arguments]
            else:
                part = spill(part, later, held)
            parts.append((held, part))
        stored.append(leaf)
    if any(held for held, _ in parts):
        set_parts(targets, in_order(parts, out))


def may_overwrite(target: core.Expr, part: core.Expr) -> bool:
    """Whether a store to `target` could change the value of `part`."""
    if isinstance(target, core.Name):
        return effects.mentions(target.variable, part) > 0
    return any(_may_read(found, target) for found in walk(part))


def _may_read(found: Node, target: core.Expr) -> bool:
    match found, target:
        case core.Call(function, _, effect), _:
            return effect is not Effect.NONE and not effects.same(function, build.known("len"))
        case core.Attribute(name=read), core.Attribute(name=stored):
            return read.lstrip("_") == stored.lstrip("_")
        case core.Subscript(type=type_), core.Subscript():
            if type_ and target.type:
                return type_ == target.type
            return _depth(found) == _depth(target)
    return False


def _depth(expr: Node) -> int:
    return 1 + _depth(expr.value) if isinstance(expr, core.Subscript) else 0
