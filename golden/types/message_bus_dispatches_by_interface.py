from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class IHandle(ABC, Generic[T]):
    @abstractmethod
    def handle_message(self, message: T) -> None: ...


@dataclass(frozen=True)
class Message:
    def __str__(self) -> str:
        return "Message { }"


@dataclass(frozen=True)
class Joined(Message):
    who: str

    def __str__(self) -> str:
        return f"Joined {{ Who = {self.who} }}"


@dataclass(frozen=True)
class Left(Message):
    who: str

    def __str__(self) -> str:
        return f"Left {{ Who = {self.who} }}"


class Roster(IHandle[Left]):
    def __init__(self) -> None:
        self.names: list[str] = []

    def handle(self, m: Joined) -> None:
        self.names.append(m.who)

    def handle_left(self, m: Left) -> None:
        if m.who in self.names:
            self.names.remove(m.who)

    def handle_message(self, message: Any) -> None:
        if isinstance(message, Joined):
            self.handle(message)
        else:
            self.handle_left(message)


class Audit(IHandle[Message]):
    def handle_message(self, m: Message) -> None:
        print(f"audit {m}")


class Bus:
    def __init__(self, listeners: list[object]) -> None:
        self._listeners = listeners

    def send(self, t_type: Any, message: T) -> int:
        count = 0
        for listener in self._listeners:
            if isinstance(
                listener,
                {Joined: (Roster, Audit), Left: (Roster, Audit), Message: (Audit,)}.get(
                    t_type, ()
                ),
            ):
                listener.handle_message(message)
                count += 1
        return count


def main() -> None:
    roster = Roster()
    bus = Bus([roster, Audit()])
    print(bus.send(Joined, Joined("Al")) + bus.send(Joined, Joined("Bea")))
    print(bus.send(Left, Left("Al")))
    print(bus.send(Message, Left("Bea")))
    print(f"{bus.send(str, 'noise')} {','.join(roster.names)}")


if __name__ == "__main__":
    main()
