"""Imports between the modules of a package.

An import stands at the top unless that would close a cycle. Then it goes into the functions that
need it, and under `if TYPE_CHECKING` for the hints.
"""

from __future__ import annotations

import builtins
from collections import defaultdict
from pathlib import PurePosixPath
from typing import NamedTuple

from unsharp.core import build, effects
from unsharp.core import nodes as core
from unsharp.core.comments import add_comments
from unsharp.core.spelling import pascal_case
from unsharp.rewrites.hoisting.statements import hoist_module
from unsharp.rewrites.imports import cycles, exports
from unsharp.rewrites.imports.header import Imported, import_statements
from unsharp.rewrites.imports.loading import Loading
from unsharp.rewrites.imports.references import Moment, Reference, references
from unsharp.tree import Node, replace_children, walk


class Link(NamedTuple):
    home: core.Module
    original: core.Variable | None  # None for the module itself.


class Placement(NamedTuple):
    at_top: list[Imported]
    for_hints: list[Imported]


class Package:
    """Gives each module a variable of its own for everything that it takes from another."""

    def __init__(self, modules: list[core.Module], is_solution: bool) -> None:
        self._is_solution = is_solution
        self.top_level = {m.path.partition("/")[0] for m in modules if is_solution}
        self._homes: dict[core.Variable, core.Module] = {}
        # The `__init__.py` that offers each class.
        self._exporters: dict[core.Variable, core.Module] = {}
        self._links: dict[core.Module, dict[core.Variable, Link]] = {m: {} for m in modules}
        self._attributes: list[tuple[core.Attribute, core.Variable]] = []
        self.graph: cycles.Graph = {module: [] for module in modules}
        if len(modules) > 1:
            self.graph = cycles.untangle(modules)
            self._homes = Loading(modules).homes
            self._changing = _reassigned(modules)
            for module in modules:
                self._link(module)

    def imported_classes(self, module: core.Module) -> set[str]:
        return {alias.name for alias in self._links[module] if not alias.name.islower()}

    def _link(self, module: core.Module) -> None:
        aliases: dict[Link, core.Variable] = {}
        own = {variable.name for variable, home in self._homes.items() if home is module}

        def alias(link: Link) -> core.Name:
            if link not in aliases:
                aliases[link] = variable = core.Variable(_alias_name(link, own))
                self._links[module][variable] = link
                own.add(variable.name)
            return core.Name(aliases[link])

        def linked(found: Node) -> Node:
            if (
                type(found) is core.Walrus
                and self._homes.get(found.target.variable, module) is not module
            ):
                held = build.temporary(found.target.variable.name)
                found = core.Sequence([core.Assign([held, found.target], found.value)], held)
            if type(found) is not core.Name:
                return replace_children(found, linked)
            variable = found.variable
            home = self._homes.get(variable, module)
            if home is module or variable.is_temporary:
                return found
            if variable not in self._changing:
                return core.Name(alias(Link(home, variable)).variable, type=found.type)
            attribute = core.Attribute(alias(Link(home, None)), variable.name, type=found.type)
            self._attributes.append((attribute, variable))
            variable.is_shared = True
            return attribute

        linked(module)
        if any(link.original is None for link in aliases):
            hoist_module(module)  # `:=` cannot assign the attribute of a module.

    def place_imports(self) -> dict[core.Module, Placement]:
        """Call this once every variable has its final spelling."""
        for attribute, variable in self._attributes:
            attribute.name = variable.name
        uses = {module: self._uses(module) for module in self._links}
        for least in (Moment.WHEN_CALLED, Moment.NEVER):
            for module, found in uses.items():
                for alias, mentions in found.items():
                    if any(mention.moment >= least for mention in mentions):
                        self._try_at_top(module, self._links[module][alias].home)
        self._exporters = exports.exporters(self.graph, self._homes)
        placements = {module: self._place(module, found) for module, found in uses.items()}
        for variable, module in self._exporters.items():
            link = Link(self._homes[variable], variable)
            placements[module].at_top.append(self._import_of(link, variable, module))
        exports.list_names(self._exporters)
        return placements

    def _uses(self, module: core.Module) -> dict[core.Variable, list[Reference]]:
        found: dict[core.Variable, list[Reference]] = defaultdict(list)
        links = self._links[module]
        for reference in references(module) if links else ():
            if type(reference.name) is core.Name and reference.name.variable in links:
                found[reference.name.variable].append(reference)
        return found

    def _try_at_top(self, module: core.Module, home: core.Module) -> None:
        if home not in self.graph[module] and not cycles.reaches(self.graph, home, module):
            self.graph[module].append(home)

    def _place(self, module: core.Module, uses: dict[core.Variable, list[Reference]]) -> Placement:
        placement = Placement([], [])
        inside: dict[core.Function, list[Imported]] = defaultdict(list)
        for alias, mentions in uses.items():
            link = self._links[module][alias]
            imported = self._import_of(link, alias, module)
            is_needed_early = any(mention.moment is Moment.ON_LOADING for mention in mentions)
            if is_needed_early or link.home in self.graph[module]:
                placement.at_top.append(imported)
                continue
            users = [m.function for m in mentions if m.function and m.moment is Moment.WHEN_CALLED]
            for function in users:
                inside[function].append(imported)
            if any(mention.function not in users for mention in mentions):
                placement.for_hints.append(imported)
        for function, imports in inside.items():
            add_comments(function.body[0], leading=[None])
            function.body[:0] = import_statements(imports)
        return placement

    def _import_of(self, link: Link, alias: core.Variable, user: core.Module) -> Imported:
        *folders, name = _parts(link.home)
        if link.original:
            folders, name = [*folders, name], link.original.name
            exporter = self._exporters.get(link.original)
            if exporter and self._is_solution and _parts(exporter)[0] != _parts(user)[0]:
                folders = folders[:1]
        source = self.name_of(folders, user)
        return Imported(source, name, None if alias.name == name else alias.name)

    def name_of(self, parts: list[str], user: core.Module) -> str:
        """How a module names a place. Only in a solution is it known what a package is called."""
        own = _parts(user)[:-1]
        shared = 0
        while shared < min(len(own), len(parts)) and own[shared] == parts[shared]:
            shared += 1
        if self._is_solution and not shared:
            return ".".join(parts)
        return "." * (len(own) - shared + 1) + ".".join(parts[shared:])


def _parts(module: core.Module) -> list[str]:
    return module.path.removesuffix(".py").split("/")


def _reassigned(modules: list[core.Module]) -> set[core.Variable]:
    """An import copies the value, so these must be reached through their module."""
    assigned: set[core.Variable] = set()
    reassigned: set[core.Variable] = set()
    for module in modules:
        top_level = set(module.body)
        for found in walk(module):
            for target in effects.targets_of(found):
                if isinstance(target, core.Name):
                    is_first = found in top_level and target.variable not in assigned
                    (assigned if is_first else reassigned).add(target.variable)
    return reassigned


def _alias_name(link: Link, taken: set[str]) -> str:
    path = PurePosixPath(link.home.path)
    if link.original is None:
        return f"{path.stem}_module" if path.stem in taken else path.stem
    name = link.original.name
    if name not in taken:
        return name
    source = path.parent.name or path.stem
    if hasattr(builtins, pascal_case(source) + name):
        source = path.stem
    if name.islower() or name.isupper():
        return f"{source.upper() if name.isupper() else source}_{name}"
    return pascal_case(source) + name
