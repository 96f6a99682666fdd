def gcd(a: int, b: int) -> int:
    while b > 0:
        a, b = b, a % b
    return a


def main() -> None:
    items = [2, 0, 1]
    items[0], items[2] = items[2], items[0]
    print(",".join(map(str, items)))
    print(gcd(84, 36))

    # The spare variable is read afterwards, so it stays.
    low, high = 9, 2
    spare = low
    low = high
    high = spare
    print(f"{low} {high} {spare}")

    # The last line reads the new value.
    old = low
    low = high
    high = old + low
    print(f"{low} {high}")

    # The second place is found through the first.
    items[0], items[items[0]] = items[1], items[0]
    print(",".join(map(str, items)))


if __name__ == "__main__":
    main()
