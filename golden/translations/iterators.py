from collections.abc import Iterable

from unsharp_support import reiterable


def halves(n: int) -> Iterable[int]:
    while n > 0:
        yield n
        n //= 2


@reiterable
def twice(n: int) -> Iterable[int]:
    yield n
    yield n


for half in halves(9):
    print(half)
pair = twice(4)
print(sum(pair) + max(pair))
