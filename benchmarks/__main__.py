"""Prints the table of docs/performance.md. Needs Linux, and the .NET SDK as the baseline."""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from benchmarks import conversion, run_time, shapes
from benchmarks.conversion import Row
from unsharp.cli.dotnet import find_sdk


def shape_rows(runs: int) -> Iterator[Row]:
    for name, small, large in shapes.rows(list(shapes.SHAPES), runs):
        time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
        figures = f"time {time:.1f}, memory {memory:.1f}"
        yield Row(f"{name}, against a tenth", figures, max(time, memory), 12)


def run_time_rows() -> Iterator[Row]:
    for name, relaxed, exact in run_time.rows():
        figures = f"{relaxed:.2f} with `--relaxed`"
        yield Row(f"{name}: run time, against plain Python", figures, exact, 1.25)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--runs", type=int, default=3, help="how often to time what is short")
    parser.add_argument(
        "--library", type=Path, metavar="FOLDER", help="also time C# that needs no packages"
    )
    options = parser.parse_args()
    sdk = find_sdk()
    if not sdk:
        sys.exit("The baseline is the C# compiler: put the .NET SDK's `dotnet` on PATH.")
    print("| Measure | Figures | Result | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        timed = conversion.rows(sdk, Path(folder), options.runs, options.library)
        for row in chain(timed, shape_rows(options.runs), run_time_rows()):
            print(row, flush=True)


if __name__ == "__main__":
    main()
