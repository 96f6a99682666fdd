from unsharp_support import FormatError, int32, parse_int32, rem

# Each value looks as if it cannot be negative, and is.
level = 5


def lower(value: int) -> int:
    return int32(value - 20)


def half(value: int) -> int:
    return int(value / 2)


def main() -> None:
    global level
    passed = 5
    passed = lower(passed)
    print(rem(passed, 4))

    captured: int = 5

    def change() -> None:
        nonlocal captured
        captured = -5

    if captured > 0:
        change()
        print(rem(captured, 4))

    tried = 5
    try:
        tried = -5
        tried = parse_int32("five")
        tried = 5
    except FormatError:
        print(rem(tried, 4))

    turned = 5
    for turn in range(2):
        print(rem(turned, 4))
        try:
            if turn == 0:
                continue
        finally:
            turned = -5
        turned = 5

    jumped = 5
    while True:
        print(rem(jumped, 4))
        jumped = int32(jumped - 10)
        if jumped <= -10:
            break

    level = lower(level)
    print(rem(level, 4))

    cells = [5]
    cells[:] = [-5] * len(cells)
    print(rem(cells[0], 4))

    print(f"{half(5)} {next(half(item) for item in [-5])}")
    print(" ".join(str(rem(n, 2)) for n in range(-2, 2)))
    print(" ".join(str(n % 2) for n in range(4)))


if __name__ == "__main__":
    main()
