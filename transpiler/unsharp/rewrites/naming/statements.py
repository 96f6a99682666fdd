"""What follows from the scopes: `global`, `nonlocal`, and one hint for each name."""

from __future__ import annotations

from collections import defaultdict
from typing import Literal

from unsharp.core import effects
from unsharp.core import nodes as core
from unsharp.rewrites.naming.scopes import Binding, Scope
from unsharp.tree import Node, walk


def declare_outer_variables(scopes: list[Scope]) -> None:
    wanted: dict[tuple[Scope, Literal["global", "nonlocal"]], list[core.Variable]]
    wanted = defaultdict(list)
    for owner in scopes:
        for variable, binding in owner.bindings.items():
            for scope, usage in binding.usages.items():
                if usage.stores and scope is not owner:
                    wanted[scope, "nonlocal" if owner.outer else "global"].append(variable)
                    _drop_hints(usage.stores)
    for scope in scopes:
        if scope.has_free_names and (undeclared := _undeclared_targets(scope)):
            wanted[scope, "global"] += undeclared
    for (scope, keyword), variables in wanted.items():
        if isinstance(scope.node, core.Function | core.Class):
            scope.node.body.insert(0, core.Scope(keyword, variables))


def _undeclared_targets(scope: Scope) -> list[core.Variable]:
    """A snippet assigns variables that stand somewhere around it."""
    body = scope.node.body if isinstance(scope.node, core.Function) else []
    statements = walk(*body, stop_at=(core.Expr, core.Function, core.Class))
    targets = (target for statement in statements for target in effects.targets_of(statement))
    names = dict.fromkeys(target.name for target in targets if isinstance(target, core.FreeName))
    return [core.Variable(name) for name in names]


def drop_repeated_hints(scopes: list[Scope]) -> None:
    """Type checkers accept a hint only where a name is first assigned."""
    for scope in scopes:
        if isinstance(scope.node, core.Function | core.Module):
            seen: set[str] = set()
            for binding in sorted(scope.bindings.values(), key=_first_position):
                name = binding.variable.name
                _drop_hints(binding.stores if name in seen else binding.stores[1:])
                seen.add(name)


def _first_position(binding: Binding) -> int:
    return min(usage.first for usage in binding.usages.values())


def _drop_hints(stores: list[Node]) -> None:
    for store in stores:
        if isinstance(store, core.Assign) and store.value is not None:
            store.hint = None
