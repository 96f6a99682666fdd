"""Prints the table of docs/performance.md. Needs Linux, and the .NET SDK as the baseline."""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from benchmarks import conversion, run_time
from benchmarks.conversion import Row
from unsharp.cli.dotnet import find_sdk


def run_time_rows() -> Iterator[Row]:
    for name, relaxed, exact in run_time.rows():
        yield Row(f"{name}: run time, against plain Python", "", exact, 1.25)
        yield Row(f"{name}: the same with `--relaxed`", "", relaxed, 1.1)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--runs", type=int, default=5, help="how often to time each conversion")
    runs = parser.parse_args().runs
    sdk = find_sdk()
    if not sdk:
        sys.exit("The baseline is the C# compiler: put the .NET SDK's `dotnet` on PATH.")
    print("| Measure | Figures | Result | Target | Met |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for row in chain(conversion.rows(sdk, Path(folder), runs), run_time_rows()):
            met = "yes" if row.value <= row.target else "no"
            cells = f"{row.measure} | {row.figures} | {row.value:.2f} | {row.target} | {met}"
            print(f"| {cells} |", flush=True)


if __name__ == "__main__":
    main()
