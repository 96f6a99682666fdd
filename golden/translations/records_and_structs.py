from copy import copy
from dataclasses import dataclass


@dataclass(frozen=True)
class Item:
    name: str
    quantity: int


@dataclass
class Position:
    shelf: int = 0


here = Position(shelf=1)
above = copy(here)
above.shelf += 1
item = Item("Screws", here.shelf + above.shelf)
print(item.quantity)
