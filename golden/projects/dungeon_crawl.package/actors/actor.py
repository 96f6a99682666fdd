from __future__ import annotations

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

from ..rules.dice import Dice

if TYPE_CHECKING:
    from ..world.room import Room


class Actor(ABC):
    created = 0

    def __init__(self, name: str, health: int) -> None:
        self.room: Room | None = None
        self.name = name
        self.health = health
        Actor.created += 1

    @property
    def is_alive(self) -> bool:
        return self.health > 0

    @property
    @abstractmethod
    def _damage_die(self) -> int: ...

    def move_to(self, room: Room | None) -> None:
        if self.room is not None and self in self.room.occupants:
            self.room.occupants.remove(self)
        self.room = room
        if room is not None:
            room.occupants.append(self)

    def attack(self, target: Actor) -> None:
        if not Dice.chance(80):
            print(f"  {self.name} misses")
            return

        damage = Dice.roll(self._damage_die)
        target.health = max(0, target.health - damage)
        print(f"  {self.name} hits {target} for {damage}")

    def __str__(self) -> str:
        return f"{self.name} [{self.health}]"
