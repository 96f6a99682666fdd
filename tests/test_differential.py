"""Generated programs against the answers recorded from .NET, and against .NET where it is found."""

import json

import pytest

from tests.differential.answers import Answer, converted_answer, difference
from tests.differential.dotnet import dotnet_answers
from tests.differential.generators import GENERATORS, RECORDED
from unsharp.cli.dotnet import find_sdk

CASES = [
    pytest.param(kind, seed, Answer(errors, output), id=f"{kind}-{seed}")
    for kind in GENERATORS
    for seed, errors, output in map(
        json.loads, (RECORDED / f"{kind}.jsonl").read_text().splitlines()
    )
]
UNRECORDED_SEEDS = range(1000, 1020)


@pytest.mark.parametrize(("kind", "seed", "wanted"), CASES)
def test_agrees_with_the_recorded_answer(kind: str, seed: int, wanted: Answer) -> None:
    got = converted_answer(GENERATORS[kind](seed))
    assert difference(wanted, got) == ""


@pytest.mark.parametrize("kind", GENERATORS)
def test_agrees_with_dotnet(kind: str) -> None:
    sdk = find_sdk()
    if sdk is None:
        pytest.skip("no .NET SDK on the PATH")
    sources = [GENERATORS[kind](seed) for seed in UNRECORDED_SEEDS]
    for source, wanted in zip(sources, dotnet_answers(sdk, sources), strict=True):
        assert difference(wanted, converted_answer(source, assert_proofs=True)) == "", source
