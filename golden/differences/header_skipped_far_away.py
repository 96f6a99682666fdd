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
q = [parse_int32(l) for l in lines[1:]]
print(checked_sum(q))
print(checked_sum(islice(computed_from(r(list(lines)), 1), 1, None)))
rows = Selection(["h", "1"], parse_int32)
print(list(computed_from(rows, -1))[-1])
print(element_at(computed_from(rows, 1), 1))
