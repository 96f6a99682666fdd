"""`unsharp convert`, and the conversion that the other commands start with."""

from __future__ import annotations

import gc
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec

import click

from unsharp.cli import reporting
from unsharp.cli.inputs import Input
from unsharp.cli.problems import CommandError
from unsharp.cli.progress import runner_for
from unsharp.diagnostics import ConversionError, Diagnostic, Report
from unsharp.diagnostics.translation import GUESSED_ENCODING
from unsharp.options import Options
from unsharp.result import Result
from unsharp.source import NOWHERE

_IMPORTS_SUPPORT = re.compile(r"^(from|import) unsharp_support\b", re.MULTILINE)
_SUPPORT_NOTE = (
    "note: this imports unsharp_support: run it where unsharp is installed, or use --standalone"
)
_CASE_WARNING = (
    "warning: on this disk {0} is the folder {1}, and Python imports it only by that spelling"
)


def convert_command(
    source: Input, output: str | None, options: Options, check: bool, force: bool, as_json: bool
) -> int:
    output = None if output == "-" else output
    if check and not output:
        raise CommandError("--check needs -o OUT, to compare with")
    if source.is_package and not output:
        raise CommandError("a folder or several files become a package: name it with -o OUT")
    result = convert_input(source, options._replace(source_map=False), as_json=as_json)
    if result is None:
        return 1
    if not (check or as_json) and any(map(_IMPORTS_SUPPORT.search, result.files.values())):
        click.echo(_SUPPORT_NOTE, err=True)
    if not (check or as_json) and not source.distribution and (packages := result.requirements):
        click.echo(f"note: to run this, first: pip install {' '.join(packages)}", err=True)
    if not output:
        click.echo("".join(result.files.values()).encode(), nl=False)
        return 0
    from unsharp.cli import outputs

    planned = outputs.plan(files_to_write(source, result), output, source)
    if not check:
        if source.is_package and (twin := outputs.other_spelling(planned.folder)):
            click.echo(reporting.printable(_CASE_WARNING.format(output, twin)), err=True)
        outputs.write(planned, force)
        return 0
    diff = "\n".join(map(reporting.printable, outputs.differences(planned)))
    click.echo(diff, nl=bool(diff))
    return 1 if diff else 0


def files_to_write(source: Input, result: Result) -> dict[str, str | bytes]:
    around = source.distribution.files(result.files) if source.distribution else {}
    for path in source.data.keys() & {*result.files, *around}:
        raise CommandError(f"the project's data file {path} would take the place of a module")
    return {**result.files, **around, **source.data}


def require_packages(result: Result) -> None:
    """For the commands that run the Python in this environment."""
    if missing := " ".join(name for name in result.requirements if not find_spec(name)):
        raise CommandError(f"the Python needs what is not installed here: pip install {missing}")


@contextmanager
def _never_collected() -> Iterator[None]:
    """The compiler's modules and trees can stay until the process ends: tracing them is waste."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


@_never_collected()
def convert_input(
    source: Input, options: Options, as_json: bool = False, is_quiet: bool = False
) -> Result | None:
    """Convert, and report the diagnostics. None if the conversion failed."""
    from unsharp.pipeline import run

    size = sum(map(len, source.sources.values()))
    options = source.options(options)
    result = None
    try:
        with runner_for(size, shows_progress=sys.stderr.isatty() and not as_json) as runner:
            result = run(source.sources, options, runner)
        diagnostics = result.diagnostics
    except ConversionError as error:
        diagnostics = error.diagnostics
    project_warnings = _project_warnings(source)
    if not is_quiet:
        located = [d._replace(path=str(source.paths.get(d.path, d.path))) for d in diagnostics]
        reporting.report(project_warnings + located, as_json)
    return None if options.strict and project_warnings else result


def _project_warnings(source: Input) -> list[Diagnostic]:
    report = Report()
    if source.guesses:
        guesses = [f"{source.paths[name]} as {guess}" for name, guess in source.guesses.items()]
        more = f" and {len(guesses) - 3} more files by a guess" * (len(guesses) > 3)
        report.add(GUESSED_ENCODING, NOWHERE, files=", ".join(guesses[:3]) + more)
    return [*source.warnings, *report.diagnostics]
