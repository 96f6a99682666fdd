from collections.abc import Callable, Iterable
from typing import Any

from unsharp_support import LazySequence, Ref


def run(functions: list[Callable[[], int]]) -> None:
    print(" ".join(str(f()) for f in functions))
    functions.clear()


def main() -> None:
    functions: list[Callable[[], int]] = []

    # One variable for the whole loop.
    i = 0
    while i < 3:
        functions.append(lambda: i)
        i += 1
    run(functions)

    # A new variable in each turn.
    for n in [1, 2, 3]:
        functions.append(lambda n=n: n * 10)
    run(functions)

    # New in each turn, and changed after it is captured.
    for j in range(2):
        total: Ref[Any] = Ref(j)

        def compute(total: Ref[Any] = total) -> int:
            total.value += 1
            return total.value

        functions.append(compute)
        functions.append(lambda total=total: total.value)
        total.value += 100
    run(functions)

    queries: list[Iterable[int]] = []
    numbers = [1, 2, 3]
    for limit in numbers:
        queries.append(
            LazySequence(lambda limit=limit: (x for x in numbers if x < limit))
        )
        print(sum(1 for x in numbers if x >= limit), end="")
    print()
    print(" ".join(str(sum(query)) for query in queries))


if __name__ == "__main__":
    main()
