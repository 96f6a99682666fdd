from decimal import Decimal
from typing import ClassVar

from unsharp_support import format_double


class Margin:
    BOTH = 5 * 2
    LEFT = 60 // 12


class Text:
    COLUMNS = 60
    FONT = "mono"
    FILL = chr(ord("a") + Margin.LEFT)
    COST = Decimal("0.10") * 70

    def limit(self, columns: int = COLUMNS) -> int:
        return columns


class Page:
    WIDTH = 10 + 60
    LABEL = "mono/A4"
    RATIO = float(WIDTH // 7)
    RULER: ClassVar[str] = Text.FILL * (WIDTH // 8)


class Narrow(Text):
    COLUMNS = Text.COLUMNS // 2

    @property
    def own(self) -> int:
        return Narrow.COLUMNS


def main() -> None:
    print(
        f"{Page.WIDTH} {Page.LABEL} {format_double(Page.RATIO / 4)} {Page.RULER} "
        f"{Text.COST}"
    )
    print(f"{Narrow.COLUMNS} {Text.FONT} {Narrow().own} {Narrow().limit()}")


if __name__ == "__main__":
    main()
