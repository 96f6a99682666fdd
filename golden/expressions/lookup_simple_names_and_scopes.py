from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from unsharp_support import int32


class Color(Enum):
    RED = 0
    GREEN = 1

    def __str__(self) -> str:
        return self.name.title()


@dataclass(eq=False, kw_only=True)
class Size:
    area: int

    @staticmethod
    def default() -> Size:
        return Size(area=12)

    def doubled(self) -> Size:
        return Size(area=int32(self.area * 2))


class Widget:
    _COUNT = 100

    def __init__(self) -> None:
        self._total = 1
        self.color = Color.GREEN
        self.size = Size.default()

    def reset(self, total: int) -> None:
        self.color = Color.GREEN if self.color == Color.RED else Color.RED
        self.size = self.size.doubled()
        self._total = int32(self._total + total)
        count = 5
        print(f"{count} {Widget._COUNT}")
        print(
            f"{self.color} {self.size.area} {Size.default().area} {total} {self._total}"
        )

    def total(self) -> int:
        return int32(self._total + Widget._COUNT)


def main() -> None:
    widget = Widget()
    widget.reset(10)
    widget.reset(20)
    print(widget.total())


if __name__ == "__main__":
    main()
