from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

from unsharp_support import OpenEnum, format_double, format_single, int32


class Mode(Enum):
    OFF = 0
    ON = 1

    def __str__(self) -> str:
        return self.name.title()


class Rank(OpenEnum):
    FIRST = 1
    SECOND = 2

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class Extent:
    length: float = 0.0
    unit: str | None = None


class Settings:
    loads = 0

    def __init__(self) -> None:
        self.count = 0
        self.level = 0
        self.ratio = 0.0
        self.scale = 0.0
        self.price = Decimal(0)
        self.enabled = False
        self.separator = "\x00"
        self.name: str | None = None
        self.limit: int | None = None
        self.mode = Mode.OFF
        self.rank = Rank(0)
        self.extent = Extent()
        self.history: list[int] | None = None
        self.changed: Callable[[], None] | None = None


def main() -> None:
    s = Settings()
    print(
        f"{Settings.loads} {s.count} {s.level} {format_double(s.ratio)} "
        f"{format_single(s.scale)} {s.price}"
    )
    print(
        f"{s.enabled} {ord(s.separator)} [{s.name or ''}] "
        f"[{'' if s.limit is None else s.limit}]"
    )
    print(f"{s.mode} {s.rank} {format_double(s.extent.length)} {s.extent.unit is None}")
    print(f"{s.name == ''} {s.limit == 0} {s.history is None} {s.changed is None}")

    s.name = (s.name or "") + "x"
    s.limit = None if s.limit is None else int32(s.limit + 1)
    s.rank = Rank(s.rank.value + 1)
    s.ratio += 1
    print(f"{s.name} {s.limit is not None} {s.rank} {format_double(s.ratio / 2)}")


if __name__ == "__main__":
    main()
