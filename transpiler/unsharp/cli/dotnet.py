"""Compiling and running C# with an installed .NET SDK.

The compiler is called directly, not through `dotnet build`, which is slower and restores packages
from the network.
"""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from unsharp.cli.processes import Outcome, Trial, run_trial

IMPLICIT_USINGS = ("", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks")
STARTUP = Path(__file__).with_name("Startup.cs")
ENVIRONMENT = {"DOTNET_CLI_TELEMETRY_OPTOUT": "1", "DOTNET_NOLOGO": "1"}
COMPILER_TIME_LIMIT = 600
AMBIGUOUS_NAME = "CS0104"


class CompilerMessage(NamedTuple):
    """An error. One that is about no file has line 0."""

    path: str
    line: int
    column: int
    code: str
    text: str


class CompilationError(Exception):
    def __init__(self, output: str) -> None:
        super().__init__(output)
        found = re.findall(r"^(?:(.*)\((\d+),(\d+)\): )?error (\w+): (.*)", output, re.MULTILINE)
        self.errors = [
            CompilerMessage(path, int(line or 0), int(column or 0), code, text)
            for path, line, column, code, text in found
        ]


class Sdk(NamedTuple):
    dotnet: Path
    compiler: Path
    # The folder of the reference assemblies, which is named like net10.0.
    references: Path

    def compiler_command(self, assembly: Path) -> list[str | Path]:
        """Add options and source files to it. The references are listed beside `assembly`."""
        listing = assembly.with_suffix(".rsp")
        libraries = sorted(self.references.glob("*.dll"))
        listing.write_text("".join(f'-r:"{dll}"\n' for dll in libraries), encoding="utf-8")
        options = ["-nologo", "-noconfig", "-utf8output", "-warn:0", "-unsafe", "-optimize"]
        return [self.dotnet, self.compiler, *options, f"-out:{assembly}", f"@{listing}"]

    def compile(
        self, sources: Mapping[str, str], folder: Path, options: Iterable[str] = ()
    ) -> Path:
        """Build a program in an empty folder, and return its assembly. Raises CompilationError."""
        files = []
        for name, text in sources.items():
            files.append(folder / "sources" / name)
            files[-1].parent.mkdir(parents=True, exist_ok=True)
            files[-1].write_bytes(text.encode("utf-8-sig", "replace"))
        assembly = folder / "program.dll"
        command = [*self.compiler_command(assembly), *options, *files, STARTUP]
        trial = Trial(time_limit=COMPILER_TIME_LIMIT)
        outcome = run_trial([*command, write_implicit_usings(folder)], trial, ENVIRONMENT)
        if AMBIGUOUS_NAME in outcome.stdout:
            outcome = run_trial(command, trial, ENVIRONMENT)
        if outcome.exit_code != 0:
            output = re.sub(r"(?m)^.*?\bsources[/\\]", "", outcome.stdout)
            raise CompilationError(output + outcome.stderr)
        version = self.references.name.removeprefix("net") + ".0"
        runtime = {"framework": {"name": "Microsoft.NETCore.App", "version": version}}
        assembly.with_suffix(".runtimeconfig.json").write_text(
            json.dumps({"runtimeOptions": runtime})
        )
        return assembly

    def run(self, assembly: Path, trial: Trial) -> Outcome:
        return run_trial([self.dotnet, assembly], trial, ENVIRONMENT)


def write_implicit_usings(folder: Path) -> Path:
    """A file with the usings that a new project has."""
    path = folder / "ImplicitUsings.cs"
    path.write_text("".join(f"global using System{name};\n" for name in IMPLICIT_USINGS))
    return path


def find_sdk() -> Sdk | None:
    """The newest SDK of the `dotnet` on PATH."""
    dotnet = shutil.which("dotnet")
    if not dotnet:
        return None
    program = Path(dotnet).absolute()
    listing = run_trial([program, "--list-sdks"], Trial(), ENVIRONMENT).stdout
    for version, folder in reversed(re.findall(r"^(\S+) \[(.*)\]", listing, re.MULTILINE)):
        compiler = Path(folder, version, "Roslyn", "bincore", "csc.dll")
        framework = f"net{version.partition('.')[0]}.0"
        packs = Path(folder).parent.glob(f"packs/Microsoft.NETCore.App.Ref/*/ref/{framework}")
        references = max(packs, default=None)
        if references and compiler.exists():
            return Sdk(program, compiler, references)
    return None


def unhandled_exception(outcome: Outcome) -> str | None:
    """The full name of the exception that ended a run on .NET."""
    found = re.search(r"Unhandled exception\. ([\w.+`]+)", outcome.stderr)
    return found[1] if found and outcome.exit_code else None
