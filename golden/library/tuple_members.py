from decimal import Decimal

from unsharp_support import compare_natively, culture_key, format_double


def divide(a: int, b: int) -> tuple[int, int]:
    return tuple(iter((a // b, a % b)))


def bounds(centre: float) -> tuple[float, float]:
    return centre - 1, centre + 1


def main() -> None:
    result = divide(17, 5)
    quotient, remainder = result
    print(f"{result} {result[0]} {result[1]} {quotient * 5 + remainder}")
    print(f"{result is divide(17, 5)} {result == divide(17, 5)} {result == (3, 2)}")
    items = tuple(iter(("on", True, "y", None)))
    print(f"({items[0] or ''}, {items[1]}, {items[2]}, {items[3] or ''})")

    span = bounds(4.0)
    moved = span
    moved = (moved[0], moved[1] + 0.5)
    first, second = bounds(4.0)
    print(
        f"({format_double(span[0])}, "
        f"{format_double(span[1])}) ({format_double(moved[0])}, "
        f"{format_double(moved[1])}) {format_double(moved[1])} "
        f"{span[0] == first and span[1] == second}"
    )
    print(f"(nested, ({Decimal('1.50')}, False), (7))")

    print(
        f"{compare_natively((1, 9), (2, 0))} "
        f"{compare_natively((2, culture_key('b')), (2, culture_key('b')))}"
    )
    entries = [(2021, "beta"), (2019, "Gamma"), (2021, "Delta"), (2019, "alpha")]
    entries.sort(key=lambda item: (item[0], culture_key(item[1])))
    print(" ".join(f"({first}, {second})" for first, second in entries))
    print(entries.index((2021, "beta")) if (2021, "beta") in entries else -1)

    seen = {result, divide(17, 5), divide(9, 2)}
    print(len(seen))

    pair = ("limit", 2.0)
    key, value = pair
    print(f"[{pair[0]}, {format_double(pair[1])}] {key} {format_double(value)}")


if __name__ == "__main__":
    main()
