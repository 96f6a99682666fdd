from unsharp_support import int32


def gcd(a: int, b: int) -> int:
    while True:
        if b == 0:
            return a
        a, b = b, a % b


def main() -> None:
    print(f"{gcd(84, 36)} {gcd(7, 0)}")

    row = 1
    while True:
        column = 1
        while True:
            print(int32(row * column), end=" ")
            column += 1
            if column > row:
                break
        print()
        row += 1
        if row > 4:
            break
    print(f"ended at {row},{column}")


if __name__ == "__main__":
    main()
