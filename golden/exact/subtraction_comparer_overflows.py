from __future__ import annotations

from dataclasses import dataclass

from unsharp_support import int32


@dataclass(eq=False, kw_only=True)
class Account:
    name: str
    cents: int

    def compare_with(self, other: Account) -> int:
        return int32(self.cents - other.cents)


def insertion_sort(accounts: list[Account]) -> None:
    i = 1
    while i < len(accounts):
        j = i
        while j > 0 and accounts[j - 1].compare_with(accounts[j]) > 0:
            accounts[j - 1], accounts[j] = accounts[j], accounts[j - 1]
            j -= 1
        i += 1


def main() -> None:
    accounts = [
        Account(name="reserve", cents=1800000000),
        Account(name="petty cash", cents=5000),
        Account(name="mortgage", cents=-900000000),
        Account(name="card", cents=-42000),
    ]
    print(accounts[0].compare_with(accounts[2]))

    insertion_sort(accounts)
    for account in accounts:
        print(f"{account.name:<12}{account.cents:>12}")


if __name__ == "__main__":
    main()
