"""What the last release wrote still runs on today's `unsharp_support`."""

import io
import subprocess
import tarfile

import pytest

from tests.goldens import ROOT, Golden
from tests.test_goldens import assert_behaves_as_recorded

RELEASE = "706760c"
SLICES = 8


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """Its goldens that import the support package."""
    command = ["git", "archive", RELEASE, "golden"]
    try:
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        pytest.skip("the history of git is not here")
    folder = tmp_path_factory.mktemp("released")
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    paths = (path.with_suffix("") for path in sorted(folder.glob("golden/*/*.out")))
    goldens = (Golden(path if path.is_dir() else path.with_suffix(".cs")) for path in paths)
    return [golden for golden in goldens if "unsharp_support" in "".join(golden.stored().values())]


@pytest.mark.parametrize("part", range(SLICES))
def test_a_golden_of_the_release_still_behaves(released, part, tmp_path):
    failures = {}
    assert released[part::SLICES]
    for number, golden in enumerate(released[part::SLICES]):
        try:
            assert_behaves_as_recorded(golden, golden.run(golden.stored(), tmp_path / str(number)))
        except AssertionError as failure:
            failures[str(golden)] = str(failure)[-600:]
    assert not failures, "\n".join(f"{name}: {why}" for name, why in failures.items())
