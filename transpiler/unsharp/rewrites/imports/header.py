"""The imports at the top of a module: only those that it uses, sorted as isort sorts them."""

from __future__ import annotations

import re
import sys
from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.comments import add_comments
from unsharp.rewrites.imports.references import Moment, Reference, attribute_names, references

IN_PLACE = "<in place>"  # Where the helpers are, when the module holds its own.


class Imported(NamedTuple):
    """`from module import name as alias`, or `import name` when `module` is empty."""

    module: str
    name: str
    alias: str | None = None


def add_header(
    module: core.Module,
    imports: Iterable[Imported],
    for_hints: list[Imported],
    own: Collection[str] = (),
) -> None:
    """Besides those given, it imports the standard and support names that the module uses."""
    wanted = set(imports)
    unready = {imported.alias or imported.name for imported in for_hints}
    postpones_hints = bool(unready)
    defined_later = {s.variable for s in module.body if isinstance(s, core.Class)}
    defined_later.update(variable for statement in module.body for variable in _assigned(statement))
    for statement in module.body:
        attributes = attribute_names(statement) if isinstance(statement, core.Class) else set()
        for reference in references(statement):
            name = reference.name
            if isinstance(name, core.Global) and name.module != "builtins":
                wanted.add(Imported(name.module, name.name))
            if reference.moment is Moment.AS_HINT and not postpones_hints:
                postpones_hints = _is_unready(reference, defined_later, attributes)
        if isinstance(statement, core.Class):
            defined_later.discard(statement.variable)
        defined_later.difference_update(_assigned(statement))
    if postpones_hints:
        wanted.add(Imported("__future__", "annotations"))
    if for_hints:
        wanted.add(Imported("typing", "TYPE_CHECKING"))
    header = import_statements((each for each in wanted if each.module != IN_PLACE), own)
    if for_hints:
        header.append(core.If(build.known("TYPE_CHECKING"), import_statements(for_hints)))
    if header and module.body:
        add_comments(module.body[0], leading=[None])
    module.body[:0] = header


def _assigned(statement: core.Stmt) -> list[core.Variable]:
    """The alias of a delegate type is one."""
    targets = statement.targets if isinstance(statement, core.Assign) else []
    return [target.variable for target in targets if isinstance(target, core.Name)]


def _is_unready(hint: Reference, defined_later: set[core.Variable], attributes: set[str]) -> bool:
    if not isinstance(hint.name, core.Name):
        return isinstance(hint.name, core.FreeName)
    variable = hint.name.variable
    return hint.function is None and (variable in defined_later or variable.name in attributes)


def import_statements(imports: Iterable[Imported], own: Collection[str] = ()) -> list[core.Stmt]:
    """`own` are the packages of a solution, which come after those of others."""
    groups: dict[tuple[str, Imported | None], list[Imported]] = defaultdict(list)
    for imported in sorted(set(imports), key=lambda each: (_section(each, own), _order(each))):
        is_alone = imported.alias is not None or not imported.module
        groups[imported.module, imported if is_alone else None].append(imported)
    statements: list[core.Stmt] = []
    section = None
    for members in groups.values():
        first = members[0]
        names = [(member.name, member.alias) for member in members]
        statements.append(
            core.Import(first.module, names)
            if first.module or first.alias
            else core.Import(first.name)
        )
        if section not in (None, _section(first, own)):
            add_comments(statements[-1], leading=[None])
        section = _section(first, own)
    return statements


def _section(imported: Imported, own: Collection[str]) -> int:
    package = (imported.module or imported.name).partition(".")[0]
    if package in sys.stdlib_module_names:
        return 0 if package == "__future__" else 1
    return 4 if not package else 3 if package in own else 2


def _order(imported: Imported) -> tuple[object, ...]:
    module, name, alias = imported
    dots = len(module) - len(module.lstrip("."))
    kind = 0 if name.isupper() and len(name) > 1 else 1 if name[0].isupper() else 2
    return (
        bool(module),
        -dots,
        _natural(module),
        kind,
        _natural(name),
        name,
        alias or "",
    )


def _natural(text: str) -> str:
    """`int8` comes before `int16`."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(8), text.lower())
