from __future__ import annotations

from unsharp_support import ArgumentError, Decimal96, format_number, round_decimal


class InsufficientFundsException(Exception):
    def __init__(self, shortfall: Decimal96) -> None:
        super().__init__("The balance is too low for this withdrawal.")
        self.shortfall = shortfall


class BankAccount:
    """A current account that cannot be overdrawn."""

    _next_number = 1001

    def __init__(self, owner: str, opening_balance: Decimal96) -> None:
        self._history: list[str] = []
        self._balance = Decimal96(0)
        self.owner = owner
        self.number = BankAccount._next_number
        BankAccount._next_number += 1
        self.deposit(opening_balance)

    @property
    def balance(self) -> Decimal96:
        return self._balance

    def deposit(self, amount: Decimal96) -> None:
        if amount <= 0:
            raise ArgumentError("The amount must be positive. (Parameter 'amount')")
        self._balance += amount
        self._history.append(f"  deposit  {format_number(amount, 'N2'):>12}")

    def withdraw(self, amount: Decimal96) -> None:
        if amount > self._balance:
            raise InsufficientFundsException(amount - self._balance)
        self._balance -= amount
        self._history.append(f"  withdraw {format(-amount, 'z,.2f'):>12}")

    def transfer_to(self, other: BankAccount, amount: Decimal96) -> None:
        self.withdraw(amount)
        other.deposit(amount)

    def print_statement(self) -> None:
        print(f"Account {self.number} ({self.owner})")
        for entry in self._history:
            print(entry)
        print(f"  balance  {format_number(self.balance, 'C'):>12}")


def main() -> None:
    bakery = BankAccount("Corner Bakery", Decimal96(2500))
    mill = BankAccount("Old Mill", Decimal96("80.50"))

    bakery.transfer_to(mill, Decimal96("1149.99"))
    mill.deposit(round_decimal(mill.balance * Decimal96("0.015"), 2))

    try:
        bakery.withdraw(Decimal96(2000))
    except InsufficientFundsException as e:
        print(f"{e} Short by {e.shortfall:zf}")

    try:
        mill.deposit(Decimal96(-5))
    except ArgumentError as e:
        print(e)

    bakery.print_statement()
    mill.print_statement()


if __name__ == "__main__":
    main()
