from enum import Enum

from unsharp_support import parse_enum


class K(Enum):
    A = 0
    V_x_ = 1

    def __str__(self) -> str:
        return self.name.removeprefix("V")


# Python reserves such a name in an enum.
print(parse_enum(K, "_x_").value)
print(K.V_x_)
