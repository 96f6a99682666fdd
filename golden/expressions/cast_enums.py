from enum import Enum

from unsharp_support import OpenEnum, format_double, unbox


class Suit(OpenEnum):
    CLUBS = 0
    DIAMONDS = 1
    HEARTS = 2
    SPADES = 3

    def __str__(self) -> str:
        return self.name.title()


class Signal(OpenEnum):
    STOP = 1
    GO = 2

    def __str__(self) -> str:
        return self.name.title()


def main() -> None:
    print(Suit.HEARTS.value)
    print(Suit.SPADES)
    print(Suit(9))
    print(Suit(-1))
    print(Signal(Suit.HEARTS.value & 0xFF))
    print(format_double(float(Suit.SPADES.value) / 2))
    print(chr(ord("A") + Suit.DIAMONDS.value))

    raw = 258
    print(Signal(raw & 0xFF))

    suit = Suit.CLUBS
    for _ in range(5):
        print(f"{suit} ", end="")
        suit = Suit((suit.value + 1) % 4)
    print()

    boxed = Suit.SPADES
    print(
        f"{unbox(boxed, int)} {unbox(1, Suit)} {type(boxed) is int} "
        f"{isinstance(boxed, Enum)}"
    )
    optional = Suit.HEARTS
    print(f"{optional} {None if optional is None else optional.value}")


if __name__ == "__main__":
    main()
