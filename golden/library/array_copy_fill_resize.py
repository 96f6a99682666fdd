from typing import TypeVar

from unsharp_support import (
    ArgumentError,
    checked_argument,
    checked_cast,
    checked_part,
    checked_slice,
    held_as,
    to_text,
)

T = TypeVar("T")


def print_(items: list[T]) -> None:
    print(f"[{','.join(map(to_text, items))}]")


def main() -> None:
    source = [1, 2, 3, 4, 5]
    target = [0] * 7
    source_array = held_as(source, "System.Int32[]")
    destination_array = held_as(target, "System.Int32[]")
    value = checked_part(destination_array, 0, 2)
    destination_array[value] = source_array[checked_part(source_array, 0, 2)]
    array = held_as(target, "System.Int32[]")
    array[checked_part(array, 2, len(source))] = source
    print_(target)

    source_array = held_as(source, "System.Int32[]")
    destination_array = held_as(source, "System.Int32[]")
    value = checked_part(destination_array, 1, 4)
    destination_array[value] = source_array[checked_part(source_array, 0, 4)]
    print_(source)
    target[checked_slice(target, 1, 4)] = [9] * 3
    array = held_as(target, "System.Int32[]")
    array[checked_part(array, 5, 2)] = [0] * 2
    print_(target)

    alias = source
    source = source[:7] + [0] * (7 - len(source))
    source[0] = 100
    print_(source)
    print_(alias)
    print(f"{alias is alias.copy()} {alias is list(alias)} {alias == list(alias)}")
    print_([])

    try:
        source_array = held_as(source, "System.Int32[]")
        destination_array = held_as(alias, "System.Int32[]")
        value = checked_part(destination_array, 3, 4)
        destination_array[value] = source_array[checked_part(source_array, 0, 4)]
    except ArgumentError:
        print(f"does not fit; length is still {len(alias)}")

    grid = [[1, 2, 3], [4, 5, 6]]
    grid_copy = checked_cast([row.copy() for row in grid], list, "System.Int32[,]")
    for row in held_as(grid, "System.Int32[,]"):
        row[:] = [0] * len(row)
    print(
        f"2 {sum(len(row) for row in grid)} {len(grid)} {len(grid[0])} "
        f"{len(grid[0]) - 1}"
    )
    print_([item for row in grid for item in row])
    print_([item for row in checked_argument(grid_copy, "source") for item in row])

    rows = [[1], [2]]
    rows_copy = checked_cast(rows.copy(), list, "System.Int32[][]")
    rows[0][0] = 50
    rows[1] = [60]
    print(f"{rows_copy[0][0]} {rows_copy[1][0]}")


if __name__ == "__main__":
    main()
