from dataclasses import dataclass


@dataclass(eq=False, kw_only=True)
class Address:
    city: str
    floors: list[int] | None = None


@dataclass(eq=False)
class Customer:
    home: Address | None = None

    def notify(self, text: str) -> None:
        print(f"notified: {text}")


@dataclass(frozen=True)
class CityRow:
    city: str | None

    def __str__(self) -> str:
        return f"{{ City = {self.city or ''} }}"


def index() -> int:
    print("(index) ", end="")
    return 0


def message() -> str:
    print("(message) ", end="")
    return "hi"


def load(customer: Customer | None) -> Customer | None:
    print("(load) ", end="")
    return customer


def main() -> None:
    customers: list[Customer] = [
        None,
        Customer(),
        Customer(home=Address(city="")),
        Customer(home=Address(city="Brno", floors=[0, 3])),
    ]

    for customer in customers:
        if (
            other_customer := load(customer)
        ) is not None and other_customer.home is not None:
            length = len(other_customer.home.city)
        else:
            length = None
        if (
            customer is not None
            and customer.home is not None
            and customer.home.floors is not None
        ):
            floor = customer.home.floors[index()]
        else:
            floor = -1
        print(
            f"[{'' if length is None else length}] {floor} "
            f"{customer is not None and customer.home is not None and bool(customer.home.city)} "
            f"{(customer.home.city.startswith('B') if customer is not None and customer.home is not None else None) is not True}"
        )
        if customer is not None:
            customer.notify(message())
        print(
            CityRow(
                customer.home.city
                if customer is not None and customer.home is not None
                else None
            )
        )


if __name__ == "__main__":
    main()
