from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

from unsharp_support import single


@dataclass(frozen=True)
class MonsterKind:
    name: str
    health: int
    damage_die: int
    loot: int


class Bestiary:
    _kinds: ClassVar[list[MonsterKind]] = []

    RAT: ClassVar[MonsterKind]
    GOBLIN: ClassVar[MonsterKind]
    TROLL: ClassVar[MonsterKind]
    TOUGHEST: ClassVar[MonsterKind | None]

    @staticmethod
    def names() -> Iterable[str]:
        return [kind.name for kind in Bestiary._kinds]

    @staticmethod
    def find(name: str) -> MonsterKind:
        return single(
            (kind for kind in Bestiary._kinds if kind.name == name), matching=True
        )

    @staticmethod
    def _register(name: str, level: int) -> MonsterKind:
        kind = MonsterKind(
            name,
            level * (3 + Balance.DIFFICULTY),
            level + Balance.DIFFICULTY,
            level * level * 2,
        )
        Bestiary._kinds.append(kind)
        return kind


class Balance:
    """The numbers that decide how hard the game is."""

    DIFFICULTY = 2
    SEED = 2718

    # A hero can take twice as much as the toughest monster.
    HERO_HEALTH: ClassVar[int]


Bestiary.RAT = Bestiary._register("rat", level=1)
Bestiary.GOBLIN = Bestiary._register("goblin", level=2)
Bestiary.TROLL = Bestiary._register("troll", level=4)
Bestiary.TOUGHEST = max(Bestiary._kinds, key=lambda kind: kind.health, default=None)
Balance.HERO_HEALTH = Bestiary.TOUGHEST.health * 2
