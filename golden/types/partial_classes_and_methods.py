from __future__ import annotations

from dataclasses import dataclass, field

from unsharp_support import compare, int32


@dataclass(frozen=True)
class Line:
    number: int = 0

    def __str__(self) -> str:
        return f"line {self.number}"


@dataclass(eq=False)
class Order:
    _log: list[str] = field(default_factory=lambda: ["created"])
    _quantity: int = 0
    edits: int = 0

    @property
    def quantity(self) -> int:
        return self._quantity

    @quantity.setter
    def quantity(self, value: int) -> None:
        value = self._changing(value)
        self._quantity = value

    def _changing(self, value: int) -> int:
        self._log.append(f"asked {value}")
        return min(max(value, 0), 10)

    def summary(self, full: bool = True) -> str:
        return ", ".join(self._log) if full else self._log[-1]

    def compare_to(self, other: Order) -> int:
        return compare(self._quantity, other._quantity)

    def __lt__(self, other: Order) -> bool:
        return self.compare_to(other) < 0


def main() -> None:
    order = Order()
    order.quantity = 4
    quantity = int32(order.quantity + 20)
    order.quantity = quantity
    print(quantity)
    print(f"{order.quantity} {order.edits} {order.summary()} | {order.summary(False)}")
    other_order = Order()
    other_order.quantity = -3
    print(f"{max([other_order, order], default=None).quantity} {Line()}")


if __name__ == "__main__":
    main()
