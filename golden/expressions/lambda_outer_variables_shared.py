from collections.abc import Callable

from unsharp_support import int32


def make_counter(start: int) -> tuple[Callable[[], int], Callable[[], None]]:
    current = start

    def compute() -> int:
        nonlocal current
        previous_current = current
        current = int32(previous_current + 1)
        return previous_current

    def action() -> None:
        nonlocal current, start
        current = (start := int32(start * 2))

    return compute, action


def main() -> None:
    next_, reset = make_counter(5)
    next_func, _ = make_counter(100)
    print(f"{next_()} {next_()} {next_func()}")
    reset()
    reset()
    print(f"{next_()} {next_func()}")

    limit = 1

    def too_big(n: int) -> bool:
        return n > limit

    limit = 10
    print(too_big(5))

    sum_ = 0
    trail = ""

    def action(n: int) -> None:
        nonlocal sum_
        sum_ = int32(sum_ + n)

        def mark() -> None:
            nonlocal trail
            trail += f"{sum_};"

        mark()

    for item in [1, 2, 3]:
        action(item)
    print(f"{sum_} {trail}")


if __name__ == "__main__":
    main()
