from collections.abc import Iterable
from itertools import chain, dropwhile, takewhile
from typing import TypeVar

from unsharp_support import chunks, distinct, int32, rem, to_text

T = TypeVar("T")


def print_(items: Iterable[T]) -> None:
    print(f"[{' '.join(map(to_text, items))}]")


values = [5, 3, 8, 3, 1, 8, 9]

print_(range(3, 7))
print_(range(-2, -2))
print_(values[2:5])
print_(values[:100][5:])
print_(values[: max(len(values) - 9, 0)])
print_(values[-2:])
print_(values[max(len(values), 0) :])
print_(values[: max(len(values), 0)])
print_(values[1:-4])
print_(list(takewhile(lambda n: n > 2, values)))
print_(list(dropwhile(lambda n: n != 8, values)))
print_(
    [
        int32(n * i)
        for i, n in enumerate(value for i, value in enumerate(values) if i % 2 == 0)
    ]
)
print_(["+".join(map(str, chunk)) for chunk in chunks(values, 3)])

others = [9, 2, 3, 2]
print_(list(dict.fromkeys(values)))
print_(list(distinct(values, key=lambda n: rem(n, 3))))
print_(list(dict.fromkeys(chain(values, others))))
wanted = set(others)
print_([value for value in dict.fromkeys(values) if value in wanted])
excluded = set(others)
print_([value for value in dict.fromkeys(values) if value not in excluded])
print_([0, *others, *others, 7])
print_(list(zip(values, "abc", strict=False)))
print_(list(enumerate(others)))
print_([item for word in ["ab", "", "cd"] for item in word[::-1]])
print_([item for item in [1, "two", 3.0, True, None, 4] if type(item) is int])

print(f"{values[:2] == [5, 3]} {values == values[:6]}")
print_(values)
