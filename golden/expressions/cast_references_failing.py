from abc import ABC, abstractmethod

from unsharp_support import InvalidCastError, checked_cast


class IPrintable(ABC):
    @abstractmethod
    def print(self) -> str: ...


class Message:
    pass


class Email(Message, IPrintable):
    def print(self) -> str:
        return "email"


class Sms(Message):
    def __str__(self) -> str:
        return "Sms"


def main() -> None:
    inbox: list[Message] = [Email(), Sms(), None, Message()]
    for message in inbox:
        try:
            email = checked_cast(message, Email)
            print(f"cast gave {email.print() if email is not None else 'null'}")
        except InvalidCastError as e:
            print(e)

        try:
            checked_cast(message, IPrintable)
            print("  printable or null")
        except InvalidCastError:
            print("  not printable")

    last = checked_cast(inbox[0], Sms)
    print(f"not reached {last or ''}")


if __name__ == "__main__":
    main()
