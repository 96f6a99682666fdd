from collections.abc import Callable, Iterator

from unsharp_support import Decimal96

from ..common.text_extensions import to_title
from ..contracts.order import Order as ContractsOrder
from ..domain.order import Order
from ..domain.product import Catalog


class CheckoutService:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self.order_placed: Callable[[Order], None] | None = None

    def try_place(
        self, request: ContractsOrder
    ) -> tuple[bool, Order | None, list[str]]:
        problems = list(self._validate(request))
        if problems:
            order: Order | None = None
            return False, order, problems

        order = Order()
        order.customer = to_title(request.customer)
        for line in request.lines:
            sku, quantity = line.sku, line.quantity
            order.add(self._catalog[sku], quantity)

        if request.coupon == "WELCOME":
            order.discount("welcome coupon", Decimal96(5))

        if self.order_placed is not None:
            self.order_placed(order)
        return True, order, problems

    def _validate(self, request: ContractsOrder) -> Iterator[str]:
        if not request.lines:
            yield "there is nothing in it"

        for line in request.lines:
            if not self._catalog.has(line.sku):
                yield f"{line.sku} is unknown"
            if line.quantity < 1:
                yield f"{line.sku} needs a quantity"
