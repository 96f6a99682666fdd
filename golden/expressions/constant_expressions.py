from decimal import Decimal
from enum import Enum

from unsharp_support import float32, format_double, format_single, rem

WHOLE = float(7 // 2)
EXACT = 7 / 2.0
REST = rem(-7, 3)
THIRD = float32(1.0 / 3)
TAX = Decimal("1.10") * 2
NEXT = chr(ord("a") + 1)
GIGABYTES = 5 * 1024 * 1024 * 1024


class Size(Enum):
    SMALL = 1 << 2
    LARGE = 13


class Limits:
    TOTAL = 3 * 4
    ROWS = 7 // 2
    BANNER = "Layout v2"


class Layout:
    COLUMNS = Limits.ROWS + 1
    NAME = "Layout"


ROOMY = Limits.TOTAL > 10 and WHOLE <= 3


def name(cells: int = 6) -> str:
    if cells == Limits.ROWS * 2:
        return "half"
    if cells == Limits.TOTAL:
        return "full"
    return "other"


def main() -> None:
    small = 100 + 100
    print(f"{Limits.TOTAL} {Limits.BANNER} {Size.LARGE.value}")
    print(
        f"{format_double(WHOLE / 2)} {format_double(EXACT)} {REST} "
        f"{format_single(THIRD)} {TAX} {NEXT} {GIGABYTES} {ROOMY} {small}"
    )
    print(f"{name()} {name(12)} {name(1)}")


if __name__ == "__main__":
    main()
