import io
import sys

from unsharp_support import (
    add_new,
    checked_abs,
    format_composite,
    format_double,
    ieee_sqrt,
    int32,
    list_index,
    saturate,
)


def print_(len_: int) -> int:
    return len_ + len("abc")


def main() -> None:
    list_ = [3, -8, 5]
    len_, range_ = len(list_), 2
    sum_ = min_ = max_ = abs_ = 0
    for id_ in range(len(list_)):
        sum_ = int32(sum_ + list_[list_index(list_, id_)])
        min_ = min(min_, list_[list_index(list_, id_)])
        max_ = max(max_, list_[list_index(list_, id_)])
        abs_ = int32(abs_ + checked_abs(list_[list_index(list_, id_)], "Int32"))
    print(f"{len_} {range_} {sum_} {min_} {max_} {abs_}")

    str_ = f"n{len_}"
    ord_ = ord(str_[0])
    chr_ = chr((ord_ + 1) & 0xFFFF)
    math, float_ = ieee_sqrt(abs_), float(len_)
    int_ = saturate(float_ / range_, "Int32")
    print(f"{str_} {len(str_)} {ord_} {chr_} {format_double(math)} {int_}")

    type_ = list_
    isinstance_ = isinstance(type_, list)
    dict_: dict[str, int] = {}
    add_new(dict_, str_, print_(len_))
    copy = list(list_)
    sys, format_ = "system", "{0}/{1}"
    print(format_composite(format_, isinstance_, dict_[str_]), end="")
    print(f" {len(copy)} {sys}")


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    main()
