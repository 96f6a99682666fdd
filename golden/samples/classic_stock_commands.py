from __future__ import annotations

import io
import sys

from unsharp_support import (
    ArgumentError,
    FormatError,
    InvalidOperationError,
    NotSupportedError,
    add_new,
    error_class,
    error_message,
    format_fixed,
    int32,
    is_blank,
    join_surrogates_on_output,
    parse_double,
    parse_int32,
    read_line,
    starts_with,
    to_lower,
    type_name,
    utf16,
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
    match to_lower(parts[0]):
        case "add":
            product = Product()
            product.name = parts[1]
            product.quantity = parse_int32(parts[2])
            product.price = parse_double(parts[3])
            add_new(stock, product.name, product)
        case "sell":
            stock[parts[1]].quantity = int32(
                stock[parts[1]].quantity - parse_int32(parts[2])
            )
        case "list":
            for p in stock.values():
                print(
                    f"  {p.name:<8}{p.quantity:>4} x {format_fixed(p.price, '.2f'):>6} "
                    f"= {format_fixed(p.quantity * p.price, '.2f'):>8}"
                )
        case _:
            raise NotSupportedError(f"unknown command {parts[0]}")


def main() -> None:
    handled = 0
    while (line := utf16(read_line())) is not None:
        if is_blank(line) or starts_with(line, "#"):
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
            print(f"  {type_name(error_class(ex))}: {error_message(ex)}")
        finally:
            handled += 1
    print(f"{handled} commands handled")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8", errors="replace")
    join_surrogates_on_output()
    main()
