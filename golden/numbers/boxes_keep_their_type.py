from decimal import Decimal
from typing import Any, TypeVar

from unsharp_support import (
    Byte,
    Char,
    Int16,
    Int64,
    Single,
    boxed_as,
    float32,
    format_double,
    format_single,
    int32,
    is_of_type,
    plain_text,
    unbox,
)

T = TypeVar("T")


def describe(value: object) -> str:
    if type(value) is int:
        return f"int {value}"
    if isinstance(value, Int64):
        number = int(value)
        return f"long {number}"
    if isinstance(value, Byte):
        return "byte"
    if isinstance(value, bool):
        return f"bool {value}"
    if isinstance(value, Char):
        letter = str(value)
        return f"char {letter}"
    if type(value) is str:
        return f"string {value}"
    if isinstance(value, Single):
        return f"float {format_single(value)}"
    if type(value) is float:
        return f"double {format_double(value)}"
    return "other"


def through(t_type: Any, value: T) -> str:
    if isinstance(boxed_as(value, t_type), Int64):
        return "long"
    return describe(boxed_as(value, t_type))


def is_(t_type: Any, value: object) -> bool:
    return is_of_type(value, t_type)


def main() -> None:
    values = [
        1,
        Int64(1),
        Byte(1),
        True,
        Char("a"),
        "a",
        Single(float32(0.1)),
        0.1,
        Decimal(1),
        Int16(1),
    ]
    for value in values:
        print(
            f"{describe(value)}, {(value or '') if type(value) is str else ''}, "
            f"{plain_text(value if type(value) is int else None)}"
        )
    print(describe(int32(int(unbox(values[1], Int64)))))
    print(
        f"{through(int, 1)} {through(Int64, 1)} {through(Char, 'a')} "
        f"{through(str, 'a')}"
    )
    print(
        f"{is_(int, 1)} {is_(int, Int64(1))} {is_(int, True)} {is_(Int64, Int64(1))} "
        f"{is_(str, Char('a'))}"
    )


if __name__ == "__main__":
    main()
