from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from unsharp_support import LazySequence, checked_int32, reiterable


@dataclass(eq=False, kw_only=True)
class Counter:
    value: int


@reiterable
def readings() -> Iterable[int]:
    print("(opening)")
    yield 4
    yield 9
    yield 2


def summary(values: Iterable[int]) -> str:
    return f"{min(values)}..{max(values)} of {sum(1 for _ in values)}"


def main() -> None:
    source = readings()
    large = LazySequence(lambda: (n for n in source if n > 3))
    print(summary(large))
    print(summary(list(large)))

    span = [n * 10 for n in range(1, 4)]
    for a in span:
        for b in span:
            print(a + b, end=" ")
    print()
    print(
        " ".join(f"{a}-{b}" for a, b in zip(span, islice(span, 1, None), strict=False))
    )
    print(f"{span[0]} {span[0]}")

    following = 0

    def items() -> Any:
        def selector(name: str) -> str:
            nonlocal following
            following += 1
            return f"{name}{following}"

        return (selector(item) for item in ["a", "b"])

    numbered: Iterable[str] = LazySequence(items)
    print(" ".join(numbered))
    print(" ".join(numbered))

    counters: Iterable[Counter] = LazySequence(lambda: (Counter(value=n) for n in span))
    for counter in counters:
        counter.value += 1
    print(checked_int32(sum(c.value for c in counters)))

    kept = list(counters)
    for counter in kept:
        counter.value += 1
    print(checked_int32(sum(c.value for c in kept)))


if __name__ == "__main__":
    main()
