from io import StringIO

from unsharp_support import Decimal96

from ..common.text_extensions import fit, to_money
from ..domain.order import Order


def to_receipt(order: Order | None) -> str:
    text = StringIO()
    text.write(f"Order {order.number} for {order.customer}\n")

    for line in order.lines:
        append_row(text, f"{line.quantity} x {line.product.name}", line.net)
    for reason, amount in order.discounts:
        append_row(text, reason, -amount)

    return append_row(
        append_row(append_row(text, "tax", order.tax), "shipping", order.shipping),
        "total",
        order.total,
    ).getvalue()


def append_row(text: StringIO, label: str, amount: Decimal96) -> StringIO:
    text.write(f"  {fit(label, 24)}{to_money(amount):>12}\n")
    return text
