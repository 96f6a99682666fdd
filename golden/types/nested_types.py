from __future__ import annotations

from dataclasses import dataclass
from enum import Enum


class Result(Enum):
    STORED = 0
    FULL = 1

    def __str__(self) -> str:
        return self.name.title()


class Slot:
    def __init__(self) -> None:
        Inventory._serial += 1
        self.serial = Inventory._serial
        self.item: str | None = None


@dataclass(frozen=True)
class Options:
    filter: Result = Result.STORED


class Viewer:
    def __init__(self, owner: Inventory) -> None:
        self._owner = owner
        self.outlook = Result.FULL

    def show(self) -> str:
        return (
            " ".join(Inventory._tag(s.serial) + s.item for s in self._owner._slots)
            + f" of {Inventory._CAPACITY}"
        )

    def __str__(self) -> str:
        return "Inventory+Viewer"


class Inventory:
    _CAPACITY = 2
    _serial = 500

    def __init__(self) -> None:
        self._slots: list[Slot] = []

    @staticmethod
    def _tag(number: int) -> str:
        return f"#{number}:"

    def store(self, item: str) -> Result:
        if len(self._slots) == Inventory._CAPACITY:
            return Result.FULL
        slot = Slot()
        slot.item = item
        self._slots.append(slot)
        return Result.STORED


class Bottomless(Inventory):
    @property
    def used(self) -> int:
        return len(self._slots)


def main() -> None:
    inventory = Bottomless()
    print(
        f"{inventory.store('map')} {inventory.store('key')} {inventory.store('gem')} "
        f"{inventory.used}"
    )

    viewer = Viewer(inventory)
    print(f"{viewer.show()} {viewer.outlook} {Options().filter}")
    print(f"{viewer} {type(viewer).__name__}")


if __name__ == "__main__":
    main()
