from .actors.actor import Actor
from .actors.bestiary import Balance, Bestiary
from .actors.hero import Hero
from .rules.dice import Dice
from .world.room import Direction, Room


def main() -> None:
    print(
        f"Difficulty {Balance.DIFFICULTY}, "
        f"heroes start with {Balance.HERO_HEALTH} health"
    )

    gate = Room("Gate")
    kitchen = gate.dig(Direction.EAST, "Kitchen")
    vault = kitchen.dig(Direction.SOUTH, "Vault")
    kitchen.spawn("rat")
    kitchen.spawn("goblin")
    vault.spawn("troll")

    hero = Hero("Wren")
    hero.move_to(gate)

    plan = [Direction.NORTH, Direction.EAST, Direction.SOUTH, Direction.NORTH]
    for direction in plan:
        if not hero.is_alive:
            break
        hero.explore(direction)

    print(
        f"{hero} rests in the {hero.room.name}"
        if hero.is_alive
        else f"{hero.name} was lost"
    )
    print(
        f"Gold: {hero.gold}, dice rolled: {Dice.rolls}, actors created: {Actor.created}"
    )
    print(f"Known monsters: {', '.join(Bestiary.names())}")
