import math

_next = 0


def next_() -> int:
    global _next
    _next += 1
    return _next


def is_inside(index: int, length: int) -> bool:
    return 0 <= index < length


def is_vowel(c: str) -> bool:
    return c in ("a", "e", "i", "o", "u")


def sign(n: int) -> str:
    if n < 0:
        return "negative"
    if n == 0:
        return "zero"
    return "positive"


def main() -> None:
    print(f"{is_inside(2, 3)} {is_inside(3, 3)} {is_vowel('e')} {sign(-4)}")

    # Each call gives another value, so neither pair of tests can be joined.
    print(next_() >= 1 and next_() < 2)
    print(next_() == 4 or next_() == 3)

    unknown = math.nan
    print(not unknown < 1)


if __name__ == "__main__":
    main()
