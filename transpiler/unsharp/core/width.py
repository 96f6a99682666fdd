"""About how many columns an expression takes when it is printed on one line."""

from __future__ import annotations

from unsharp.core import nodes as core
from unsharp.tree import Node, walk

LINE_LENGTH = 88
INDENT = 4


def width(*roots: Node) -> int:
    return sum(map(_own_width, walk(*roots)))


def _own_width(found: Node) -> int:
    match found:
        case core.Name(variable):
            return len(variable.name)
        case core.Constant(value):
            return len(repr(value))
        case core.Global(name) | core.FreeName(name):
            return len(name)
        case core.Attribute(name=name) | core.Keyword(core.Variable(name) | str(name)):
            return len(name) + 1
        case core.Call(_, items) | core.Display(_, items):
            return 2 * max(1, len(items))
        case core.Binary(operator=operator) | core.Unary(operator):
            return len(operator) + (2 if isinstance(found, core.Binary) else operator == "not")
        case core.Compare(_, operators):
            return sum(len(operator) + 2 for operator in operators)
        case core.Logical(operator, operands):
            return (len(operator) + 2) * (len(operands) - 1)
        case core.FString(parts):
            return 3 - 2 * sum(isinstance(part, core.Constant) for part in parts)
        case core.Formatted(_, spec, conversion):
            return 2 + len(spec) + bool(spec) + 2 * bool(conversion)
        case core.Clause(conditions=conditions):
            return len(" for  in ") + len(" if ") * len(conditions)
        case core.Parameter(variable):
            return len(variable.name) + 2
    return _FIXED.get(type(found), 0)


_FIXED: dict[type, int] = {
    core.Subscript: len("[]"),
    core.Slice: len(":"),
    core.Starred: len("*"),
    core.Pair: len(": "),
    core.Conditional: len(" if  else "),
    core.Walrus: len("( := )"),
    core.Await: len("await "),
    core.Lambda: len("lambda "),
}
