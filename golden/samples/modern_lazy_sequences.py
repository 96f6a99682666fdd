from collections.abc import Iterator
from itertools import islice, takewhile

from unsharp_support import LazySequence, checked_sum, chunks, int32, int64


def fibonacci() -> Iterator[int]:
    current, following = 0, 1
    while True:
        yield current
        current, following = following, int64(current + following)


def hailstone(n: int) -> Iterator[int]:
    while n != 1:
        yield n
        n = n // 2 if n % 2 == 0 else int32(3 * n + 1)
    yield 1


print(" ".join(map(str, takewhile(lambda n: n < 200, fibonacci()))))
print(checked_sum(islice((n for n in fibonacci() if n % 2 == 0), 1, 9), 64))

start, steps = max(
    ((n, sum(1 for _ in hailstone(n)) - 1) for n in range(1, 101)), key=lambda t: t[1]
)
print(f"{start} needs {steps} steps and peaks at {max(hailstone(start))}")

for batch in chunks(hailstone(7), 6):
    print("\t".join(map(str, batch)))

# Nothing runs until the query is enumerated, and it runs again each time.
threshold = 2
source = [1, 2, 3]


def selector(n: int) -> int:
    print(f"  squaring {n}")
    return n * n


query = LazySequence(lambda: (selector(n) for n in source if n >= threshold))

print("query built")
source.append(4)
print(f"first: {next(iter(query))}")
threshold = 4
print(f"all: {','.join(map(str, query))}")
