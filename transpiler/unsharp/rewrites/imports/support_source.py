"""The source of the support package, cut into its top-level definitions."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import NamedTuple

import unsharp_support
from unsharp.core.imports import SUPPORT
from unsharp.rewrites.imports.header import Imported


class Definition(NamedTuple):
    name: str  # What it defines, or adds to. Empty for a statement that sets its module up.
    text: str
    uses: tuple[str, ...]


class SupportModule(NamedTuple):
    imports: dict[str, Imported]
    definitions: list[Definition]


def is_support(module: str) -> bool:
    return module.startswith(f"{SUPPORT}.")


def home_of(name: str) -> str:
    """The full name of the module that offers it."""
    return f"{SUPPORT}.{vars(unsharp_support)['_MODULES'][name]}"


@cache
def support_module(name: str) -> SupportModule:
    return _read((files(SUPPORT) / f"{name.rpartition('.')[2]}.py").read_text("utf-8"))


def _read(text: str) -> SupportModule:
    imports: dict[str, Imported] = {}
    definitions: list[Definition] = []
    lines = text.splitlines(keepends=True)
    start = 0
    for statement in ast.parse(text).body:
        match statement:
            case ast.Import() | ast.ImportFrom() | ast.If(ast.Name("TYPE_CHECKING")):
                imports |= _imports(statement)
            case ast.Expr(ast.Constant()) | ast.Assign([ast.Name("__all__")]):
                pass
            case _:
                own = "".join(lines[start : statement.end_lineno]).lstrip("\n")
                uses = tuple(dict.fromkeys(_names_in(statement)))
                definitions += [Definition(name, own, uses) for name in _defined(statement)]
        start = statement.end_lineno or start
    return SupportModule(imports, definitions)


def _names_in(root: ast.AST) -> Iterator[str]:
    for found in ast.walk(root):
        match getattr(found, "annotation", None) or getattr(found, "returns", None) or found:
            case ast.Name(name):
                yield name
            case ast.Constant(str(quoted)) as hint if hint is not found:
                yield from _names_in(ast.parse(quoted))


def _imports(statement: ast.stmt) -> dict[str, Imported]:
    return {
        alias.asname or alias.name: Imported(getattr(found, "module", ""), alias.name)
        for found in ast.walk(statement)
        if isinstance(found, ast.Import | ast.ImportFrom)
        for alias in found.names
    }


def _defined(statement: ast.AST) -> list[str]:
    match statement:
        case (
            ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.ClassDef(name) | ast.Name(name)
        ):
            return [name]
        case ast.Assign(parts) | ast.Tuple(parts):
            return [name for part in parts for name in _defined(part)]
        case (
            ast.AnnAssign(owner)
            | ast.AugAssign(owner)
            | ast.Attribute(owner)
            | ast.Subscript(owner)
        ):
            return _defined(owner)
    return [""]
