from enum import Enum

from unsharp_support import format_enum


class Valve(Enum):
    SHUT = 0
    LEAKING = 26

    def __str__(self) -> str:
        return self.name.title()


def cell(state: Valve, column: str) -> str:
    return f"{column}={format_enum(state, column)}"


# An enum follows the format X when the format is only known at run time.
print(cell(Valve.LEAKING, "G"))
print(cell(Valve.LEAKING, "D"))
print(cell(Valve.LEAKING, "X"))
