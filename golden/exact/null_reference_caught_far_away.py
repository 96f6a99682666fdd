from collections.abc import Callable

from unsharp_support import checked_argument, checked_receiver, error_class, type_name


class Customer:
    def __init__(self) -> None:
        self.name: str | None = None
        self.orders: list[int] | None = None
        self.scores: list[int] | None = None
        self.discount: Callable[[], int] | None = None
        self.referrer: Customer | None = None

    def kind(self) -> str:
        return "customer"

    def __str__(self) -> str:
        return "Customer"


blank = Customer()


def loud() -> int:
    print("evaluated ", end="")
    return 1


def ask(question: int) -> object:
    match question:
        case 0:
            return len(blank.name)
        case 1:
            for order in blank.orders:
                return order
            return 0
        case 2:
            score = loud()
            blank.scores[0] = score
            return score
        case 3:
            return blank.discount()
        case 4:
            return blank.referrer.kind()
        case 5:
            return sum(checked_argument(blank.orders, "source"))
        case 6:
            return str(checked_receiver(blank.referrer) or "")
        case 7:
            orders = blank.orders
            argument = loud()
            orders.append(argument)
            return "added"
        case 8:
            return checked_receiver(blank.name) == "x"
        case _:
            return f"<{blank.name or ''}{blank.referrer or ''}>"


def main() -> None:
    for question in range(10):
        try:
            print(ask(question))
        except Exception as e:
            print(f"{question} {type_name(error_class(e))}")


if __name__ == "__main__":
    main()
