import io
import sys

from unsharp_support import (
    add_new,
    checked_abs,
    format_composite,
    format_double,
    ieee_sqrt,
    int32,
    list_index,
    saturate,
)


def print_(length: int) -> int:
    return length + len("abc")


def main() -> None:
    items = [3, -8, 5]
    length, span = len(items), 2
    total = minimum = maximum = magnitude = 0
    for identifier in range(len(items)):
        total = int32(total + items[list_index(items, identifier)])
        minimum = min(minimum, items[list_index(items, identifier)])
        maximum = max(maximum, items[list_index(items, identifier)])
        magnitude = int32(
            magnitude + checked_abs(items[list_index(items, identifier)], "Int32")
        )
    print(f"{length} {span} {total} {minimum} {maximum} {magnitude}")

    text = f"n{length}"
    ord_ = ord(text[0])
    char = chr((ord_ + 1) & 0xFFFF)
    math, number = ieee_sqrt(magnitude), float(length)
    int_ = saturate(number / span, "Int32")
    print(f"{text} {len(text)} {ord_} {char} {format_double(math)} {int_}")

    kind = items
    isinstance_ = isinstance(kind, list)
    table: dict[str, int] = {}
    add_new(table, text, print_(length))
    copy = list(items)
    sys, fmt = "system", "{0}/{1}"
    print(format_composite(fmt, isinstance_, table[text]), end="")
    print(f" {len(copy)} {sys}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
