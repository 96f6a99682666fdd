from collections.abc import Iterable, Sequence

from unsharp_support import Decimal96, int32

from ..common.text_extensions import to_cents
from .product import Product, tax_rate


class Line:
    def __init__(self, product: Product) -> None:
        self.product = product
        self.quantity = 0

    @property
    def net(self) -> Decimal96:
        return self.product.price * self.quantity


class Order:
    """An accepted order. Its prices are worked out in Order.Pricing.cs."""

    _BULK_QUANTITY = 12
    _FREE_SHIPPING_FROM = Decimal96(50)
    _count = 0

    def __init__(self) -> None:
        self._discounts: list[tuple[str, Decimal96]] = []
        self._lines: list[Line] = []
        Order._count += 1
        self.number = f"W{Order._count:04d}"
        self.customer: str | None = None

    @property
    def discounts(self) -> Iterable[tuple[str, Decimal96]]:
        return self._discounts

    @property
    def net(self) -> Decimal96:
        return sum((l.net for l in self._lines), Decimal96(0))

    @property
    def tax(self) -> Decimal96:
        return to_cents(
            sum(
                (l.net * tax_rate(l.product.category) for l in self._lines),
                Decimal96(0),
            )
        )

    @property
    def shipping(self) -> Decimal96:
        if self.net >= Order._FREE_SHIPPING_FROM:
            return Decimal96(0)
        return Decimal96("4.90")

    @property
    def total(self) -> Decimal96:
        return (
            self.net
            + self.tax
            + self.shipping
            - sum((amount for _, amount in self._discounts), Decimal96(0))
        )

    def discount(self, reason: str, amount: Decimal96) -> None:
        self._discounts.append((reason, to_cents(amount)))

    def _on_line_changed(self, line: Line) -> None:
        if line.quantity >= Order._BULK_QUANTITY:
            self.discount(f"bulk {line.product.sku}", line.net * Decimal96("0.05"))

    @property
    def lines(self) -> Sequence[Line]:
        return self._lines

    def add(self, product: Product, quantity: int) -> None:
        line: Line | None = next((l for l in self._lines if l.product == product), None)
        if line is None:
            line = Line(product)
            self._lines.append(line)

        line.quantity = int32(line.quantity + quantity)
        self._on_line_changed(line)
