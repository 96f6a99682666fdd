# Empty params are one array.

from unsharp_support import empty_array


def p(x: list[int]) -> list[int]:
    return x


print(p(empty_array("System.Int32")) is p(empty_array("System.Int32")))
