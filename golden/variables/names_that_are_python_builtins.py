import io
import math
import sys

from unsharp_support import add_new, format_composite, format_double


def print_(length: int) -> int:
    return length + len("abc")


def main() -> None:
    items = [3, -8, 5]
    length, span = len(items), 2
    total = minimum = maximum = magnitude = 0
    for item in items:
        total += item
        minimum = min(minimum, item)
        maximum = max(maximum, item)
        magnitude += abs(item)
    print(f"{length} {span} {total} {minimum} {maximum} {magnitude}")

    text = f"n{length}"
    ord_ = ord(text[0])
    char = chr((ord_ + 1) & 0xFFFF)
    math_value, number = math.sqrt(magnitude), float(length)
    int_ = int(number / span)
    print(f"{text} {len(text)} {ord_} {char} {format_double(math_value)} {int_}")

    kind = items
    isinstance_ = isinstance(kind, list)
    table: dict[str, int] = {}
    add_new(table, text, print_(length))
    copy = list(items)
    sys, fmt = "system", "{0}/{1}"
    print(format_composite(fmt, str(isinstance_), table[text]), end="")
    print(f" {len(copy)} {sys}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
