"""Parse a template, and find where it evaluates each of its values."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

MARK = "_value_"


class Use(NamedTuple):
    name: str
    is_certain: bool  # Evaluated exactly once, when the template is.
    is_called: bool
    is_assigned: bool


class Template(NamedTuple):
    body: list[ast.stmt]
    uses: list[Use]  # In the order of evaluation.
    own_names: frozenset[str]


@lru_cache(maxsize=4096)
def read(text: str, names: frozenset[str]) -> Template:
    marked = re.sub(r"\{(\w+)\}", lambda m: MARK + m[1] if m[1] in names else m[0], text)
    body = ast.parse(marked).body
    own: set[str] = set()
    for found in (inner for statement in body for inner in ast.walk(statement)):
        if isinstance(found, ast.Name) and isinstance(found.ctx, ast.Store):
            own.add(found.id)
        elif isinstance(found, ast.arg):
            own.add(found.arg)
    uses = [use for statement in body for use in _uses(statement, True)]
    return Template(body, uses, frozenset(own))


def value_name(tree: ast.AST) -> str | None:
    is_value = isinstance(tree, ast.Name) and tree.id.startswith(MARK)
    return tree.id.removeprefix(MARK) if is_value and isinstance(tree, ast.Name) else None


def _uses(tree: ast.AST, is_certain: bool) -> Iterator[Use]:
    if isinstance(tree, ast.Name) and (name := value_name(tree)):
        yield Use(name, is_certain, False, isinstance(tree.ctx, ast.Store))
        return
    parts = list(ast.iter_child_nodes(tree))
    certain = len(parts)
    match tree:
        case ast.Call(function) if name := value_name(function):
            yield Use(name, is_certain, True, False)
            parts = parts[1:]
        case ast.IfExp() | ast.If():
            certain = 1
        case ast.BoolOp(_, values):
            parts, certain = [*values], 1
        case ast.Compare(left, _, others):
            parts, certain = [left, *others], 2
        case ast.Lambda() | ast.While():
            certain = 0
        case ast.For(_, source):
            parts, certain = [source, *(part for part in parts if part is not source)], 1
        case ast.GeneratorExp() | ast.ListComp() | ast.SetComp() | ast.DictComp():
            first = tree.generators[0]
            rest = [part for part in parts if part is not first]
            parts, certain = [first.iter, first.target, *first.ifs, *rest], 1
        case ast.Dict(keys, values):
            parts = [part for pair in zip(keys, values, strict=True) for part in pair if part]
    for index, part in enumerate(parts):
        yield from _uses(part, is_certain and index < certain)
