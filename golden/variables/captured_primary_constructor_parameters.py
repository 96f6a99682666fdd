from collections.abc import Callable

from unsharp_support import int32


class Account:
    def __init__(self, owner: str, balance: int) -> None:
        self._balance = balance
        self.opening = self._balance
        self.peek: Callable[[], int] = lambda: self._balance
        self._owner = owner.upper()

    def add(self, amount: int) -> None:
        self._balance = int32(self._balance + amount)

    def reset(self, balance: int) -> None:
        balance = 0

    def double(self) -> None:
        self._balance = self._twice(self._balance)

    @staticmethod
    def _twice(value: int) -> int:
        return int32(value * 2)

    def __str__(self) -> str:
        return f"{self._owner} {self.opening} -> {self._balance}"


class Savings(Account):
    def __init__(self, owner: str, balance: int) -> None:
        self._savings_balance = balance
        previous_savings_balance = self._savings_balance
        self._savings_balance = int32(previous_savings_balance + 1)
        super().__init__(f"{owner}'s", previous_savings_balance)

    @property
    def own(self) -> int:
        return self._savings_balance

    def bonus(self) -> None:
        self._savings_balance = int32(self._savings_balance + 100)


def main() -> None:
    plain = Account("ida", 10)
    plain.add(5)
    plain.reset(3)
    plain.double()
    print(f"{plain} {plain.peek()}")

    savings = Savings("bo", 1)
    savings.bonus()
    savings.add(7)
    print(f"{savings} {savings.own} {savings.peek()}")


if __name__ == "__main__":
    main()
