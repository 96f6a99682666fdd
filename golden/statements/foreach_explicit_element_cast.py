from dataclasses import dataclass
from enum import Enum

from unsharp_support import InvalidCastError, checked_cast, format_double


@dataclass(eq=False, kw_only=True)
class Animal:
    name: str


@dataclass(eq=False, kw_only=True)
class Dog(Animal):
    pass


@dataclass(eq=False, kw_only=True)
class Cat(Animal):
    pass


class Suit(Enum):
    CLUBS = 0
    HEARTS = 1
    SPADES = 2

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    for number in [2.9, -2.9, 0.5]:
        whole = int(number)
        print(whole, end=" ")
    print()
    for item in [1, 3]:
        real = float(item)
        print(format_double(real / 2), end=" ")
    print()
    for char in "Az":
        code = ord(char)
        print(code, end=" ")
    print()
    for item in [72, 105]:
        letter = chr(item)
        print(letter, end="")
    print()
    for item in [255, 256, 300]:
        low = item & 0xFF
        print(low, end=" ")
    print()
    for item in [2, 0]:
        suit = Suit(item)
        print(f"{suit} ", end="")
    print()

    pets: list[Animal] = [Dog(name="Rex"), None, Cat(name="Smudge"), Dog(name="Spot")]
    try:
        for animal in pets:
            dog = checked_cast(animal, Dog)
            print("empty kennel" if dog is None else dog.name)
    except InvalidCastError:
        print("not a dog")


if __name__ == "__main__":
    main()
