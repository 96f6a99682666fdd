from ..actors.actor import Actor
from ..actors.bestiary import MonsterKind


class Monster(Actor):
    def __init__(self, kind: MonsterKind) -> None:
        super().__init__(kind.name, kind.health)
        self.kind = kind

    # Wounded monsters fight harder.
    @property
    def _damage_die(self) -> int:
        if self.health < self.kind.health // 2:
            return self.kind.damage_die + 2
        return self.kind.damage_die
