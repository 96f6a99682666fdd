"""`unsharp verify`: the same program on .NET and as Python, side by side."""

from __future__ import annotations

import os
import re
import sys
import tempfile
from itertools import zip_longest
from pathlib import Path

import click

from unsharp.cli import dotnet, outputs
from unsharp.cli.converting import convert_input, files_to_write, require_packages
from unsharp.cli.inputs import STANDARD_INPUT, Input, standard_input
from unsharp.cli.problems import CommandError, file_access
from unsharp.cli.processes import Outcome, Trial, run_trial
from unsharp.cli.reporting import printable
from unsharp.diagnostics import Report
from unsharp.options import Options
from unsharp.projects.sources import source_files
from unsharp.result import Result

NO_SDK = (
    "verify needs the .NET SDK, with `dotnet` on PATH. Get it from "
    "https://dotnet.microsoft.com/download, or with `conda install -c conda-forge dotnet-sdk`."
)
# No C# exception becomes one of these.
BROKEN_PYTHON = re.compile(r"(Name|UnboundLocal|Import|ModuleNotFound|Syntax|NotImplemented)Error")
UNHANDLED = "an unhandled exception"


def verify_command(source: Input, options: Options, trial: Trial) -> int:
    expected = _run_on_dotnet(source, options, trial := _with_copied_files(source, trial))
    return _compare(source, options, trial, expected) if expected else 1


def record_command(path: str, source: Input, options: Options, trial: Trial, force: bool) -> int:
    """NAME.exit holds an exit code other than 0, or the type of an unhandled exception."""
    if path == STANDARD_INPUT:
        raise CommandError("--record needs a file or a folder, to put NAME.out beside")
    outcome = _run_on_dotnet(source, options, _with_copied_files(source, trial))
    if not outcome:
        return 1
    printed, ending = _beside(path, ".out"), _beside(path, ".exit")
    files = {printed.name: outcome.stdout.encode()}
    if outcome.exit_code:
        files[ending.name] = (
            f"{dotnet.unhandled_exception(outcome) or outcome.exit_code}\n".encode()
        )
    outputs.write(outputs.Output(printed.parent, files, printed.name, (ending.name,)), force)
    click.echo(printable(f"recorded {' and '.join(files)}"))
    return 0


def _with_copied_files(source: Input, trial: Trial) -> Trial:
    """As if the program were started in the folder that it was built into."""
    return trial._replace(files={p: a.data[p] for a in source.assemblies for p in a.copied})


def _beside(path: str, suffix: str) -> Path:
    whole = os.path.abspath(path)
    return Path((whole if os.path.isdir(whole) else os.path.splitext(whole)[0]) + suffix)


def given_input(path: str, input_path: str | None) -> bytes:
    if input_path == STANDARD_INPUT:
        return standard_input()
    file = Path(input_path) if input_path else _beside(path, ".in")
    with file_access("read", file):
        return file.read_bytes() if input_path or file.is_file() else b""


def _run_on_dotnet(source: Input, options: Options, trial: Trial) -> Outcome | None:
    """None, after saying why, if it does not compile or does not end."""
    sdk = dotnet.find_sdk()
    if not sdk:
        raise CommandError(NO_SDK)
    files = source_files(source.sources, source.options(options), Report())
    with tempfile.TemporaryDirectory(prefix="unsharp-") as folder:
        try:
            outcome = sdk.run(sdk.build(files, Path(folder)), trial)
        except dotnet.CompilationError as error:
            lines = ["The C# compiler refuses the program:", *str(error).strip().split("\n")]
            click.echo("\n".join(map(printable, lines)), err=True)
            return None
    if outcome.exit_code is None:
        limit = f"{trial.time_limit:g} s"
        click.echo(f"On .NET it ran for more than {limit}. Raise --time-limit.", err=True)
        return None
    return outcome


def _compare(source: Input, options: Options, trial: Trial, expected: Outcome) -> int:
    result = convert_input(source, options)
    if result is None:
        return 1
    require_packages(result)
    difference = first_difference(expected, _run_as_python(source, result, trial))
    click.echo(difference or "same")
    if difference and not options.exact:
        exact = convert_input(source, options._replace(exact=True), is_quiet=True)
        helps = exact and not first_difference(expected, _run_as_python(source, exact, trial))
        click.echo(
            f"Leaving out --relaxed {'removes' if helps else 'does not remove'} the difference."
        )
    return 1 if difference else 0


def _run_as_python(source: Input, result: Result, trial: Trial) -> Outcome:
    with tempfile.TemporaryDirectory(prefix="unsharp-") as folder:
        output = os.path.join(folder, "converted" if source.is_package else "converted.py")
        outputs.write(outputs.plan(files_to_write(source, result), output, source))
        search_path = os.pathsep.join([folder, *map(os.path.abspath, sys.path)])
        command = [sys.executable, "-m", "converted"]
        return run_trial(command, trial, {"PYTHONPATH": search_path})


def first_difference(expected: Outcome, actual: Outcome) -> str:
    """In words; empty if the output and the way of ending are the same."""
    endings = (
        UNHANDLED if dotnet.unhandled_exception(expected) else f"exit code {expected.exit_code}",
        _python_ending(actual),
    )
    failure = ""
    if endings[0] != endings[1] and (actual.exit_code is None or "Traceback" in actual.stderr):
        cause = "" if actual.exit_code is None else f": {_last_line(actual.stderr)}"
        failure = f"\nThe Python ended with {endings[1]}{cause}"
    pairs = zip_longest(expected.stdout.split("\n"), actual.stdout.split("\n"))
    for number, (wanted, got) in enumerate(pairs, 1):
        if wanted != got:
            shown = ["(no such line)" if line is None else repr(line) for line in (wanted, got)]
            return _side_by_side(f"line {number} of the output differs", *shown) + failure
    if endings[0] != endings[1]:
        return _side_by_side("the output is the same, but the ending differs", *endings) + failure
    return ""


def _python_ending(outcome: Outcome) -> str:
    if outcome.exit_code is None:
        return "a time-out"
    if outcome.exit_code != 1 or "Traceback" not in outcome.stderr:
        return f"exit code {outcome.exit_code}"
    return "a fault" if BROKEN_PYTHON.match(_last_line(outcome.stderr)) else UNHANDLED


def _last_line(text: str) -> str:
    return printable(text.strip().rpartition("\n")[2])


def _side_by_side(heading: str, on_dotnet: str, in_python: str) -> str:
    return f"different: {heading}\n  .NET:    {on_dotnet}\n  Python:  {in_python}"
