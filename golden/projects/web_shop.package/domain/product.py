from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum

from unsharp_support import Decimal96, to_dict


class Category(IntEnum):
    FOOD = 0
    BOOKS = 1
    HOUSEHOLD = 2

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class Product:
    sku: str
    name: str
    price: Decimal96
    category: Category


class Catalog:
    def __init__(self, products: Iterable[Product]) -> None:
        self._by_sku = to_dict((p.sku, p) for p in products)

    def __getitem__(self, sku: str) -> Product:
        return self._by_sku[sku]

    def has(self, sku: str) -> bool:
        return sku in self._by_sku


def tax_rate(category: Category) -> Decimal96:
    match category:
        case Category.FOOD:
            return Decimal96("0.07")
        case Category.BOOKS:
            return Decimal96(0)
        case _:
            return Decimal96("0.19")
