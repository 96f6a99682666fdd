from __future__ import annotations

from typing import TYPE_CHECKING

from unsharp_support import int32

from ..world.monster import Monster
from .actor import Actor
from .bestiary import Balance

if TYPE_CHECKING:
    from ..world.room import Direction


class Hero(Actor):
    def __init__(self, name: str) -> None:
        super().__init__(name, Balance.HERO_HEALTH)
        self.gold = 0

    @property
    def _damage_die(self) -> int:
        return 10 + int(self.gold / 5)

    def explore(self, direction: Direction) -> None:
        if (following := self.room.exits.get(direction)) is None:
            print(f"No door to the {direction} of the {self.room.name}")
            return

        self.move_to(following)
        print(following.describe())

        # Copy the list: beaten monsters leave the room.
        for monster in [
            occupant
            for occupant in following.occupants
            if isinstance(occupant, Monster)
        ]:
            self._fight(monster)

    def _fight(self, monster: Monster) -> None:
        attacker: Actor = self
        defender: Actor = monster
        while self.is_alive and monster.is_alive:
            attacker.attack(defender)
            attacker, defender = defender, attacker

        if self.is_alive:
            self.gold = int32(self.gold + monster.kind.loot)
            monster.move_to(None)
