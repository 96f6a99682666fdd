from datetime import date, timedelta
from decimal import Decimal
from enum import Enum
from typing import Generic, TypeVar

from unsharp_support import (
    Single,
    float32,
    format_double,
    format_value,
    plain_text,
    run_with_deep_stack,
)

T = TypeVar("T")


class Level(Enum):
    LOW = 1
    VERY_HIGH = 10

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class Plain:
    def __str__(self) -> str:
        return "Plain"


class Box(Generic[T]):
    def __init__(self, content: T) -> None:
        self._content = content

    def __str__(self) -> str:
        return f"<{format_value(self._content)}>"


def show(value: T) -> None:
    print(f"value {plain_text(value)}")


def main() -> None:
    print(
        f"{'True':>6}|{'c':<3}|{Level.VERY_HIGH!s:>10}|{Level.VERY_HIGH.value}|{Level.VERY_HIGH.value & 0xFFFFFFFF:08X}|{Plain()!s:<7}|"
    )
    pair = (1, 2)
    mixed: tuple[str, float, str, tuple[bool, str]] = ("a", 2.0, None, (True, "c"))
    print(
        f"{pair} ({mixed[0] or ''}, {format_double(mixed[1])}, {mixed[2] or ''}, "
        f"({mixed[3][0]}, {mixed[3][1]})) (1, b) [k, {format_double(1.0)}]"
    )
    print(
        "System.Int32[] System.Collections.Generic.List`1[System.String] "
        "System.Collections.Generic.Dictionary`2[System.Int32,System.Double[]]"
    )
    # Box only ever holds values that Python prints as .NET does; Show is also given a double.
    print(f"{Box(1)} {Box('s')}")
    show(1)
    show(2.0)
    boxes: list[object] = [
        1,
        2.0,
        Single(float32(0.1)),
        Decimal("1.50"),
        "s",
        None,
        (1, "t"),
        date(2020, 1, 2),
        timedelta(),
    ]
    for box in boxes:
        print(f"[{format_value(box)}]", end="")
    print(f"{format_value(boxes[0], 'D3')} {format_value(boxes[1], 'F1'):>6}")
    amount = 12.5
    print(format_value(amount, "C", None))


if __name__ == "__main__":
    run_with_deep_stack(main)
