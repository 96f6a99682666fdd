"""What one assembly sees of the others, and where each starts."""

from __future__ import annotations

import re

from unsharp.assembly import ANYONE, Assembly
from unsharp.binding.rules import relations
from unsharp.model import types
from unsharp.model.program import Program
from unsharp.model.symbols import Method, TypeDefinition
from unsharp.syntax import nodes as syntax

# A name and a number of type parameters.
Key = tuple[str, int]


class TypeTable:
    """Outermost types. Each assembly can have one of its own under a name."""

    def __init__(self) -> None:
        self._types: dict[Key, list[TypeDefinition]] = {}

    def add(self, key: Key, definition: TypeDefinition) -> None:
        self._types.setdefault(key, []).append(definition)

    def declared_in(self, key: Key, assembly: Assembly) -> TypeDefinition | None:
        return next((t for t in self._types.get(key, ()) if t.assembly is assembly), None)

    def seen_from(self, key: Key, user: Assembly) -> TypeDefinition | None:
        if key not in self._types:
            return None
        visible = (t for t in self._types[key] if is_visible(t, user))
        return self.declared_in(key, user) or next(visible, None)

    def referenced_by(self, key: Key, user: Assembly) -> list[TypeDefinition]:
        """Internal ones too."""
        return [t for t in self._types.get(key, ()) if user.sees(t.assembly)]


def is_visible(outermost: TypeDefinition, user: Assembly) -> bool:
    home = outermost.assembly
    return user.sees(home) and ("public" in outermost.modifiers or user.sees_internals_of(home))


def add_friends(unit: syntax.CompilationUnit) -> None:
    """Read `[assembly: InternalsVisibleTo("Shop.Tests, PublicKey=...")]`."""
    assembly = unit.span.file.assembly
    for attribute in unit.attributes if assembly.project else ():
        if "InternalsVisibleTo" in attribute.name.span.text and attribute.arguments:
            named = re.match(r'@?"([^",]+)(,|"$)', attribute.arguments[0].span.text)
            assembly.friends |= {named[1].strip().lower() if named else ANYONE}


def find_starts(program: Program) -> None:
    """Top-level statements are already among the starts, and come before any `Main`."""
    started = {start.assembly for start in program.starts}
    for definition in program.types:
        assembly = definition.assembly
        is_chosen = assembly.startup_object in ("", definition.full_name)
        for member in definition.named("Main") if assembly.may_start and is_chosen else ():
            if assembly not in started and isinstance(member, Method) and _can_start(member):
                started.add(assembly)
                program.starts.append(member)
    is_only_way_in = not program.cases  # pytest calls the tests.
    whole = (s for s in program.starts if s.assembly.is_whole_program and is_only_way_in)
    program.entry_point = next(whole, None)


def _can_start(method: Method) -> bool:
    result = relations.task_result(method.type) or method.type
    takes = [parameter.type for parameter in method.parameters]
    is_plain = method.is_static and not method.type_parameters
    return (
        is_plain
        and result in (types.VOID, types.INT)
        and takes in ([], [types.ArrayType(types.STRING)])
    )
