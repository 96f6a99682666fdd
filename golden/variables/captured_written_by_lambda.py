import sys
from collections.abc import Callable

from unsharp_support import int32


def counter(next_: int) -> Callable[[], int]:
    def compute() -> int:
        nonlocal next_
        previous_next = next_
        next_ = int32(previous_next + 1)
        return previous_next

    return compute


def main() -> None:
    tickets, receipts = counter(1), counter(100)
    print(f"{tickets()} {tickets()} {receipts()} {tickets()}")

    total = 1

    def grow() -> int:
        nonlocal total
        return (total := int32(total * 10))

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
    original = (sum_ := lambda n: 0 if n == 0 else int32(n + sum_(int32(n - 1))))
    print(original(4))

    def sum_(n: int) -> int:
        return 1000

    print(original(4))


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
