from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Placed:
    id: int


@dataclass(frozen=True)
class Shipped:
    carrier: str


class IHandle(ABC, Generic[T]):
    @abstractmethod
    def handle_message(self, message: T) -> None: ...


class Audit(IHandle[Shipped]):
    def handle(self, message: Placed) -> None:
        print(f"placed {message.id}")

    def handle_message(self, message: Shipped) -> None:
        print(f"by {message.carrier}")

    def handle_message(self, message: T) -> None:
        self.handle(message)


def send(handler: IHandle[T], message: T) -> None:
    handler.handle_message(message)


def main() -> None:
    audit = Audit()
    send(audit, Placed(7))
    send(audit, Shipped("rail"))
    audit.handle(Placed(8))


if __name__ == "__main__":
    main()
