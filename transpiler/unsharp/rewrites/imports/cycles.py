"""Modules that need each other's definitions while they load can only be one module."""

from __future__ import annotations

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

from unsharp.core import nodes as core
from unsharp.rewrites.imports.loading import Loading
from unsharp.source import Trivia

Graph = dict[core.Module, list[core.Module]]


def untangle(modules: list[core.Module]) -> Graph:
    """Give each module's needs at loading, after merging the modules of every cycle in them."""
    while True:
        loading = Loading(modules)
        places = {statement: module for module in modules for statement in module.body}
        graph: Graph = {}
        for module in modules:
            homes = (places.get(statement, module) for statement in loading.needs(module.body))
            graph[module] = [home for home in dict.fromkeys(homes) if home is not module]
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            _merge([module for module in modules if module in error.args[1]], loading)
        else:
            return graph


def _merge(cycle: list[core.Module], loading: Loading) -> None:
    host, *guests = cycle
    statements = [statement for module in cycle for statement in module.body]
    remaining = set(statements)
    ordered: list[core.Stmt] = []

    waiting: set[core.Stmt] = set()

    def must_wait(statement: core.Stmt, seen: set[core.Stmt]) -> bool:
        """What a statement only may need cannot come before what surely needs that statement."""
        seen.add(statement)
        needed = [each for each in loading.surely_needs(statement) if each not in seen]
        return any(
            each in waiting or (each in remaining and must_wait(each, seen)) for each in needed
        )

    def place(wanted: Iterable[core.Stmt]) -> None:
        for statement in wanted:
            if statement in remaining and not must_wait(statement, set()):
                remaining.remove(statement)
                waiting.add(statement)
                place(loading.needs([statement]))
                waiting.remove(statement)
                ordered.append(statement)

    place(sorted(statements, key=lambda s: not isinstance(s, core.Class | core.Function)))
    host.body = ordered
    for guest in guests:
        note = f"The definitions are in {host.path}: the two need each other in order to load."
        guest.body = [core.Comment(trivia=Trivia([note]))]


def reaches(graph: Graph, start: core.Module, goal: core.Module) -> bool:
    seen, pending = {start}, [start]
    while pending and goal not in seen:
        fresh = [module for module in graph[pending.pop()] if module not in seen]
        seen.update(fresh)
        pending += fresh
    return goal in seen
