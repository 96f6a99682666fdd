from typing import TypeVar

from unsharp_support import (
    ArgumentError,
    checked_cast,
    checked_part,
    checked_slice,
    empty_array,
    to_text,
)

T = TypeVar("T")


def print_(items: list[T]) -> None:
    print(f"[{','.join(map(to_text, items))}]")


def main() -> None:
    source = [1, 2, 3, 4, 5]
    target = [0] * 7
    value = checked_part(target, 0, 2)
    target[value] = source[checked_part(source, 0, 2)]
    target[checked_part(target, 2, len(source))] = source
    print_(target)

    value = checked_part(source, 1, 4)
    source[value] = source[checked_part(source, 0, 4)]
    print_(source)
    target[checked_slice(target, 1, 4)] = [9] * 3
    target[checked_part(target, 5, 2)] = [0] * 2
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
    grid_copy = checked_cast([row.copy() for row in grid], list)
    for row in grid:
        row[:] = [0] * len(row)
    print(
        f"2 {sum(len(row) for row in grid)} {len(grid)} {len(grid[0])} "
        f"{len(grid[0]) - 1}"
    )
    print_([item for row in grid for item in row])
    print_([item for row in grid_copy for item in row])

    rows = [[1], [2]]
    rows_copy = checked_cast(rows.copy(), list)
    rows[0][0] = 50
    rows[1] = [60]
    print(f"{rows_copy[0][0]} {rows_copy[1][0]}")


if __name__ == "__main__":
    main()
