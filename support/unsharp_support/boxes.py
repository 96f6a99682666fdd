"""Values that remember their .NET type while they are held as an `object`.

A bare `int`, `float` or `str` is an Int32, a Double or a String.
"""

__all__ = [
    "BigInteger",
    "Byte",
    "Char",
    "Double",
    "Int16",
    "Int32",
    "Int64",
    "SByte",
    "Single",
    "UInt16",
    "UInt32",
    "UInt64",
]


class SByte(int):
    pass


class Byte(int):
    pass


class Int16(int):
    pass


class UInt16(int):
    pass


class Int32(int):
    pass


class UInt32(int):
    pass


class Int64(int):
    pass


class UInt64(int):
    pass


class BigInteger(int):
    pass


class Double(float):
    pass


class Single(float):
    pass


class Char(str):
    pass
