from typing import Self

from unsharp_support import int32


class Account:
    def __init__(self, owner: str, balance: int) -> None:
        self._ledger = note("Account field")
        self._owner = owner
        self._balance = balance
        print(f"  Account(owner, balance) in {self._ledger}")

    def _init_default(self) -> None:
        self._init_string("nobody")
        print("  Account()")

    @classmethod
    def create(cls) -> Self:
        account = cls.__new__(cls)
        account._init_default()
        return account

    def _init_string(self, owner: str) -> None:
        Account.__init__(self, owner, 0)
        print("  Account(owner)")


# Has the same three signatures as its base, and none may be reached from there.
class Savings(Account):
    def __init__(self, owner: str) -> None:
        self._plan = note("Savings field")
        self._init_string(owner)
        self._rate = 2
        print("  Savings(owner)")

    @classmethod
    def create(cls) -> Self:
        savings = cls.__new__(cls)
        savings._rate = 1
        savings._plan = note("Savings field")
        savings._init_default()
        print("  Savings()")
        return savings

    @classmethod
    def from_rate(cls, owner: str, rate: int) -> Self:
        savings = cls(owner.upper())
        savings._rate = int32(savings._rate + rate)
        savings._balance = int32(savings._balance + 50)
        print("  Savings(owner, rate)")
        return savings

    def __str__(self) -> str:
        return f"{self._owner}: {self._balance} at {self._rate}% ({self._plan})"


def note(text: str) -> str:
    print(f"  {text}")
    return text.lower()


def main() -> None:
    print(Savings.create())
    print(Savings("club"))
    print(Savings.from_rate("choir", 3))


if __name__ == "__main__":
    main()
