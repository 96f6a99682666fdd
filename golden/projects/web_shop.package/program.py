from unsharp_support import Decimal96, add_handler, checked_sum, format_number, group_by

from .checkout.checkout_service import CheckoutService
from .checkout.receipt_extensions import to_receipt
from .common.text_extensions import counted, to_money, to_sentence, to_title
from .contracts.order import Line, Order
from .domain.order import Order as DomainOrder
from .domain.product import Catalog, Category, Product, tax_rate


def main() -> None:
    catalog = Catalog(
        [
            Product("TEA-1", "Smoked tea", Decimal96("6.40"), Category.FOOD),
            Product(
                "POT-2",
                "Cast iron teapot with strainer",
                Decimal96("38.00"),
                Category.HOUSEHOLD,
            ),
            Product("BK-7", "Brewing guide", Decimal96("14.95"), Category.BOOKS),
        ]
    )

    incoming = [
        Order(
            "north cafe",
            [Line("TEA-1", 10), Line("POT-2", 2), Line("TEA-1", 2)],
            coupon="WELCOME",
        ),
        Order("book club", [Line("BK-7", 1)]),
        Order("night market", [Line("MUG-9", 4), Line("TEA-1", 0)]),
        Order("empty basket", []),
    ]

    checkout = CheckoutService(catalog)
    accepted: list[DomainOrder] = []
    checkout.order_placed = add_handler(checkout.order_placed, accepted.append)

    for request in incoming:
        ok, order, problems = checkout.try_place(request)
        if ok:
            print(to_receipt(order), end="")
        else:
            print(f"Rejected {to_title(request.customer)}: {to_sentence(problems)}")
        print()

    print(
        f"{counted('order', len(accepted))} worth "
        + to_money(sum((o.total for o in accepted), Decimal96(0)))
    )
    print(f"Order in, {type(accepted[0]).__name__} out")

    for group in sorted(
        group_by(
            (line for o in accepted for line in o.lines), lambda l: l.product.category
        ),
        key=lambda g: g.key,
    ):
        print(
            f"{group.key}: "
            + counted("unit", checked_sum(l.quantity for l in group))
            + f", taxed at {format_number(tax_rate(group.key), 'P0')}"
        )
