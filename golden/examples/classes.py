import io
import sys
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from pathlib import Path

from unsharp_support import (
    Decimal96,
    checked_int32,
    encoding_of,
    from_utf16,
    int32,
    join_surrogates_on_output,
    utf16,
)


@dataclass(frozen=True)
class Item:
    name: str
    quantity: int
    unit_price: Decimal96

    @property
    def total(self) -> Decimal96:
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

    def add_name_price(self, name: str, price: Decimal96) -> None:
        self.add(Item(name, 1, price))

    def lines(self) -> Iterator[str]:
        for item in sorted(self._items, key=lambda i: i.total, reverse=True):
            yield f"{item.name:<8}{format(item.total, 'zf'):>8}"

    def bulk_names(self) -> list[str]:
        return [item.name for item in self._items if item.quantity > 1]

    def __str__(self) -> str:
        return (
            f"{self.owner}: {checked_int32(sum(i.quantity for i in self._items))} "
            "pieces"
        )


def main() -> None:
    basket = Basket("Workshop")
    basket.add(Item("Screws", 12, Decimal96("0.15")))
    basket.add_name_price("Hammer", Decimal96("14.50"))
    print(basket)
    print(", ".join(basket.bulk_names()))

    with open("receipt.txt", "w", encoding="utf-8", newline="") as writer:
        for line in basket.lines():
            writer.write(from_utf16(f"{line}\n"))
    print(
        utf16(
            Path("receipt.txt")
            .read_bytes()
            .decode(encoding_of("receipt.txt"), "replace")
        ),
        end="",
    )

    here = Position(aisle=3, shelf=1)
    above = copy(here)
    above.shelf = int32(above.shelf + 1)
    print(f"{here.shelf} {above.shelf}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    join_surrogates_on_output()
    main()
