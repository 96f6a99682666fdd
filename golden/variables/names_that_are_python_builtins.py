import math

from unsharp_support import format_composite, format_double


def print_(len_: int) -> int:
    return len_ + len("abc")


def main() -> None:
    list_ = [3, -8, 5]
    len_, range_ = len(list_), 2
    sum_ = min_ = max_ = abs_ = 0
    for item in list_:
        sum_ += item
        min_ = min(min_, item)
        max_ = max(max_, item)
        abs_ += abs(item)
    print(f"{len_} {range_} {sum_} {min_} {max_} {abs_}")

    str_ = f"n{len_}"
    ord_ = ord(str_[0])
    chr_ = chr(ord_ + 1)
    math_value, float_ = math.sqrt(abs_), float(len_)
    int_ = int(float_ / range_)
    print(f"{str_} {len(str_)} {ord_} {chr_} {format_double(math_value)} {int_}")

    type_ = list_
    isinstance_ = isinstance(type_, list)
    dict_ = {str_: print_(len_)}
    copy = list(list_)
    sys, format_ = "system", "{0}/{1}"
    print(format_composite(format_, isinstance_, dict_[str_]), end="")
    print(f" {len(copy)} {sys}")


if __name__ == "__main__":
    main()
