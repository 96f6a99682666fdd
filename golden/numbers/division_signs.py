from unsharp_support import div, int32, parse_int32, rem


def gcd(a: int, b: int) -> int:
    while b != 0:
        a, b = b, a % b
    return a


# One caller passes a negative number, so the remainder must keep its sign.
def last_digit(n: int) -> int:
    return rem(n, 10)


def search(ordered: list[int], wanted: int) -> int:
    low, high = 0, len(ordered) - 1
    while low <= high:
        middle = low + (high - low) // 2
        if ordered[middle] == wanted:
            return middle
        if ordered[middle] < wanted:
            low = middle + 1
        else:
            high = middle - 1
    return -1


def wrap(index: int, size: int) -> int:
    return index % size


def main() -> None:
    print(f"{gcd(84, 36)} {last_digit(127)} {last_digit(-127)}")
    print(search([1, 4, 9, 16], 9))
    print(f"{wrap(-1, 5)} {wrap(7, 5)}")

    for i in range(4):
        print(f"{i // 2}:{i % 2} ", end="")
    # The same loop from below zero.
    for i in range(-3, 1):
        print(f"{int(i / 2)}:{rem(i, 2)}:{i % 2 == 0} ", end="")
    print()

    size = parse_int32("3")
    for i in range(size):
        print(
            f"{rem(int32(i - 1 + size), size)}:{rem(int32(i - 4 + size), size)} ",
            end="",
        )
    print()

    rest = -360
    while rest % 2 == 0:
        rest //= 2
    # Here the test is of another divisor.
    print(int(rest / 2) if rest % 3 == 0 else rest)
    print(
        "both"
        if rest % 3 == 0 and rest % 4 == 0
        else "three" if rest % 3 == 0 else "no"
    )
    print("minus one" if rem(rest, 4) == -1 else "other")

    for value in [-9007199254740993, 9007199254740993]:
        if value > 0:
            print(f"{value // 2} {value % 2}")
        else:
            print(f"{div(value, 2)} {rem(value, 2)} {value // -2}")


if __name__ == "__main__":
    main()
