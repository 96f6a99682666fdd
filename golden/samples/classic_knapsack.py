from unsharp_support import checked_index, format_number, int32


class Item:
    def __init__(self, name: str, weight: int, value: int) -> None:
        self.name = name
        self.weight = weight
        self.value = value


def main() -> None:
    capacity = 15
    items = [
        Item("tent", 7, 60),
        Item("stove", 3, 35),
        Item("camera", 2, 28),
        Item("guitar", 6, 31),
        Item("water", 4, 50),
        Item("novel", 1, 6),
    ]

    # best[i, w] is the top value using the first i items and at most w kilograms
    n = len(items)
    best = [[0] * (capacity + 1) for _ in range(n + 1)]

    for i in range(1, n + 1):
        item = items[i - 1]
        for w in range(capacity + 1):
            best[i][w] = best[i - 1][w]
            if item.weight <= w:
                best[i][w] = max(
                    best[i][w], int32(best[i - 1][w - item.weight] + item.value)
                )

    # Walk back through the table to see what was taken
    packed: list[Item] = []
    room = capacity
    for i in range(n, 0, -1):
        if best[i][checked_index(room)] != best[i - 1][room]:
            packed.insert(0, items[i - 1])
            room -= items[i - 1].weight

    for item in packed:
        print(
            f"{item.name:<8}{item.weight:>2} kg  "
            f"{format_number(item.value / item.weight, '0.##')} per kg"
        )
    print(f"Value {best[n][capacity]}, {room} kg to spare")


if __name__ == "__main__":
    main()
