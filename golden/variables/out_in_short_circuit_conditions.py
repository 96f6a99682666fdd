def try_digit(c: str) -> tuple[bool, int]:
    print(f"<{c}>", end="")
    ok = "0" <= c <= "9"
    digit = ord(c) - ord("0") if ok else -1
    return ok, digit


def examine(pair: str) -> None:
    a, b = 77, 88
    matches, a = try_digit(pair[0])
    if matches:
        matches, b = try_digit(pair[1])
    if matches:
        print(" both", end="")
    elif a >= 0:
        print(" one", end="")
    else:
        ok, a = try_digit(pair[1])
        if ok:
            print(" one", end="")
        else:
            print(" neither", end="")
    print(f" {a} {b}")

    a = b = 55
    any_, a = try_digit(pair[0])
    if not any_:
        any_, b = try_digit(pair[1])
    print(f" any {any_} {a} {b}")

    ok, a = try_digit(pair[0])
    flag, b = try_digit(pair[1])
    everything = ok & flag
    print(f" all {everything} {a} {b}")

    a = 100
    previous_a = a
    ok, a = try_digit(pair[0])
    if ok:
        value = a
    else:
        ok, b = try_digit(pair[1])
        value = b * 10 if ok else 0
    total = previous_a + value + a
    print(f" total {total}")


def main() -> None:
    for pair in ["12", "3x", "x4", "xy"]:
        examine(pair)


if __name__ == "__main__":
    main()
