from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from unsharp_support import LazySequence, reiterable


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

    range_: Iterable[int] = LazySequence(lambda: (n * 10 for n in range(1, 4)))
    for a in range_:
        for b in range_:
            print(a + b, end=" ")
    print()
    print(
        " ".join(
            f"{a}-{b}" for a, b in zip(range_, islice(range_, 1, None), strict=False)
        )
    )
    print(f"{next(iter(range_))} {next(iter(range_))}")

    next_ = 0

    def items() -> Any:
        def selector(name: str) -> str:
            nonlocal next_
            next_ += 1
            return f"{name}{next_}"

        return (selector(item) for item in ["a", "b"])

    numbered: Iterable[str] = LazySequence(items)
    print(" ".join(numbered))
    print(" ".join(numbered))

    counters: Iterable[Counter] = LazySequence(
        lambda: (Counter(value=n) for n in range_)
    )
    for counter in counters:
        counter.value += 1
    print(sum(c.value for c in counters))

    kept = list(counters)
    for counter in kept:
        counter.value += 1
    print(sum(c.value for c in kept))


if __name__ == "__main__":
    main()
