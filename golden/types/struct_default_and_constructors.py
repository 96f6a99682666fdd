from collections.abc import Callable
from dataclasses import dataclass
from typing import Self, TypeVar

from unsharp_support import format_double

T = TypeVar("T")


@dataclass
class Volume:
    level: int = 5
    device: str | None = "speaker"

    @classmethod
    def from_level(cls, level: int) -> Self:
        volume = cls()
        volume.level = level
        return volume

    def __str__(self) -> str:
        return f"{self.level}@{self.device if self.device is not None else 'none'}"


@dataclass(frozen=True)
class Area:
    width: float = 2.0
    height: float = 0.0

    def __str__(self) -> str:
        return "Area"


class Player:
    def __init__(self) -> None:
        self.volume = Volume(level=0, device=None)
        self.window: Area | None = None


def make(new_t: Callable[[], T]) -> T:
    return new_t()


def main() -> None:
    print(Volume())
    print(Volume.from_level(9))
    print(Volume(level=0, device=None))
    print(([Volume(level=0, device=None)] * 1)[0])
    print(make(Volume))

    player = Player()
    zero = Area(0.0)
    print(
        f"{player.volume} {player.window is not None} "
        f"{format_double((zero if player.window is None else player.window).width)}"
    )
    print(
        f"{format_double(Area(0.0).width)} {format_double(Area(3.0).width)} "
        f"{format_double(Area(3.0).height)} {Area(0.0)}"
    )


if __name__ == "__main__":
    main()
