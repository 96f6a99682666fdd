from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from unsharp_support import type_name

T = TypeVar("T")
Formatter = Callable[[int], str]


@dataclass(eq=False, kw_only=True)
class Unit:
    suffix: str

    def format(self, value: int) -> str:
        return f"{value}{self.suffix}"

    def format_double(self, value: float) -> str:
        return "never chosen"


@dataclass(eq=False, kw_only=True)
class Money(Unit):
    def format(self, value: int) -> str:
        return f"{self.suffix}{value}"


def plain(value: int) -> str:
    return f"<{value}>"


def tagged(t_type: Any, value: T) -> str:
    return f"{type_name(t_type)}:{value}"


def main() -> None:
    unit: Unit = Unit(suffix="kg")
    weight: Formatter | None = unit.format
    unit.suffix = "g"
    unit = Money(suffix="$")
    cost = unit.format

    wrapped = weight
    as_func = cost
    everything = [
        weight,
        cost,
        wrapped,
        as_func,
        plain,
        partial(tagged, int),
        lambda v: f"#{v}",
    ]
    weight = None

    for fmt in everything:
        print(fmt(12))

    try:
        print(weight(1))
    except (AttributeError, TypeError):
        print("nothing to call")


if __name__ == "__main__":
    main()
