from typing import ClassVar

from unsharp_support import format_double


class Basket:
    _created = 0
    history: ClassVar[list[str]] = []

    def __init__(self) -> None:
        self._items: list[str] = []
        Basket._created += 1
        self.id = Basket._created
        self.paid = False
        self.weight = 0.0
        self.note: str | None = None

    @staticmethod
    def created() -> int:
        return Basket._created

    @property
    def count(self) -> int:
        return len(self._items)

    def add(self, item: str, weight: float) -> None:
        self._items.append(item)
        self.weight += weight
        Basket.history.append(f"{self.id}:{item}")

    def __str__(self) -> str:
        return "Basket"


def main() -> None:
    first = Basket()
    second = Basket()
    alias = first
    first.add("rice", 1.5)
    alias.add("oil", 0.5)
    second.add("salt", 0.25)

    for basket in [first, second, Basket()]:
        print(
            f"{basket.id} {basket.count} {format_double(basket.weight)} {basket.paid} "
            f"[{basket.note or ''}]"
        )
    print(f"{Basket.created()} {' '.join(Basket.history)} {first}")


if __name__ == "__main__":
    main()
