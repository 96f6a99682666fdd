"""How long conversions take, as cold processes, against the C# compiler on the same source."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks import inputs
from unsharp.cli.dotnet import Sdk, write_implicit_usings

TARGETS = {100: 0.75, 1_000: 1.0, 10_000: 2.5}
PARSE_ONLY = """
import gc, sys, time
from unsharp.diagnostics import Report
from unsharp.source import SourceFile
from unsharp.syntax.parse import parse
gc.disable()
file = SourceFile("", open(sys.argv[1], encoding="utf-8").read())
start = time.process_time()
parse(file, frozenset(), Report())
print(time.process_time() - start)
"""


class Row(NamedTuple):
    measure: str
    figures: str
    value: float
    target: float


class Cost(NamedTuple):
    cpu: float
    wall: float
    gigabytes: float


def cost_of(command: Sequence[str | Path], cores: int = 0) -> Cost:
    allowed = sorted(os.sched_getaffinity(0))[: cores or None]
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    environment["DOTNET_TieredPGO"] = "0"  # A short run of csc is faster without it.
    start = time.perf_counter()
    process = subprocess.Popen(
        command,
        env=environment,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return Cost(
        usage.ru_utime + usage.ru_stime, time.perf_counter() - start, usage.ru_maxrss / 2**20
    )


def least(costs: Sequence[Cost]) -> Cost:
    return Cost(*map(min, zip(*costs, strict=True)))


def convert(source: Path) -> list[str | Path]:
    return [sys.executable, "-m", "unsharp", "convert", source, "-o", f"{source}.out"]


def ratio(measure: str, ours: float, base: float, unit: str, target: float) -> Row:
    return Row(measure, f"{ours:.2f} {unit} / {base:.2f} {unit}", ours / base, target)


def rows(sdk: Sdk, folder: Path, runs: int) -> Iterator[Row]:
    """Each figure is the least of several runs, taken in turns with its baseline."""
    compiler = sdk.compiler_command(folder / "program.dll")
    csc = [*compiler, "-optimize-", write_implicit_usings(folder)]
    for lines, target in TARGETS.items():
        source = inputs.write_file(folder, lines)
        cost_of(convert(source))  # Caches the byte code.
        turns = [(cost_of(convert(source)), cost_of([*csc, source])) for _ in range(runs)]
        ours, theirs = map(least, zip(*turns, strict=True))
        yield ratio(f"{lines:,} lines: CPU, against csc", ours.cpu, theirs.cpu, "s", target)

    parse = [sys.executable, "-c", PARSE_ONLY, str(source)]
    parsing = min(float(subprocess.check_output(parse)) for _ in range(runs))
    yield ratio("10,000 lines, parsing only: CPU, against csc", parsing, theirs.cpu, "s", 0.5)

    large = cost_of(convert(inputs.write_file(folder, 100_000)))
    yield ratio("100,000 lines: CPU, against 10,000", large.cpu, ours.cpu, "s", 11)
    yield ratio("100,000 lines: memory, against 10,000", large.gigabytes, ours.gigabytes, "GB", 11)
    yield Row("100,000 lines: memory in GB", "", large.gigabytes, 1.5)

    project = convert(inputs.write_project(folder, 200))
    turns = [(cost_of(project, cores=2), cost_of(project, cores=1)) for _ in range(runs)]
    two, one = map(least, zip(*turns, strict=True))
    yield ratio("200 files: wall time on 2 cores, against 1", two.wall, one.wall, "s", 0.7)
