from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Self, cast

from unsharp_support import TypeDescription, describes, format_double, int32, type_name


class ISwim(ABC):
    @abstractmethod
    def move(self) -> None: ...


class IFly(ABC):
    @abstractmethod
    def fly_move(self) -> None: ...

    altitude: int


class Animal(ABC):
    count = 0
    _is_initialized = False
    legs = 4

    def __init__(self, name: str) -> None:
        Animal.initialized()
        self._name = name
        Animal.count += 1
        print(f"New {type(self).__name__} with {self.legs} legs")

    def _init_default(self) -> None:
        Animal.__init__(self, "Nameless")
        print("  (no name given)")

    @staticmethod
    def initialized() -> type[Animal]:
        if Animal._is_initialized:
            return Animal
        Animal._is_initialized = True
        print("The zoo opens")
        return Animal

    @abstractmethod
    def sound(self) -> str: ...

    def sleep(self) -> None:
        print(f"{self._name} sleeps")

    def eat(self) -> None:
        print(f"{self._name} eats")

    def eat_food(self, food: str, times: int = 1) -> None:
        print(f"{self._name} eats {food} x{times}")

    def eat_kilos(self, kilos: float) -> None:
        print(f"{self._name} eats {format_double(kilos)} kg")

    def __str__(self) -> str:
        return type(self).__qualname__


class Dog(Animal):
    def _dog_init_default(self) -> None:
        self._init_default()

    @classmethod
    def create(cls) -> Self:
        dog = cls.__new__(cls)
        dog._dog_init_default()
        return dog

    def sound(self) -> str:
        return "Woof"

    def dog_sleep(self) -> None:
        print(f"{self._name} sleeps with one eye open")

    def eat(self) -> None:
        super().eat()
        print("...and wants more")


class Puppy(Dog):
    def __init__(self) -> None:
        self._dog_init_default()

    def sound(self) -> str:
        return f"{super().sound().lower()}!"


class Duck(Animal, ISwim, IFly):
    legs = 2

    def __init__(self, n: str) -> None:
        self.altitude = 10
        super().__init__(n)

    def sound(self) -> str:
        return "Quack"

    def move(self) -> None:
        print(f"{self._name} paddles")

    def fly_move(self) -> None:
        print(f"{self._name} flies at {self.altitude}")


@describes(Animal)
def describe_animal() -> TypeDescription:
    return TypeDescription("Animal", Animal, [])


@describes(Dog)
def describe_dog() -> TypeDescription:
    return TypeDescription("Dog", Dog, [], base=Animal)


@describes(Puppy)
def describe_puppy() -> TypeDescription:
    return TypeDescription("Puppy", Puppy, [], base=Dog)


@describes(Duck)
def describe_duck() -> TypeDescription:
    return TypeDescription("Duck", Duck, [], base=Animal)


def main() -> None:
    print("Start")
    zoo = [Dog("Rex"), Puppy(), Duck("Della")]
    for a in zoo:
        print(f"{a} (a kind of {type_name(type(a).__bases__[0])}) says {a.sound()}")
        a.sleep()
        if (dog := a if isinstance(a, Dog) else None) is not None:
            dog.dog_sleep()
        a.eat()
        if isinstance(a, IFly):
            a.altitude = int32(a.altitude * 3)
            a.fly_move()
            cast(ISwim, a).move()
        if type(a) is Dog:
            a.eat_food(times=2, food="bones")
        else:
            a.eat_kilos(1.0)
    print(
        f"{Animal.initialized().count} animals in "
        "System.Collections.Generic.List`1[Animal]"
    )


if __name__ == "__main__":
    main()
