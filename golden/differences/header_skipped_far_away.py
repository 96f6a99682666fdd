# A selector is not run for the header, wherever the query was made.

from collections.abc import Iterable
from itertools import islice

from unsharp_support import (
    Selection,
    checked_sum,
    computed_from,
    element_at,
    parse_int32,
)


def r(x: list[str]) -> Iterable[int]:
    return Selection(x, parse_int32)


lines = ["h", "1", "2"]
q = [
    proved(parse_int32(proved(l, "not null", 5)), "-2147483648 2147483647", 5)
    for l in lines[1:]
]
print(proved(checked_sum(q), "-2147483648 2147483647", 6))
print(
    proved(
        checked_sum(islice(computed_from(r(list(lines)), 1), 1, None)),
        "-2147483648 2147483647",
        8,
    )
)
rows = Selection(["h", "1"], parse_int32)
print(proved(list(computed_from(rows, -1))[-1], "-2147483648 2147483647", 10))
print(proved(element_at(computed_from(rows, 1), 1), "-2147483648 2147483647", 11))
