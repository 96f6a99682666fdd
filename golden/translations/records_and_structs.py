from copy import copy
from dataclasses import dataclass

from unsharp_support import int32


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
item = Item("Screws", int32(here.shelf + above.shelf))
print(item.quantity)
