from collections.abc import Iterable, Iterator
from itertools import islice

from unsharp_support import LazySequence, skip_last


def n() -> Iterator[int]:
    for i in range(4):
        print(f"make {i}")
        yield i


# TakeLast and SkipLast read their source as late as they can.
l = [1, 2, 3, 4]
t: Iterable[int] = LazySequence(lambda: islice(l, max(len(l) - 2, 0), None))
s: Iterable[int] = LazySequence(lambda: islice(l, max(len(l) - 1, 0)))
l.append(5)
print(f"{','.join(map(str, t))} {','.join(map(str, s))}")
a = [1, 2, 3, 4]
for x in islice(a, max(len(a) - 1, 0)):
    a[2] = 9
    print(x)
for x in islice(a, max(len(a) - 2, 0), None):
    a[3] = 7
    print(x)
for x in skip_last(n(), 2):
    print(x)
