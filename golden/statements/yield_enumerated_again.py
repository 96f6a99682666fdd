from collections.abc import Iterable

from unsharp_support import Cursor, Enumerator, reiterable, stepwise

runs = 0


@reiterable
def halves(n: int) -> Iterable[int]:
    global runs
    runs += 1
    while n > 0:
        yield n
        n //= 2


@stepwise
def once() -> Enumerator[int]:
    yield 7
    yield 8


def main() -> None:
    # Every enumeration starts from the original argument.
    halves_items = halves(5)
    print(" ".join(map(str, halves_items)))
    print(" ".join(map(str, halves_items)))

    for a in halves_items:
        for b in halves_items:
            print(f"{a}:{b} ", end="")
        print()

    ahead = Cursor(halves_items)
    behind = Cursor(halves_items)
    ahead.move_next()
    while ahead.move_next() and behind.move_next():
        print(f"{behind.current} then {ahead.current}")
    print(f"{runs} runs")

    once_enumerator = once()
    for pass_ in range(2):
        while once_enumerator.move_next():
            print(once_enumerator.current, end=" ")
        print(f"pass {pass_}")


if __name__ == "__main__":
    main()
