from unsharp_support import int32


def noisy(n: int) -> int:
    print(f"computing {n}")
    return n


def measure(text: str) -> tuple[bool, int, str]:
    length = len(text)
    first = text[0] if length > 0 else "?"
    return length > 0, length, first


# Here the underscore is an ordinary parameter.
def named(number: int) -> int:
    _, number, _ = measure("four")
    for _ in range(2):
        number = int32(number + 10)
    return number


def main() -> None:
    noisy(1)
    noisy(2) > 5 and noisy(3) > 0
    ok, _, _ = measure("")
    print(ok)
    _, _, first = measure("plum")
    _, length, _ = measure("cherry")
    print(f"{first} {length}")

    _, middle, _ = noisy(4), noisy(5), noisy(6)
    length, _ = middle, noisy(length)
    print(f"{middle} {length}")
    print(named(0))


if __name__ == "__main__":
    main()
