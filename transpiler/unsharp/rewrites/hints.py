"""Hints for the parameters and results of functions that a rewrite makes up."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.model import types

_PYTHON_NAMES = {
    "int": "sbyte byte short ushort int uint long ulong",
    "float": "float double",
    "str": "char string",
    "bool": "bool",
    "Decimal": "decimal",
    "object": "object",
}


def simple_hint(type_: types.Type | None) -> core.Expr:
    keyword = types.KEYWORDS.get(type_.definition) if isinstance(type_, types.NamedType) else None
    names = (name for name, keywords in _PYTHON_NAMES.items() if keyword in keywords.split())
    return build.known(next(names, "Any"))


def generic_hint(name: str, argument: types.Type | None) -> core.Expr:
    return core.Subscript(build.known(name), simple_hint(argument), core.Effect.NONE)
