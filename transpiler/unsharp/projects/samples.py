"""A folder of programs that have an entry point each, and no project."""

from __future__ import annotations

import posixpath
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from unsharp.core.module_names import is_taken_at_top_level, module_name, path_parts
from unsharp.syntax import nodes as syntax
from unsharp.tree import walk

_TYPES = (syntax.TypeDeclaration, syntax.EnumDeclaration, syntax.DelegateDeclaration)


class Sample(NamedTuple):
    # The path of its script, without `.py`; or of its package, if it has several files.
    name: str
    units: list[syntax.CompilationUnit]
    # The folder that holds all its files.
    folder: str

    def place_of(self, module: str) -> str:
        return f"{self.name}.py" if len(self.units) == 1 else f"{self.name}/{module}"


class _File:
    def __init__(self, unit: syntax.CompilationUnit) -> None:
        self.unit = unit
        self.parts = path_parts(unit.span.file.path)
        members = list(_members(unit.members))
        self.types = {member.name: member for member in members if isinstance(member, _TYPES)}
        self.extensions = {
            m.name for m in members if isinstance(m, syntax.Method) and _is_extension(m)
        }
        self.starts = any(map(_starts, members))

    def needs(self) -> set[str]:
        """The names that other files may declare. A partial type may have more parts."""
        names = {found.name for found in walk(self.unit) if isinstance(found, syntax.Name)}
        names |= {f"{name}Attribute" for name in names}
        parts = {name for name, type_ in self.types.items() if "partial" in type_.modifiers}
        return names.difference(self.types) | parts

    def nearness(self, other: _File) -> tuple[int, int]:
        shared = posixpath.commonprefix([self.parts[:-1], other.parts[:-1]])
        return len(shared), -len(other.parts)


def find_samples(units: list[syntax.CompilationUnit]) -> list[Sample]:
    """Nothing, unless there are several. A file that none of them uses stands on its own too."""
    files = [_File(unit) for unit in units]
    programs = [file for file in files if file.starts]
    if len(programs) < 2:
        return []
    helpers = [file for file in files if not file.starts]
    groups = [_with_helpers(program, helpers) for program in programs]
    for file in helpers:
        if file.types and not any(file in group for group in groups):
            groups.append(_with_helpers(file, helpers))
    crowds = Counter(tuple(group[0].parts[:-1]) for group in groups)
    taken: set[str] = set()
    samples = []
    for group in groups:
        *folders, _ = parts = group[0].parts
        has_own_folder = folders and len(group) > 1 and crowds[tuple(folders)] == 1
        *outer, name = map(module_name, folders if has_own_folder else parts)
        name = "/".join([*outer, f"{name}_sample" if is_taken_at_top_level(name) else name])
        while name in taken:
            name += "_"
        taken.add(name)
        shared = "/".join(posixpath.commonprefix([file.parts[:-1] for file in group]))
        samples.append(Sample(name, [file.unit for file in group], shared))
    return samples


def _with_helpers(first: _File, helpers: list[_File]) -> list[_File]:
    """Of the files that declare a name, it takes those that are nearest."""
    group = [first]
    group += [
        file
        for file in helpers
        if file is not first and any(using.is_global for using in file.unit.usings)
        if first.parts[: len(file.parts) - 1] == file.parts[:-1]
    ]
    for file in group:  # Grows while it is read.
        for name in sorted(file.needs()) if helpers else ():
            offered = [
                other for other in helpers if name in other.types or name in other.extensions
            ]
            best = max(map(first.nearness, offered), default=None)
            group += [o for o in offered if first.nearness(o) == best and o not in group]
    return group


def _members(nodes: list[syntax.Member]) -> Iterator[syntax.Member]:
    for node in nodes:
        yield node
        if isinstance(node, syntax.Namespace | syntax.TypeDeclaration | syntax.Extension):
            yield from _members(node.members)


def _starts(node: syntax.Member) -> bool:
    if isinstance(node, syntax.LocalFunction):
        node = node.method
    if isinstance(node, syntax.Method):
        return node.name == "Main" and "static" in node.modifiers
    return isinstance(node, syntax.Statement) and not isinstance(
        node, syntax.Broken | syntax.Omitted | syntax.Empty
    )


def _is_extension(method: syntax.Method) -> bool:
    return any("this" in parameter.modifiers for parameter in method.parameters)
