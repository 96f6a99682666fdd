from collections.abc import Callable
from typing import Any

from unsharp_support import Ref


def flush(readers: list[Callable[[], int]]) -> None:
    for read in readers:
        print(read(), end=" ")
    print()
    readers.clear()


def main() -> None:
    readers: list[Callable[[], int]] = []
    i = 0
    while i < 3:
        readers.append(lambda: i)
        i += 1
    flush(readers)

    for j in [0, 1, 2]:
        readers.append(lambda i=j: i)
    flush(readers)

    # Two loops, two variables, although both are called i.
    j = 0
    while j < 2:
        readers.append(lambda: j)
        j += 1
    k = 10
    while k < 20:
        readers.append(lambda: k)
        k += 6
    flush(readers)

    row = 1
    while row <= 2:
        column: Ref[Any] = Ref(0)
        while column.value < row:
            readers.append(lambda column=column: row * 10 + column.value)
            column.value += 1
        row += 1
    flush(readers)


if __name__ == "__main__":
    main()
