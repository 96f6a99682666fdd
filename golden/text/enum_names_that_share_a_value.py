# Of two names for one value, .NET prints the first, and as flags the last.

from enum import Enum, IntFlag

from unsharp_support import enum_values, flags_text


class Breed(Enum):
    UNKNOWN = 0
    ALASKAN_MALAMUTE = 1
    MALAMUTE = 1
    HUSKY = 2
    SIBERIAN_HUSKY = 2

    def __str__(self) -> str:
        return self.name.title().replace("_", "")


class Shade(Enum):
    WHITE = 0
    GRAY = 1
    GREY = GRAY
    BLACK = 2

    def __str__(self) -> str:
        return self.name.title()


class Level(Enum):
    LOW = 0
    DEFAULT = LOW
    MIDDLE = 1
    HIGH = 2
    LAST = HIGH
    OFF = -1

    def __str__(self) -> str:
        return self.name.title()


class Sides(IntFlag):
    NONE = 0
    NEITHER = 0
    PORT = 1
    LEFT = 1
    RIGHT = 2

    def __str__(self) -> str:
        return flags_text(self).title()


for breed in enum_values(Breed):
    print(f"{breed} ", end="")
names = {Shade.GRAY: "Grey"}
print(
    f"{Shade.GREY} "
    + flags_text(Shade.GRAY, lambda flag: names.get(flag, str(flag)))
    + f" {Level.DEFAULT} {Level.LAST} {Sides.PORT} {Sides.LEFT | Sides.RIGHT} {Sides.NEITHER}"
)
