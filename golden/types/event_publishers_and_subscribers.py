from collections.abc import Callable
from typing import ClassVar

from unsharp_support import Decimal96, add_handler, checked_cast, remove_handler


class PriceChangedEventArgs:
    def __init__(self, price: Decimal96) -> None:
        self.price = price
        self.cancel = False


class Stock:
    rejected: ClassVar[Callable[[str], None] | None] = None

    def __init__(self, symbol: str) -> None:
        self._symbol = symbol
        self.changing: Callable[[object, PriceChangedEventArgs], None] | None = None
        self.price = Decimal96(0)

    @property
    def symbol(self) -> str:
        return self._symbol

    def quote(self, price: Decimal96) -> None:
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
        stock = checked_cast(sender, Stock)
        print(f"{self._name} saw {stock.symbol} at {e.price:zf}")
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

    wheat.quote(Decimal96("12.50"))
    wheat.quote(Decimal96(500))
    corn.quote(Decimal96(500))
    print(f"{wheat.price:zf} {corn.price:zf}")


if __name__ == "__main__":
    main()
