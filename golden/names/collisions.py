import math
from dataclasses import dataclass

from unsharp_support import format_double


@dataclass(eq=False, kw_only=True)
class Counter:
    total: int


def distance(from_: int, lambda_: int) -> int:
    return abs(from_ - lambda_)


def len_(text: str) -> int:
    return len(text)


def main() -> None:
    distance_value = distance(2, 9)
    max_value, other_max_value, next_max_value = 1, 2, 3
    print(f"{distance_value} {max_value} {other_max_value} {next_max_value}")

    math_value = math.sqrt(16)
    items = [3, 1, 2]
    total, print_ = sum(items), len_("four")
    print(f"{format_double(math_value)} {total} {print_}")

    for item in items:
        print(item, end="")
    for item in items:
        print(item * 2, end="")
    print("".join(["x", "y"]))

    shared = 1

    def kept() -> int:
        return shared

    shared_value = 2
    print(kept() + shared_value)

    # Python reads these two as one name.
    file, file_value = 1, 2
    counter = Counter(total=file + file_value * 10)
    print(counter.total)


if __name__ == "__main__":
    main()
