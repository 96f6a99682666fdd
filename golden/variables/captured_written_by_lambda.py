import sys
from collections.abc import Callable

from unsharp_support import int32


def counter(following: int) -> Callable[[], int]:
    def compute() -> int:
        nonlocal following
        previous_next = following
        following += 1
        return previous_next

    return compute


def main() -> None:
    tickets, receipts = counter(1), counter(100)
    print(f"{tickets()} {tickets()} {receipts()} {tickets()}")

    total = 1

    def grow() -> int:
        nonlocal total
        total = int32(total * 10)
        return total

    print(int32(total + grow() + total))
    total = int32(total + grow())
    print(total)

    log = ""

    def writer(text: str) -> Callable[[], None]:
        def action() -> None:
            nonlocal log
            log += text

        return action

    dot = writer(".")
    dash = writer("-")
    dot()
    dash()
    log += "|"
    dot()
    print(log)

    sum_: Callable[[int], int] | None = None
    sum_ = lambda n: 0 if n == 0 else int32(n + sum_(n - 1))
    original = sum_
    print(original(4))

    def sum_(n: int) -> int:
        return 1000

    print(original(4))


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
