"""Cut expressions that are deeper than CPython and black can take into named parts."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.tree import CHILD_FIELDS, Node, children, replace_children

_TALLEST = 64
_VALUES = (core.Binary, core.Call, core.Unary, core.Display, core.Conditional)


def cut_deep_expressions(module: core.Module) -> None:
    _height(module)


def _height(parent: Node) -> int:
    if not CHILD_FIELDS[type(parent)]:
        return 1
    tallest = 0
    for child in children(parent):
        height = _height(child)
        if height >= _TALLEST and isinstance(child, _VALUES):
            _name_child(parent, child)
        elif height > tallest:
            tallest = height
    return 0 if isinstance(parent, core.Stmt) else tallest + 1


def _name_child(parent: Node, child: core.Expr) -> None:
    steps: list[core.Stmt] = []
    named = build.sequence(steps, build.hold(child, build.name_for(child), steps))
    replace_children(parent, lambda found: named if found is child else found)
