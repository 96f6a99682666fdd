from enum import Enum
from typing import Any, TypeVar

from unsharp_support import Char, Int64, NamedType, boxed_as, type_name

T = TypeVar("T")


class Vehicle:
    pass


class Bike(Vehicle):
    pass


class Gear(Enum):
    LOW = 0


def kind(t_type: Any, value: T) -> str:
    if t_type is int:
        return "int"
    if t_type is Int64:
        return "long"
    if t_type is Char:
        return "char"
    if t_type is str:
        return "string"
    return f"{type_name(t_type)} holding {type_name(type(boxed_as(value, t_type)))}"


def main() -> None:
    print("Int32 Single Boolean Object Void")
    print("Int32[] String[,] List`1 Dictionary`2 Gear")

    vehicle = Bike()
    print(type(vehicle) is Bike)
    print(type(vehicle) is Vehicle)
    print(
        NamedType("System.Collections.Generic.List`1[System.Int32]", list)
        == NamedType("System.Collections.Generic.List`1[System.String]", list)
    )

    print(f"{kind(int, 1)} {kind(Int64, 1)} {kind(Char, 'c')} {kind(str, 'c')}")
    print(kind(Vehicle, vehicle))
    print(kind(object, 2.5))


if __name__ == "__main__":
    main()
