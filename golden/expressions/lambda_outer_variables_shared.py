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
        start = int32(start * 2)
        current = start

    return compute, action


def main() -> None:
    following, reset = make_counter(5)
    next_, _ = make_counter(100)
    print(f"{following()} {following()} {next_()}")
    reset()
    reset()
    print(f"{following()} {next_()}")

    limit = 1

    def too_big(n: int) -> bool:
        return n > limit

    limit = 10
    print(too_big(5))

    total = 0
    trail = ""

    def action(n: int) -> None:
        nonlocal total
        total = int32(total + n)

        def mark() -> None:
            nonlocal trail
            trail += f"{total};"

        mark()

    for item in [1, 2, 3]:
        action(item)
    print(f"{total} {trail}")


if __name__ == "__main__":
    main()
