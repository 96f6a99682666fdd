from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from enum import IntEnum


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
    price: Decimal
    category: Category


class Catalog:
    def __init__(self, products: Iterable[Product]) -> None:
        self._by_sku = {p.sku: p for p in products}

    def __getitem__(self, sku: str) -> Product:
        return self._by_sku[sku]

    def has(self, sku: str) -> bool:
        return sku in self._by_sku


def tax_rate(category: Category) -> Decimal:
    match category:
        case Category.FOOD:
            return Decimal("0.07")
        case Category.BOOKS:
            return Decimal(0)
        case _:
            return Decimal("0.19")
