from copy import copy
from dataclasses import dataclass, field
from typing import Self

from unsharp_support import require_value


@dataclass
class Meter:
    ticks: int = 0

    def tick(self) -> int:
        self.ticks += 1
        return self.ticks

    def preview(self) -> int:
        copy(self).tick()
        return self.ticks


@dataclass
class Panel:
    inner: Meter = field(default_factory=Meter)

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.inner = copy(self.inner)
        return twin


class Station:
    SHARED = Meter()

    def __init__(self) -> None:
        self.sealed = Meter()
        self.open = Meter()
        self.nested = Panel()
        self.row = [Meter() for _ in range(1)]
        self.property = Meter()
        self.sealed.tick()
        self.nested.inner.tick()
        copy(self.property).tick()

    @staticmethod
    def _initialize() -> None:
        Station.SHARED.tick()

    def tick_all(self) -> None:
        print(
            f"{copy(self.sealed).tick()} {self.open.tick()} "
            f"{copy(self.nested.inner).tick()} {self.row[0].tick()} "
            f"{copy(self.property).tick()} {copy(Station.SHARED).tick()}"
        )


Station._initialize()


def main() -> None:
    station = Station()
    for _ in range(3):
        station.tick_all()
    print(f"{station.open.preview()} {station.open.ticks}")
    maybe = copy(station.open)
    copy(require_value(maybe)).tick()
    if maybe is not None:
        copy(maybe).tick()
    print(require_value(maybe).ticks)


if __name__ == "__main__":
    main()
