"""Interval arithmetic holds every result that the operands can give."""

import operator
from collections.abc import Callable
from random import Random

import pytest

from unsharp.flow.proofs.ranges import intervals
from unsharp.model.types import INT
from unsharp_support import div, int32, rem

OPERATORS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": div,
    "%": rem,
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": lambda a, b: a << (b & 31),
    ">>": lambda a, b: a >> (b & 31),
    ">>>": lambda a, b: int32(a % 2**32 >> (b & 31)),
}


@pytest.mark.parametrize("symbol", OPERATORS)
def test_an_interval_holds_every_result(symbol: str) -> None:
    random = Random(symbol)
    for _ in range(300):
        starts = random.randint(-40, 40), random.randint(-40, 40)
        left, right = ((start, start + random.randrange(8)) for start in starts)
        result = intervals.binary(symbol, left, right, INT)
        for a in range(left[0], left[1] + 1):
            for b in range(right[0], right[1] + 1):
                if b or symbol not in "/%":
                    assert intervals.contains(result, OPERATORS[symbol](a, b)), (left, right)
