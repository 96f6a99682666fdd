"""A quick, seeded run of the mutation fuzzer."""

import pytest

from tests.fuzzing import fault_of

BATCH = 25


@pytest.mark.parametrize("first_seed", range(0, 200, BATCH))
def test_damaged_goldens_give_python_or_errors(first_seed):
    faults = {seed: fault_of(seed) for seed in range(first_seed, first_seed + BATCH)}
    assert {seed: fault for seed, fault in faults.items() if fault} == {}
