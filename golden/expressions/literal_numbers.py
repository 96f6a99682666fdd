from decimal import Decimal

from unsharp_support import Int64, Single, UInt32, UInt64, float32, to_text, type_name


def show(value: object) -> None:
    print(f"{to_text(value)} {type_name(type(value))}")


show(7)
show(10)
show(1_000_000)
show(0x7F)
show(UInt32(0xFFFFFFFF))
show(Int64(0x1_0000_0000))
show(0b1010_0101)
show(UInt32(2147483648))
show(-2147483648)
show(UInt64(9223372036854775808))
show(UInt32(5))
show(Int64(5))
show(UInt64(5))
show(0x1F)
show(Single(1.0))
show(2.0)
show(0.5)
show(1e3)
show(1e15)
show(1e-5)
show(1.5e20)
show(Single(float32(0.1)))
show(Single(float32(3.1415927)))
show(Decimal("1.500"))
show(Decimal(100))
show(Decimal("0.025"))
show(True)
