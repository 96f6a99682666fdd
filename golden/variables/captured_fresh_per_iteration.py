from collections.abc import Callable
from typing import Any

from unsharp_support import Ref, int32


def main() -> None:
    deposits: list[Callable[[int], None]] = []
    balances: list[Callable[[], int]] = []
    for opened in range(3):
        # Both lambdas of one pass share that pass's variable.
        balance: Ref[Any] = Ref(opened * 100)

        def action(amount: int, balance: Ref[Any] = balance) -> None:
            balance.value = int32(balance.value + amount)

        deposits.append(action)
        balances.append(lambda balance=balance: balance.value)
        balance.value += 1

    deposits[0](5)
    deposits[2](7)
    deposits[2](7)
    for read in balances:
        print(read())

    labels: list[Callable[[], str]] = []
    i = 0
    while i < 3:
        label: Ref[Any] = Ref("draft")
        labels.append(lambda label=label: f"{label.value} of {i}")
        if i != 1:
            label.value = f"page {i}"
        i += 1
    for read_func in labels:
        print(read_func())


if __name__ == "__main__":
    main()
