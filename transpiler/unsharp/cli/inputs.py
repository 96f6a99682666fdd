"""From the paths on the command line to the texts to convert."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from unsharp.assembly import Assembly
from unsharp.cli.problems import CommandError, file_access
from unsharp.decoding import Decoded, decode
from unsharp.dialects import plain_csharp
from unsharp.options import RELEASE, Options

if TYPE_CHECKING:
    from unsharp.diagnostics import Diagnostic
    from unsharp.projects.distribution import Distribution

STANDARD_INPUT = "-"
PROJECT_SUFFIXES = (".csproj", ".sln", ".slnx")


class Input(NamedTuple):
    # The text of each file, by its path below their common folder.
    sources: dict[str, str]
    # The same files, as the user would name them.
    paths: dict[str, Path]
    is_package: bool = False
    # For each file whose encoding is a guess, that encoding.
    guesses: Mapping[str, str] = {}
    assemblies: tuple[Assembly, ...] = ()
    # Only for a solution.
    distribution: Distribution | None = None
    # What could not be read of the projects.
    warnings: Sequence[Diagnostic] = ()

    @property
    def data(self) -> dict[str, bytes]:
        """The embedded and copied files, by their path in the output."""
        return {path: data for each in self.assemblies for path, data in each.data.items()}

    def options(self, chosen: Options) -> Options:
        options = chosen._replace(
            package=self.is_package,
            assemblies=self.assemblies,
            separates_samples=self.is_package and not self.assemblies,
        )
        if not self.distribution:
            return options
        # With its own helpers, the project installs where unsharp is not.
        support = self.distribution.support_module
        return options._replace(is_solution=True, standalone=True, support_module=support)


def read_input(
    arguments: Sequence[str],
    encoding: str | None = None,
    configuration: str = RELEASE,
    to_run: bool = False,
) -> Input:
    if STANDARD_INPUT in arguments:
        if len(arguments) > 1:
            raise CommandError("standard input (-) cannot be converted together with files")
        decoded = decode(standard_input(), "standard input", encoding)
        return _input({"Program.cs": decoded}, {"Program.cs": Path("<stdin>")})
    if "" in arguments:
        raise CommandError("a path is empty")
    paths = [Path(argument) for argument in arguments]
    if len(paths) == 1 and not _is_project(paths[0]):
        name = re.sub(r"(?i)\.linq$", ".cs", paths[0].name)
        return _read_files({name: paths[0]}, encoding)
    return _read_package(paths, encoding, configuration, to_run)


def standard_input() -> bytes:
    if sys.stdin is None:
        raise CommandError("standard input is closed")
    with file_access("read", "standard input"):
        return sys.stdin.buffer.read()


def _is_project(path: Path) -> bool:
    return os.path.isdir(path) or path.suffix.lower() in PROJECT_SUFFIXES


def _read_package(
    paths: list[Path], encoding: str | None, configuration: str, to_run: bool
) -> Input:
    from unsharp.projects.workspace import read_workspace

    workspace = read_workspace(paths, configuration, to_run)
    warnings = workspace.report.diagnostics
    if not workspace.paths:
        reasons = "".join(f"; {warning.message}" for warning in warnings[:3])
        raise CommandError(f"there are no C# files in {paths[0]}{reasons}")
    source = _read_files(dict(sorted(workspace.paths.items())), encoding)
    return source._replace(
        sources=source.sources | workspace.generated,
        is_package=True,
        assemblies=tuple(workspace.assemblies),
        distribution=workspace.distribution,
        warnings=warnings,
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
