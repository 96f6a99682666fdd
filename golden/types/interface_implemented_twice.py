from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Placed:
    id: int


@dataclass(frozen=True)
class Shipped:
    carrier: str


class IHandle(ABC, Generic[T]):
    @abstractmethod
    def handle(self, message: T) -> None: ...


class Audit(IHandle[Shipped]):
    def handle_placed(self, message: Placed) -> None:
        print(f"placed {message.id}")

    def handle_shipped(self, message: Shipped) -> None:
        print(f"by {message.carrier}")

    def handle(self, message: Any) -> None:
        if isinstance(message, Placed):
            self.handle_placed(message)
        else:
            self.handle_shipped(message)


def send(handler: IHandle[T], message: T) -> None:
    handler.handle(message)


def main() -> None:
    audit = Audit()
    send(audit, Placed(7))
    send(audit, Shipped("rail"))
    audit.handle_placed(Placed(8))


if __name__ == "__main__":
    main()
