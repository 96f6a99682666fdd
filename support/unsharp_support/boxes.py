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


class SByte(int): ...


class Byte(int): ...


class Int16(int): ...


class UInt16(int): ...


class Int32(int): ...


class UInt32(int): ...


class Int64(int): ...


class UInt64(int): ...


class BigInteger(int): ...


class Double(float): ...


class Single(float): ...


class Char(str): ...
