import math

from unsharp_support import format_double


def has_negative(numbers: list[int]) -> bool:
    return any(n < 0 for n in numbers)


# It says what it found, so it stays a loop.
def reports_negative(numbers: list[int]) -> bool:
    for n in numbers:
        print(n, end=" ")
        if n < 0:
            return True
    return False


def main() -> None:
    numbers = [3, -1, 4, 3]
    print(has_negative(numbers))
    print(reports_negative(numbers))

    squares = [n * n for n in numbers if n > 0]

    # The loop reads the list that it fills.
    unique: list[int] = []
    for n in numbers:
        if n not in unique:
            unique.append(n)
    print(f"{','.join(map(str, squares))} {','.join(map(str, unique))}")

    total = sum(numbers)

    # Python's sum would round differently.
    tenths = 0.0
    for _ in range(10):
        tenths += 0.1
    print(f"{total} {format_double(tenths)}")

    best = 0
    for n in numbers:
        best = max(best, n)

    # Nothing is greater than NaN, and NaN is greater than nothing.
    peak = 0.0
    for x in [1.5, math.nan, 0.5]:
        if x > peak:
            peak = x
    print(f"{best} {format_double(peak)}")


if __name__ == "__main__":
    main()
