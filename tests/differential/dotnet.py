"""Ask the C# compiler and .NET about many programs at once."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from tests.differential.answers import STOPPED, Answer
from unsharp.cli.dotnet import CompilationError, Sdk
from unsharp.cli.processes import Trial

_SECONDS = 60
_SEPARATOR = "\n=== next program ===\n"


def dotnet_answers(sdk: Sdk, sources: list[str]) -> list[Answer]:
    """Each source declares `class Program` with a public `Main()`, and no namespace."""
    programs = {f"P{number}": source for number, source in enumerate(sources)}
    errors: dict[str, set[str]] = {name: set() for name in programs}
    while True:
        valid = {name: source for name, source in programs.items() if not errors[name]}
        try:
            outputs = dict(zip(valid, _outputs(sdk, valid), strict=True))
        except CompilationError as failure:
            names = [Path(error.path).stem for error in failure.errors]
            if not names or not set(names) <= valid.keys():
                raise
            for name, error in zip(names, failure.errors, strict=True):
                errors[name].add(f"{error.code} {error.line}")
        else:
            return [Answer(sorted(errors[name]), outputs.get(name, "")) for name in programs]


def _outputs(sdk: Sdk, programs: dict[str, str]) -> list[str]:
    files = {f"{name}.cs": f"namespace {name}; {source}" for name, source in programs.items()}
    files = {path: text.replace("void Main(", "void Run(") for path, text in files.items()}
    ending = f"catch {{ Console.Write({json.dumps(STOPPED)}); }}"
    ending += f" Console.Write({json.dumps(_SEPARATOR)});"
    calls = (f"try {{ {name}.Program.Run(); }} {ending}" for name in programs)
    files["Driver.cs"] = f"class Driver {{ static void Main() {{ {' '.join(calls)} }} }}"
    with tempfile.TemporaryDirectory() as folder:
        assembly = sdk.compile(files, Path(folder))
        outcome = sdk.run(assembly, Trial(time_limit=_SECONDS))
    if outcome.exit_code != 0:
        name = list(programs)[outcome.stdout.count(_SEPARATOR)]
        raise RuntimeError(f"{name} failed, or did not end, on .NET: {outcome.stderr}")
    return outcome.stdout.split(_SEPARATOR)[:-1]
