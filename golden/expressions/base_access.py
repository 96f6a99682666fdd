from collections.abc import Callable, Iterable

from unsharp_support import int32


class Account:
    def __init__(self) -> None:
        self._limit = 100

    @property
    def limit(self) -> int:
        return self._limit

    @limit.setter
    def limit(self, value: int) -> None:
        self._limit = value

    def __getitem__(self, month: int) -> str:
        return f"statement {month}"

    def name(self) -> str:
        return "account"

    def describe(self) -> str:
        return f"{self.name()} up to {self.limit}"


class Savings(Account):
    def name(self) -> str:
        return f"savings/{super().name()}"


class Premium(Savings):
    @property
    def limit(self) -> int:
        return int32(super().limit * 2)

    @limit.setter
    def limit(self, value: int) -> None:
        Account.limit.fset(self, int32(value + 1))

    def __getitem__(self, month: int) -> str:
        return super().__getitem__(month).upper()

    def name(self) -> str:
        return f"premium/{super().name()}"

    def describe(self) -> str:
        return f"*{super().describe()}*"

    def raise_(self) -> None:
        Account.limit.fset(self, int32(super().limit + 10))

    def plain_name(self) -> Callable[[], str]:
        return super().name

    def months(self) -> Iterable[str]:
        return [super(Premium, self).__getitem__(m) for m in [1, 2]]


def main() -> None:
    premium = Premium()
    print(premium.describe())
    premium.limit = 10
    premium.raise_()
    print(premium.limit)
    print(premium[3])
    print(premium.plain_name()())
    print("; ".join(premium.months()))


if __name__ == "__main__":
    main()
