"""Ask the C# compiler and .NET about many programs at once."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from tests.differential.answers import Answer

_SECONDS = 600
_SEPARATOR = "\n=== next program ===\n"
_ERROR = re.compile(r"^P(\d+)\.cs\((\d+),\d+\): error (\w+):", re.MULTILINE)


class Sdk:
    def __init__(self, dotnet: Path, compiler: Path, references: Path) -> None:
        self._dotnet = dotnet
        self._compiler = compiler
        self._references = references

    @classmethod
    def find(cls) -> Sdk | None:
        """The SDK of the `dotnet` on the PATH."""
        found = shutil.which("dotnet")
        if found is None:
            return None
        dotnet = Path(found).resolve()
        compilers = sorted(dotnet.parent.glob("sdk/*/Roslyn/bincore/csc.dll"))
        references = sorted(dotnet.parent.glob("packs/Microsoft.NETCore.App.Ref/*/ref/net*"))
        return cls(dotnet, compilers[-1], references[-1]) if compilers and references else None

    def answers(self, sources: list[str]) -> list[Answer]:
        """Each source declares `class Program` with a public `Main()`, and no namespace."""
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            for number, source in enumerate(sources):
                text = f"namespace P{number}; {source}"
                (folder / f"P{number}.cs").write_text(text, encoding="utf-8")
            errors: list[set[str]] = [set() for _ in sources]
            valid = list(range(len(sources)))
            while found := self._compile(folder, valid):
                for number, line, code in found:
                    errors[int(number)].add(f"{code} {line}")
                valid = [number for number in valid if not errors[number]]
            outputs = dict(zip(valid, self._run(folder), strict=True))
        return [Answer(sorted(errors[n]), outputs.get(n, "")) for n in range(len(sources))]

    def _compile(self, folder: Path, numbers: list[int]) -> list[tuple[str, str, str]]:
        calls = (f"P{n}.Program.Main(); Console.Write({json.dumps(_SEPARATOR)});" for n in numbers)
        (folder / "Driver.cs").write_text(
            "using System; class Driver { static void Main() {"
            ' Console.Out.NewLine = "\\n";'
            ' System.Globalization.CultureInfo.CurrentCulture = new("en-US");'
            f" {' '.join(calls)} }} }}"
        )
        options = ["-nologo", "-warn:0", "-main:Driver", "-out:all.dll", "Driver.cs"]
        options += [f'-r:"{library}"' for library in self._references.glob("*.dll")]
        (folder / "options.rsp").write_text("\n".join([*options, *(f"P{n}.cs" for n in numbers)]))
        done = self._dotnet_command(folder, str(self._compiler), "@options.rsp")
        errors = _ERROR.findall(done.stdout)
        if done.returncode and not errors:
            raise RuntimeError(f"the C# compiler failed: {done.stdout}{done.stderr}")
        return errors

    def _run(self, folder: Path) -> list[str]:
        version = f"{self._references.name.removeprefix('net')}.0"
        framework = {"name": "Microsoft.NETCore.App", "version": version}
        configuration = json.dumps({"runtimeOptions": {"framework": framework}})
        (folder / "all.runtimeconfig.json").write_text(configuration)
        done = self._dotnet_command(folder, "all.dll")
        if done.returncode:
            raise RuntimeError(f"a generated program failed on .NET: {done.stderr}")
        return done.stdout.split(_SEPARATOR)[:-1]

    def _dotnet_command(self, folder: Path, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [self._dotnet, *arguments],
            cwd=folder,
            env=os.environ | {"DOTNET_GCHeapHardLimit": "0x80000000"},
            capture_output=True,
            encoding="utf-8",
            timeout=_SECONDS,
        )
