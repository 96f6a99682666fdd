import threading

from unsharp_support import int32, monitor_of


class Account:
    _LEDGER = threading.RLock()

    def __init__(self) -> None:
        self._gate = threading.RLock()
        self.balance = 0

    def deposit(self, amount: int) -> None:
        with Account._LEDGER, self._gate:
            self.balance = int32(self.balance + amount)


account = Account()
account.deposit(5)
with monitor_of(account):
    print(account.balance)
