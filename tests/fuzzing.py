"""Damages the goldens at random. The answer must be Python that compiles, or errors in the C#.

A long run:  python -m tests.fuzzing COUNT [FIRST_SEED]
"""

import random
import re
import sys
import warnings
from collections import Counter
from functools import cache
from pathlib import Path

import unsharp
from unsharp.diagnostics.translation import INTERNAL_FAILURE, INTERNAL_FAULT

GOLDEN = Path(__file__).parent.parent / "golden"
PIECE = re.compile(r'\s*(?:"(?:[^"\\\n]|\\.)*"|//.*|\w+|\S)')
ODD_PIECES = (
    *"(){}[]<>;,.?:=!\"'\\#@$",
    *("...", "=>", "/*", '$"{', '"""', "\0", "\u2028", "\ud800", "é", "\n#if A\n"),
    *(" null", " this", " ref ", " out ", " var ", " new ", " static ", " await ", " default"),
)


@cache
def originals() -> list[str]:
    paths = sorted(GOLDEN.rglob("*.cs"))
    return [path.read_text("utf-8", "replace") for path in paths if path.stat().st_size < 6_000]


def mutant(seed: int) -> str:
    chance = random.Random(seed)
    source = chance.choice(originals())
    for _ in range(chance.choice((1, 1, 1, 2, 4))):
        source = _mutate(source, chance)
    return source


def _mutate(source: str, chance: random.Random) -> str:
    """Half of the changes keep the syntax valid, so as to reach the later stages."""
    by_line = chance.random() < 0.25
    pieces = (source.splitlines(keepends=True) if by_line else PIECE.findall(source)) or [""]
    here, there = chance.randrange(len(pieces)), chance.randrange(len(pieces))
    match chance.randrange(4 if by_line else 11):
        case 0:
            del pieces[here]
        case 1:
            pieces.insert(here, pieces[there])
        case 2:
            pieces[here], pieces[there] = pieces[there], pieces[here]
        case 3:
            pieces = pieces[:here] if chance.random() < 0.5 else pieces[here:]
        case 4:
            pieces.insert(here, chance.choice(ODD_PIECES))
        case _:
            if words := [index for index, piece in enumerate(pieces) if piece[-1:].isalnum()]:
                pieces[chance.choice(words)] = f" {pieces[chance.choice(words)].strip()} "
    return "".join(pieces)


def fault_of(seed: int) -> str | None:
    """What went wrong with one mutant. The seed chooses the options too."""
    options = {"exact": seed % 3 != 0, "keep_going": seed % 4 == 0, "standalone": seed % 10 == 1}
    try:
        result = unsharp.convert_files({"Program.cs": mutant(seed)}, **options)
    except unsharp.ConversionError as refusal:
        return _internal_fault(refusal.diagnostics)
    try:
        with warnings.catch_warnings(action="ignore"):
            compile(result.files.popitem()[1].encode(), "program.py", "exec")
    except (SyntaxError, ValueError) as error:
        return f"CPython refuses the output: {error}"
    return _internal_fault(result.diagnostics)


def _internal_fault(diagnostics: list[unsharp.Diagnostic]) -> str | None:
    internal = (INTERNAL_FAULT.id, INTERNAL_FAILURE.id)
    return next((f"{d.code} {d.message}" for d in diagnostics if d.code in internal), None)


def main(count: int, first_seed: int = 0) -> int:
    kinds: Counter[str] = Counter()
    for seed in range(first_seed, first_seed + count):
        if fault := fault_of(seed):
            kinds[fault.split()[0]] += 1
            print(f"seed {seed}: {fault}", flush=True)
    print(f"{count} inputs, {kinds.total()} faults", dict(kinds) or "")
    return bool(kinds)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
