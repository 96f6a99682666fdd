import itertools
from collections.abc import Iterator
from itertools import islice

from unsharp_support import FormatError, LazySequence, parse_int32


def is_even(n: int) -> bool:
    print(f"test {n}")
    return n % 2 == 0


def square(n: int) -> int:
    print(f"square {n}")
    return n * n


def naturals() -> Iterator[int]:
    yield from itertools.count(1)


def main() -> None:
    numbers = [1, 2, 3]
    squares = (square(number) for number in numbers if is_even(number))
    print("query built")
    numbers.append(4)
    for square_value in squares:
        print(f"got {square_value}")

    print(f"any: {any(is_even(number) for number in numbers)}")
    print(f"all: {all(is_even(number) for number in numbers)}")
    print(",".join(map(str, islice((item for item in naturals() if is_even(item)), 2))))

    limit = 1
    source = numbers
    above = LazySequence(lambda: (n for n in source if n > limit))
    frozen = list(above)
    limit = 3
    print(f"{','.join(map(str, above))} versus {','.join(map(str, frozen))}")

    # The query keeps the list it was given, not the variable.
    source_items = numbers
    ordered = LazySequence(lambda: sorted(source_items, reverse=True))
    numbers.append(9)
    numbers = [100]
    print(",".join(map(str, ordered)))

    parsed = (parse_int32(item) for item in ["1", "two"])
    try:
        for value in parsed:
            print(f"parsed {value}")
    except FormatError:
        print("failed only when reached")


if __name__ == "__main__":
    main()
