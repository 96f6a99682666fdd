from collections.abc import Iterable

from unsharp_support import checked_argument, checked_slice, int32, int64, rem


def fibonacci(count: int) -> Iterable[int]:
    current, next_ = 0, 1
    for _ in range(count):
        yield current
        current, next_ = next_, int64(current + next_)


def main() -> None:
    index = negatives = 0
    for value in fibonacci(100):
        if index >= 90:
            print(f"F({index}) = {value}, last digit {rem(value, 10)}")
        if value < 0:
            negatives = int32(negatives + 1)
        index = int32(index + 1)
    print(f"negative terms: {negatives}")

    table = [0] * 51
    table[1] = 1
    for i in range(2, len(table)):
        table[i] = int32(table[i - 1] + table[i - 2])
    print(
        " ".join(map(str, checked_argument(table[checked_slice(table, 45)], "values")))
    )


if __name__ == "__main__":
    main()
