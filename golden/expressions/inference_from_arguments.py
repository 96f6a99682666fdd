from collections.abc import Iterable
from decimal import Decimal
from typing import Any, TypeVar

from unsharp_support import Char, Int64, Single, format_double, type_name

T = TypeVar("T")
K = TypeVar("K")
V = TypeVar("V")


class Animal:
    pass


class Cat(Animal):
    pass


def common(t_type: Any, first: T, second: T) -> str:
    return type_name(t_type)


def choose(take_first: bool, first: T, second: T) -> T:
    return first if take_first else second


def element(t_type: Any, items: Iterable[T]) -> str:
    return type_name(t_type)


def entry(k_type: Any, v_type: Any, mapping: dict[K, list[V]]) -> str:
    return f"{type_name(k_type)}->{type_name(v_type)}"


def inner(t_type: Any, value: T | None) -> str:
    return type_name(t_type)


def main() -> None:
    print(common(Int64, 1, 2))
    print(common(Single, 1.0, 2.5))
    print(common(int, ord("a"), 1))
    print(common(Animal, Cat(), Animal()))
    print(common(str, "text", None))
    print(common(object, "text", object()))

    print(format_double(choose(True, 7.0, 0.5) / 2))
    print(choose(True, ord("a"), 0))
    print(int(choose(True, 7, 0) / 2))

    print(element(Char, "letters"))
    print(element(Decimal, [Decimal(1)]))
    print(element(Cat, []))
    print(entry(str, bool, {}))
    print(inner(Int64, None))


if __name__ == "__main__":
    main()
