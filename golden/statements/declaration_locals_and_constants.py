from decimal import Decimal
from enum import Enum

from unsharp_support import format_double

COLUMNS = 80


class Unit(Enum):
    GRAM = 0
    KILOGRAM = 1

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    margin = 7
    body = COLUMNS - 2 * margin
    third = body // 4
    ratio = float(body // 8)
    precise = body / 8.0
    stem = "report"
    file_name = f"{stem}.txt"
    second = chr(ord("a") + 1)
    preferred = Unit.KILOGRAM
    wide = body > 60
    missing: str | None = None
    fee = Decimal("1.50")

    print(f"{margin} {body} {third}")
    print(f"{format_double(ratio)} {format_double(precise)}")
    print(f"{file_name} {second} {preferred} {wide}")
    print(f"[{missing or ''}] {fee * 2}")

    a = 2
    b = a * a
    c = b + a
    d = c
    a += 1
    print(f"{a} {b} {c} {d}")

    widened = 5.0
    inferred = 5
    sizes = [margin, third]
    none: list[int] = []
    print(f"{format_double(widened / 2)} {inferred // 2}")
    print(f"{sizes[1]} {len(none)}")


if __name__ == "__main__":
    main()
