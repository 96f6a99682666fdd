class Order:
    issued = 0

    def __init__(self, number: int) -> None:
        self.state = "new"
        Order.issued += 1
        self.number = Order.issued
        self.lines = ["first"]
        self.number = number
        self._report()
        self.state = "open"

    def _report(self) -> None:
        print(self.state)


order = Order(3)
print(f"{order.state} {order.number} {Order.issued} {len(order.lines)}")
