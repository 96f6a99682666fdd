from collections.abc import Iterable, Iterator

from unsharp_support import checked_int32, int32, reiterable


def halves(n: int) -> Iterator[int]:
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
print(int32(checked_int32(sum(pair)) + max(pair)))
