from typing import Any, TypeVar

from unsharp_support import Byte, type_name

T = TypeVar("T")


def show(t_type: Any, label: str, value: T) -> None:
    print(f"{label}: {value} ({type_name(t_type)})")


def main() -> None:
    red, green = 200, 100
    offset = -128
    depth = 30000
    port = 65535
    grade = "B"

    show(int, "byte + byte", red + green)
    show(int, "byte - byte", green - red)
    show(int, "byte * byte", red * green)
    show(int, "-byte", -red)
    show(int, "~byte", ~red)
    show(int, "byte << 4", red << 4)
    show(int, "-sbyte", -offset)
    show(int, "short + short", depth + depth)
    show(int, "ushort + 1", port + 1)
    show(int, "+char", ord(grade))
    show(int, "char + byte", ord(grade) + green)
    show(int, "byte & byte", red & green)
    show(Byte, "narrowed", (red + green) & 0xFF)
    show(Byte, "average", (red + green) // 2)


if __name__ == "__main__":
    main()
