"""--standalone: copy the helpers that a program uses, and what they need, into the output."""

from __future__ import annotations

import builtins
from collections import defaultdict
from collections.abc import Iterable

from unsharp.core import nodes as core
from unsharp.core.comments import add_comments
from unsharp.core.imports import SUPPORT
from unsharp.rewrites.imports.header import IN_PLACE, Imported
from unsharp.rewrites.imports.support_source import Definition, home_of, is_support, support_module
from unsharp.tree import Node, replace_children, walk

HELPERS_TITLE = "--- Helpers for what .NET has and Python lacks ---"
PROGRAM_TITLE = "--- The converted program ---"


class Helpers:
    """Support definitions, spelled to fit into one namespace with names that are already there."""

    def __init__(self, users: list[core.Module], host: core.Module | None) -> None:
        used = [found for found in walk(*users) if type(found) is core.Global]
        self._type_variables: dict[str, str] = {}  # By its text, the first module that has it.
        self._spellings: dict[Imported, str] = {}
        self._needed: dict[str, set[str]] = defaultdict(set)  # The modules that each one uses.
        self._copied: dict[str, set[str]] = {}
        self.names = _top_level_names(host) if host else set()
        self._builtins: set[str] = set()
        for found in used if host else ():
            if found.module not in (SUPPORT, "builtins"):
                self._spellings[Imported(found.module, found.name)] = found.name
                self.names.add(found.name)
        for name in dict.fromkeys(found.name for found in used if found.module == SUPPORT):
            self._include(self._origin(home_of(name), name))

    @property
    def reserved(self) -> set[str]:
        """What the program's own top-level variables must not be called."""
        return {*self._spellings.values(), *self._builtins}

    def imports(self) -> list[Imported]:
        wanted = [
            origin._replace(alias=None if spelling == origin.name else spelling)
            for origin, spelling in self._spellings.items()
            if not is_support(origin.module)
        ]
        if any("annotations" in support_module(home).imports for home in self._copied):
            wanted.append(Imported("__future__", "annotations"))
        return wanted

    def statements(self) -> list[core.Stmt]:
        copies: dict[object, core.Stmt] = {}
        for home in self._in_import_order(self._copied, {}):
            for definition in support_module(home).definitions:
                if definition.name in self._copied.get(home, ()):
                    renames = self._renames(home, definition)
                    key = (definition.text, *renames.items())
                    copies.setdefault(key, core.Verbatim(definition.text, renames))
        return list(copies.values())

    def copy_into(self, module: core.Module) -> None:
        if (copies := self.statements()) and module.body:
            add_comments(copies[0], leading=[HELPERS_TITLE, None])
            add_comments(module.body[0], leading=[PROGRAM_TITLE, None])
        module.body[:0] = copies

    def redirect(self, module: core.Module, source: str | None) -> None:
        """Make a module take its helpers from `source`, or else from itself."""

        def redirected(found: Node) -> Node:
            if type(found) is core.Global and found.module == SUPPORT:
                origin = self._origin(home_of(found.name), found.name)
                return core.Global(self._spellings[origin], source or IN_PLACE)
            return replace_children(found, redirected)

        redirected(module)

    def _origin(self, home: str, name: str) -> Imported:
        origin = support_module(home).imports.get(name)
        if origin is None:
            return Imported(self._first_home(home, name), name)
        return self._origin(origin.module, origin.name) if is_support(origin.module) else origin

    def _first_home(self, home: str, name: str) -> str:
        """Many modules define the same type variable."""
        own = self._definitions(home, name)
        if not own or "TypeVar" not in own[0].uses:
            return home
        return self._type_variables.setdefault(own[0].text, home)

    def _definitions(self, home: str, name: str) -> list[Definition]:
        return [found for found in support_module(home).definitions if found.name == name]

    def _include(self, origin: Imported) -> None:
        if origin in self._spellings:
            return
        home, name, _ = origin
        definitions = self._definitions(home, name) if is_support(home) else None
        if definitions == []:  # A local name, or a built-in.
            if hasattr(builtins, name) and name in self.names and not name.islower():
                self._include(Imported("builtins", name))
                self._spellings[origin] = self._spellings[Imported("builtins", name)]
            elif hasattr(builtins, name):
                self._builtins.add(name)
            return
        spelling = name
        while spelling in self.names:
            spelling += "_"
        self.names.add(spelling)
        self._spellings[origin] = spelling
        if definitions:
            setup = [] if home in self._copied else self._definitions(home, "")
            self._copied.setdefault(home, {""}).add(name)
            for definition in [*definitions, *setup]:
                for used in definition.uses:
                    self._include(needed := self._origin(home, used))
                    self._needed[home].add(needed.module)

    def _renames(self, home: str, definition: Definition) -> dict[str, str]:
        names = [definition.name, *definition.uses]
        spellings = {name: self._spellings.get(self._origin(home, name), name) for name in names}
        return {name: spelling for name, spelling in spellings.items() if spelling != name}

    def _in_import_order(self, homes: Iterable[str], done: dict[str, bool]) -> list[str]:
        order: list[str] = []
        for home in sorted(homes):
            if home in self._copied and home not in done:
                done[home] = True
                needed = self._needed[home]
                order += [*self._in_import_order(needed, done), home]
        return order


def _top_level_names(module: core.Module) -> set[str]:
    scopes = (core.Function, core.Class, core.Lambda)
    return {
        found.variable.name
        for found in walk(module, stop_at=scopes)
        if isinstance(found, core.Function | core.Class | core.Name)
        and not found.variable.is_temporary
    }
