"""Remove each `Declare` that an assignment can stand for, and give that assignment its hint."""

from __future__ import annotations

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.comments import add_comments
from unsharp.rewrites import suites
from unsharp.rewrites.census import Census
from unsharp.tree import Node


def settle_declarations(census: Census) -> None:
    _settle(census.module.body, census.module, census)


def _settle(suite: list[core.Stmt], scope: Node, census: Census) -> None:
    kept: list[core.Stmt] = []
    is_spaced = False
    for statement in suite:
        if isinstance(statement, core.Declare) and not _is_needed(statement, scope, census):
            own = statement.trivia
            if not (own and any([*own.leading, *own.trailing, *own.closing])):
                is_spaced = is_spaced or bool(own and own.leading)
                continue
            statement = core.Comment(span=statement.span, trivia=own)
        if is_spaced:
            add_comments(statement, leading=[None])
            is_spaced = False
        is_scope = isinstance(statement, core.Function | core.Class)
        for inner in suites.inner_suites(statement):
            _settle(inner, statement if is_scope else scope, census)
        kept.append(statement)
    suite[:] = kept


def _is_needed(declare: core.Declare, scope: Node, census: Census) -> bool:
    """A bare annotation is what makes a variable local when only inner functions assign it."""
    variable = declare.target.variable
    uses = census[variable]
    store = uses.first_stores.get(scope)
    if isinstance(store, core.Assign) and isinstance(store.targets[0], core.Name):
        store.hint = store.hint or (declare.hint if len(store.targets) == 1 else None)
    if store or (variable.is_temporary and len(uses.scopes) == 1):
        return False
    if not uses.mentions and not isinstance(scope, core.Module):
        return False
    declare.hint = declare.hint or build.known("Any")
    uses.first_stores[scope] = declare
    uses.scopes.add(scope)
    uses.mentions += 1
    uses.stores += 1
    return True
