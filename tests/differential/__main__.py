"""Compare generated programs with .NET: their output, or the errors for which they are refused."""

from __future__ import annotations

import argparse
import json
import sys
from pathlib import Path

from tests.differential.answers import converted_answer, difference
from tests.differential.dotnet import dotnet_answers
from tests.differential.generators import GENERATORS, RECORDED
from unsharp.cli.dotnet import find_sdk


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.differential", description=__doc__)
    parser.add_argument("kind", choices=GENERATORS)
    parser.add_argument("--count", type=int, default=200, help="how many programs")
    parser.add_argument("--seed", type=int, default=0, help="the seed of the first")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="save those that differ")
    parser.add_argument("--record", action="store_true", help="save .NET's answers for the tests")
    parser.add_argument("--assert-proofs", action="store_true", help="check them at run time")
    options = parser.parse_args()
    sdk = find_sdk()
    if sdk is None:
        parser.error("no .NET SDK was found: put `dotnet` on the PATH")
    seeds = range(options.seed, options.seed + options.count)
    sources = [GENERATORS[options.kind](seed) for seed in seeds]
    answers = dotnet_answers(sdk, sources)
    if options.record:
        lines = (json.dumps([seed, *answer]) for seed, answer in zip(seeds, answers, strict=True))
        (RECORDED / f"{options.kind}.jsonl").write_text("".join(f"{line}\n" for line in lines))
    differing = 0
    for seed, source, wanted in zip(seeds, sources, answers, strict=True):
        if found := difference(
            wanted, converted_answer(source, assert_proofs=options.assert_proofs)
        ):
            differing += 1
            print(f"seed {seed}\n{found[:1000]}", flush=True)
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                (options.keep / f"{options.kind}_{seed}.cs").write_text(source, encoding="utf-8")
    invalid = sum(bool(answer.errors) for answer in answers)
    print(
        f"{len(seeds) - differing} of {len(seeds)} agree; {invalid} of the programs are invalid C#"
    )
    return int(differing > 0)


if __name__ == "__main__":
    sys.exit(main())
