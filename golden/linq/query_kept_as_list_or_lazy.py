from collections.abc import Iterable
from itertools import islice

from unsharp_support import INT32_MAX, LazySequence, checked_int32, int32, parse_int32


def doubled(items: list[int]) -> Iterable[int]:
    return [n * 2 for n in items]


def twice(items: Iterable[int]) -> None:
    print(f"{checked_int32(sum(items))} {sum(1 for _ in items)}")


numbers = [1, 2, 3, 4]

# Nothing can tell when this one runs, so it is a list.
even = [n for n in numbers if n % 2 == 0]
print(f"{len(even)} {even[0]}")
twice([n for n in numbers if n > 1])
print(" ".join(map(str, doubled(numbers))))

# The list changes before the query runs.
large = (n for n in numbers if n > 2)
numbers.append(5)
print(" ".join(map(str, large)))

# So it does here, and the sort must wait.
falling: Iterable[int] = LazySequence(lambda: sorted(numbers, reverse=True))
numbers.append(6)
print(" ".join(map(str, falling)))


# It has an effect, and runs twice.
def selector(n: int) -> int:
    print(f"({n})", end="")
    return n


noisy = LazySequence(lambda: (selector(number) for number in islice(numbers, 2)))
twice(noisy)

# Only its first item is ever computed.
parsed = (parse_int32(item) for item in ["7", "seven"])
print(next(iter(parsed)))
squares = (int32(n * n) for n in range(1, INT32_MAX))
print(next(n for n in squares if n > 50))

# Each step keeps the query before it, and its own divisor.
sieve: Iterable[int] = range(2, 22)
for divisor in [2, 3]:
    source = sieve
    sieve = LazySequence(
        lambda source=source, divisor=divisor: (
            n for n in source if n == divisor or n % divisor != 0
        )
    )
print(" ".join(map(str, sieve)))
