from dataclasses import dataclass
from decimal import Decimal

from unsharp_support import average, format_number, round_decimal


@dataclass(frozen=True)
class Line:
    name: str
    price: Decimal
    count: int

    def __str__(self) -> str:
        return (
            f"Line {{ Name = {self.name}, Price = {self.price}, Count = {self.count} }}"
        )


cart = [
    Line("pen", Decimal("1.25"), 4),
    Line("ink", Decimal("12.50"), 3),
    Line("gift", Decimal(0), 1),
]
total = Decimal(0)
for line in cart:
    total += line.price * line.count
tax = round_decimal(total * 8 / 100, 2)
mean = total / len(cart)
print(
    f"{total} {tax} {total / 4} {format_number(mean, 'F2')} {round_decimal(mean, 3)} "
    f"{total - Decimal('42.50')}"
)
print(
    f"{sum((line.price for line in cart), Decimal(0))} "
    + format_number(average(line.price for line in cart), "N1")
    + f" {cart[0]}"
)
