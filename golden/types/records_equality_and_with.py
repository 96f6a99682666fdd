from copy import copy
from dataclasses import dataclass, replace

from unsharp_support import equals, format_double


@dataclass(init=False, unsafe_hash=True)
class Pet:
    name: str
    age: int
    badge: str

    def __init__(self, name: str, age: int) -> None:
        self.name = name
        self.age = age
        self.badge = name.upper()

    def __str__(self) -> str:
        return f"Pet {{ Name = {self.name}, Age = {self.age}, Badge = {self.badge} }}"


@dataclass(init=False, unsafe_hash=True)
class Dog(Pet):
    trained: bool

    def __init__(self, name: str, age: int, trained: bool) -> None:
        super().__init__(name, age)
        self.trained = trained

    def __str__(self) -> str:
        return (
            f"Dog {{ Name = {self.name}, Age = {self.age}, Badge = {self.badge}, "
            f"Trained = {self.trained} }}"
        )


@dataclass(frozen=True)
class Kennel:
    town: str | None
    guests: list[str]

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Kennel)
            and self.town == other.town
            and self.guests is other.guests
        )

    def __str__(self) -> str:
        return (
            f"Kennel {{ Town = {self.town or ''}, "
            "Guests = System.Collections.Generic.List`1[System.String] }"
        )


@dataclass
class Position:
    x: float
    y: float

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Position)
            and equals(self.x, other.x)
            and equals(self.y, other.y)
        )

    def __str__(self) -> str:
        return (
            f"Position {{ X = {format_double(self.x)}, Y = {format_double(self.y)} }}"
        )


def main() -> None:
    cat = Pet("Mitten", 3)
    renamed = copy(cat)
    renamed.name = "Socks"
    print(cat)
    print(renamed)
    print(f"{cat == Pet('Mitten', 3)} {cat != renamed} {cat is copy(cat)}")

    dog = Dog("Mitten", 3, True)
    pet = copy(dog)
    pet.age = 4
    print(pet)
    print(f"{cat == dog} {dog == cat}")
    name, age = dog.name, dog.age
    print(f"{name} {age} {len({cat, dog, copy(cat)})}")

    kennel = Kennel("Bergen", [])
    branch = replace(kennel, town=None)
    branch.guests.append("Mitten")
    print(f"{len(kennel.guests)} {kennel == Kennel('Bergen', ['Mitten'])}")
    print(branch)

    here = Position(1.0, 2.5)
    there = copy(here)
    there.x += 1
    print(f"{here} {there} {here == replace(there, x=1.0)}")


if __name__ == "__main__":
    main()
