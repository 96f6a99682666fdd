from unsharp_support import rem

from ..actors.bestiary import Balance


class Dice:
    """Repeatable dice, so that a game can be replayed from its seed."""

    _state = Balance.SEED

    rolls = 0

    @staticmethod
    def roll(sides: int) -> int:
        Dice.rolls += 1
        Dice._state = (Dice._state * 1664525 + 1013904223) & 0xFFFFFFFF
        return rem(Dice._state >> 16, sides) + 1

    @staticmethod
    def chance(percent: int) -> bool:
        return Dice.roll(100) <= percent
