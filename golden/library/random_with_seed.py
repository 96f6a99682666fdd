from unsharp_support import ArgumentOutOfRangeError, SeededRandom, format_double


def main() -> None:
    random = SeededRandom(42)
    print(f"{random.getrandbits(31)} {random.randrange(100)} {random.randrange(-5, 6)}")
    print(format_double(random.random()))
    if 3 > 3:
        raise ArgumentOutOfRangeError(
            "'minValue' cannot be greater than maxValue. (Parameter 'minValue')"
        )
    print(f"{3 + random.randrange(1)} {random.randrange(1)}")

    tally = [0] * 6
    for _ in range(600):
        tally[random.randrange(1, 7) - 1] += 1
    print(" ".join(map(str, tally)))

    cards = list("ABCDEFGH")
    for i in range(len(cards) - 1, 0, -1):
        j = random.randrange(i + 1)
        cards[i], cards[j] = cards[j], cards[i]
    print("".join(cards))

    data = [0] * 4
    data[:] = random.randbytes(len(data))
    print(" ".join(map(str, data)))

    first = SeededRandom(7)
    second = SeededRandom(7)
    print(all(first.randrange(1000) == second.randrange(1000) for _ in range(20)))
    print(" ".join(map(str, sorted(range(1, 7), key=lambda i: first.getrandbits(31)))))

    order = [1, 2, 3, 4, 5]
    second.shuffle(order)
    print(" ".join(map(str, order)))


if __name__ == "__main__":
    main()
