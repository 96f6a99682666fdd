from enum import Enum
from itertools import chain
from typing import Any, TypeVar

from unsharp_support import (
    ArgumentError,
    OpenEnum,
    compare,
    enum_name,
    enum_values,
    format_value,
    is_defined,
    parse_enum,
    to_text,
    try_parse_enum,
    type_name,
)

T = TypeVar("T", bound=Any)


class Suit(OpenEnum):
    CLUBS = 0
    DIAMONDS = 1
    HEARTS = 2
    SPADES = 3

    def __str__(self) -> str:
        return self.name.title()


class Priority(OpenEnum):
    """How urgent a ticket is."""

    LOW = 1  # the usual
    VERY_HIGH = 10
    MEDIUM = 5

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class Protocol(OpenEnum):
    HTTP = 0
    WebSocket = 1
    None_ = 2

    def __str__(self) -> str:
        return self.name.removesuffix("_")


class Light(Enum):
    RED = 0
    GREEN = 1


def next_(t_type: type[T], value: T) -> T:
    values = enum_values(t_type)
    return values[((values.index(value) if value in values else -1) + 1) % len(values)]


def main() -> None:
    for suit in Suit:
        print(f"{suit!s:<9}{suit.value} ", end="")
    print()

    for priority in enum_values(Priority):
        print(
            f"{priority} {priority > Priority.LOW} "
            f"{compare(priority.value, Priority.MEDIUM.value)} {priority.value}"
        )
    print(
        ",".join(chain(["Low", "Medium", "VeryHigh"], [str(member) for member in Suit]))
    )
    print(
        f"{enum_name(Priority, Priority.LOW) or ''} [{enum_name(Priority, 2) or ''}] "
        f"{format_value(Suit.HEARTS)}"
    )
    print(
        f"{is_defined(Priority, 5)} {is_defined(Priority, 'low')} "
        f"{is_defined(Suit, Suit(9))}"
    )

    for text in ["VeryHigh", "veryhigh", "7", "urgent"]:
        zero = Priority(0)
        parsed_value = try_parse_enum(Priority, text)
        parsed = zero if parsed_value is None else parsed_value
        exact = parsed_value is not None
        zero = Priority(0)
        parsed_value = try_parse_enum(Priority, text, ignore_case=True)
        relaxed = zero if parsed_value is None else parsed_value
        loose = parsed_value is not None
        print(f"{exact} {parsed} {loose} {relaxed}")
    parsed_value = try_parse_enum(Suit, "Hearts")
    boxed = None if parsed_value is None else parsed_value
    print(f"{parsed_value is not None} {to_text(boxed)}")
    parsed_value = try_parse_enum(Suit, "jokers", ignore_case=True)
    boxed = None if parsed_value is None else parsed_value
    print(f"{parsed_value is not None} {to_text(boxed)}")
    print(
        f"{parse_enum(Suit, 'spades', ignore_case=True)} {parse_enum(Suit, 'Clubs')} "
        f"{format_value(parse_enum(Suit, 'CLUBS', ignore_case=True))}"
    )
    try:
        parse_enum(Protocol, "Gopher")
    except ArgumentError as error:
        print(error)

    print(
        f"{Protocol.HTTP} {next_(Protocol, Protocol.WebSocket)} "
        f"{next_(Suit, Suit.SPADES)} {Protocol.HTTP in Protocol.None_}"
    )
    print(f"{Suit.HEARTS} {type_name(int)}")
    light = Light.RED
    print("go" if light == Light.GREEN else "stop")


if __name__ == "__main__":
    main()
