def sort(items: list[int], low: int, high: int) -> None:
    if low >= high:
        return
    pivot, i, j = items[(low + high) // 2], low, high
    while i <= j:
        while items[i] < pivot:
            i += 1
        while items[j] > pivot:
            j -= 1
        if i <= j:
            items[i], items[j] = items[j], items[i]
            i += 1
            j -= 1
    sort(items, low, j)
    sort(items, i, high)


def main() -> None:
    items = [i * i % 100_003 for i in range(120_000)]
    sort(items, 0, len(items) - 1)
    print(items[len(items) // 2])


main()
