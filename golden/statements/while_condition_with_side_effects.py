LINES: list[str] = ["alpha", "", "#skip", "beta", None, "gamma"]
cursor = 0


def next_line() -> str | None:
    global cursor
    previous_cursor = cursor
    cursor += 1
    return LINES[previous_cursor]


def main() -> None:
    while (line := next_line()) is not None:
        if line == "" or line[0] == "#":
            continue
        print(f"{cursor} {line}")
    print(f"stopped at {cursor}, null: {line is None}")

    left = 4
    while (left := left - 1) >= 0:
        if left == 2:
            continue
        print(left, end=" ")
    print(f"then {left}")

    a = b = 0
    while (a := a + 1) < 4:
        previous_b = b
        b += 1
        if previous_b >= 10:
            break
        print(f"{a}/{b} ", end="")
    print(f"then {a}/{b}")

    while True:
        previous_a = a
        a += 1
        if previous_a >= 0:
            break
        print("never")
    print(a)


if __name__ == "__main__":
    main()
