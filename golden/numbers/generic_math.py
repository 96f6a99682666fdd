from typing import Any, TypeVar

from unsharp_support import (
    Decimal96,
    Int64,
    dynamic_div,
    dynamic_rem,
    format_double,
    to_text,
)

T = TypeVar("T", bound=Any)


def mean(t_type: Any, values: list[T]) -> T:
    total = t_type(0)
    for value in values:
        # TODO: generic arithmetic may behave differently in Python: results are neither wrapped nor rounded to the size of their type
        total += value
    # TODO: generic arithmetic may behave differently in Python: results are neither wrapped nor rounded to the size of their type
    return dynamic_div(total, t_type(len(values)))


def describe(t_type: Any, a: T, b: T) -> str:
    following = a
    following += 1
    # TODO: generic arithmetic may behave differently in Python: results are neither wrapped nor rounded to the size of their type
    return (
        f"{to_text(a - b)} {to_text(a * b)} {to_text(dynamic_rem(a, b))} {to_text(-a)} "
        f"{to_text(following)} {to_text(abs(a))} {to_text(max(a, b))} "
        f"{to_text(min(a, t_type(1)))} {a < b} {a <= b} {a > b} {a >= b} {a == b} "
        f"{a != b} {a == 0} {a < 0}"
    )


def bits(t_type: Any, a: T) -> str:
    less = a
    less -= 1
    # TODO: generic arithmetic may behave differently in Python: results are neither wrapped nor rounded to the size of their type
    return (
        f"{to_text(a & less)} {to_text(a | less)} {to_text(a ^ less)} "
        f"{to_text(a << 1)} {to_text(a >> 1)} {a % 2 == 0} "
        f"{to_text(min(max(a, t_type(0)), t_type(1)))}"
    )


def main() -> None:
    print(f"{bits(Int64, 12)} {int(3.7)}")
    print(
        f"{mean(int, [1, 2])} {format_double(mean(float, [1.0, 2.0]))} "
        f"{mean(Decimal96, [Decimal96(1), Decimal96(2)]):zf}"
    )
    print(describe(int, -7, 2))
    print(describe(float, -7.5, 2.0))


if __name__ == "__main__":
    main()
