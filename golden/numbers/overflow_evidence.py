from functools import reduce

from unsharp_support import INT32_MAX, int32, rem

MODULUS = 1_000_000_007


# Digits are gathered, not mixed: no wrapping.
def number(digits: str) -> int:
    number_value = 0
    for digit in digits:
        number_value = int32(number_value * 10 + (ord(digit) - ord("0")))
    return number_value


def hash_(text: str) -> int:
    hash_code = 5381
    for c in text:
        hash_code = int32((hash_code << 5) + hash_code + ord(c))
    return hash_code


def next_(limit: int) -> int:
    return int32(limit + 1)


def main() -> None:
    print(number("20931"))
    print(hash_("overflowing"))
    print(reduce(lambda total, c: int32(total * 31 + ord(c)), "overflowing", 17))
    print(next_(INT32_MAX))

    side = 100_000
    print(f"{int32(side * side)} {side * side}")

    wide = 1
    narrow = 1
    for i in range(1, 21):
        wide = wide * i % MODULUS
        narrow = rem(int32(narrow * i), MODULUS)
    print(f"{wide} {narrow} {wide}")

    for bit in range(29, 33):
        print(f"{int32(1 << (bit & 31))} {(narrow & (1 << (bit & 31))) != 0}")


if __name__ == "__main__":
    main()
