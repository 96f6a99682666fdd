def same_sign(a: int, b: int) -> bool:
    return (a < 0) == (b < 0)


def crosses(before: float, after: float, level: float) -> bool:
    return (before > level) != (after > level)


def main() -> None:
    print(f"{same_sign(-3, -8)} {same_sign(3, 8)} {same_sign(-3, 8)} {same_sign(0, 0)}")
    print(f"{crosses(1.0, 5.0, 3.0)} {crosses(5.0, 1.0, 3.0)} {crosses(4.0, 5.0, 3.0)}")

    values = [False, True]
    for p in values:
        for q in values:
            print(
                f"{p} {q}: {(not p) == q} {(not p) & q} {(not p) | q} {p == (not q)} "
                f"{(not p) ^ (not q)} {p != q} {p == q}"
            )

    n = m = 4
    print(n == m)
    print(n <= 9)
    name: str | None = None
    print((name is None) == (n > 0))


if __name__ == "__main__":
    main()
