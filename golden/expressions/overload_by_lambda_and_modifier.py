from collections.abc import Callable

from unsharp_support import float32, format_double


def total(items: list[int], pick: Callable[[int], int]) -> str:
    return f"int {(pick(items[0]) + pick(items[1])) // 2}"


def total_pick(items: list[int], pick: Callable[[int], float]) -> str:
    return f"double {format_double((pick(items[0]) + pick(items[1])) / 2)}"


def run(work: Callable[[], None]) -> None:
    work()
    print("ran action")


def run_func(work: Callable[[], int]) -> None:
    print(f"ran func {work()}")


def each(mapping: Callable[[str], str]) -> str:
    return mapping("item")


def each_map(mapping: Callable[[str, int], str]) -> str:
    return mapping("item", 7)


def grow(size: int) -> None:
    print(f"by value {size}")


def grow_ref_int(size: int) -> int:
    size += 1
    print(f"by ref {size}")
    return size


def main() -> None:
    items = [1, 2]
    print(total(items, lambda n: n * 3))
    print(total_pick(items, lambda n: float32(n * 3.0)))

    calls = 0

    def work() -> int:
        nonlocal calls
        previous_calls = calls
        calls += 1
        return previous_calls

    run_func(work)

    def work_action() -> None:
        nonlocal calls
        calls += 1

    run(work_action)
    run(lambda: print("direct ", end=""))

    print(each(lambda s: f"{s}!"))
    print(each_map(lambda s, i: f"{s}{i}"))

    grow(calls)
    calls = grow_ref_int(calls)
    print(calls)


if __name__ == "__main__":
    main()
