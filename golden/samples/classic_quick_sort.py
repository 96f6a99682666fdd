import sys

from unsharp_support import array_index, checked_cast, checked_count, int32


def swap(a: int, b: int) -> tuple[int, int]:
    a, b = b, a
    return a, b


def partition(data: list[int], low: int, high: int) -> int:
    """Moves everything smaller than the last element in front of it.

    Returns:
        The final position of the pivot.
    """
    pivot = data[high]
    i = low - 1

    for j in range(low, high):
        if data[j] < pivot:
            i = int32(i + 1)
            data[array_index(data, i)], data[j] = swap(
                data[array_index(data, i)], data[j]
            )

    index = int32(i + 1)
    data[array_index(data, index)], data[high] = swap(
        data[array_index(data, index)], data[high]
    )
    return int32(i + 1)


def quick_sort(data: list[int], low: int, high: int, depth: int = 0) -> None:
    """Sorts a section of the array in place.

    Args:
        data: The array to sort.
        low: First index of the section.
        high: Last index of the section, inclusive.
        depth: Recursion depth, used to indent the trace.
    """
    if low >= high:
        return

    p = partition(data, low, high)
    print(
        " " * checked_count(int32(depth * 2), "count")
        + f"pivot {data[array_index(data, p)]} -> {' '.join(map(str, data))}"
    )
    quick_sort(data, low, p - 1, int32(depth + 1))
    quick_sort(data, p + 1, high, int32(depth + 1))


def main() -> None:
    data = [33, 10, 55, 71, 29, 3, 18, 42, 29]
    original = checked_cast(data.copy(), list)

    quick_sort(data, 0, len(data) - 1)

    print(f"Original: {', '.join(map(str, original))}")
    print(f"Sorted:   {', '.join(map(str, data))}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
