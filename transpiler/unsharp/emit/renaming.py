"""Respell top-level names in a copied support definition, where the program has taken them."""

from __future__ import annotations

from collections.abc import Mapping

import libcst as cst
from libcst.metadata import GlobalScope, MetadataWrapper, ScopeProvider


def renamed(module: cst.Module, renames: Mapping[str, str]) -> cst.Module:
    if not renames:
        return module
    wrapper = MetadataWrapper(module, unsafe_skip_copy=True)
    mentions: set[cst.CSTNode] = set()
    for scope in filter(None, set(wrapper.resolve(ScopeProvider).values())):
        for access in scope.accesses:
            if all(
                found.scope in (scope.globals, scope.globals.parent) for found in access.referents
            ):
                mentions.add(access.node)
        for assignment in scope.assignments:
            if isinstance(scope, GlobalScope) and (node := getattr(assignment, "node", None)):
                mentions.add(
                    node.name if isinstance(node, cst.FunctionDef | cst.ClassDef) else node
                )
    return module.visit(_Renamer(renames, mentions))


class _Renamer(cst.CSTTransformer):
    def __init__(self, renames: Mapping[str, str], mentions: set[cst.CSTNode]) -> None:
        self._renames = renames
        self._mentions = mentions

    def on_leave(self, original_node: cst.CSTNodeT, updated_node: cst.CSTNodeT) -> cst.CSTNodeT:
        match updated_node:
            case cst.Name(value=name) if name in self._renames and original_node in self._mentions:
                return updated_node.with_changes(value=self._renames[name])
            case cst.Global(names=items):
                names = [self._renames.get(item.name.value, item.name.value) for item in items]
                return updated_node.with_changes(names=[cst.NameItem(cst.Name(n)) for n in names])
            case cst.Call(
                func=cst.Name(value="TypeVar"),
                args=[cst.Arg(value=cst.SimpleString() as text), *rest],
            ):
                name = self._renames.get(text.raw_value, text.raw_value)
                return updated_node.with_changes(
                    args=[cst.Arg(cst.SimpleString(f'"{name}"')), *rest]
                )
        return updated_node
