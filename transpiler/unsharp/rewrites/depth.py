"""Cut expressions that are deeper than CPython and black can take into named parts."""

from __future__ import annotations

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.tree import CHILD_FIELDS, Node, children, clone, replace_children

_TALLEST = 64
_MOST_CHOICES = 8
MOST_TARGETS = 12  # In `a = b = c = value`.
_VALUES = (core.Binary, core.Call, core.Unary, core.Display, core.Conditional, core.Walrus)


def cut_deep_expressions(module: core.Module) -> None:
    _height(module)


def _height(parent: Node) -> int:
    if not CHILD_FIELDS[type(parent)]:
        return 1
    if type(parent) is core.Assign and len(parent.targets) > MOST_TARGETS:
        _assign_one_by_one(parent)
    tallest = 0
    hints = (getattr(parent, "hint", None), getattr(parent, "returns", None))
    for child in children(parent):
        if child in hints:
            _cut_hint(child, _TALLEST)
            continue
        if type(child) is core.Conditional and len(choices := _choices(child)) > _MOST_CHOICES:
            child = _put(parent, child, _as_branches(choices))
        if type(child) is core.Comprehension:
            _name_inner_generators(child)
        height = _height(child)
        if height >= _TALLEST and isinstance(child, _VALUES):
            _put(parent, child, _named(child))
        elif height > tallest:
            tallest = height
    return 0 if isinstance(parent, core.Stmt) else tallest + 1


def _assign_one_by_one(chain: core.Assign) -> None:
    if chain.value and all(map(effects.is_trivial, chain.targets)):
        steps: list[core.Stmt] = []
        held = build.hold(chain.value, build.name_for(chain.value), steps)
        *others, last = chain.targets
        steps += [build.assign(target, clone(held)) for target in others]
        chain.targets, chain.value = [last], build.sequence(steps, clone(held))


def _cut_hint(hint: Node, room: int) -> Node:
    """A hint has no place for a named part, so its depths become `Any`."""
    if not room and isinstance(hint, core.Subscript):
        return build.known("Any")
    return replace_children(hint, lambda part: _cut_hint(part, max(room - 1, 0)))


def _name_inner_generators(outer: core.Comprehension) -> None:
    """Of three or more that feed each other, the inner ones stand before the last two."""
    chain = [outer]
    while isinstance(inner := chain[-1].clauses[0].source, core.Comprehension):
        chain.append(inner)
    steps: list[core.Stmt] = []
    for index in reversed(range(2, len(chain))):
        chain[index - 1].clauses[0].source = build.hold(chain[index], "items", steps)
    if steps:
        outer.clauses[0].source = build.sequence(steps, chain[1])


def _named(value: core.Expr) -> core.Expr:
    steps: list[core.Stmt] = []
    return build.sequence(steps, build.hold(value, build.name_for(value), steps))


def _put(parent: Node, old: Node, new: core.Expr) -> core.Expr:
    replace_children(parent, lambda found: new if found is old else found)
    return new


def _choices(first: core.Conditional) -> list[core.Conditional]:
    """The links of `a if x else b if y else c`."""
    chain = [first]
    while True:
        match chain[-1].when_false:
            case core.Conditional() as following:
                chain.append(following)
            case core.Sequence(steps, core.Conditional() as following):
                following.condition = build.sequence(steps, following.condition)
                chain[-1].when_false = following
            case _:
                return chain


def _as_branches(chain: list[core.Conditional]) -> core.Expr:
    result = build.temporary(build.name_for(chain[0]))
    result.type = chain[0].type
    branches: list[core.Stmt] = [build.assign(result, chain[-1].when_false)]
    for link in reversed(chain):
        branches = [core.If(link.condition, [build.assign(result, link.when_true)], branches)]
    return build.sequence(branches, result)
