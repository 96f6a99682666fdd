from __future__ import annotations

from copy import copy
from dataclasses import dataclass
from typing import Self

from unsharp_support import checked_cast


@dataclass
class Spot:
    x: int = 0


class Sprite:
    built = 0

    def __init__(self) -> None:
        self.spot = Spot()
        self.tags: list[str] = []
        Sprite.built += 1

    def shallow(self) -> Sprite:
        return checked_cast(copy(self), Sprite)

    def clone(self) -> object:
        copy = self.shallow()
        copy.tags = list(self.tags)
        return copy

    def __str__(self) -> str:
        return f"{type(self).__name__} {self.spot.x} [{','.join(self.tags)}]"

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.spot = copy(self.spot)
        twin.tags = self.tags
        return twin


class Boss(Sprite):
    def __init__(self) -> None:
        super().__init__()
        self.phases = [1, 2]

    def clone(self) -> object:
        copy = checked_cast(super().clone(), Boss)
        copy.phases = self.phases.copy()
        return copy

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        twin.spot = copy(self.spot)
        twin.tags = self.tags
        twin.phases = self.phases
        return twin


def main() -> None:
    boss = Boss()
    boss.tags.append("big")
    shallow = checked_cast(boss.shallow(), Boss)
    deep = checked_cast(boss.clone(), Boss)
    boss.spot.x = 5
    boss.tags.append("angry")
    boss.phases[0] = 9
    for b in [boss, shallow, deep]:
        print(f"{b} {b.phases[0]}")
    print(Sprite.built)


if __name__ == "__main__":
    main()
