from __future__ import annotations

from enum import Enum

from ..actors.actor import Actor
from ..actors.bestiary import Bestiary
from ..actors.hero import Hero
from .monster import Monster


class Direction(Enum):
    NORTH = 0
    EAST = 1
    SOUTH = 2
    WEST = 3

    def __str__(self) -> str:
        return self.name.title()


class Room:
    _OPPOSITE = {
        Direction.NORTH: Direction.SOUTH,
        Direction.SOUTH: Direction.NORTH,
        Direction.EAST: Direction.WEST,
        Direction.WEST: Direction.EAST,
    }

    def __init__(self, name: str) -> None:
        self.exits: dict[Direction, Room] = {}
        self.occupants: list[Actor] = []
        self.name = name

    def dig(self, direction: Direction, name: str) -> Room:
        """Adds a neighbouring room, with a door in each direction."""
        room = Room(name)
        self.exits[direction] = room
        room.exits[Room._OPPOSITE[direction]] = self
        return room

    def spawn(self, kind: str) -> None:
        Monster(Bestiary.find(kind)).move_to(self)

    def describe(self) -> str:
        others = [actor for actor in self.occupants if not isinstance(actor, Hero)]
        company = " and ".join(map(str, others)) if others else "nobody"
        return f"{self.name} (doors: {'/'.join(map(str, self.exits))}) holds {company}"
