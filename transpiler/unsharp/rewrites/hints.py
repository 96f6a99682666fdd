"""Hints for the parameters and results of the functions that rewrites make up."""

from __future__ import annotations

from typing import cast

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.model.types import Type
from unsharp.tree import Node, replace_children, walk


def hint_for(type_: Type | None) -> core.Expr:
    return core.HintFor(type=type_) if type_ else build.known("Any")


def generic_hint(name: str, argument: Type | None) -> core.Expr:
    return core.Subscript(build.known(name), hint_for(argument), core.Effect.NONE)


def resolve_hints(module: core.Module) -> None:
    def resolved(found: Node) -> Node:
        if type(found) is not core.HintFor:
            return replace_children(found, resolved)
        return module.hint_of(found.type) if module.hint_of and found.type else build.known("Any")

    for found in walk(module, stop_at=core.Expr):
        if isinstance(found, core.Parameter | core.Declare) and found.hint:
            found.hint = cast(core.Expr, resolved(found.hint))
        elif isinstance(found, core.Function) and found.returns:
            found.returns = cast(core.Expr, resolved(found.returns))
