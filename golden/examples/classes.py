import io
import sys
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from unsharp_support import checked_int32, encoding_of


@dataclass(frozen=True)
class Item:
    name: str
    quantity: int
    unit_price: Decimal

    @property
    def total(self) -> Decimal:
        return self.quantity * self.unit_price


@dataclass
class Position:
    aisle: int = 0
    shelf: int = 0


class Basket:
    """Items in the order in which they were picked."""

    def __init__(self, owner: str) -> None:
        self._items: list[Item] = []
        self.owner = owner

    def add(self, item: Item) -> None:
        self._items.append(item)

    def add_name(self, name: str, price: Decimal) -> None:
        self.add(Item(name, 1, price))

    def lines(self) -> Iterator[str]:
        for item in sorted(self._items, key=lambda i: i.total, reverse=True):
            yield f"{item.name:<8}{item.total:>8}"

    def bulk_names(self) -> list[str]:
        return [item.name for item in self._items if item.quantity > 1]

    def __str__(self) -> str:
        return (
            f"{self.owner}: {checked_int32(sum(i.quantity for i in self._items))} "
            "pieces"
        )


def main() -> None:
    basket = Basket("Workshop")
    basket.add(Item("Screws", 12, Decimal("0.15")))
    basket.add_name("Hammer", Decimal("14.50"))
    print(basket)
    print(", ".join(basket.bulk_names()))

    with open("receipt.txt", "w", encoding="utf-8", newline="") as writer:
        for line in basket.lines():
            print(line, file=writer)
    print(
        Path("receipt.txt").read_bytes().decode(encoding_of("receipt.txt"), "replace"),
        end="",
    )

    here = Position(aisle=3, shelf=1)
    above = copy(here)
    above.shelf += 1
    print(f"{here.shelf} {above.shelf}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
