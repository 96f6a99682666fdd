from typing import TypeVar

from unsharp_support import ArgumentError, checked_part, empty_array, plain_text

T = TypeVar("T")


def print_(items: list[T]) -> None:
    print(f"[{','.join(map(plain_text, items))}]")


def main() -> None:
    source = [1, 2, 3, 4, 5]
    target = [0] * 7
    target[:2] = source[:2]
    target[2 : 2 + len(source)] = source
    print_(target)

    source[1:5] = source[:4]
    print_(source)
    target[1:4] = [9] * 3
    target[5:7] = [0] * 2
    print_(target)

    alias = source
    if len(source) != 7:
        source = source[:7] + [0] * (7 - len(source))
    source[0] = 100
    print_(source)
    print_(alias)
    print(f"{alias is alias.copy()} {alias is list(alias)} {alias == list(alias)}")
    print_(empty_array("System.String"))

    try:
        value = checked_part(alias, 3, 4)
        alias[value] = source[checked_part(source, 0, 4)]
    except ArgumentError:
        print(f"does not fit; length is still {len(alias)}")

    grid = [[1, 2, 3], [4, 5, 6]]
    grid_copy = [row.copy() for row in grid]
    for row in grid:
        row[:] = [0] * len(row)
    print(
        f"2 {sum(len(row) for row in grid)} {len(grid)} {len(grid[0])} "
        f"{len(grid[0]) - 1}"
    )
    print_([item for row in grid for item in row])
    print_([item for row in grid_copy for item in row])

    rows = [[1], [2]]
    rows_copy = rows.copy()
    rows[0][0] = 50
    rows[1] = [60]
    print(f"{rows_copy[0][0]} {rows_copy[1][0]}")


if __name__ == "__main__":
    main()
