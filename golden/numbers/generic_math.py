from typing import Any, TypeVar

from unsharp_support import (
    Decimal96,
    Int64,
    dynamic_div,
    dynamic_rem,
    format_double,
    plain_text,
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
        f"{plain_text(a - b)} {plain_text(a * b)} {plain_text(dynamic_rem(a, b))} "
        f"{plain_text(-a)} {plain_text(following)} {plain_text(abs(a))} "
        f"{plain_text(max(a, b))} {plain_text(min(a, t_type(1)))} {a < b} {a <= b} "
        f"{a > b} {a >= b} {a == b} {a != b} {a == 0} {a < 0}"
    )


def bits(t_type: Any, a: T) -> str:
    less = a
    less -= 1
    # TODO: generic arithmetic may behave differently in Python: results are neither wrapped nor rounded to the size of their type
    return (
        f"{plain_text(a & less)} {plain_text(a | less)} {plain_text(a ^ less)} "
        f"{plain_text(a << 1)} {plain_text(a >> 1)} {a % 2 == 0} "
        f"{plain_text(min(max(a, t_type(0)), t_type(1)))}"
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
