from collections.abc import Iterator

from unsharp_support import int32, int64, rem


def fibonacci(count: int) -> Iterator[int]:
    current, following = 0, 1
    for _ in range(count):
        yield current
        current, following = following, int64(current + following)


def main() -> None:
    index = negatives = 0
    for value in fibonacci(100):
        if index >= 90:
            print(f"F({index}) = {value}, last digit {rem(value, 10)}")
        if value < 0:
            negatives += 1
        index += 1
    print(f"negative terms: {negatives}")

    table = [0] * 51
    table[1] = 1
    for i in range(2, len(table)):
        table[i] = int32(table[i - 1] + table[i - 2])
    print(" ".join(map(str, table[45:])))


if __name__ == "__main__":
    main()
