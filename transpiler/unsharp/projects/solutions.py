"""The projects that a solution or a folder holds."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from unsharp.projects.msbuild.documents import ProjectError, read_document, read_text
from unsharp.projects.msbuild.paths import joined, located

SOLUTION_SUFFIXES = (".sln", ".slnx")
_BUILD_FOLDERS = ("bin", "obj")
_ENTRY = re.compile(r'^\s*Project\("[^"]*"\)\s*=\s*"[^"]*"\s*,\s*"([^"]*proj)"', re.MULTILINE)


def projects_of(solution: Path) -> list[Path]:
    """Of any language. A shared project has no files of its own."""
    if solution.suffix.lower() == ".slnx":
        found = read_document(solution).descendants()
        written = [element.get("path") for element in found if element.kind == "project"]
    else:
        written = _ENTRY.findall(read_text(solution))
    paths = [located(joined(solution.parent, each)) for each in written]
    if not any(map(is_project, paths)):
        raise ProjectError(f"{solution} lists no C# project")
    return [path for path in paths if path.suffix.lower() != ".shproj"]


def is_project(path: Path) -> bool:
    return path.suffix.lower() == ".csproj"


def is_solution(path: Path) -> bool:
    return path.suffix.lower() in SOLUTION_SUFFIXES


def files_in(folder: Path) -> Iterator[Path]:
    """But hidden ones, and what a build has left at the top or beside a project."""
    for parent, folders, names in os.walk(folder):
        paths = [Path(parent, name) for name in sorted(names) if name[0] != "."]
        is_built = Path(parent) == folder or any(map(is_project, paths))
        folders[:] = [
            name
            for name in sorted(folders)
            if name[0] != "." and not (is_built and name.lower() in _BUILD_FOLDERS)
        ]
        yield from paths


def meaning_of(folder: Path) -> list[Path]:
    """The project, the solution, the projects or else the source files that a folder stands for."""
    files = list(files_in(folder))
    projects = list(filter(is_project, files))
    for is_kind in (is_project, is_solution):
        at_top = [path for path in files if path.parent == folder and is_kind(path)]
        if len(at_top) == 1 and (is_kind is is_project or len(projects) > 1):
            return at_top
    sources = [path for path in files if path.suffix.lower() == ".cs"]
    if len(projects) == 1 and not all(projects[0].parent in path.parents for path in sources):
        return sources
    return projects or sources
