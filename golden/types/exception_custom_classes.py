from decimal import Decimal
from typing import Self

from unsharp_support import FormatError, error_message


class BankException(Exception):
    def __init__(self, message: str, inner: Exception | None = None) -> None:
        super().__init__(message)
        self.__cause__ = inner

    def _init_default(self) -> None:
        super().__init__(f"Exception of type '{type(self).__qualname__}' was thrown.")

    @classmethod
    def create(cls) -> Self:
        exception = cls.__new__(cls)
        exception._init_default()
        return exception


class OverdraftException(BankException):
    def __init__(self, shortfall: Decimal) -> None:
        super().__init__(f"Short by {shortfall}")
        self.shortfall = shortfall


class FrozenException(BankException):
    def __init__(self) -> None:
        self._init_default()
        self.account: str | None = None

    @property
    def message(self) -> str:
        return f"Account {self.account} is frozen"

    def __str__(self) -> str:
        return self.message


def fail(kind: int) -> None:
    match kind:
        case 0:
            raise OverdraftException(Decimal("12.50"))
        case 1:
            raise OverdraftException(Decimal(900))
        case 2:
            frozen_exception = FrozenException()
            frozen_exception.account = "A-7"
            raise frozen_exception
        case 3:
            raise BankException("Transfer failed", FormatError("bad amount"))
        case _:
            raise BankException.create()


def main() -> None:
    for kind in range(5):
        try:
            fail(kind)
        except BankException as e:
            if isinstance(e, OverdraftException) and e.shortfall < 100:
                print(f"tolerated: {e}")
            else:
                print(
                    f"{type(e).__name__}: {e} "
                    f"[{(error_message(e.__cause__) or '') if e.__cause__ is not None else ''}]"
                )


if __name__ == "__main__":
    main()
