from abc import ABC, abstractmethod
from dataclasses import dataclass


class Animal(ABC):
    legs = 4
    sound: str

    @property
    def kind(self) -> str:
        return "animal"

    def __str__(self) -> str:
        return f"{self.sound} {self.legs} {self.kind}"


class Dog(Animal):
    _BARK = "Woof"
    sound = _BARK

    @property
    def kind(self) -> str:
        return "dog"


class Pup(Dog):
    @property
    def kind(self) -> str:
        return f"small {super().kind}"


class Bird(Animal):
    sound = "Tweet"

    legs = 2


class Cat(Animal):
    def __init__(self) -> None:
        self.sound = "Meow"


class Tok(ABC):
    text: str

    @property
    @abstractmethod
    def prec(self) -> int: ...


@dataclass(frozen=True)
class Num(Tok):
    prec = 0
    text: str

    def __str__(self) -> str:
        return f"Num {{ Text = {self.text}, Prec = {self.prec} }}"


@dataclass(frozen=True)
class Plus(Tok):
    text = "+"
    prec = 1

    def __str__(self) -> str:
        return f"Plus {{ Text = {self.text}, Prec = {self.prec} }}"


class IHas(ABC):
    name: str

    cost: int


@dataclass(frozen=True)
class A(IHas):
    cost = 3
    name: str


class B(IHas):
    name = "b"

    def __init__(self) -> None:
        self.cost = 4


def main() -> None:
    for a in [Dog(), Pup(), Bird(), Cat()]:
        print(a)
    t = [Num("1"), Plus()]
    print(" ".join(f"{x.text}{x.prec}{x}" for x in t))
    for h in [A("a"), B()]:
        print(f"{h.name}{h.cost}")


if __name__ == "__main__":
    main()
