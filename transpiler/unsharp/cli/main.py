"""The commands and their options. Each imports its work late, so that `--help` is instant."""

from __future__ import annotations

import io
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from unsharp import __version__
from unsharp.cli.inputs import read_input
from unsharp.cli.problems import CommandError, discard_output, is_closed_pipe, stop_at_closed_pipe
from unsharp.cli.reporting import printable
from unsharp.decoding import InputError
from unsharp.options import RELEASE, Options

F = TypeVar("F", bound=Callable[..., Any])

EXAMPLES = """\b
Examples:
  unsharp Program.cs                     print the Python
  unsharp convert Program.cs -o app.py   write it to a file
  unsharp convert Shop/ -o store         a project becomes a package: python -m store
  unsharp convert Shop.sln -o store      a solution becomes a project: pip install ./store
  unsharp run Program.cs -- one two      convert and run, with arguments
  unsharp verify Program.cs              compare the Python with .NET
  unsharp serve                          C# and Python side by side, in the browser

\b
Exit codes: 0 done, 1 errors in the C# or a difference, 2 a missing file or a wrong option.
"""
FLAGS = {
    "--standalone": "Put the support code into the output, so that it needs only Python.",
    "--keep-names": "Keep the C# names, without PEP 8 renaming.",
    "--keep-going": "Convert what can be converted, in spite of errors in the C#.",
    "--strict": "Treat a warning as a failure.",
}
INTERRUPTED = 130


class Commands(click.Group):
    """`unsharp FILE.cs` is short for `unsharp convert FILE.cs`."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        first = args[0] if args else "--help"
        is_mistyped_command = first.isalpha() and not Path(first).exists()
        if first in (*self.commands, "-h", "--help", "--version") or is_mistyped_command:
            return super().parse_args(ctx, args or [first])
        return super().parse_args(ctx, ["convert", *args])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                return super().invoke(ctx)
            finally:
                if sys.stdout and not sys.stdout.closed:
                    sys.stdout.flush()
        except OSError as error:
            if not is_closed_pipe(error):
                raise
            return stop_at_closed_pipe()


def _text_encoding(_context: object, _option: object, name: str | None) -> str | None:
    try:
        "".encode(name or "utf-8")
    except (LookupError, ValueError):
        raise click.BadParameter(f"{name} is no encoding. Try cp1251, gbk or cp932.") from None
    return name


def conversion_options(command: F) -> F:
    command = click.option(
        "--encoding",
        metavar="NAME",
        callback=_text_encoding,
        help="Of the C# files, such as cp1251.  [default: detected]",
    )(command)
    command = click.option(
        "--configuration",
        default=RELEASE,
        show_default=True,
        metavar="NAME",
        help="The configuration that projects are read in.",
    )(command)
    command = click.option(
        "-D", "defines", multiple=True, metavar="SYMBOL", help="Define a symbol for #if."
    )(command)
    for flag, text in reversed(FLAGS.items()):
        command = click.option(flag, is_flag=True, help=text)(command)
    return click.option(
        "--exact/--relaxed",
        default=True,
        help="Do just what the C# does (the default), or assume no overflow, bad index or null.",
    )(command)


def _options(defines: tuple[str, ...], **flags: Any) -> Options:
    symbols = ";".join(defines).replace(",", ";").split(";")
    return Options(**flags, defines=frozenset(filter(None, map(str.strip, symbols))))


@click.group(
    cls=Commands, epilog=EXAMPLES, context_settings={"help_option_names": ["-h", "--help"]}
)
@click.version_option(__version__, message="unsharp %(version)s")
def commands() -> None:
    """Turn C# into Python that behaves the same and reads like Python."""


@commands.command(epilog=EXAMPLES)
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@click.option("-o", "--output", metavar="OUT", help="The file or package folder to write.")
@conversion_options
@click.option(
    "--force", is_flag=True, help="Replace files that are not unsharp's, or have changed."
)
@click.option("--explain", is_flag=True, help="Say why each guard is there.")
@click.option("--check", is_flag=True, help="Write nothing; show how OUT differs, and fail if so.")
@click.option(
    "--format",
    "diagnostic_format",
    type=click.Choice(["text", "json"]),
    default="text",
    help="The form of the diagnostics on standard error.",
)
def convert(
    paths: tuple[str, ...],
    output: str | None,
    encoding: str | None,
    force: bool,
    check: bool,
    diagnostic_format: str,
    **choices: Any,
) -> int:
    """Convert files, a folder, a .csproj, a solution, or - for standard input."""
    from unsharp.cli.converting import convert_command

    options, as_json = _options(**choices), diagnostic_format == "json"
    source = read_input(paths, encoding, options.configuration)
    return convert_command(source, output, options, check, force, as_json)


@commands.command()
@click.argument("path")
@click.argument("arguments", nargs=-1, metavar="[-- ARGS...]")
@conversion_options
def run(path: str, arguments: tuple[str, ...], encoding: str | None, **choices: Any) -> int:
    """Convert a program and run it. A traceback names the C# lines."""
    from unsharp.cli.running import run_command

    options = _options(**choices)
    source = read_input([path], encoding, options.configuration, to_run=True)
    return run_command(path, source, arguments, options)


@commands.command()
@click.argument("path")
@click.argument("arguments", nargs=-1, metavar="[-- ARGS...]")
@conversion_options
@click.option(
    "--input",
    "input_path",
    metavar="FILE",
    help="Standard input for both, or - for ours.  [default: NAME.in beside PATH, if there]",
)
@click.option(
    "--time-limit",
    type=click.FloatRange(0, 86_400, min_open=True),
    default=30,
    show_default=True,
    metavar="SECONDS",
    help="For each of the two runs.",
)
@click.option("--record", is_flag=True, help="Only run .NET, and save its output as NAME.out.")
@click.option("--force", is_flag=True, help="With --record: replace a NAME.out that is not ours.")
def verify(
    path: str,
    arguments: tuple[str, ...],
    input_path: str | None,
    time_limit: float,
    record: bool,
    force: bool,
    encoding: str | None,
    **choices: Any,
) -> int:
    """Run a program on .NET and as Python, and compare the two.

    Needs the .NET SDK, with `dotnet` on PATH.
    """
    from unsharp.cli import signals, verifying
    from unsharp.cli.processes import Trial

    options = _options(**choices)
    source = read_input([path], encoding, options.configuration, to_run=True)
    trial = Trial(arguments, verifying.given_input(path, input_path), time_limit)
    with signals.unwinding():
        if record:
            return verifying.record_command(path, source, options, trial, force)
        return verifying.verify_command(source, options, trial)


@commands.command()
@click.option("--port", type=click.IntRange(0, 65535), help="[default: 8765, or any that is free]")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def serve(port: int | None, no_browser: bool) -> int:
    """Serve a local page with C# on the left and Python on the right."""
    from unsharp.cli.serving import serve_command

    return serve_command(port, open_browser=not no_browser)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        code = commands.main(prog_name="unsharp", standalone_mode=False)
    except click.ClickException as error:
        code = _refuse(f"{error.format_message()} See unsharp --help.")
    except (CommandError, InputError) as error:
        code = _refuse(str(error))
    except click.Abort:
        code = INTERRUPTED
    except OSError as error:
        code = _refuse(str(error))
        discard_output()
    sys.exit(code)


def _refuse(message: str) -> int:
    click.echo(f"unsharp: {printable(message)}", err=True)
    return 2
