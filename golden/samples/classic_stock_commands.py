from __future__ import annotations

import sys

from unsharp_support import (
    ArgumentError,
    FormatError,
    InvalidOperationError,
    NotSupportedError,
    add_new,
    error_message,
    parse_double,
    parse_int,
    type_name,
)

stock: dict[str, Product] = {}


class Product:
    def __init__(self) -> None:
        self._quantity = 0
        self.name: str | None = None
        self.price = 0.0

    @property
    def quantity(self) -> int:
        return self._quantity

    @quantity.setter
    def quantity(self, value: int) -> None:
        if value < 0:
            raise InvalidOperationError(f"only {self._quantity} in stock")
        self._quantity = value


def execute(parts: list[str]) -> None:
    match parts[0].lower():
        case "add":
            product = Product()
            product.name = parts[1]
            product.quantity = parse_int(parts[2])
            product.price = parse_double(parts[3])
            add_new(stock, product.name, product)
        case "sell":
            stock[parts[1]].quantity -= parse_int(parts[2])
        case "list":
            for p in stock.values():
                print(
                    f"  {p.name:<8}{p.quantity:>4} x {p.price:>6.2f} = "
                    f"{p.quantity * p.price:>8.2f}"
                )
        case _:
            raise NotSupportedError(f"unknown command {parts[0]}")


def main() -> None:
    handled = 0
    for line in sys.stdin:
        line = line.rstrip("\r\n")
        if not line.strip() or line.startswith("#"):
            continue

        print(f"> {line}")
        try:
            execute(line.split(" "))
        except FormatError:
            print("  that is not a number")
        except IndexError:
            print("  an argument is missing")
        except KeyError:
            print("  no such product")
        except ArgumentError:
            print("  already listed")
        except Exception as ex:
            print(f"  {type_name(type(ex))}: {error_message(ex)}")
        finally:
            handled += 1
    print(f"{handled} commands handled")


if __name__ == "__main__":
    main()
