from __future__ import annotations

from unsharp_support import type_name


class Item:
    def describe(self) -> str:
        return "drawn"

    def __str__(self) -> str:
        return "Drawing.Item"


class StorageItem:
    __qualname__ = "Storage.Item"

    def describe(self) -> str:
        return "stored"

    def __str__(self) -> str:
        return type(self).__qualname__


class LegacyItem(StorageItem):
    __qualname__ = "Storage.Legacy.Item"

    @staticmethod
    def restore() -> LegacyItem:
        return LegacyItem()

    def describe(self) -> str:
        return f"legacy {super().describe()}"


def make() -> object:
    return StorageItem()


def main() -> None:
    print(
        f"{Item().describe()}, {StorageItem().describe()}, "
        f"{LegacyItem.restore().describe()}"
    )

    items = [Item(), make(), LegacyItem()]
    for item in items:
        print(
            f"{item} {type_name(type(item))} {isinstance(item, Item)} "
            f"{isinstance(item, StorageItem)}"
        )


if __name__ == "__main__":
    main()
