from collections import deque

from unsharp_support import FormatError, checked_old_value, int32, parse_int32


def try_halve(n: int) -> tuple[bool, int]:
    if n % 2 != 0:
        return False, 0
    half = n // 2
    return True, half


def main() -> None:
    n = 4
    squares = [i * i for i in range(n)]

    costs = [-1] * n

    # Each element is made from the one before.
    sums = [0] * n
    for i in range(n):
        sums[i] = 1 if i == 0 else int32(sums[i - 1] + i)

    # The last element keeps its default.
    ones = [0] * n
    for i in range(n - 1):
        ones[i] = 1

    for row in [squares, costs, sums, ones]:
        print(",".join(map(str, row)))

    ok, half = try_halve(n)
    print(ok)
    total = half + 1

    # The handler reads the first value.
    parsed = -1
    try:
        parsed = parse_int32("none")
    except FormatError:
        print(f"{total} {parsed}")

    waiting: deque[int] = deque([total])
    ordered = sorted(sums)

    # The item is made from the list itself.
    sizes = [7]
    sizes.append(len(sizes))
    print(f"{waiting[0]} {ordered[0]} {sizes[1]}")

    rules = [("a", "b")]
    for before, after in rules:
        print("banana".replace(checked_old_value(before), after))
    print("nan" in "banana")
    print("banana".find("nan") > 2)


if __name__ == "__main__":
    main()
