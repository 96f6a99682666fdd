from unsharp_support import int32


class Account:
    def __init__(self) -> None:
        self._balance = 0

    def deposit(self, amount: int) -> int:
        self._balance = int32(self._balance + amount)
        return amount

    def __str__(self) -> str:
        return f"balance {self._balance}"


# Composite formatting calls ToString after all arguments have run.
account = Account()
other_account = account
value = account.deposit(5)
print(f"{other_account} after paying in {value}")
