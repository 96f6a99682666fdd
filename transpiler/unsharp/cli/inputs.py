"""From the paths on the command line to the texts to convert."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from unsharp.cli.problems import CommandError, file_access
from unsharp.decoding import Decoded, decode
from unsharp.dialects import plain_csharp

STANDARD_INPUT = "-"
PROJECT_USINGS = "ProjectUsings.cs"


class Input(NamedTuple):
    # The text of each file, by its path below their common folder.
    sources: dict[str, str]
    # The same files, as the user would name them.
    paths: dict[str, Path]
    is_package: bool = False
    defines: frozenset[str] = frozenset()
    checks_overflow: bool = False
    # For each file whose encoding is a guess, that encoding.
    guesses: Mapping[str, str] = {}


def read_input(arguments: Sequence[str], encoding: str | None = None) -> Input:
    if STANDARD_INPUT in arguments:
        if len(arguments) > 1:
            raise CommandError("standard input (-) cannot be converted together with files")
        decoded = decode(standard_input(), "standard input", encoding)
        return _input({"Program.cs": decoded}, {"Program.cs": Path("<stdin>")})
    if "" in arguments:
        raise CommandError("a path is empty")
    paths = [Path(argument) for argument in arguments]
    for path in paths:
        if path.suffix.lower() in (".sln", ".slnx"):
            raise CommandError(
                f"{path} is a solution: name one of its .csproj files, or its folder"
            )
    if len(paths) == 1 and not _is_project(paths[0]):
        name = re.sub(r"(?i)\.linq$", ".cs", paths[0].name)
        return _read_files({name: paths[0]}, encoding)
    return _read_package(paths, encoding)


def standard_input() -> bytes:
    if sys.stdin is None:
        raise CommandError("standard input is closed")
    with file_access("read", "standard input"):
        return sys.stdin.buffer.read()


def _is_project(path: Path) -> bool:
    return os.path.isdir(path) or path.suffix.lower() == ".csproj"


def _read_package(paths: list[Path], encoding: str | None) -> Input:
    from unsharp.cli.projects import Project

    project = Project()
    for path in paths:
        if _is_project(path):
            project.add(path)
        else:
            project.files.append(path)
    if not project.files:
        raise CommandError(f"there are no C# files in {paths[0]}")
    files = {Path(os.path.abspath(path)): path for path in project.files}
    folders = [os.path.abspath(path if os.path.isdir(path) else path.parent) for path in paths]
    root = os.path.commonpath([*folders, *(file.parent for file in files)])
    named = {file.relative_to(root).as_posix(): path for file, path in sorted(files.items())}
    source = _read_files(named, encoding)
    sources = source.sources
    if project.usings:
        sources[PROJECT_USINGS] = sources.get(PROJECT_USINGS, "") + "".join(project.usings)
    return source._replace(
        is_package=True, defines=frozenset(project.defines), checks_overflow=project.checks_overflow
    )


def _read_files(paths: dict[str, Path], encoding: str | None) -> Input:
    decoded = {}
    for name, path in paths.items():
        with file_access("read", path):
            decoded[name] = decode(path.read_bytes(), str(path), encoding)
    return _input(decoded, paths)


def _input(decoded: dict[str, Decoded], paths: dict[str, Path]) -> Input:
    sources = {name: plain_csharp(text, str(paths[name])) for name, (text, _) in decoded.items()}
    guesses = {name: guess for name, (_, guess) in decoded.items() if guess}
    return Input(sources, paths, guesses=guesses)
