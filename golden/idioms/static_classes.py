from __future__ import annotations

from unsharp_support import add_new

# Metres in each.
FACTORS = {"km": 1000}


# Its name would clash with a built-in.
class Numbers:
    @staticmethod
    def max(a: int, b: int) -> int:
        return a if a > b else b


# Its state changes.
class Tickets:
    _last = 0

    @staticmethod
    def issue() -> int:
        Tickets._last += 1
        return Tickets._last


# It starts when it is first used, and not before.
class Late:
    _EARLY = 0
    SEEN = 0
    _is_initialized = False

    @staticmethod
    def initialized() -> type[Late]:
        if Late._is_initialized:
            return Late
        Late._is_initialized = True
        Late._EARLY = Late.SEEN + 1
        Late.SEEN = Tickets.issue()
        return Late

    @staticmethod
    def describe() -> str:
        Late.initialized()
        return f"{Late._EARLY} {Late.SEEN}"


class Lamp:
    def __init__(self) -> None:
        self.is_on = False

    def toggle(self) -> None:
        self.is_on = not self.is_on


def to_metres(count: int, unit: str) -> int:
    return count * FACTORS[unit]


add_new(FACTORS, "m", 1)


def main() -> None:
    lamp = Lamp()
    lamp.toggle()
    print(lamp.is_on)
    print(Numbers.max(to_metres(2, "km"), Tickets.issue()))
    print(Late.describe())


if __name__ == "__main__":
    main()
