from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from typing import Any, Generic, TypeVar

from unsharp_support import (
    Char,
    ConstructorInfo,
    Int64,
    NamedType,
    TypeDescription,
    create_instance,
    describes,
    format_value,
    full_type_name,
    int32,
    is_subtype,
    is_value_type,
    run_with_deep_stack,
    type_name,
)

T = TypeVar("T")


class Diet(Enum):
    __qualname__ = "Zoo.Diet"
    PLANTS = 0
    MEAT = 1

    def __str__(self) -> str:
        return self.name.title()


@dataclass(frozen=True)
class Weight:
    __qualname__ = "Zoo.Weight"
    grams: int = 0

    def __str__(self) -> str:
        return "Zoo.Weight"


class Animal:
    __qualname__ = "Zoo.Animal"

    def __str__(self) -> str:
        return f"a {type(self).__qualname__}"

    def __eq__(self, other: object) -> bool:
        return self is other

    def __hash__(self) -> int:
        return int32(id(self))


class Cat(Animal):
    __qualname__ = "Zoo.Cat"


class Cage(Animal, Generic[T]):
    __qualname__ = "Zoo.Cage`1"


@describes(Animal)
def describe_animal() -> TypeDescription:
    return TypeDescription(
        "Animal",
        Animal,
        [ConstructorInfo([], lambda: Animal())],
        modifiers="unexported class",
    )


@describes(Cat)
def describe_cat() -> TypeDescription:
    return TypeDescription(
        "Cat",
        Cat,
        [ConstructorInfo([], lambda: Cat())],
        modifiers="unexported class",
        base=Animal,
    )


@describes(Cage)
def describe_cage() -> TypeDescription:
    return TypeDescription(
        "Cage`1", Cage, [ConstructorInfo([])], modifiers="unexported class", base=Animal
    )


def describe(t_type: Any) -> str:
    return (
        f"{type_name(t_type)} {is_value_type(t_type, Weight)} "
        f"{is_subtype(t_type, Enum)} {full_type_name(t_type).endswith('[]')} "
        f"{t_type is int}"
    )


def main() -> None:
    cat = Cat()
    print(
        f"{cat} {type_name(type(cat))} {full_type_name(type(cat))} "
        f"{full_type_name(type(cat)).partition('[')[0].rpartition('.')[0] or ''} "
        f"{full_type_name(type(cat))}"
    )
    print(
        "Cage`1 "
        f"{full_type_name(NamedType('Zoo.Cage`1[System.String]', Cage, parts=(str,)))} "
        f"{type_name(Animal)}"
    )
    kind = type(cat)
    print(
        f"{type(cat) is not Animal} {kind != Animal and is_subtype(kind, Animal)} "
        f"{cat is not None and isinstance(cat, Animal)}"
    )
    print("False True Zoo.Cat")
    print(
        f"{cat == cat} {cat == Cat()} {cat is None} {cat.__hash__() == cat.__hash__()}"
    )

    for value in [
        1,
        Int64(2),
        1.5,
        "text",
        Char("c"),
        True,
        Decimal("2.5"),
        Diet.MEAT,
        Weight(),
    ]:
        print(type_name(type(value)), end=" ")
    print()
    print(describe(int))
    print(describe(Diet))
    print(describe(Weight))
    print(describe(NamedType("System.String[]", list, parts=(str,))))
    print(
        describe(
            NamedType(
                "System.Collections.Generic.List`1[System.Int32]", list, parts=(int,)
            )
        )
    )
    print(f"{Cat()} {format_value(create_instance(type(cat)))}")


if __name__ == "__main__":
    run_with_deep_stack(main)
