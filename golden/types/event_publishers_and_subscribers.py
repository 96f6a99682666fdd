from collections.abc import Callable
from decimal import Decimal
from typing import ClassVar, cast

from unsharp_support import add_handler, remove_handler


class PriceChangedEventArgs:
    def __init__(self, price: Decimal) -> None:
        self.price = price
        self.cancel = False


class Stock:
    rejected: ClassVar[Callable[[str], None] | None] = None

    def __init__(self, symbol: str) -> None:
        self._symbol = symbol
        self.changing: Callable[[object, PriceChangedEventArgs], None] | None = None
        self.price = Decimal(0)

    @property
    def symbol(self) -> str:
        return self._symbol

    def quote(self, price: Decimal) -> None:
        args = PriceChangedEventArgs(price)
        if self.changing is not None:
            self.changing(self, args)
        if args.cancel:
            if Stock.rejected is not None:
                Stock.rejected(self._symbol)
        else:
            self.price = price


class Watcher:
    def __init__(self, name: str) -> None:
        self._name = name

    def once(self, sender: object, e: PriceChangedEventArgs) -> None:
        stock = cast(Stock, sender)
        print(f"{self._name} saw {stock.symbol} at {e.price}")
        stock.changing = remove_handler(stock.changing, self.once)


def main() -> None:
    wheat, corn = Stock("WHT"), Stock("CRN")
    Stock.rejected = add_handler(
        Stock.rejected, lambda symbol: print(f"rejected {symbol}")
    )
    wheat.changing = add_handler(wheat.changing, Watcher("first").once)
    wheat.changing = add_handler(wheat.changing, Watcher("second").once)

    def on_changing(_: object, e: PriceChangedEventArgs) -> None:
        e.cancel = e.price > 100

    wheat.changing = add_handler(wheat.changing, on_changing)

    wheat.quote(Decimal("12.50"))
    wheat.quote(Decimal(500))
    corn.quote(Decimal(500))
    print(f"{wheat.price} {corn.price}")


if __name__ == "__main__":
    main()
