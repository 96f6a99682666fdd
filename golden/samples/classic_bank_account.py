from __future__ import annotations

from decimal import Decimal

from unsharp_support import format_number, round_decimal


class InsufficientFundsException(Exception):
    def __init__(self, shortfall: Decimal) -> None:
        super().__init__("The balance is too low for this withdrawal.")
        self.shortfall = shortfall


class BankAccount:
    """A current account that cannot be overdrawn."""

    _next_number = 1001

    def __init__(self, owner: str, opening_balance: Decimal) -> None:
        self._history: list[str] = []
        self._balance = Decimal(0)
        self.owner = owner
        self.number = BankAccount._next_number
        BankAccount._next_number += 1
        self.deposit(opening_balance)

    @property
    def balance(self) -> Decimal:
        return self._balance

    def deposit(self, amount: Decimal) -> None:
        if amount <= 0:
            raise ValueError("The amount must be positive. (Parameter 'amount')")
        self._balance += amount
        self._history.append(f"  deposit  {format_number(amount, 'N2'):>12}")

    def withdraw(self, amount: Decimal) -> None:
        if amount > self._balance:
            raise InsufficientFundsException(amount - self._balance)
        self._balance -= amount
        self._history.append(f"  withdraw {format_number(-amount, 'N2'):>12}")

    def transfer_to(self, other: BankAccount, amount: Decimal) -> None:
        self.withdraw(amount)
        other.deposit(amount)

    def print_statement(self) -> None:
        print(f"Account {self.number} ({self.owner})")
        for entry in self._history:
            print(entry)
        print(f"  balance  {format_number(self.balance, 'C'):>12}")


def main() -> None:
    bakery = BankAccount("Corner Bakery", Decimal(2500))
    mill = BankAccount("Old Mill", Decimal("80.50"))

    bakery.transfer_to(mill, Decimal("1149.99"))
    mill.deposit(round_decimal(mill.balance * Decimal("0.015"), 2))

    try:
        bakery.withdraw(Decimal(2000))
    except InsufficientFundsException as e:
        print(f"{e} Short by {e.shortfall}")

    try:
        mill.deposit(Decimal(-5))
    except ValueError as e:
        print(e)

    bakery.print_statement()
    mill.print_statement()


if __name__ == "__main__":
    main()
