"""How long converted programs run, against the same algorithm written directly in Python."""

import io
import time
from contextlib import redirect_stdout
from pathlib import Path

import unsharp

PROGRAMS = Path(__file__).with_name("programs")
RUNS = 3


def run(python: str) -> tuple[float, str]:
    """CPU seconds, and the output."""
    code = compile(python, "program.py", "exec")
    with redirect_stdout(io.StringIO()) as output:
        start = time.process_time()
        exec(code, {"__name__": "__main__"})
        return time.process_time() - start, output.getvalue()


def ratios(source: Path) -> tuple[float, float]:
    """For --relaxed and for the default mode. Each time is the least of several, taken in turns."""
    csharp = source.read_text("utf-8")
    direct = source.with_suffix(".py").read_text("utf-8")
    versions = [direct, unsharp.convert(csharp, exact=False), unsharp.convert(csharp)]
    turns = [[run(python) for python in versions] for _ in range(RUNS)]
    if len({output for turn in turns for _, output in turn}) > 1:
        raise SystemExit(f"{source.name}: the versions print different results")
    plain, relaxed, exact = (
        min(seconds for seconds, _ in runs) for runs in zip(*turns, strict=True)
    )
    return relaxed / plain, exact / plain


def rows() -> list[tuple[str, float, float]]:
    return [(source.stem, *ratios(source)) for source in sorted(PROGRAMS.glob("*.cs"))]


if __name__ == "__main__":
    print(f"{'program':16}{'relaxed':>8}{'default':>9}")
    for name, relaxed, exact in rows():
        print(f"{name:16}{relaxed:8.2f}{exact:9.2f}")
