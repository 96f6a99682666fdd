from enum import IntFlag

from unsharp_support import enum_values, flags_text


class Toppings(IntFlag):
    NONE = 0
    CHEESE = 1
    OLIVES = 2
    BASIL = 4
    CLASSIC = CHEESE | BASIL

    def __str__(self) -> str:
        return flags_text(self).title()


def check(order: Toppings, wanted: Toppings) -> None:
    everything = wanted in order
    any_ = (order & wanted) != 0
    print(f"[{order}] against [{wanted}]: all {everything}, any {any_}")


def main() -> None:
    orders = [
        Toppings.NONE,
        Toppings.CHEESE,
        Toppings.CHEESE | Toppings.OLIVES,
        Toppings.CLASSIC | Toppings.OLIVES,
    ]
    for order in orders:
        check(order, Toppings.NONE)
        check(order, Toppings.CHEESE)
        check(order, Toppings.CLASSIC)
        check(order, Toppings.OLIVES | Toppings.BASIL)

    # Every value has the empty flag, so it is listed too.
    mine = Toppings.CLASSIC
    for topping in enum_values(Toppings):
        if topping in mine:
            print(f"includes {topping} ({topping.value})")

    mine &= ~Toppings.BASIL
    print(f"{mine} {Toppings.CLASSIC in mine} {Toppings.NONE not in mine}")


if __name__ == "__main__":
    main()
