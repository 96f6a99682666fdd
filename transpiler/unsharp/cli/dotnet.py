"""Compiling and running C# with an installed .NET SDK.

The compiler is called directly, not through `dotnet build`, which is slower and restores packages
from the network.
"""

from __future__ import annotations

import json
import re
import shutil
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from unsharp.assembly import IMPLICIT_USINGS, Assembly
from unsharp.cli.processes import Outcome, Trial, run_trial, write_scratch_files
from unsharp.source import SourceFile

STARTUP = Path(__file__).with_name("Startup.cs")
ENVIRONMENT = {"DOTNET_CLI_TELEMETRY_OPTOUT": "1", "DOTNET_NOLOGO": "1"}
COMPILER_TIME_LIMIT = 600
AMBIGUOUS_NAME = "CS0104"

_BUNDLED = {
    "using Newtonsoft.Json": "Newtonsoft.Json",
    "using Microsoft.Extensions.Logging": "Microsoft.Extensions.",
}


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

    def compile(self, sources: Mapping[str, str], folder: Path) -> Path:
        """`build`, for files without a project."""
        return self.build([SourceFile(path, text) for path, text in sources.items()], folder)

    def build(self, files: Sequence[SourceFile], folder: Path) -> Path:
        """Build a program in an empty folder, and return its assembly. Raises CompilationError."""
        texts = {file.path: file.text.encode("utf-8-sig", "replace") for file in files}
        write_scratch_files(folder / "sources", texts)
        # Each has more references than any that it references, so the program comes last.
        ordered = sorted({file.assembly: 0 for file in files}, key=lambda a: len(a.references))
        main, packages = ordered[-1], self._bundled_packages(files, folder)
        for assembly in ordered:
            own = [folder / "sources" / file.path for file in files if file.assembly is assembly]
            own += [STARTUP] if assembly is main and not main.is_invariant else []
            used = [_built(a, folder) for a in ordered if a.project in assembly.references]
            used += packages
            kind = "exe" if assembly is main or assembly.may_start else "library"
            self._compile(assembly, folder, [f"-target:{kind}", *(f"-r:{u}" for u in used), *own])
        version = self.references.name.removeprefix("net") + ".0"
        runtime = {
            "framework": {"name": "Microsoft.NETCore.App", "version": version},
            "configProperties": {"System.Globalization.Invariant": main.is_invariant},
        }
        program = _built(main, folder)
        program.with_suffix(".runtimeconfig.json").write_text(
            json.dumps({"runtimeOptions": runtime})
        )
        return program

    def _bundled_packages(self, files: Sequence[SourceFile], folder: Path) -> list[Path]:
        """Copies of the packages that the SDK has for its own use, if the sources name them."""
        sdk = self.compiler.parents[2]
        named = [start for name, start in _BUNDLED.items() if any(name in f.text for f in files)]
        found = (dll for start in named for dll in sorted(sdk.glob(f"{start}*.dll")))
        return [Path(shutil.copy(dll, folder)) for dll in found]

    def _compile(self, assembly: Assembly, folder: Path, inputs: list[str | Path]) -> None:
        command = [*self.compiler_command(_built(assembly, folder)), *inputs]
        command += _settings(assembly, folder)
        implied = [write_implicit_usings(folder)] if assembly.implies_usings else []
        trial = Trial(time_limit=COMPILER_TIME_LIMIT)
        outcome = run_trial([*command, *implied], trial, ENVIRONMENT)
        if implied and AMBIGUOUS_NAME in outcome.stdout:
            outcome = run_trial(command, trial, ENVIRONMENT)
        if outcome.exit_code != 0:
            output = re.sub(r"(?m)^.*?\bsources[/\\]", "", outcome.stdout)
            raise CompilationError(output + outcome.stderr)

    def run(self, assembly: Path, trial: Trial) -> Outcome:
        return run_trial([self.dotnet, assembly], trial, ENVIRONMENT)


def _built(assembly: Assembly, folder: Path) -> Path:
    name = re.sub(r"[^\w. -]", "_", assembly.name) if assembly.project else "program"
    return folder / f"{name}.dll"


def _settings(assembly: Assembly, folder: Path) -> list[str | Path]:
    """What MSBuild would tell the compiler."""
    write_scratch_files(folder / "data", assembly.data)
    friends = folder / "Friends.cs"
    attribute = "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo({})]\n"
    friends.write_text("".join(attribute.format(json.dumps(name)) for name in assembly.friends))
    return [
        *(f"-define:{symbol}" for symbol in sorted(assembly.defines)),
        *(f"-resource:{folder / 'data' / p},{name}" for name, p in assembly.resources.items()),
        *["-checked"] * assembly.checks_overflow,
        *[f"-main:{assembly.startup_object}"] * bool(assembly.startup_object),
        "-features:FileBasedProgram",
        friends,
    ]


def write_implicit_usings(folder: Path) -> Path:
    """A file with the usings that a new project has."""
    path = folder / "ImplicitUsings.cs"
    path.write_text("".join(f"global using {name};\n" for name in IMPLICIT_USINGS))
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
