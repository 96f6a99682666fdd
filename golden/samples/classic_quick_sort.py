import sys

from unsharp_support import checked_count, int32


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
            i += 1
            data[i], data[j] = swap(data[i], data[j])

    data[i + 1], data[high] = swap(data[i + 1], data[high])
    return i + 1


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
        + f"pivot {data[p]} -> {' '.join(map(str, data))}"
    )
    quick_sort(data, low, p - 1, depth + 1)
    quick_sort(data, p + 1, high, depth + 1)


def main() -> None:
    data = [33, 10, 55, 71, 29, 3, 18, 42, 29]
    original = data.copy()

    quick_sort(data, 0, len(data) - 1)

    print(f"Original: {', '.join(map(str, original))}")
    print(f"Sorted:   {', '.join(map(str, data))}")


if __name__ == "__main__":
    sys.setrecursionlimit(1_000_000)
    main()
