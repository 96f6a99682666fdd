"""How long conversions take, as cold processes, against the C# compiler on the same source."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import shorten
from typing import NamedTuple

from benchmarks import inputs
from unsharp.cli.dotnet import Sdk, write_implicit_usings

TARGETS = {100: 0.6, 1_000: 0.8, 10_000: 1.5}
LIBRARY_CALL = "import sys, unsharp; unsharp.convert(open(sys.argv[1], encoding='utf-8').read())"

Command = Sequence[str | Path]


class Row(NamedTuple):
    measure: str
    figures: str
    value: float
    target: float | None = None

    def __str__(self) -> str:
        met = "" if self.target is None else "yes" if self.value <= self.target else "no"
        cells = (self.measure, self.figures, f"{self.value:.2f}", str(self.target or ""), met)
        return f"| {' | '.join(cells)} |"


class Cost(NamedTuple):
    cpu: float
    wall: float
    gigabytes: float


def cost_of(command: Command, cores: int = 0) -> Cost:
    allowed = sorted(os.sched_getaffinity(0))[: cores or None]
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    environment["DOTNET_TieredPGO"] = "0"  # A short run of csc is faster without it.
    start = time.perf_counter()
    process = subprocess.Popen(
        command,
        env=environment,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"failed: {shorten(' '.join(map(str, command)), 400)}")
    return Cost(
        usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss / 2**20
    )


def least(costs: Sequence[Cost]) -> Cost:
    return Cost(*map(min, zip(*costs, strict=True)))


def in_turns(runs: int, *commands: Command) -> list[Cost]:
    """The least cost of each."""
    turns = [[cost_of(command) for command in commands] for _ in range(runs)]
    return [least(costs) for costs in zip(*turns, strict=True)]


def unsharp(*arguments: str | Path) -> Command:
    return [sys.executable, "-m", "unsharp", *arguments]


def convert(source: Path, *options: str) -> Command:
    return unsharp("convert", source, "-o", f"{source}.out", "--force", *options)


def ratio(measure: str, ours: float, base: float, unit: str, target: float | None = None) -> Row:
    return Row(measure, f"{ours:.2f} {unit} / {base:.2f} {unit}", ours / base, target)


def rows(sdk: Sdk, folder: Path, runs: int, library: Path | None) -> Iterator[Row]:
    compiler = sdk.compiler_command(folder / "program.dll")
    csc = [*compiler, "-optimize-", write_implicit_usings(folder)]
    yield from _sizes(csc, folder, runs)
    if library:
        yield _library(csc, inputs.copy_sources(library, folder))
    yield from _interfaces(folder, runs)
    yield _cores("200 files of one project", inputs.write_project(folder, 200), 0.7)
    yield _cores("100 files that are each a program", inputs.write_programs(folder, 100), 0.7)
    table = cost_of(convert(inputs.write_table(folder, 1_000_000)))
    yield Row("A table of bytes, 1 MB of source: memory in MB", "", table.gigabytes * 1024, 200)


def _sizes(csc: Command, folder: Path, runs: int) -> Iterator[Row]:
    cost_of(convert(inputs.write_file(folder, 1_000)))  # Caches the byte code.
    for lines, target in TARGETS.items():
        source = inputs.write_file(folder, lines)
        ours, theirs = in_turns(runs, convert(source), [*csc, source])
        yield ratio(f"{lines:,} lines: CPU, against csc", ours.cpu, theirs.cpu, "s", target)
    large = cost_of(convert(inputs.write_file(folder, 100_000)))
    yield ratio("100,000 lines: CPU, against 10,000", large.cpu, ours.cpu, "s", 12)
    yield ratio("100,000 lines: memory, against 10,000", large.gigabytes, ours.gigabytes, "GB", 12)


def _library(csc: Command, folder: Path) -> Row:
    sources = sorted(folder.rglob("*.cs"))
    lines = sum(source.read_bytes().count(b"\n") for source in sources)
    ours, theirs = in_turns(1, convert(folder), [*csc, "-target:library", *sources])
    return ratio(f"A library of {lines:,} lines: CPU, against csc", ours.cpu, theirs.cpu, "s", 2.0)


def _interfaces(folder: Path, runs: int) -> Iterator[Row]:
    source = inputs.write_file(folder, 1_000)
    others = {
        "`--standalone`": convert(source, "--standalone"),
        "`unsharp run`": unsharp("run", source),
        "`unsharp.convert()`": [sys.executable, "-c", LIBRARY_CALL, source],
    }
    plain, *costs = in_turns(runs, convert(source), *others.values())
    for name, cost in zip(others, costs, strict=True):
        yield ratio(f"1,000 lines, {name}: CPU, against `convert`", cost.cpu, plain.cpu, "s")


def _cores(name: str, folder: Path, target: float) -> Row:
    two, one = (cost_of(convert(folder), cores) for cores in (2, 1))
    return ratio(f"{name}: wall time on 2 cores, against 1", two.wall, one.wall, "s", target)
