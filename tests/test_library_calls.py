"""Translated members against the answers recorded from .NET, and against .NET where it is found.

Both tests take a part. `python -m tests.library_calls` compares all, which takes minutes.
"""

import json
import zlib

import pytest

from tests.library_calls.comparison import (
    RECORDED,
    batches,
    compare,
    dotnet_answers,
    known_differences,
)
from tests.library_calls.probes import all_probes
from unsharp.cli.dotnet import find_sdk


def new_differences(probes, answers):
    return compare(probes, answers).without(known_differences()).report()


def test_agrees_with_the_recorded_answers():
    recorded = json.loads(RECORDED.read_text("ascii"))
    probes = [probe for probe in all_probes() if probe.name in recorded]
    assert len(probes) > 100
    answers = {probe.name: [recorded[probe.name][row] for row in probe.rows] for probe in probes}
    assert new_differences(probes, answers) == ""


def test_agrees_with_dotnet():
    sdk = find_sdk()
    if sdk is None:
        pytest.skip("no .NET SDK on the PATH")
    probes = [
        probe
        for batch in batches(all_probes())
        if zlib.crc32(batch[0].member.owner.name.encode()) % 12 == 1
        for probe in batch
    ]
    assert new_differences(probes, dotnet_answers(sdk, probes)) == ""
