"""Interval arithmetic holds every result that the operands can give."""

import operator
from collections.abc import Callable
from random import Random

import pytest

from unsharp.flow.numbers.ranges import intervals
from unsharp.flow.numbers.ranges.solver import Equation, Solver, fixed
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


def test_a_loop_counter_gets_the_bounds_of_its_loop() -> None:
    limits = intervals.limits(INT)
    equations: dict[object, Equation] = {
        "start": fixed((0, 0)),
        "head": Equation(limits, ["start", "next"]),
        "body": Equation(limits, ["head"], lambda i: intervals.restricted(i, "<", (1000, 1000))),
        "next": Equation(limits, ["body"], lambda i: (i[0] + 1, i[1] + 1)),
    }
    solver = Solver(equations.__getitem__)
    assert solver.solve("body") == (0, 999)
    assert solver.solve("head") == (0, 1000)
