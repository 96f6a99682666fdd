from typing import Any, TypeVar

from unsharp_support import (
    Decimal96,
    Int64,
    Single,
    UInt32,
    UInt64,
    boxed_as,
    float32,
    to_text,
    type_name,
)

T = TypeVar("T")


def show(t_type: Any, label: str, value: T) -> None:
    print(f"{label}: {to_text(boxed_as(value, t_type))} ({type_name(t_type)})")


def main() -> None:
    i = -7
    u = 2
    l = 2
    big = 10
    f = float32(0.1)
    d = 0.1
    m = Decimal96("2.0")

    show(Int64, "int + uint", i + u)
    show(Int64, "int / uint", int(i / u))
    show(Int64, "-uint", -u)
    show(UInt32, "uint - constant", (u - 3) & 0xFFFFFFFF)
    show(Int64, "int / long", int(i / l))
    show(UInt64, "ulong - uint", big - u)
    show(Single, "long * float", float32(l * f))
    show(float, "float + double", f + d)
    show(Decimal96, "int / decimal", i / m)
    show(Decimal96, "int * decimal", i * m)
    show(float, "char * double", float(ord("d")) * d)
    show(float, "int / int * double", int(i / 2) * 1.0)
    show(float, "double * int / int", 1.0 * i / 2)
    show(bool, "int < uint", i < u)
    show(bool, "float == double", f == d)


if __name__ == "__main__":
    main()
