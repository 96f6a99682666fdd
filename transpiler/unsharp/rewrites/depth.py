"""Cut expressions that are deeper than CPython and black can take into named parts."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.tree import CHILD_FIELDS, Node, children, replace_children

_TALLEST = 64
_MOST_CHOICES = 8
_VALUES = (core.Binary, core.Call, core.Unary, core.Display, core.Conditional)


def cut_deep_expressions(module: core.Module) -> None:
    _height(module)


def _height(parent: Node) -> int:
    if not CHILD_FIELDS[type(parent)]:
        return 1
    tallest = 0
    for child in children(parent):
        if type(child) is core.Conditional and len(choices := _choices(child)) > _MOST_CHOICES:
            child = _put(parent, child, _as_branches(choices))
        height = _height(child)
        if height >= _TALLEST and isinstance(child, _VALUES):
            _put(parent, child, _named(child))
        elif height > tallest:
            tallest = height
    return 0 if isinstance(parent, core.Stmt) else tallest + 1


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
