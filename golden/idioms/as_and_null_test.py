from dataclasses import dataclass


@dataclass(eq=False, kw_only=True)
class Money:
    cents: int

    def __eq__(self, obj: object) -> bool:
        return isinstance(obj, Money) and obj.cents == self.cents

    def __hash__(self) -> int:
        return self.cents

    @staticmethod
    def early(value: object) -> str:
        if not isinstance(value, Money):
            return "no money"
        return f"{value.cents} cents"

    # The variable is read where it may be null.
    @staticmethod
    def late(value: object) -> str:
        money = value if isinstance(value, Money) else None
        if money is not None:
            print(money.cents)
        return "null" if money is None else "set"

    # The tested variable changes.
    @staticmethod
    def changed(value: object) -> int:
        money = value if isinstance(value, Money) else None
        if money is None:
            return 0
        value = "other"
        return money.cents + len(str(value))

    def __str__(self) -> str:
        return "Money"


def main() -> None:
    for value in [Money(cents=5), "text"]:
        print(
            f"{Money(cents=5) == value} {Money.early(value)} {Money.late(value)} "
            f"{Money.changed(value)}"
        )


if __name__ == "__main__":
    main()
